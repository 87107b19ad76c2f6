// Bundles the Theia application in the current folder. `theia build` would also download Electron, which bundling
// does not need: starting the desktop app fetches it.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ApplicationPackageManager } from '@theia/application-manager';
import { build } from 'esbuild';
import { bundledPackages, writeNotices } from './steps/notices.mjs';

class OfflineManager extends ApplicationPackageManager {
  async prepareElectron() {}
}

const manager = new OfflineManager({ projectPath: process.cwd() });
await manager.clean();
await manager.generate({ mode: 'production' });
await manager.copy();

/** Theia writes esbuild's options for each part as a module. */
async function optionsFor(part) {
  const generated = await import(pathToFileURL(path.resolve(`gen-esbuild.${part}.mjs`)));
  return generated[`${part}Options`];
}

const replacements = {
  '@theia/core/shared/@parcel/watcher': '@cobol-studio/workbench/src/node/watching/folder-watcher.ts',
};

/** Theia's plug-ins bring these in by themselves, so esbuild does not name them. */
const unlistedPackages = ['@jspm/core', `@vscode/ripgrep-${process.platform}-${process.arch}`];
const packages = unlistedPackages.map(name => path.resolve('..', 'node_modules', name));

async function bundle(options) {
  const { metafile } = await build({ ...options, metafile: true });
  packages.push(...bundledPackages(metafile, process.cwd()));
}

await bundle(await optionsFor('browser'));
await bundle({ ...(await optionsFor('node')), alias: replacements });
if (manager.pck.isElectron()) await bundle(await optionsFor('electron'));
writeNotices('lib', packages);

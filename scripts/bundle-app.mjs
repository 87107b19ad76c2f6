// Bundles the Theia application in the current folder. `theia build` would also download Electron, which bundling
// does not need: starting the desktop app fetches it. With --stock, the bundles are as Theia would make them.
import { once } from 'node:events';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ApplicationPackageManager } from '@theia/application-manager';
import { build } from 'esbuild';
import { bundledPackages, writeNotices } from './steps/notices.mjs';
import {
  cacheBackend,
  compileModulesOnArrival,
  jsonAsText,
  startAfterLoading,
  withoutTranslationKeys,
} from './steps/quick-loading.mjs';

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

const [browser, node] = [await optionsFor('browser'), await optionsFor('node')];
if (process.argv.includes('--stock')) {
  await bundle(browser);
  await bundle(node);
} else {
  await bundle({ ...browser, plugins: [...browser.plugins, jsonAsText, startAfterLoading] });
  compileModulesOnArrival('lib/frontend/bundle.js');
  await bundle({ ...node, alias: replacements, plugins: [...node.plugins, withoutTranslationKeys, jsonAsText] });
  // Theia's plug-in does not wait for its copying of native parts, which the backend needs in order to load.
  await once(process, 'beforeExit');
  // A cache serves only the V8 that made it, and Electron has its own.
  if (!manager.pck.isElectron()) cacheBackend(path.resolve('lib/backend/main.js'));
}
if (manager.pck.isElectron()) await bundle(await optionsFor('electron'));
writeNotices('lib', packages);

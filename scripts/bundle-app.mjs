// Bundles the Theia application in the current folder. `theia build` would also download Electron, which bundling
// does not need: starting the desktop app fetches it.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ApplicationPackageManager } from '@theia/application-manager';
import { build } from 'esbuild';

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

await build(await optionsFor('browser'));
await build({ ...(await optionsFor('node')), alias: replacements });
if (manager.pck.isElectron()) await build(await optionsFor('electron'));

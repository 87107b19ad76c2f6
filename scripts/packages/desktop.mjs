// Installers of the desktop app, for the system that this runs on.
import { cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { bundleDesktopApp } from '../steps/build.mjs';
import { announce, root, runFetchedTool } from '../steps/processes.mjs';
import { readManifest } from './tarball.mjs';

const electronBuilder = 'electron-builder@26.18.1';

export function packDesktopApp({ product, release }, builderFlags) {
  bundleDesktopApp();
  announce('Packing the desktop app');
  const source = path.join(root, 'electron-app');
  const app = path.join(product, 'app');
  cpSync(path.join(source, 'lib'), path.join(app, 'lib'), { recursive: true, filter: file => !file.endsWith('.map') });
  cpSync(path.join(root, 'packages/workbench/src/browser/product/logo.svg'), path.join(product, 'build', 'icon.svg'));

  // All that the app depends on is in its bundle.
  const { scripts, dependencies, devDependencies, ...manifest } = readManifest(source);
  writeFileSync(path.join(app, 'package.json'), JSON.stringify({ ...manifest, name: 'cobol-studio' }, undefined, 2));

  const flags = [
    `--config=${path.join(source, 'electron-builder.yml')}`,
    `--config.electronVersion=${devDependencies.electron}`,
    `--config.directories.output=${release}`,
    '--publish=never',
  ];
  runFetchedTool(electronBuilder, 'electron-builder', [...flags, ...builderFlags], { cwd: product });
}

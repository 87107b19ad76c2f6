// The npm package. `files` and `bundleDependencies` in the root package.json say what it holds.
import { mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { root, run, runNpm } from '../steps/processes.mjs';

export const readManifest = folder => JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));

/** Packs what has been built, and returns the tarball's path. */
export function packTarball(destination) {
  runNpm(['pack', '--ignore-scripts', '--pack-destination', destination, '--loglevel=error']);
  const { name, version } = readManifest(root);
  return path.join(destination, `${name}-${version}.tgz`);
}

export function unpackTarball(tarball, folder) {
  mkdirSync(folder);
  // GNU tar takes the drive letter of an absolute Windows path for a host.
  run('tar', ['-xzf', path.basename(tarball), '-C', folder], { cwd: path.dirname(tarball) });
  return path.join(folder, 'package');
}

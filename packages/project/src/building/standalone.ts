/** Puts beside a built program all that it would otherwise take from the product and from its project. */
import { copyFileSync, cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { LIBRARIES, STANDALONE_FOLDER } from '@cobol-studio/runtime/libraries';
import { ProjectError } from '../project-error';
import { projectOf } from '../projects/catalog';
import type { Executable } from '../types';

interface Manifest {
  readonly dependencies?: Record<string, string>;
  readonly optionalDependencies?: Record<string, string>;
}

/** Gives what it added. All the libraries go, since a program may load others at run time that need any of them. */
export function makeStandalone({ file, project, isNative }: Executable, runtimePath: string): string[] {
  if (isNative) throw new ProjectError('What GnuCOBOL builds needs its own libraries, and cannot be made standalone.');
  const folder = path.join(path.dirname(file), STANDALONE_FOLDER);
  const packages = new Map<string, string>();
  for (const name of LIBRARIES) collect(name, runtimePath, true, packages);
  const destination = path.join(folder, 'node_modules');
  rmSync(destination, { recursive: true, force: true });
  for (const [source, name] of packages) {
    const isInsideAnother = [...packages.keys()].some(other => source.startsWith(other + path.sep));
    if (!isInsideAnother) cpSync(source, path.join(destination, name), { recursive: true, dereference: true });
  }

  const settings = project === undefined ? undefined : projectOf(project)?.runtimeFile;
  const copy = settings && path.join(path.dirname(file), path.basename(settings));
  // One that is there already may have been changed for its machine.
  if (!copy || !existsSync(settings) || existsSync(copy)) return [folder];
  copyFileSync(settings, copy);
  return [folder, copy];
}

/** Adds a package's folder, and those of all that it needs. The optional ones are native parts for other systems. */
function collect(name: string, neededBy: string, isRequired: boolean, packages: Map<string, string>): void {
  const places = createRequire(neededBy).resolve.paths(name) ?? [];
  const manifest = places.map(place => path.join(place, name, 'package.json')).find(existsSync);
  if (!manifest && isRequired) throw new ProjectError(`The library ${name} is missing. Install COBOL Studio again.`);
  if (!manifest || packages.has(path.dirname(manifest))) return;
  packages.set(path.dirname(manifest), name);
  const { dependencies, optionalDependencies = {} } = JSON.parse(readFileSync(manifest, 'utf8')) as Manifest;
  for (const each of Object.keys({ ...dependencies, ...optionalDependencies })) {
    collect(each, manifest, !(each in optionalDependencies), packages);
  }
}

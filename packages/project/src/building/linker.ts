/** Writes an executable, unless the one that is there was made of the same parts. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type CompiledUnit, link, linkLibrary } from '@cobol-studio/compiler';
import { COBOL_EXTENSIONS, hasExtension } from '@cobol-studio/language';
import type { RunDescription } from '@cobol-studio/runtime';
import type { LibraryOrigin } from '@cobol-studio/runtime/library-format';
import { hasErrors } from '../problems';
import { ProjectError } from '../project-error';
import { isProjectFile } from '../projects/descriptions';
import { writeDerived } from '../text-files';
import type { BuildMode, Problem, Project } from '../types';
import { buildFolderOf, digest, stampOf } from './build-cache';
import type { BuildContext } from './build-context';
import type { Member } from './program-set';
import type { Steps } from './steps';

export function executableExtension(isNative: boolean): string {
  if (!isNative) return '.js';
  return process.platform === 'win32' ? '.exe' : '';
}

/** Where a project's executable or library goes, when its settings name a folder. */
export function chosenOutputOf({ kind, folder, settings, target, effective }: Project): string | undefined {
  if (settings.outputFolder === undefined) return undefined;
  const name = target + (kind === 'library' ? '.dll' : executableExtension(effective.toolchain === 'gnucobol'));
  return path.resolve(folder, settings.outputFolder.replaceAll('\\', '/'), name);
}

/** `variant` keeps apart the executables that one folder can give. */
export function cachedOutputOf(root: string, mode: BuildMode, variant: unknown, fileName: string): string {
  return path.join(buildFolderOf(root), mode, digest(variant).slice(0, 8), fileName);
}

export function* linkIfNeeded(
  { compiler, settings: { cache, reuses } }: BuildContext,
  { root, output, parts }: { root: string; output: string; parts: unknown },
  write: () => Steps<readonly Problem[]> | undefined,
): Steps<readonly Problem[]> {
  if (compiler.hasRead(output)) throw new ProjectError(`The output would overwrite ${output}, which the build reads.`);
  refuseSourceName(output);
  const entry = path.join(buildFolderOf(root), 'links', `${digest(output)}.json`);
  const key = digest(parts);
  const known = reuses ? cache?.get<{ stamp: string }>(entry, key) : undefined;
  if (known && known.stamp === stampOf(output)) return [];
  yield { kind: 'link', output };
  const steps = write();
  const problems = steps ? yield* steps : [];
  if (!hasErrors(problems)) cache?.set(entry, key, { stamp: stampOf(output) });
  return problems;
}

/** The main program must come first, since the first unit to claim a name keeps it. */
export function writeJavaScript(
  members: readonly Member[],
  runtimePath: string,
  output: string,
  run: RunDescription,
): undefined {
  const units = members.flatMap(({ program }) => program.unit ?? []);
  const runtimeText = readFileSync(runtimePath, 'utf8');
  writeDerived(output, link(units, { mainProgram: members[0].program.name, runtimePath, runtimeText, run }));
}

export function writeLibrary(
  units: readonly CompiledUnit[],
  origins: readonly LibraryOrigin[],
  runtimePath: string,
  output: string,
): undefined {
  // A library that is moved together with its sources still finds them.
  const relative = (place: string) => path.relative(path.dirname(output), place);
  const moved = origins.map(each => ({
    ...each,
    path: relative(each.path),
    includeFolders: each.includeFolders.map(relative),
  }));
  writeDerived(output, linkLibrary(units, readFileSync(runtimePath, 'utf8'), runtimePath, moved));
}

export function refuseSourceName(output: string): void {
  if (isProjectFile(output) || hasExtension(output, COBOL_EXTENSIONS)) {
    throw new ProjectError(`The output cannot be ${output}, which is the name of a source or of a project's file.`);
  }
}

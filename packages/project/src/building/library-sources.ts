/** Compiles a library again from the sources that it names, for the debugger. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Compilation } from '@cobol-studio/compiler';
import type { LibraryOrigin } from '@cobol-studio/runtime/library-format';
import { separateSource } from '../objects/separate-compiler';
import { readOptions } from '../options';
import { ProjectError } from '../project-error';
import type { Problem } from '../types';
import { BuildContext } from './build-context';
import { gatherLibrary } from './library-builder';
import { ProgramSet } from './program-set';
import { runAtOnce } from './steps';

export function compileLibrarySources(
  library: string,
  origins: readonly LibraryOrigin[],
  trusted: boolean | undefined,
): { problems: Problem[]; compilations: Compilation[] } {
  const resolve = (written: string) => path.resolve(path.dirname(library), written);
  const problems: Problem[] = [];
  const compilations: Compilation[] = [];
  for (const { kind, dialect, optionText, ...origin } of origins) {
    const [place, includeFolders] = [resolve(origin.path), origin.includeFolders.map(resolve)];
    const context = new BuildContext({
      dialect,
      optionText,
      includeFolders,
      trusted,
      recordsWrites: true,
      keepsListings: true,
    });
    const project = kind === 'project' ? context.catalog.at(place) : undefined;
    if (!existsSync(place) || (kind === 'project' && !project))
      throw new ProjectError(`its ${kind} ${place} is not there`);
    const programs = new ProgramSet(source => context.compiler.compile(source, 'debug'));
    const source = () => separateSource(place, readOptions(dialect, optionText), includeFolders);
    runAtOnce(project ? gatherLibrary(programs, project, 'debug', context) : programs.add(source()));
    problems.push(...programs.problems);
    const units = programs.members.flatMap(({ program }) => program.unit ?? []);
    compilations.push(...units.flatMap(unit => context.compiler.compilations.get(unit) ?? []));
  }
  return { problems, compilations };
}

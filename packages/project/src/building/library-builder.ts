/** Compiles and links a library that programs load at run time. */
import { hasErrors } from '../problems';
import type { BuildMode, Problem, Project } from '../types';
import { stampOf } from './build-cache';
import type { BuildContext } from './build-context';
import { linkIfNeeded, writeLibrary } from './linker';
import { ProgramSet } from './program-set';
import type { Steps } from './steps';

interface LibraryRecipe {
  readonly project: Project;
  readonly mode: BuildMode;
  readonly output: string;
  readonly runtimePath: string;
}

export function* buildLibrary(recipe: LibraryRecipe, context: BuildContext): Steps<readonly Problem[]> {
  const { project, mode, output, runtimePath } = recipe;
  const programs = new ProgramSet(source => context.compiler.compile(source, mode));
  yield* gatherLibrary(programs, project, mode, context);
  const { members, problems } = programs;
  if (hasErrors(problems) || hasErrors(project.problems)) return problems;
  const { dialect, optionText, includeFolders = [] } = context.settings;
  const origin = { kind: 'project', path: project.folder, dialect, optionText, includeFolders } as const;
  const units = members.flatMap(({ program }) => program.unit ?? []);
  const parts = [members.map(each => [each.program.name, each.fingerprint]), stampOf(runtimePath), origin];
  yield* linkIfNeeded(context, { root: project.folder, output, parts }, () =>
    writeLibrary(units, [origin], runtimePath, output),
  );
  return problems;
}

/** It holds the libraries that it refers to as well. */
export function* gatherLibrary(
  programs: ProgramSet,
  project: Project,
  mode: BuildMode,
  context: BuildContext,
): Steps<void> {
  for (const each of context.catalog.withLibraries(project)) {
    for (const source of context.sourcesOfProject(each, mode)) yield* programs.add(source);
  }
  yield* programs.addGenerated();
}

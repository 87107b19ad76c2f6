/** Compiles and links one executable, with either toolchain. A build with errors leaves the last good one in place. */
import path from 'node:path';
import { hasErrors } from '../problems';
import { ProjectError } from '../project-error';
import { runtimeFileOf } from '../running/run-settings';
import type { BuildMode, Executable, Problem, Project } from '../types';
import { stampOf } from './build-cache';
import type { BuildContext } from './build-context';
import { GnuCobol, type NativeObject } from './gnucobol';
import { chosenOutputOf, linkIfNeeded, writeJavaScript } from './linker';
import { mainCandidates, type Member, ProgramSet } from './program-set';
import { isForeign, unresolvedCalls } from './required-calls';
import type { Source } from './source-compiler';
import type { Steps } from './steps';

export interface Recipe {
  readonly name: string;
  readonly root: string;
  readonly project?: Project;
  readonly mode: BuildMode;
  readonly isNative: boolean;
  readonly output: string;
  readonly runtimePath: string;
  /** The main program is in one of these. */
  readonly candidates: readonly Source[];
  /** Whether their order settles a doubt. */
  readonly firstWins: boolean;
  /** Without them, whatever the candidates call is looked for. */
  readonly others?: readonly Source[];
}

export interface Built {
  readonly problems: readonly Problem[];
  readonly executable?: Executable;
  /** The main program first. */
  readonly members?: readonly Member[];
}

export function* buildExecutable(recipe: Recipe, context: BuildContext): Steps<Built> {
  const { name, root, project, mode, isNative, output, candidates, others } = recipe;
  const projects = project ? context.catalog.withLibraries(project) : [];
  const programs = new ProgramSet(source => context.compiler.compile(source, isNative ? 'check' : mode));
  for (const source of candidates) yield* programs.add(source);
  const possibleMains = [...programs.members];
  for (const source of others ?? []) yield* programs.add(source);
  yield* others ? programs.addGenerated() : programs.addCallees();

  // A project whose file is broken may have been meant as a library, so those of all references count.
  const needed = project ? context.catalog.inBuildOrder([project]) : [];
  const problems = [...needed.flatMap(each => each.problems), ...(isNative ? [] : programs.problems)];
  // Errors would only make nonsense of the choice. With GnuCOBOL they are not known yet.
  const mayChoose = isNative ? possibleMains.length > 0 || !hasErrors(programs.problems) : !hasErrors(problems);
  const main = mayChoose ? chooseMain(possibleMains, recipe) : undefined;
  const members = main ? [main, ...programs.members.filter(other => other !== main)] : [];

  if (isNative && project) {
    const toolchain = new GnuCobol(project, mode, context);
    const objects: NativeObject[] = [];
    for (const source of new Map([...candidates, ...(others ?? [])].map(each => [each.file, each])).values()) {
      objects.push(yield* toolchain.compile(source, source.file === (main?.source ?? candidates[0]).file));
    }
    problems.push(...objects.flatMap(object => object.problems));
    if (!main && !hasErrors(problems)) problems.push(...programs.problems);
    if (hasErrors(problems)) return { problems };
    const files = projects.flatMap(each => each.linkingFiles.map(file => file.path));
    const parts = [objects.map(object => object.fingerprint), files.map(context.compiler.contentOf)];
    problems.push(
      ...(yield* linkIfNeeded(context, { root, output, parts }, () => toolchain.link(objects, files, output))),
    );
  } else if (main) {
    const { runtimePath } = recipe;
    const foreign = members.flatMap(({ program }) => program.requiredCalls ?? []).filter(isForeign);
    // The debugger's runtime looks for its adapter as it loads, so the ordinary one beside it is asked what is built in.
    const plainRuntime = context.settings.recordsWrites
      ? path.join(path.dirname(runtimePath), 'runtime.js')
      : runtimePath;
    problems.push(
      ...unresolvedCalls(
        foreign,
        members.flatMap(({ program }) => program.names),
        plainRuntime,
      ),
    );
    if (hasErrors(problems)) return { problems };
    const usualOutput = context.settings.recordsWrites && project ? chosenOutputOf(project) : undefined;
    const run = {
      programFolder: usualOutput && path.dirname(usualOutput),
      runtimeFile: runtimeFileOf(project, main.source.file, context.catalog),
      encoding: project?.effective.encoding?.replace('utf8', 'utf-8'),
      takesParameter: main.program.hasParameters,
    };
    const parts = [members.map(each => [each.program.name, each.fingerprint]), runtimePath, stampOf(runtimePath), run];
    yield* linkIfNeeded(context, { root, output, parts }, () => writeJavaScript(members, runtimePath, output, run));
  }
  if (!main || hasErrors(problems)) return { problems };
  const mainSource = main.source.file;
  const executable = {
    name,
    file: output,
    isNative,
    mainProgram: main.program.name,
    mainSource,
    project: project?.folder,
  };
  return { problems, executable, members };
}

export function chooseMain(
  members: readonly Member[],
  { firstWins, project }: Pick<Recipe, 'firstWins' | 'project'>,
): Member {
  const candidates = mainCandidates(members);
  if (candidates.length === 1 || firstWins) return candidates[0];
  const names = candidates.map(
    ({ program }) => `${program.name} (${path.relative(project?.folder ?? '.', program.place.file)})`,
  );
  throw new ProjectError(
    project
      ? `More than one program could be the main one: ${names.join(', ')}. Say which in "main".`
      : `More than one program could be the main one. Name the file of the one that you mean:\n  ${names.join('\n  ')}`,
  );
}

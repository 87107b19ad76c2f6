/** Builds the programs of a service, and settles which of them are served and which are hooks. */
import { statSync } from 'node:fs';
import path from 'node:path';
import type { Compilation } from '@cobol-studio/compiler';
import { withNestedPrograms } from '@cobol-studio/language';
import {
  build,
  type BuildRequest,
  hasErrors,
  type Problem,
  projectOf,
  type RunRequest,
  runSettings,
  type RunSettings,
} from '@cobol-studio/project';
import { Operation } from './contract/operation';
import { ServiceError } from './service-error';

export interface ServiceOrder extends BuildRequest {
  /** By default, the one subprogram that no other subprogram calls. */
  readonly programs?: readonly string[];
  readonly startHook?: string;
  readonly endHook?: string;
  readonly numbersAsStrings?: boolean;
  readonly run?: RunRequest;
}

export interface BuiltService {
  readonly file: string;
  readonly run: RunSettings;
  readonly operations: readonly Operation[];
  readonly startHook?: string;
  readonly endHook?: string;
  readonly hasFiles: boolean;
  /** It has SQL, and the environment does not name a server for it. */
  readonly mayUsePGlite: boolean;
}

/** There is no service where the problems include an error. */
export function buildService(order: ServiceOrder): { problems: readonly Problem[]; service?: BuiltService } {
  const paths = order.paths.flatMap(sourcesOfLibrary);
  const { problems, executable, compilations } = build({ ...order, paths, takesAnyMain: true });
  if (!executable) return { problems };
  const run = runSettings(executable, order.run);
  if (hasErrors(run.problems)) return { problems: [...problems, ...run.problems] };
  const callable = compilations.filter(({ program }) => !program.isFunction && !program.definition);
  const served = order.programs?.map(name => findProgram(name, callable)) ?? [onlySubprogram(callable)];
  const database = run.environment.COBSTUDIO_DATABASE ?? process.env.COBSTUDIO_DATABASE ?? '';
  const service = {
    file: executable.file,
    run,
    operations: [...new Set(served)].map(({ program }) => new Operation(program, order.numbersAsStrings)),
    startHook: findHook(order.startHook, callable),
    endHook: findHook(order.endHook, callable),
    hasFiles: withNestedPrograms(compilations.map(({ program }) => program)).some(({ files }) => files.length > 0),
    mayUsePGlite: compilations.some(({ unit }) => unit.services.includes('sql')) && !database.includes('://'),
  };
  return { problems: [...problems, ...run.problems], service };
}

/** A library project has no executable, but its sources together can make one. */
function sourcesOfLibrary(written: string): string[] {
  const place = path.resolve(written);
  const project = statSync(place, { throwIfNoEntry: false })?.isDirectory() ? projectOf(place) : undefined;
  return project?.kind === 'library' && project.folder === place ? project.sources.map(each => each.path) : [written];
}

function findProgram(name: string, all: readonly Compilation[]): Compilation {
  const found =
    all.find(({ program }) => program.name === name) ??
    all.find(({ program }) => program.name.toUpperCase() === name.toUpperCase());
  if (found) return found;
  throw new ServiceError('usage', `There is no program ${name} in the build. It has ${namesOf(all)}.`);
}

function findHook(name: string | undefined, all: readonly Compilation[]): string | undefined {
  const program = name === undefined ? undefined : findProgram(name, all).program;
  if (program?.parameters.length) throw new ServiceError('usage', `${program.name} has parameters, so it is no hook.`);
  return program?.name;
}

/** Nothing is opened to clients on a guess. */
function onlySubprogram(all: readonly Compilation[]): Compilation {
  const subprograms = all.filter(({ program }) => program.parameters.length > 0 || program.returning);
  const called = new Set(subprograms.flatMap(({ unit }) => unit.calls));
  const candidates = subprograms.filter(({ program }) => !called.has(program.name));
  if (candidates.length === 1) return candidates[0];
  const doubt = subprograms.length === 0 ? 'No program has parameters' : 'More than one program could be served';
  const choices = namesOf(candidates.length > 0 ? candidates : all);
  throw new ServiceError('usage', `${doubt}. Choose with --program from ${choices}.`);
}

function namesOf(compilations: readonly Compilation[]): string {
  const names = compilations.map(({ program }) => program.name);
  return names.sort().join(', ');
}

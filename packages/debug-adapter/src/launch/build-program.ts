/** Builds a program for one run, in a folder that belongs to that run alone. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { type CompiledUnit, runtimeDigest } from '@cobol-studio/compiler';
import { build, formatProblem, hasErrors, type Problem, runSettings, type RunSettings } from '@cobol-studio/project';
import type { AgentSettings } from '@cobol-studio/runtime';
import { ProgramMap, type Unit } from '../program-map';
import { refuse } from '../refusal';
import type { Launch } from './configuration';

const MEGABYTE = 2 ** 20;

/** Where the product's bundled files lie. */
export interface Bundles {
  readonly debugRuntime: string;
  readonly debugWorker: string;
}

export interface BuiltProgram {
  readonly file: string;
  readonly units: readonly CompiledUnit[];
  readonly map: ProgramMap;
  /** From the launch, the project and COBOL85.CBR. */
  readonly run: RunSettings;
  remove(): void;
}

export function buildProgram(launch: Launch, bundles: Bundles, report: (problem: Problem) => void): BuiltProgram {
  const { program, root, includeFolders, dialect, trusted } = launch;
  const folder = mkdtempSync(path.join(tmpdir(), 'cobstudio-debug-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  try {
    const { problems, executable, compilations } = build({
      ...{ paths: [program], root, includeFolders, dialect, optionText: launch.options, trusted },
      release: false,
      recordsWrites: true,
      convertedTo: launch.sourceEncoding,
      runtimePath: bundles.debugRuntime,
      output: path.join(folder, `${path.parse(program).name}.js`),
    });
    problems.forEach(report);
    if (!executable) return refuse(describeFailure(problems));
    const run = runSettings(executable, {
      configuration: launch.runConfiguration,
      arguments: launch.args.length > 0 ? launch.args : undefined,
      workingFolder: launch.hasOwnCwd || executable.project === undefined ? launch.cwd : undefined,
    });
    run.problems.forEach(report);
    if (hasErrors(run.problems)) refuse(describeFailure(run.problems));
    const units = compilations.map(({ unit }) => unit);
    return { file: executable.file, units, map: new ProgramMap(compilations), run, remove };
  } catch (error) {
    remove();
    throw error;
  }
}

export function agentSettings(
  launch: Launch,
  { map }: BuiltProgram,
  bundles: Bundles,
  compilesLibraries: boolean,
): AgentSettings {
  return {
    historyBytes: launch.historyMegabytes * MEGABYTE,
    statementCount: map.statements.length,
    units: agentUnits(map.units),
    compilesLibraries,
    plainRuntime: runtimeDigest(readFileSync(path.join(path.dirname(bundles.debugRuntime), 'runtime.js'), 'utf8')),
  };
}

export function agentUnits(units: readonly Unit[]): AgentSettings['units'] {
  return units.map(({ outermost, firstStatement }) => ({ name: outermost.name, firstStatement }));
}

function describeFailure(problems: readonly Problem[]): string {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const first = formatProblem({ ...errors[0], file: path.basename(errors[0].file) });
  return `The program was not started: it has ${errors.length === 1 ? '1 error.' : `${errors.length} errors. The first:`} ${first}`;
}

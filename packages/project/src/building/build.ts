/** A build from nothing, at once, that hands over its analyses. The debugger needs those. */
import type { Compilation } from '@cobol-studio/compiler';
import type { CompileOptions, SourceEncoding } from '@cobol-studio/language';
import type { BuildOrder, Executable, Problem } from '../types';
import { BuildRun } from './build-run';
import { runAtOnce } from './steps';

export interface BuildRequest extends Omit<BuildOrder, 'action' | 'mode'> {
  readonly output: string;
  readonly release: boolean;
  /** For the debugger's runtime: the program announces every write. */
  readonly recordsWrites?: boolean;
  /** Compiles as if every source had been converted to this encoding. */
  readonly convertedTo?: SourceEncoding;
  /** Outside projects. By default, what `dialect` and `optionText` say. */
  readonly options?: CompileOptions;
  /** The bundled runtime. */
  readonly runtimePath: string;
}

export interface BuildResult {
  readonly problems: readonly Problem[];
  /** Both are absent when there are errors. */
  readonly output?: string;
  readonly executable?: Executable;
  /** The main program first. Empty when there are errors. */
  readonly compilations: readonly Compilation[];
}

/** Always with the built-in compiler. */
export function build(request: BuildRequest): BuildResult {
  const run = new BuildRun({
    ...request,
    action: 'build',
    mode: request.release ? 'release' : 'debug',
    onlyStartup: true,
  });
  const { problems, startup } = run.report(runAtOnce(run.steps()));
  return { problems, output: startup?.file, executable: startup, compilations: run.compilations() };
}

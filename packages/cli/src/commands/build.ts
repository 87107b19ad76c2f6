import { build, type BuildResult, formatProblem } from '@cobol-studio/project';
import { runtimePath, type TargetFlags, targetOf, withShortPath } from './target';

export function buildCommand(paths: string[], flags: TargetFlags & { release?: boolean; output?: string }): number {
  const result = build({
    ...targetOf(paths, flags),
    release: flags.release ?? false,
    output: flags.output,
    runtimePath,
  });
  reportProblems(result);
  if (result.output === undefined) return 1;
  console.log(`Built ${result.output}`);
  return 0;
}

/** On stderr, since the standard output of `run` is the program's alone. */
export function reportProblems({ problems, output }: BuildResult): void {
  for (const problem of problems) console.error(formatProblem(withShortPath(problem)));
  const errors = problems.filter(problem => problem.severity === 'error').length;
  if (output === undefined) console.error(`Nothing was built: ${errors} ${errors === 1 ? 'error' : 'errors'}.`);
}

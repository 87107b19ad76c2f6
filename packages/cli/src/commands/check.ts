import { check, formatProblem, hasErrors } from '@cobol-studio/project';
import { type TargetFlags, targetOf, withShortPath } from './target';

export function checkCommand(paths: string[], flags: TargetFlags & { json?: boolean }): number {
  const problems = check(targetOf(paths, flags)).map(withShortPath);
  if (flags.json) console.log(JSON.stringify(problems, undefined, 2));
  else for (const problem of problems) console.log(formatProblem(problem));
  return hasErrors(problems) ? 1 : 0;
}

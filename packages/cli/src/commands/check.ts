import { formatProblem, hasErrors } from '@cobol-studio/project';
import { carryOut, orderOf, type TargetFlags, withShortPath } from './target';

export async function checkCommand(paths: string[], flags: TargetFlags & { json?: boolean }): Promise<number> {
  const report = await carryOut(orderOf('check', paths, flags));
  const problems = report.problems.map(withShortPath);
  if (flags.json) console.log(JSON.stringify(problems, undefined, 2));
  else for (const problem of problems) console.log(formatProblem(problem));
  return hasErrors(problems) ? 1 : 0;
}

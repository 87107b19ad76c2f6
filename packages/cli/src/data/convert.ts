/** `data convert`, `load`, `unload`, `sort` and `run`, which are all conversions. Stdout is left to the data. */
import { type ConversionJob, convert, type DataProblem, formatProblem, writeJobFile } from '@cobol-studio/data-tools';
import { withProgress } from './progress';

export interface RunFlags {
  readonly progress?: boolean;
  readonly saveJob?: string;
  readonly replace?: boolean;
}

export async function runJob(job: ConversionJob, flags: RunFlags): Promise<number> {
  if (flags.saveJob !== undefined) {
    writeJobFile(flags.saveJob, job, flags.replace);
    return 0;
  }
  const result = await withProgress(flags.progress, control => convert(job, control));
  const { read, written, isWritten, problemCount, notices } = result;
  for (const notice of notices) console.error(`note: ${notice}`);
  printProblems(job.from.path, result, console.error);
  if (!isWritten) {
    const outcome = job.to.path === '-' ? 'The output is incomplete' : `${job.to.path} was not written`;
    console.error(`${outcome}. --on-error skip leaves bad records out.`);
  } else if (problemCount > 0 || process.stderr.isTTY || flags.progress) {
    console.error(`${read} record(s) read, ${written} written.`);
  }
  return problemCount > 0 ? 1 : 0;
}

export function printProblems(
  file: string,
  { problems, problemCount }: { readonly problems: readonly DataProblem[]; readonly problemCount: number },
  print: (line: string) => void,
): void {
  for (const problem of problems) print(`${file}: ${formatProblem(problem)}`);
  if (problemCount > problems.length) print(`${file}: and ${problemCount - problems.length} more problem(s)`);
}

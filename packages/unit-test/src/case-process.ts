/** The process of one case. Whatever becomes of it, the run goes on. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import type { CaseOutcome } from '@cobol-studio/runtime';

export interface CaseProgram {
  readonly file: string;
  readonly workingFolder: string;
  readonly environment: Readonly<Record<string, string>>;
}

export interface CaseRun {
  /** Absent where the process could not tell. `ending` then says what happened. */
  readonly outcome?: CaseOutcome;
  readonly ending: string;
  readonly output: string;
  readonly milliseconds: number;
}

const OUTPUT_LIMIT = 65_536;
/** A case stops itself, and can then say where it was. One that runs no statements gets this much longer. */
const GRACE_SECONDS = 5;

export async function runCase(
  program: CaseProgram,
  name: string,
  seconds: number,
  signal?: AbortSignal,
): Promise<CaseRun> {
  const resultFile = `${program.file}.result.json`;
  rmSync(resultFile, { force: true });
  const own = { COBSTUDIO_TEST_CASE: name, COBSTUDIO_TEST_RESULT: resultFile, COBSTUDIO_TEST_SECONDS: String(seconds) };
  const started = performance.now();
  const child = spawn(process.execPath, [program.file], {
    cwd: program.workingFolder,
    env: { ...process.env, ...program.environment, ...own },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const kill = () => child.kill('SIGKILL');
  const timer = setTimeout(kill, (seconds + GRACE_SECONDS) * 1000);
  signal?.addEventListener('abort', kill);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      if (output.length <= OUTPUT_LIMIT) output += text;
    });
  }
  let ending: string;
  try {
    const [status, death] = (await once(child, 'close')) as [number | null, string | null];
    ending = child.killed
      ? `the case was still running after ${seconds} s, and was killed`
      : `the case's process ended before the case did (${death ?? `exit status ${status}`})`;
  } catch (error) {
    ending = `the case could not be started (${(error as Error).message})`;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', kill);
  }
  const outcome = readOutcome(resultFile);
  // The report is in the result, and need not be read twice.
  if (outcome?.failure) output = output.replace(outcome.failure.report, '');
  if (output.length > OUTPUT_LIMIT)
    output = `${output.slice(0, OUTPUT_LIMIT)}\n[The rest of the output was dropped.]\n`;
  return { outcome, ending, output, milliseconds: Math.round(performance.now() - started) };
}

function readOutcome(file: string): CaseOutcome | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as CaseOutcome;
  } catch {
    return undefined;
  }
}

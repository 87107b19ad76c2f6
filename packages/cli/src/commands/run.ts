import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { buildIfNeeded } from '@cobol-studio/project';
import { reportProblems } from './build';
import { runtimePath, type TargetFlags, targetOf } from './target';

/** Shells report a death by signal as this plus the signal's number. */
const SIGNAL_STATUS = 128;

export async function runCommand(
  paths: string[],
  flags: TargetFlags & { release?: boolean },
  programArguments: string[],
): Promise<number> {
  const result = buildIfNeeded({ ...targetOf(paths, flags), release: flags.release ?? false, runtimePath });
  reportProblems(result);
  if (result.output === undefined) return 1;
  const program = spawn(process.execPath, [result.output, ...programArguments], { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => program.kill(signal));
  const [status, signal] = (await once(program, 'exit')) as [number | null, NodeJS.Signals];
  return status ?? SIGNAL_STATUS + constants.signals[signal];
}

/** Sends a plan's files, and runs `make` on them. */
import { posix } from 'node:path';
import { formatProblem, hasErrors, type Problem } from '@cobol-studio/project';
import { runToEnd } from '../ssh/commands';
import type { Connection } from '../ssh/connection';
import { RemoteFolder } from '../ssh/remote-folder';
import { problemsInOutput } from './compiler-messages';
import type { Plan } from './plan';
import { transfer, type TransferControl, type Transferred } from './transfer';

const EXCERPT_LINES = 5;
const NOT_FOUND = /Error 127\b|\bmake: (command )?not found/;

export interface BuildControl extends TransferControl {
  /** `send` builds nothing. `rebuild` first removes what was built. */
  readonly action?: 'send' | 'build' | 'rebuild';
}

export interface RemoteReport extends Transferred {
  readonly status: 'succeeded' | 'failed';
  readonly problems: readonly Problem[];
  /** All that `make` printed. */
  readonly log: string;
  /** Absolute, on the server. Absent when nothing could be sent. */
  readonly folder?: string;
  readonly builtFile?: string;
}

export async function buildOnServer(
  connection: Connection,
  plan: Plan,
  control: BuildControl = {},
): Promise<RemoteReport> {
  const { action = 'build', signal } = control;
  const { server } = connection;
  if (hasErrors(plan.problems))
    return { status: 'failed', problems: once(plan.problems), log: '', sent: [], removed: [] };
  const remote = await RemoteFolder.open(connection, plan.folder);
  const { path: folder } = remote;
  const transferred = { ...(await transfer(plan.files, remote, control)), folder };
  if (action === 'send') return { ...transferred, status: 'succeeded', problems: once(plan.problems), log: '' };

  const make = (goal: string) =>
    runToEnd(connection, { words: ['make', '-k', '-f', 'Makefile', goal], folder }, signal);
  if (action === 'rebuild') await make('clean');
  const { status, output: log } = await make('all');
  const problems = once([...plan.problems, ...problemsInOutput(log, folder, plan.origins, server.toolchain)]);
  if (status === 0)
    return { ...transferred, status: 'succeeded', problems, log, builtFile: posix.join(folder, plan.output) };
  if (!hasErrors(problems)) {
    const advice = NOT_FOUND.test(log) ? ' A program is missing there; the connection test shows which.' : '';
    const excerpt = log
      .trim()
      .split(/\s*\n\s*/)
      .slice(-EXCERPT_LINES)
      .join(' ');
    const { main, parts } = plan.inventory;
    const file = parts[0].project?.file ?? main?.file ?? parts[0].folder;
    const message = `The build on ${server.name} failed.${advice} ${excerpt}`;
    problems.push({ file, line: 1, column: 1, severity: 'error', code: 'remote-build', message });
  }
  return { ...transferred, status: 'failed', problems, log };
}

/** A copybook's message comes with each source that copies it. */
function once(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map(problem => [formatProblem(problem), problem])).values()];
}

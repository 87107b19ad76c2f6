/** The commands that send, build and run. */
import { finished } from 'node:stream/promises';
import { hasErrors } from '@cobol-studio/project';
import {
  buildOnServer,
  type Command,
  type Connection,
  findServer,
  type Plan,
  planBuild,
  programCommand,
  type RemoteReport,
  type Server,
  startCommand,
} from '@cobol-studio/remote';
import { INTERRUPTED_STATUS } from '../exit-status';
import { countErrors, reportProblems } from '../commands/build';
import { orderOf, type TargetFlags, withShortPath } from '../commands/target';
import { signIn } from './questions';

const SIGNALS = { SIGINT: 'INT', SIGTERM: 'TERM', SIGHUP: 'HUP' } as const;

export interface RemoteFlags extends TargetFlags {
  readonly server?: string;
  readonly folder?: string;
  readonly overwrite?: boolean;
  readonly rebuild?: boolean;
  readonly verbose?: boolean;
  readonly json?: boolean;
  readonly configuration?: string;
}

export function printMakefile(place: string, flags: RemoteFlags): number {
  const plan = planOf(place, flags, findServer(flags.server));
  reportProblems(plan.problems);
  if (hasErrors(plan.problems)) return 1;
  process.stdout.write(plan.files.get('Makefile') ?? '');
  return 0;
}

export function buildRemotely(place: string, flags: RemoteFlags, sendsOnly = false): Promise<number> {
  return afterBuild(place, flags, sendsOnly, (report, { server }) => {
    const { status, problems, sent, removed, folder, builtFile } = report;
    if (flags.json) {
      console.log(JSON.stringify({ status, sent, removed, builtFile, problems: problems.map(withShortPath) }));
    } else {
      reportProblems(problems);
      if (folder)
        console.log(`Sent ${sent.length} and removed ${removed.length} of the files in ${server.name}:${folder}`);
      if (builtFile) console.log(`Built ${server.name}:${builtFile}`);
      if (status === 'failed') console.error(`Nothing was ${folder ? 'built' : 'sent'}: ${countErrors(problems)}.`);
    }
    return status === 'succeeded' ? 0 : 1;
  });
}

export function runRemotely(place: string, flags: RemoteFlags, programArguments?: readonly string[]): Promise<number> {
  return afterBuild(place, flags, false, async ({ status, problems, sent }, connection, plan) => {
    // Warnings are shown when they are new, not at every run.
    if (status === 'failed' || sent.length > 0) reportProblems(problems);
    if (status === 'failed') {
      console.error(`Nothing was run: ${countErrors(problems)}.`);
      return 1;
    }
    const order = { configuration: flags.configuration, arguments: programArguments };
    return runHere(connection, await programCommand(connection, plan, order));
  });
}

function planOf(place: string, flags: RemoteFlags, server: Server): Plan {
  return planBuild({ ...orderOf('build', [place], flags), path: place, folder: flags.folder }, server);
}

async function afterBuild(
  place: string,
  flags: RemoteFlags,
  sendsOnly: boolean,
  finish: (report: RemoteReport, connection: Connection, plan: Plan) => number | Promise<number>,
): Promise<number> {
  const server = findServer(flags.server);
  const plan = planOf(place, flags, server);
  const connection = await signIn(server);
  const interruption = new AbortController();
  const interrupt = () => interruption.abort();
  connection.dropSoonAfter(interruption.signal);
  try {
    for (const signal of Object.keys(SIGNALS)) process.once(signal, interrupt);
    const report = await buildOnServer(connection, plan, {
      action: sendsOnly ? 'send' : flags.rebuild ? 'rebuild' : 'build',
      overwrites: flags.overwrite,
      signal: interruption.signal,
      onSent: name => flags.verbose && console.error(`Sent ${name}`),
    });
    for (const signal of Object.keys(SIGNALS)) process.off(signal, interrupt);
    if (flags.verbose) process.stderr.write(report.log);
    return await finish(report, connection, plan);
  } catch (error) {
    if (interruption.signal.aborted) return INTERRUPTED_STATUS;
    throw error;
  } finally {
    connection.close();
  }
}

/** With this process's streams. At a terminal the program gets one too, so that its screens and Ctrl-C work. */
async function runHere(connection: Connection, command: Command): Promise<number> {
  const { stdin, stdout, stderr } = process;
  const terminal =
    stdin.isTTY && stdout.isTTY
      ? { rows: stdout.rows, cols: stdout.columns, term: process.env.TERM ?? 'xterm' }
      : undefined;
  const running = await startCommand(connection, { ...command, terminal });
  for (const [signal, name] of Object.entries(SIGNALS))
    process.on(signal, () => void running.kill(name).catch(() => {}));
  if (terminal) {
    stdin.setRawMode(true);
    stdout.on('resize', () => running.channel.setWindow(stdout.rows, stdout.columns, 0, 0));
  }
  stdin.pipe(running.channel);
  running.stdout.pipe(stdout);
  running.stderr.pipe(stderr);
  // As `head` does to a program here.
  stdout.on('error', () => {
    running.stdout.resume();
    running.kill('TERM').catch(() => {});
  });
  try {
    const [status] = await Promise.all([running.status, finished(running.stdout)]);
    return status;
  } finally {
    if (terminal) stdin.setRawMode(false);
    stdin.destroy();
  }
}

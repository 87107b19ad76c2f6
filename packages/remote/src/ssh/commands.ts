/** Commands on the server. Each is a list of words, of which no shell interprets any. */
import { constants } from 'node:os';
import { PassThrough, type Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { decodeSource } from '@cobol-studio/language';
import type { ClientChannel, PseudoTtyOptions } from 'ssh2';
import { RemoteError } from '../remote-error';
import type { Connection } from './connection';
import { asPath, fromHome, shellWord } from './shell';

/** Shells report a death by signal as this plus the signal's number. */
const SIGNAL_STATUS = 128;
/** It parts what login scripts print from what the command prints, and gives the command's process. */
const START_MARK = /cobstudio-started (\d+)\r?\n/;

export interface Command {
  readonly words: readonly string[];
  /** Absolute. By default, the home folder. */
  readonly folder?: string;
  readonly environment?: Readonly<Record<string, string>>;
  readonly terminal?: PseudoTtyOptions;
  /** Standard error then arrives in order with standard output. */
  readonly joinsStreams?: boolean;
}

export interface RunningCommand {
  /** For its input, and the size of its terminal. */
  readonly channel: ClientChannel;
  readonly stdout: Readable;
  readonly stderr: Readable;
  /** Rejects when the connection is lost. */
  readonly status: Promise<number>;
  kill(signal: 'INT' | 'TERM' | 'HUP' | 'KILL'): Promise<void>;
}

export async function startCommand(connection: Connection, command: Command): Promise<RunningCommand> {
  const line = `exec sh -c ${shellWord(scriptOf(command, connection.server.setup))}`;
  const { channel, status } = await execute(connection, line, command.terminal);
  const stdout = new PassThrough();
  const processId = await connection.call<string | undefined>(done => {
    let early = '';
    const scan = (chunk: Buffer) => {
      const mark = START_MARK.exec((early += chunk.toString('latin1')));
      if (!mark) return;
      channel.off('data', scan);
      stdout.write(early.slice(mark.index + mark[0].length), 'latin1');
      channel.pipe(stdout);
      done(undefined, mark[1]);
    };
    channel.on('data', scan).on('end', () => done());
  });
  if (processId === undefined) {
    const said = decodeSource(await buffer(channel.stderr)).text.trim();
    await status;
    const { name, setup } = connection.server;
    const cause = setup === undefined ? 'It needs a POSIX shell, sh.' : `Check its set-up script, ${setup}.`;
    throw new RemoteError('failed', `No command could be started on ${name}. ${cause} ${said}`.trim());
  }
  // OpenSSH does not pass signals on for every account. It does give each command a process group of its own.
  const kill = async (signal: string) => {
    const killer = await execute(
      connection,
      `exec sh -c 'kill -${signal} -${processId} || kill -${signal} ${processId}'`,
    );
    killer.channel.resume().stderr.resume();
    await killer.status;
  };
  return { channel, stdout, stderr: channel.stderr, status, kill };
}

/** `signal` ends the command. */
export async function runToEnd(connection: Connection, command: Command, signal?: AbortSignal) {
  signal?.throwIfAborted();
  const running = await startCommand(connection, { ...command, joinsStreams: true });
  const stop = () => void running.kill('TERM').catch(() => {});
  signal?.addEventListener('abort', stop);
  if (signal?.aborted) stop();
  running.channel.end();
  running.stderr.resume();
  try {
    const [bytes, status] = await Promise.all([buffer(running.stdout), running.status]);
    signal?.throwIfAborted();
    // One line may name a file in UTF-8, and the next quote a source in Shift_JIS.
    const lines = bytes.toString('latin1').split('\n');
    return { status, output: lines.map(each => decodeSource(Buffer.from(each, 'latin1')).text).join('\n') };
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}

/** The listeners are added at once, since a short command may have ended before a promise is settled. */
function execute(connection: Connection, line: string, pty?: PseudoTtyOptions) {
  return connection.offered<{ channel: ClientChannel; status: Promise<number> }>('to run a command', done =>
    connection.client.exec(line, { pty }, (error, channel) =>
      error ? done(error) : done(undefined, { channel, status: statusOf(channel, connection) }),
    ),
  );
}

function statusOf(channel: ClientChannel, connection: Connection): Promise<number> {
  const status = connection.call<number>(done => {
    channel.on('error', () => {});
    channel.on('close', (code?: number | null, signal?: NodeJS.Signals) => {
      if (typeof code === 'number') done(undefined, code);
      else if (signal) done(undefined, SIGNAL_STATUS + (constants.signals[signal] ?? 0));
      else done(connection.loss());
    });
  });
  // It may reject before its owner has come to await it.
  status.catch(() => {});
  return status;
}

function scriptOf({ words, folder, environment = {}, joinsStreams }: Command, setup: string | undefined): string {
  const variables = Object.entries(environment).map(([name, value]) => `${name}=${value}`);
  // `env` takes names that a shell does not, but would take a program with = in its path for one more variable.
  const call =
    variables.length > 0
      ? ['env', '--', ...variables, ...(words[0].includes('=') ? ['nice', '-n', '0'] : []), ...words]
      : words;
  return [
    ...(setup === undefined ? [] : [`. ${shellWord(asPath(fromHome(setup)))}`]),
    ...(folder === undefined ? [] : [`cd ${shellWord(folder)} || exit`]),
    'echo cobstudio-started $$',
    `exec ${call.map(shellWord).join(' ')}${joinsStreams ? ' 2>&1' : ''}`,
  ].join('; ');
}

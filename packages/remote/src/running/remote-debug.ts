/** Starts a program on the server so that it waits for the debugger, and reaches it through the SSH connection. */
import { once } from 'node:events';
import { StringDecoder } from 'node:string_decoder';
import type { FindServer, Launch, RemoteListener, RemoteProgram } from '@cobol-studio/debug-adapter';
import { formatProblem } from '@cobol-studio/project';
import { ATTACH_VARIABLE, readAnnouncement, TOKEN_VARIABLE } from '@cobol-studio/runtime/attach';
import { KEPT_VARIABLES } from '@cobol-studio/runtime/settings';
import { planBuild } from '../building/plan';
import { buildOnServer } from '../building/remote-build';
import { RemoteError } from '../remote-error';
import { findServer } from '../servers/server-list';
import { type RunningCommand, startCommand } from '../ssh/commands';
import { Connection } from '../ssh/connection';
import { programCommand } from './program-command';

export const findDebugServer: FindServer = name => {
  const server = findServer(name);
  if (server.toolchain !== 'builtin') {
    const message = `The server ${name} builds with ${server.toolchain}, and the debugger needs the built-in toolchain there.`;
    throw new RemoteError('settings', message);
  }
  return {
    encoding: server.encoding,
    async start(launch, listener, signal) {
      const connection = await Connection.open(server, undefined, signal);
      connection.dropSoonAfter(signal);
      try {
        return await startWaiting(connection, launch, listener, signal);
      } catch (error) {
        connection.close();
        throw error;
      }
    },
  };
};

async function startWaiting(
  connection: Connection,
  launch: Launch,
  listener: RemoteListener,
  signal: AbortSignal,
): Promise<RemoteProgram> {
  const { server } = connection;
  const { program, root, includeFolders, dialect, options: optionText, trusted, serverFolder: folder } = launch;
  const plan = planBuild(
    { path: program, root, includeFolders, dialect, optionText, trusted, folder, mode: 'debug' },
    server,
  );
  listener.printed('console', `Building on ${server.name}.\n`);
  const { problems, builtFile } = await buildOnServer(connection, plan, { signal });
  signal.throwIfAborted();
  for (const problem of problems) listener.found(problem);
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) throw new RemoteError('failed', `The program was not built on ${server.name}: ${formatProblem(error)}`);

  const own = Object.fromEntries(
    Object.entries(launch.env).flatMap(([name, value]) => (value === null ? [] : [[name, value]])),
  );
  // The program makes its own token, so that none is ever on a command line, which other users can list.
  const environment = {
    ...own,
    [KEPT_VARIABLES]: Object.keys(own).join(),
    [ATTACH_VARIABLE]: '0',
    [TOKEN_VARIABLE]: '',
  };
  const order = {
    configuration: launch.runConfiguration,
    arguments: launch.args.length > 0 ? launch.args : undefined,
    environment,
  };
  const running = await startCommand(connection, await programCommand(connection, plan, order));
  running.stdout.setEncoding('utf8').on('data', (text: string) => listener.printed('stdout', text));

  let hasEnded = false;
  const ended = running.status
    .catch((loss: Error) => void listener.printed('stderr', `${loss.message}\n`))
    .finally(() => (hasEnded = true));
  const kill = async () => {
    if (!hasEnded)
      await running.kill('KILL').then(
        () => ended,
        () => {},
      );
  };
  try {
    signal.throwIfAborted();
    const address = await Promise.race([
      announced(running, listener),
      ended,
      once(signal, 'abort').then(() => undefined),
    ]);
    if (typeof address !== 'object')
      throw new RemoteError('failed', `The program did not start on ${server.name}. Its output may say why.`);
    listener.printed('console', `Debugging ${builtFile} on ${server.name}.\n`);
    return {
      ...address,
      tunnel: await connection.tunnel(Number(new URL(address.url).port)),
      ended,
      type: line => void (line === undefined ? running.channel.end() : running.channel.write(`${line}\n`)),
      close: () => kill().finally(() => connection.close()),
    };
  } catch (failure) {
    await kill();
    throw failure;
  }
}

/** Passes on all of standard error but the line with the token. */
function announced({ stderr }: RunningCommand, listener: RemoteListener): Promise<{ url: string; token: string }> {
  const decoder = new StringDecoder();
  let isWaiting = true;
  let pending = '';
  return new Promise(resolve => {
    stderr.on('data', (chunk: Buffer) => {
      pending += decoder.write(chunk);
      for (let end = pending.indexOf('\n'); isWaiting && end >= 0; end = pending.indexOf('\n')) {
        const address = readAnnouncement(pending.slice(0, end));
        if (address) resolve(address);
        else listener.printed('stderr', pending.slice(0, end + 1));
        isWaiting = !address;
        pending = pending.slice(end + 1);
      }
      if (isWaiting || pending === '') return;
      listener.printed('stderr', pending);
      pending = '';
    });
  });
}

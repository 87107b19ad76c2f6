// Starts an IDE backend for a user. The gateway makes the socket, in a folder that only root can enter, and the
// backend inherits it. Had the user made it, they could swap it for a link to a colleague's, which root would follow.
import { type ChildProcess, fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { renameSync, rmSync } from 'node:fs';
import { createServer, type Server } from 'node:net';
import path from 'node:path';
import type { User } from '../accounts/accounts-file';
import { SYSTEM_PATH, type SystemAccount } from '../accounts/system-accounts';
import { TeamError } from '../team-error';
import type { BackendProcess } from './user-backend';

export interface Programs {
  /** The bundle of `become-user.ts`. */
  starter: string;
  /** Theia's backend. */
  backend: string;
}

export interface StartRequest {
  user: string;
  account: SystemAccount;
  backend: string;
}

const START_MILLISECONDS = 180_000;
const SHUTDOWN_MILLISECONDS = 15_000;
const KEPT_ERROR_CHARACTERS = 1500;
const LONGEST_SOCKET_PATH = 107;
const DRAFT_SUFFIX = '.new';

export function newSocketPath(folder: string): string {
  const socketPath = path.join(folder, randomBytes(6).toString('hex'));
  if (Buffer.byteLength(socketPath + DRAFT_SUFFIX) > LONGEST_SOCKET_PATH) {
    throw new TeamError(`The path of ${folder} is too long for a socket. Choose a shorter state folder.`);
  }
  return socketPath;
}

export async function launchBackend(
  user: User,
  account: SystemAccount,
  programs: Programs,
  socketPath: string,
): Promise<BackendProcess> {
  // Closing a listener deletes the name that it was made under, so it is given another.
  const listener = createServer().listen(socketPath + DRAFT_SUFFIX);
  await once(listener, 'listening');
  let child: ChildProcess;
  try {
    renameSync(socketPath + DRAFT_SUFFIX, socketPath);
    child = fork(programs.starter, ['--behind-team-gateway', '--log-level=error'], {
      cwd: '/',
      // Nothing else of root's environment reaches a user.
      env: { PATH: `${path.dirname(process.execPath)}:${SYSTEM_PATH}`, LANG: process.env.LANG, TZ: process.env.TZ },
      execArgv: [],
      detached: true,
      stdio: ['ignore', 'ignore', 'pipe', 'ipc', descriptorOf(listener)],
    });
  } finally {
    listener.close();
  }
  child.send({ user: user.name, account, backend: programs.backend } satisfies StartRequest);
  return supervise(child, socketPath);
}

function descriptorOf(listener: Server): number {
  return (listener as unknown as { _handle: { fd: number } })._handle.fd;
}

function supervise(child: ChildProcess, socketPath: string): BackendProcess {
  let errors = '';
  child.stderr
    ?.setEncoding('utf8')
    .on('data', (text: string) => (errors = (errors + text).slice(-KEPT_ERROR_CHARACTERS)));

  const killLater = (milliseconds: number) => setTimeout(() => child.kill('SIGKILL'), milliseconds).unref();
  const startLimit = killLater(START_MILLISECONDS);
  const listening = new Promise<void>(resolve => child.on('message', message => message === 'listening' && resolve()));
  void listening.then(() => clearTimeout(startLimit));

  const ended = new Promise<string>(resolve => {
    child.on('error', error => child.pid === undefined && resolve(error.message));
    child.once('exit', (code, signal) => {
      endProcessGroup(child);
      resolve(`${signal ?? `exit status ${code}`}\n${errors}`.trim());
    });
  }).finally(() => {
    clearTimeout(startLimit);
    // A program that the user left running may hold the other end.
    child.stderr?.destroy();
    rmSync(socketPath, { force: true });
  });

  function stop(): void {
    // The backend shuts down in good order when its channel closes, and so also if the gateway is killed.
    if (child.connected) child.disconnect();
    killLater(SHUTDOWN_MILLISECONDS);
  }
  return { socketPath, listening, ended, stop };
}

/** A backend that crashes leaves its helpers behind. */
function endProcessGroup({ pid }: ChildProcess): void {
  try {
    if (pid !== undefined) process.kill(-pid, 'SIGKILL');
  } catch {
    // There were none.
  }
}

/** One signed-in SSH connection. */
import type { Duplex } from 'node:stream';
import {
  type AuthenticationType,
  type AuthHandlerMiddleware,
  Client,
  type ClientErrorExtensions,
  type SFTPWrapper,
} from 'ssh2';
import { RemoteError } from '../remote-error';
import { addressOf, type Server } from '../servers/server';
import { type AskSecret, credentialsFor, refusalOf } from './credentials';
import { hostKeyFault, knownKeysOf } from './host-key';

const ANSWER_MILLISECONDS = 20_000;
/** Three of these without an answer count as a lost connection. */
const KEEP_ALIVE_MILLISECONDS = 10_000;
/** For cancelled work to end what it has started on the server. */
const CANCELLING_MILLISECONDS = 2000;
const NETWORK_FAULTS: Readonly<Record<string, string | undefined>> = {
  ECONNREFUSED: 'nothing listens on that port',
  ENOTFOUND: 'there is no such host',
  EHOSTUNREACH: 'there is no route to it',
  ETIMEDOUT: 'it does not answer',
};

type Callback<Result> = (error?: Error | null, result?: Result) => void;

export class Connection {
  private readonly waiters = new Set<(error: Error) => void>();
  private isLost = false;
  private files: Promise<SFTPWrapper> | undefined;

  private constructor(
    readonly server: Server,
    readonly client: Client,
  ) {
    const lose = () => {
      this.isLost = true;
      for (const reject of this.waiters) reject(this.loss());
    };
    client.on('error', lose).on('end', lose).on('close', lose);
  }

  /** `signal` gives up signing in. It does not close a connection that has been made. */
  static async open(server: Server, ask?: AskSecret, signal?: AbortSignal): Promise<Connection> {
    signal?.throwIfAborted();
    const knownKeys = knownKeysOf(server);
    const client = new Client();
    return new Promise((resolve, reject) => {
      let isReady = false;
      const fail = (error: Error) => {
        if (isReady) return;
        clearTimeout(timer);
        reject(error);
        client.destroy();
      };
      // The library's own limit would also count the time that the user takes to type a password.
      const timer = setTimeout(() => fail(unreachable(server, 'it does not answer')), ANSWER_MILLISECONDS);
      let hasTried = false;
      const signIn: AuthHandlerMiddleware = (offered: AuthenticationType[] | null, _isPartial, next) => {
        clearTimeout(timer);
        // The answer to `none` lists what the server takes.
        if (offered === null) return next({ type: 'none', username: server.user });
        if (hasTried) return fail(refusalOf(server));
        hasTried = true;
        credentialsFor(server, offered, ask).then(next).catch(fail);
      };
      client.on('ready', () => {
        isReady = true;
        resolve(new Connection(server, client.setNoDelay(true)));
      });
      client.on('error', ({ code, level, message }: NodeJS.ErrnoException & ClientErrorExtensions) =>
        fail(
          level === 'agent'
            ? new RemoteError('sign-in', `Your SSH agent could not be used: ${message}.`)
            : unreachable(server, NETWORK_FAULTS[code ?? ''] ?? message),
        ),
      );
      client.on('close', () => fail(unreachable(server, 'it closed the connection')));
      // Unanswered, this would leave the sign-in waiting for ever.
      client.on('change password', () =>
        fail(new RemoteError('sign-in', `The password of ${addressOf(server)} has expired. Change it with ssh.`)),
      );
      signal?.addEventListener('abort', () => fail(signal.reason as Error), { once: true });
      client.connect({
        host: server.host,
        port: server.port,
        username: server.user,
        readyTimeout: 0,
        keepaliveInterval: KEEP_ALIVE_MILLISECONDS,
        authHandler: signIn,
        hostVerifier: (key: Buffer) => {
          const fault = hostKeyFault(server, knownKeys, key);
          if (fault) reject(fault);
          return !fault;
        },
      });
    });
  }

  /** A call of the library, which might never be answered once the connection is gone. */
  call<Result = void>(start: (done: Callback<Result>) => void): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.isLost) return reject(this.loss());
      this.waiters.add(reject);
      start((error, result) => {
        // The library fails its open requests just before it reports why.
        if (error) setImmediate(() => this.waiters.delete(reject) && reject(error));
        else if (this.waiters.delete(reject)) resolve(result as Result);
      });
    });
  }

  sftp(): Promise<SFTPWrapper> {
    return (this.files ??= this.offered('SFTP, by which files are sent', done => this.client.sftp(done)));
  }

  /** To a port on the server's own loopback. */
  tunnel(port: number): Promise<Duplex> {
    return this.offered('the port forwarding that debugging needs (AllowTcpForwarding)', done =>
      this.client.forwardOut('127.0.0.1', 0, '127.0.0.1', port, done),
    );
  }

  async offered<Result>(service: string, start: (done: Callback<Result>) => void): Promise<Result> {
    try {
      return await this.call(start);
    } catch (error) {
      if (error instanceof RemoteError) throw error;
      throw new RemoteError(
        'failed',
        `The server ${this.server.name} refused ${service}: ${(error as Error).message.trim()}`,
      );
    }
  }

  /** Work that heeds `signal` may be unable to stop, as when a set-up script hangs. Losing the connection ends it. */
  dropSoonAfter(signal: AbortSignal): void {
    const drop = () => setTimeout(() => this.client.destroy(), CANCELLING_MILLISECONDS).unref();
    if (signal.aborted) drop();
    else signal.addEventListener('abort', drop, { once: true });
  }

  close(): void {
    this.client.end();
  }

  loss(): RemoteError {
    return new RemoteError('connection-lost', `The connection to ${this.server.name} was lost.`);
  }
}

function unreachable({ name, host, port }: Server, reason: string): RemoteError {
  return new RemoteError('unreachable', `Cannot reach the server ${name} at ${host}, port ${port}: ${reason}.`);
}

import type { Writable } from 'node:stream';
import type { User } from '../accounts/accounts-file';
import type { AuditLog } from '../audit-log';
import { AttemptLimit } from '../sign-in/attempt-limit';
import { messageOf } from '../team-error';

export interface BackendProcess {
  socketPath: string;
  /** Never settles if the process ends first. */
  listening: Promise<void>;
  /** Gives the cause. */
  ended: Promise<string>;
  stop(): void;
}

export type Launcher = (user: User) => Promise<BackendProcess>;

export type BackendState = 'stopped' | 'starting' | 'running' | 'failed';

/** One user's IDE backend, through all its starts, stops and crashes. */
export class UserBackend {
  state: BackendState = 'stopped';
  /** Why the state is `failed`. */
  failure = '';

  private process?: BackendProcess;
  private lifetime = Promise.resolve();
  private isWanted = false;
  private waiting: ((socketPath: string | undefined) => void)[] = [];
  private connectionCount = 0;
  private lastUse = Date.now();
  private readonly crashes = new AttemptLimit(3, 5 * 60_000);

  constructor(
    readonly user: User,
    private readonly launch: Launcher,
    private readonly audit: AuditLog,
  ) {}

  get idleMilliseconds(): number {
    return this.connectionCount > 0 || this.state === 'starting' ? 0 : Date.now() - this.lastUse;
  }

  /** It is not idle while the connection is open. */
  useFor(connection: Writable): void {
    this.connectionCount++;
    connection.once('close', () => {
      this.connectionCount--;
      this.lastUse = Date.now();
    });
  }

  start(): void {
    if (this.state !== 'stopped') return;
    this.state = 'starting';
    // An earlier process may still be shutting down, and two must not share a home folder's settings.
    this.lifetime = this.lifetime.then(() => this.keepRunning());
  }

  /** Starts it if need be. Gives nothing if it cannot start. */
  socketPath(): Promise<string | undefined> {
    this.start();
    if (this.state === 'starting') return new Promise(resolve => this.waiting.push(resolve));
    return Promise.resolve(this.state === 'running' ? this.process?.socketPath : undefined);
  }

  forgiveFailure(): void {
    if (this.state !== 'failed') return;
    this.crashes.clear(this.user.name);
    this.state = 'stopped';
  }

  stop(reason: string): Promise<void> {
    if (this.state === 'starting' || this.state === 'running') {
      this.isWanted = false;
      this.settle('stopped');
      this.process?.stop();
      this.audit.record('ide-stopped', { user: this.user.name, reason });
    }
    return this.lifetime;
  }

  private async keepRunning(): Promise<void> {
    const user = this.user.name;
    this.isWanted = this.state === 'starting';
    while (this.isWanted) {
      let cause: string;
      try {
        cause = await this.runOnce();
      } catch (error) {
        this.audit.record('ide-refused', { user, reason: messageOf(error) });
        return this.fail(messageOf(error));
      }
      if (!this.isWanted) return;
      this.audit.record('ide-crashed', { user, reason: cause });
      this.crashes.count(user);
      if (this.crashes.wait(user) > 0) return this.fail(`It stopped three times in five minutes. Last time: ${cause}`);
      this.state = 'starting';
    }
  }

  private async runOnce(): Promise<string> {
    const process = (this.process = await this.launch(this.user));
    if (!this.isWanted) process.stop();
    void process.listening.then(() => {
      if (!this.isWanted || this.process !== process) return;
      this.lastUse = Date.now();
      this.audit.record('ide-started', { user: this.user.name });
      this.settle('running', process.socketPath);
    });
    const cause = await process.ended;
    this.process = undefined;
    return cause;
  }

  private fail(failure: string): void {
    this.failure = failure;
    this.settle('failed');
  }

  private settle(state: BackendState, socketPath?: string): void {
    this.state = state;
    for (const resolve of this.waiting.splice(0)) resolve(socketPath);
  }
}

import { type ChildProcess, fork } from 'node:child_process';
import type { DataCall, DataClient, Outcome } from '../../common/data/data-server';
import type { FromWorker, ToWorker } from './worker-messages';

/** A reader that goes round in a damaged index never learns that it was told to stop. */
const PATIENCE_MS = 10_000;

/** The worker of one session. If it dies, its calls fail as `crashed` and the next call starts another. */
export class DataProcess {
  private worker?: ChildProcess;
  private readonly pending = new Map<number, (outcome: Outcome) => void>();
  /** Of a death that no call was there to report. */
  private unreportedCause?: string;

  constructor(
    private readonly script: string,
    private readonly folder: string,
    private readonly client: DataClient,
  ) {}

  async call(call: DataCall): Promise<Outcome> {
    const cause = this.unreportedCause;
    this.unreportedCause = undefined;
    if (cause !== undefined) return { failure: 'crashed', message: cause };
    return new Promise(resolve => {
      this.pending.set(call.id, resolve);
      (this.worker ??= this.start()).send(call);
    });
  }

  cancel(id: number): void {
    if (this.pending.has(id)) this.worker?.send({ id, method: 'cancel' } satisfies ToWorker);
  }

  close(): void {
    const { worker } = this;
    if (!worker?.connected) return;
    this.endCalls({ failure: 'cancelled', message: '' });
    worker.disconnect();
    setTimeout(() => worker.kill('SIGKILL'), PATIENCE_MS).unref();
  }

  private start(): ChildProcess {
    const worker = fork(this.script, {
      cwd: this.folder,
      execArgv: [],
      // JSON would turn an absent result or argument into null.
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    const giveUp = (cause: string) => {
      if (this.worker !== worker) return;
      this.worker = undefined;
      if (this.pending.size === 0) this.unreportedCause = cause;
      this.endCalls({ failure: 'crashed', message: cause });
    };
    worker.on('message', (message: FromWorker) => this.receive(message));
    worker.on('error', error => giveUp(error.message));
    worker.on('exit', (status, signal) => giveUp(signal ?? `exit status ${status}`));
    return worker;
  }

  private receive(message: FromWorker): void {
    if ('progress' in message) return this.client.onProgress(message.id, message.progress);
    this.pending.get(message.id)?.(message.outcome);
    this.pending.delete(message.id);
  }

  private endCalls(outcome: Outcome): void {
    for (const end of this.pending.values()) end(outcome);
    this.pending.clear();
  }
}

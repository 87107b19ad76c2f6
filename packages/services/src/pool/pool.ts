/** Keeps a number of workers alive, and lends them to requests in the order of their arrival. */
import { setTimeout as delay } from 'node:timers/promises';
import { RequestError } from '../request-error';
import { ServiceError } from '../service-error';
import { type WorkerCommand, WorkerEnd, WorkerProcess } from './worker-process';

const FIRST_PAUSE_MILLISECONDS = 250;
const LONGEST_PAUSE_MILLISECONDS = 10_000;

export interface PoolSettings {
  readonly workers: number;
  /** How many requests may wait. */
  readonly queue: number;
  /** For waiting, and again for running. */
  readonly seconds: number;
  readonly hookSeconds: number;
  readonly log: (line: string) => void;
}

export class Pool {
  private readonly processes = new Set<WorkerProcess>();
  /** Those that have run their start hook, and have not been told to stop. */
  private readonly ready = new Set<WorkerProcess>();
  private readonly idle = new Set<WorkerProcess>();
  private readonly waiting = new Set<(worker: WorkerProcess) => void>();
  private readonly replacements = new Set<Promise<void>>();
  private readonly stopping = new AbortController();

  constructor(
    private readonly command: WorkerCommand,
    private readonly settings: PoolSettings,
  ) {}

  get status(): { workers: number; idle: number; waiting: number } {
    return { workers: this.ready.size, idle: this.idle.size, waiting: this.waiting.size };
  }

  /** One after another, so that a start hook that makes tables or files does not race with itself. */
  async start(): Promise<void> {
    for (let count = 0; count < this.settings.workers && !this.stopping.signal.aborted; count++) {
      const failure = await this.addWorker();
      if (!failure) continue;
      await this.stop();
      throw new ServiceError('failure', `A worker could not start: ${failure.message}.`);
    }
  }

  /** `abandoned` takes the request out of the queue. The worker must be given to `release` or `retire`. */
  acquire(abandoned: AbortSignal): Promise<WorkerProcess> {
    const [worker] = this.idle;
    if (worker && this.idle.delete(worker)) return Promise.resolve(worker);
    const { queue, seconds } = this.settings;
    if (this.waiting.size >= queue) {
      return Promise.reject(new RequestError('busy', 'Every worker is busy, and the queue is full.'));
    }
    return new Promise((resolve, reject) => {
      const leave = () => {
        clearTimeout(timer);
        abandoned.removeEventListener('abort', giveUp);
        this.waiting.delete(take);
      };
      const take = (worker: WorkerProcess) => {
        leave();
        resolve(worker);
      };
      const giveUp = () => {
        leave();
        const cause = abandoned.aborted ? 'The client has gone.' : `No worker became free in ${seconds} seconds.`;
        reject(new RequestError('busy', cause));
      };
      const timer = setTimeout(giveUp, seconds * 1000);
      abandoned.addEventListener('abort', giveUp);
      this.waiting.add(take);
    });
  }

  release(worker: WorkerProcess): void {
    if (!worker.isAlive || !this.ready.has(worker)) return;
    const [take] = this.waiting;
    if (take) take(worker);
    else this.idle.add(worker);
  }

  /** It ends in good order, and another takes its place. */
  retire(worker: WorkerProcess): void {
    this.ready.delete(worker);
    void worker.stop(this.settings.hookSeconds);
  }

  /** For when no request is left. Tells whether every end hook succeeded. */
  async stop(): Promise<boolean> {
    this.stopping.abort();
    await Promise.all(this.replacements);
    const stops = [...this.processes].map(worker => worker.stop(this.settings.hookSeconds));
    const failures = (await Promise.all(stops)).flatMap(failure => failure ?? []);
    for (const { message } of failures) this.settings.log(`A worker did not end well: ${message}.`);
    return failures.length === 0;
  }

  kill(): void {
    this.stopping.abort();
    for (const worker of this.processes) worker.kill('worker-lost');
  }

  private async addWorker(): Promise<WorkerEnd | undefined> {
    const worker = new WorkerProcess(this.command);
    this.processes.add(worker);
    void worker.ended.then(() => {
      for (const set of [this.processes, this.ready, this.idle]) set.delete(worker);
    });
    try {
      await worker.whenReady(this.settings.hookSeconds);
    } catch (error) {
      if (error instanceof WorkerEnd) return error;
      throw error;
    }
    void worker.ended.then(() => {
      const replacement = this.replace().finally(() => this.replacements.delete(replacement));
      this.replacements.add(replacement);
    });
    this.ready.add(worker);
    this.release(worker);
    return undefined;
  }

  /** The start hook may fail for a while, as when the database is down. */
  private async replace(): Promise<void> {
    const { signal } = this.stopping;
    for (let pause = FIRST_PAUSE_MILLISECONDS; !signal.aborted; pause *= 2) {
      const failure = await this.addWorker();
      if (!failure) return;
      this.settings.log(`A new worker could not start: ${failure.message}.`);
      await delay(Math.min(pause, LONGEST_PAUSE_MILLISECONDS), undefined, { signal }).catch(() => {});
    }
  }
}

import { fork, type ChildProcess } from 'node:child_process';
import type { BuildControl } from '@cobol-studio/project';
import type { BuildServer } from '../../common/building/build-server';
import type { FromWorker, ToWorker, WorkerMethod } from './worker-messages';

interface PendingCall extends BuildControl {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** One worker for all windows, so that what it remembers outlives a reload. If it dies, the next call starts another. */
export class BuildProcess {
  private worker?: ChildProcess;
  private readonly pending = new Map<number, PendingCall>();
  private lastId = 0;

  constructor(private readonly workerScript: string) {}

  call<Method extends WorkerMethod>(
    method: Method,
    args: Parameters<BuildServer[Method]>,
    control: BuildControl = {},
  ): ReturnType<BuildServer[Method]> {
    const id = ++this.lastId;
    const worker = (this.worker ??= this.start());
    const cancel = () => worker.send({ id, method: 'cancel' } satisfies ToWorker);
    control.signal?.addEventListener('abort', cancel);
    const result = new Promise((resolve, reject) => {
      this.pending.set(id, { ...control, resolve, reject });
      worker.send({ id, method, args });
    }).finally(() => {
      this.pending.delete(id);
      control.signal?.removeEventListener('abort', cancel);
    });
    return result as ReturnType<BuildServer[Method]>;
  }

  onStop(): void {
    if (this.worker?.connected) this.worker.disconnect();
  }

  private start(): ChildProcess {
    const worker = fork(this.workerScript, { execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    const giveUp = (cause: string) => {
      if (this.worker !== worker) return;
      this.worker = undefined;
      for (const call of this.pending.values()) call.reject(new Error(`The build process stopped (${cause}).`));
    };
    worker.on('message', (message: FromWorker) => this.receive(message));
    worker.on('error', error => giveUp(error.message));
    worker.on('exit', (status, signal) => giveUp(signal ?? `exit status ${status}`));
    return worker;
  }

  private receive(message: FromWorker): void {
    const call = this.pending.get(message.id);
    if (message.kind === 'event') call?.onEvent?.(message.event);
    else if (message.kind === 'result') call?.resolve(message.result);
    else call?.reject(new Error(message.message));
  }
}

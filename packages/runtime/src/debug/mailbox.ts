/**
 * The worker thread's end of the channel. That thread does a debugged program's waiting: it holds the connection to the
 * adapter and reads standard input, so that the program's own thread can block on one signal for both.
 */
import { read } from 'node:fs';
import { workerData } from 'node:worker_threads';
import type { FromWorker, ToWorker, WorkerEnds } from './channel';
import type { AgentMessage, AgentRequests } from './messages';

/** How long a program may take to close its files once the adapter has gone. */
const GRACE_MILLISECONDS = 2000;
const RETRY_MILLISECONDS = 10;

const { mailbox, signal, flushed } = workerData as WorkerEnds;

export interface Outlet {
  send(message: AgentMessage): void;
  /** Calls back when all that was sent has been written. */
  flush(done: () => void): void;
}

export function deliver<Message = FromWorker>(message: Message): void {
  mailbox.postMessage(message);
  raise(signal);
}

/** A request of this thread's own, whose answer nobody awaits. */
export function order<Command extends keyof AgentRequests>(
  command: Command,
  body: Parameters<AgentRequests[Command]>[0],
): void {
  deliver<FromWorker>({ kind: 'request', number: 0, command, body });
}

export function endProgram(): void {
  order('terminate', {});
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), GRACE_MILLISECONDS);
}

export function serveProgram(outlet: Outlet): void {
  mailbox.on('message', (message: ToWorker) => {
    if (message.kind === 'read-input') readInput(message.size);
    else if (message.kind === 'flush') outlet.flush(() => raise(flushed));
    else outlet.send(message);
  });
}

function raise(flag: Int32Array): void {
  Atomics.store(flag, 0, 1);
  Atomics.notify(flag, 0);
}

function readInput(size: number): void {
  read(0, Buffer.alloc(size), 0, size, null, (error, length, bytes) => {
    if (error?.code === 'EAGAIN' || error?.code === 'EINTR') setTimeout(readInput, RETRY_MILLISECONDS, size);
    else deliver<FromWorker>({ kind: 'input', bytes: bytes.subarray(0, error ? 0 : length) });
  });
}

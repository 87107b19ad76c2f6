/**
 * The thread that does a debugged program's waiting: it holds the connection to the adapter and reads standard input,
 * so that the program's own thread can block on one signal for both.
 */
import { read } from 'node:fs';
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { workerData } from 'node:worker_threads';
import type { FromWorker, ToWorker, WorkerSettings } from './channel';
import type { AgentRequest } from './messages';

/** How long a program may take to close its files once the adapter has gone. */
const GRACE_MILLISECONDS = 2000;
const RETRY_MILLISECONDS = 10;

const { port, secret, mailbox, signal, flushed } = workerData as WorkerSettings;

function raise(flag: Int32Array): void {
  Atomics.store(flag, 0, 1);
  Atomics.notify(flag, 0);
}

function deliver(message: FromWorker): void {
  mailbox.postMessage(message);
  raise(signal);
}

function readInput(size: number): void {
  read(0, Buffer.alloc(size), 0, size, null, (error, length, bytes) => {
    if (error?.code === 'EAGAIN' || error?.code === 'EINTR') setTimeout(readInput, RETRY_MILLISECONDS, size);
    else deliver({ kind: 'input', bytes: bytes.subarray(0, error ? 0 : length) });
  });
}

const socket = connect({ port, host: '127.0.0.1', noDelay: true });
socket.write(`${secret}\n`);
// An error is followed by `close`.
createInterface({ input: socket })
  .on('line', line => deliver(JSON.parse(line) as AgentRequest))
  .on('error', () => {});
socket.on('close', () => {
  deliver({ kind: 'request', number: 0, command: 'terminate', body: {} });
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), GRACE_MILLISECONDS);
});
mailbox.on('message', (message: ToWorker) => {
  if (message.kind === 'read-input') readInput(message.size);
  else if (message.kind === 'flush') socket.write('', () => raise(flushed));
  else socket.write(`${JSON.stringify(message)}\n`);
});

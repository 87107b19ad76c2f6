/** The program thread's end of the way to the adapter. It never returns to the event loop. */
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { AgentMessage, AgentRequest } from './messages';

export type FromWorker = AgentRequest | { readonly kind: 'input'; readonly bytes: Uint8Array };
export type ToWorker =
  AgentMessage | { readonly kind: 'read-input'; readonly size: number } | { readonly kind: 'flush' };

export interface WorkerEnds {
  readonly mailbox: MessagePort;
  readonly signal: Int32Array;
  /** Set to 1 when all that came before a `flush` has been written. */
  readonly flushed: Int32Array;
}

/** A log message in a tight loop must not get further ahead of the adapter than this. */
const MAX_UNFLUSHED = 500;

export class Channel {
  /** Its one element is not 0 when a message may be waiting. */
  readonly signal = new Int32Array(new SharedArrayBuffer(4));
  private readonly flushed = new Int32Array(new SharedArrayBuffer(4));
  private readonly mailbox: MessagePort;
  private sentCount = 0;

  /** `connection` tells the worker how to meet the adapter. */
  constructor(workerPath: string, connection: object) {
    const { port1, port2 } = new MessageChannel();
    this.mailbox = port1;
    const workerData: WorkerEnds = { ...connection, mailbox: port2, signal: this.signal, flushed: this.flushed };
    // Piping the worker's output would create this thread's stream objects, which make its own output non-blocking.
    new Worker(workerPath, { workerData, transferList: [port2], stdout: true, stderr: true });
  }

  send(message: ToWorker): void {
    this.mailbox.postMessage(message);
    if (++this.sentCount % MAX_UNFLUSHED !== 0) return;
    Atomics.store(this.flushed, 0, 0);
    this.mailbox.postMessage({ kind: 'flush' } satisfies ToWorker);
    Atomics.wait(this.flushed, 0, 0);
  }

  poll<Message = FromWorker>(): Message | undefined {
    Atomics.store(this.signal, 0, 0);
    const received = receiveMessageOnPort(this.mailbox);
    // There may be more behind it.
    if (received) Atomics.store(this.signal, 0, 1);
    return received?.message as Message | undefined;
  }

  wait<Message = FromWorker>(): Message {
    for (;;) {
      const message = this.poll<Message>();
      if (message) return message;
      Atomics.wait(this.signal, 0, 0);
    }
  }
}

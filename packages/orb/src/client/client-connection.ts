/** One socket to a server, on which many calls may be open at once. */
import { connect, type Socket } from 'node:net';
import { type CodeSets, UNNEGOTIATED } from '../cdr/code-sets';
import { readLocateReply, readReply, writeInputs } from '../giop/bodies';
import { MessageStream } from '../giop/message-stream';
import {
  encodeMessage,
  type Format,
  type Message,
  MessageType,
  readReplyHeader,
  writeRequestHeader,
  writeTarget,
} from '../giop/messages';
import { type Answer, failureOf, raise, returned, systemFailure } from '../outcome';
import type { Operation, Value } from '../types';

const READ_BYTES = 64 * 1024;

export interface Endpoint extends Format {
  readonly host: string;
  readonly port: number;
  readonly messageBytes: number;
  /** Absent if the server's reference offers none. */
  readonly codeSets?: CodeSets;
}

export interface Call {
  /** Absent for a locate request. */
  readonly operation?: Operation;
  readonly inputs: readonly Value[];
  /** In milliseconds; 0 waits for ever. */
  readonly timeout: number;
}

/** `unsent` means that the server surely did not act on the call, so it may be made again. */
export type Attempt = Answer | { readonly status: 'unsent'; readonly wasConnected: boolean; readonly detail: string };

interface OpenCall {
  readonly operation?: Operation;
  readonly settle: (attempt: Attempt) => void;
  readonly timer?: NodeJS.Timeout;
}

export class ClientConnection {
  private isOpen = true;
  private isConnected = false;
  private hasSentCodeSets = false;
  private nextId = 0;
  private readonly socket: Socket;
  private readonly calls = new Map<number, OpenCall>();
  private readonly place: string;

  constructor(
    private readonly endpoint: Endpoint,
    connectTimeout: number,
    private readonly onEnd: () => void,
  ) {
    const { host, port } = endpoint;
    this.place = `${host}:${port}`;
    const stream = new MessageStream(endpoint.messageBytes, message => this.receive(message));
    const timer = setTimeout(() => this.lose(`no answer in ${connectTimeout} ms`), connectTimeout);
    // One buffer serves every read, since a reply is decoded before the next read.
    const buffer = Buffer.allocUnsafe(READ_BYTES);
    const callback = (length: number) => {
      this.read(stream, buffer.subarray(0, length));
      return true;
    };
    this.socket = connect({ host, port, noDelay: true, keepAlive: true, onread: { buffer, callback } })
      .on('connect', () => {
        this.isConnected = true;
        clearTimeout(timer);
      })
      .on('error', error => this.lose(error.message))
      .on('end', () => this.lose('the server closed the connection'))
      .on('close', () => clearTimeout(timer));
  }

  send(key: Uint8Array, call: Call): Promise<Attempt> {
    const { operation, timeout } = call;
    // Even, as a connection's opener must use if it is ever shared by both directions.
    const id = (this.nextId = (this.nextId + 2) >>> 0);
    const message = this.encode(id, key, call);
    return new Promise(settle => {
      // The socket keeps the process alive, and Node clears a timer faster if it does not.
      const timer = timeout > 0 ? setTimeout(() => this.giveUp(id, timeout), timeout).unref() : undefined;
      this.calls.set(id, { operation, settle, timer });
      if (operation?.oneway) this.socket.write(message, error => error || this.settle(id, returned()));
      else this.socket.write(message);
    });
  }

  close(): void {
    this.end(systemFailure('COMM_FAILURE', 'maybe', 'the client was closed'));
  }

  private encode(id: number, key: Uint8Array, { operation, inputs }: Call): Buffer {
    return encodeMessage(this.endpoint, operation ? MessageType.request : MessageType.locateRequest, writer => {
      if (!operation) {
        writer.ulong(id);
        return writeTarget(writer, key);
      }
      const codeSets = this.hasSentCodeSets ? undefined : this.endpoint.codeSets;
      writer.codeSets = this.endpoint.codeSets ?? UNNEGOTIATED;
      writeRequestHeader(writer, { id, expectsReply: !operation.oneway, key, operation: operation.name, codeSets });
      writeInputs(writer, operation, inputs);
      this.hasSentCodeSets = true;
    });
  }

  private read(stream: MessageStream, chunk: Buffer): void {
    try {
      stream.push(chunk);
    } catch (error) {
      this.socket.write(encodeMessage(this.endpoint, MessageType.error));
      this.lose(failureOf(error, 'maybe').detail ?? 'bad message');
    }
  }

  private receive(message: Message): void {
    const { type, reader } = message;
    if (type === MessageType.close) {
      return this.end({ status: 'unsent', wasConnected: true, detail: `${this.place} is closing` });
    }
    if (type === MessageType.error) return this.lose('the server could not read a message');
    if (type !== MessageType.reply && type !== MessageType.locateReply) raise('MARSHAL', `a server sent type ${type}`);
    const { id, status } = readReplyHeader(message);
    const call = this.calls.get(id);
    // A reply may cross with the cancelling of its request.
    if (!call) return;
    if ((type === MessageType.reply) !== Boolean(call.operation)) raise('MARSHAL', 'a reply is of the wrong kind');
    reader.codeSets = this.endpoint.codeSets ?? UNNEGOTIATED;
    try {
      this.settle(id, call.operation ? readReply(reader, status, call.operation) : readLocateReply(reader, status));
    } catch (error) {
      this.settle(id, failureOf(error, status === 0 ? 'yes' : 'maybe'));
    }
  }

  private giveUp(id: number, timeout: number): void {
    if (!this.isConnected) return this.lose(`no answer in ${timeout} ms`);
    this.socket.write(encodeMessage(this.endpoint, MessageType.cancel, writer => writer.ulong(id)));
    this.settle(id, systemFailure('TIMEOUT', 'maybe', `${this.place} did not reply in ${timeout} ms`));
  }

  private settle(id: number, attempt: Attempt): void {
    const call = this.calls.get(id);
    this.calls.delete(id);
    clearTimeout(call?.timer);
    call?.settle(attempt);
  }

  private lose(reason: string): void {
    this.end(
      this.isConnected
        ? systemFailure('COMM_FAILURE', 'maybe', `${this.place}: ${reason}`)
        : { status: 'unsent', wasConnected: false, detail: `cannot reach ${this.place}: ${reason}` },
    );
  }

  private end(attempt: Attempt): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.socket.destroy();
    this.onEnd();
    for (const id of this.calls.keys()) this.settle(id, attempt);
  }
}

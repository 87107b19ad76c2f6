/** One client's socket. A bad header ends the connection; a bad body fails only its request. */
import type { Socket } from 'node:net';
import { type CodeSets, NO_CODE_SET, offerOf, UNNEGOTIATED } from '../cdr/code-sets';
import type { Reader } from '../cdr/reader';
import { LocateStatus, readInputs, writeReply } from '../giop/bodies';
import { MessageStream } from '../giop/message-stream';
import {
  encodeMessage,
  type Format,
  type Message,
  MessageType,
  readRequestHeader,
  readTarget,
  type RequestHeader,
} from '../giop/messages';
import { OPEN_REQUESTS } from '../limits';
import { type Answer, failureOf, raise } from '../outcome';
import { writeIor } from '../references/ior';
import type { Operation } from '../types';
import type { ObjectTable, Request, Servant } from './object-table';

/** How long a last message has to get out before the socket is dropped. */
const LINGER_MILLISECONDS = 1000;
const SUPPORTED = offerOf();

export interface ConnectionSettings {
  readonly messageBytes: number;
  readonly stallTimeout: number;
  readonly report: (problem: string) => void;
}

export class ServerConnection {
  private readonly stream: MessageStream;
  private readonly open = new Map<Request, number>();
  /** Messages that arrived together with those that filled `open`. */
  private readonly held: Message[] = [];
  private openBytes = 0;
  private codeSets = UNNEGOTIATED;
  private format: Format = { minorVersion: 0, littleEndian: false };
  private stallTimer: NodeJS.Timeout | undefined;
  private isClientDone = false;
  private isEnded = false;

  constructor(
    private readonly socket: Socket,
    private readonly objects: ObjectTable,
    private readonly settings: ConnectionSettings,
  ) {
    this.stream = new MessageStream(settings.messageBytes, message => {
      if (this.isBusy || this.held.length > 0) this.held.push(message);
      else this.receive(message);
    });
    socket
      .on('data', chunk => this.proceed(chunk))
      .on('drain', () => this.proceed())
      .on('end', () => {
        this.isClientDone = true;
        this.proceed();
      })
      .on('error', () => socket.destroy())
      .on('close', () => clearTimeout(this.stallTimer));
  }

  /** CloseConnection promises that no open request was run, so it is sent only when there is none. */
  close(): void {
    this.end(this.open.size === 0 ? MessageType.close : undefined);
  }

  private get isBusy(): boolean {
    return (
      this.open.size >= OPEN_REQUESTS || this.openBytes >= this.settings.messageBytes || this.socket.writableNeedDrain
    );
  }

  private proceed(chunk?: Buffer): void {
    if (this.isEnded) return;
    try {
      if (chunk) this.stream.push(chunk);
      while (this.held.length > 0 && !this.isBusy) this.receive(this.held.shift() as Message);
    } catch (error) {
      return this.refuse(failureOf(error, 'no').detail);
    }
    clearTimeout(this.stallTimer);
    if (this.isBusy) return void this.socket.pause();
    if (this.socket.isPaused()) this.socket.resume();
    if (this.stream.isInMessage) {
      const wait = this.isClientDone ? 0 : this.settings.stallTimeout;
      this.stallTimer = setTimeout(() => this.refuse('the message was cut off'), wait).unref();
    } else if (this.isClientDone && this.open.size === 0) {
      this.end();
    }
  }

  private receive({ type, reader }: Message): void {
    if (this.isEnded) return;
    const { minorVersion, littleEndian } = reader;
    this.format = { minorVersion, littleEndian, messageBytes: this.settings.messageBytes };
    switch (type) {
      case MessageType.request:
        return this.serve(readRequestHeader(reader), reader);
      case MessageType.locateRequest:
        return this.locate(reader.ulong(), readTarget(reader));
      case MessageType.cancel: {
        const cancelled = reader.ulong();
        return this.open.forEach((id, request) => (request.isCancelled ||= id === cancelled));
      }
      case MessageType.close:
      case MessageType.error:
        return this.end();
      default:
        return raise('MARSHAL', 'a client sent a reply');
    }
  }

  private serve(header: RequestHeader, reader: Reader): void {
    const format = this.format;
    const bytes = reader.position + reader.remaining;
    let request: Request | undefined;
    let servant: Servant;
    const reply = (answer: Answer) => {
      if (header.expectsReply && !request?.isCancelled)
        this.reply(format, reader.codeSets, header, answer, request?.operation);
    };
    try {
      if (header.codeSets) this.codeSets = supported(header.codeSets);
      if (format.minorVersion > 0) reader.codeSets = this.codeSets;
      const target = this.objects.targetOf(header.key, header.operation);
      if ('status' in target) return reply(target);
      servant = target.servant;
      request = { operation: target.operation, inputs: readInputs(reader, target.operation), isCancelled: false };
    } catch (error) {
      return reply(this.failure(header, error, 'no'));
    }
    let answer: Answer | Promise<Answer>;
    try {
      answer = servant(request);
    } catch (error) {
      answer = this.failure(header, error, 'maybe');
    }
    if (!(answer instanceof Promise)) return reply(answer);

    const opened = request;
    const finish = (late: Answer) => {
      reply(late);
      this.open.delete(opened);
      this.openBytes -= bytes;
      this.proceed();
    };
    this.open.set(opened, header.id);
    this.openBytes += bytes;
    answer.then(finish, error => finish(this.failure(header, error, 'maybe')));
  }

  private failure({ operation }: RequestHeader, error: unknown, completed: 'yes' | 'no' | 'maybe'): Answer {
    const failure = failureOf(error, completed);
    this.settings.report(`${JSON.stringify(operation.slice(0, 80))} failed with ${failure.name}: ${failure.detail}`);
    return failure;
  }

  private reply(
    format: Format,
    codeSets: CodeSets,
    header: RequestHeader,
    answer: Answer,
    operation?: Operation,
  ): void {
    const encode = (sent: Answer) =>
      encodeMessage(format, MessageType.reply, writer => {
        writer.codeSets = codeSets;
        writeReply(writer, header.id, sent, operation);
      });
    if (!this.socket.writable) return;
    try {
      this.socket.write(encode(answer));
    } catch (error) {
      this.socket.write(encode(this.failure(header, error, 'yes')));
    }
  }

  private locate(id: number, key: Uint8Array): void {
    const entry = this.objects.at(key);
    const message = encodeMessage(this.format, MessageType.locateReply, writer => {
      writer.ulong(id);
      writer.ulong(!entry ? LocateStatus.unknown : 'forward' in entry ? LocateStatus.forward : LocateStatus.here);
      if (entry && 'forward' in entry) writeIor(writer, entry.forward);
    });
    this.socket.write(message);
  }

  private refuse(reason?: string): void {
    this.settings.report(`Closed the connection from ${this.socket.remoteAddress}: ${reason}`);
    this.end(MessageType.error);
  }

  private end(lastMessage?: number): void {
    if (this.isEnded) return;
    this.isEnded = true;
    clearTimeout(this.stallTimer);
    if (lastMessage !== undefined) this.socket.write(encodeMessage(this.format, lastMessage));
    this.socket.end().resume();
    this.stallTimer = setTimeout(() => this.socket.destroy(), LINGER_MILLISECONDS).unref();
  }
}

function supported(codeSets: CodeSets): CodeSets {
  const { narrow, wide } = codeSets;
  if (SUPPORTED.narrow.includes(narrow) && (wide === NO_CODE_SET || SUPPORTED.wide.includes(wide))) return codeSets;
  return raise('CODESET_INCOMPATIBLE', `the client chose 0x${narrow.toString(16)} and 0x${wide.toString(16)}`);
}

/** Cuts a connection's bytes into messages, and joins fragments. Memory follows the bytes received, never a claimed size. */
import { HEADER_BYTES, Reader } from '../cdr/reader';
import { FRAGMENTS, OPEN_REQUESTS } from '../limits';
import { raise } from '../outcome';
import { MAGIC, type Message, MessageType } from './messages';

const MORE_FRAGMENTS = 2;
/** Before 1.2, fragments carry no request id, so only one message can be unfinished. */
const ONLY_MESSAGE = -1;
const NOTHING = Buffer.alloc(0);

class GrowingBuffer {
  length = 0;
  private store = NOTHING;

  append(bytes: Buffer): void {
    const end = this.length + bytes.length;
    if (end > this.store.length) this.store = Buffer.concat([this.bytes], Math.max(end, 2 * this.length));
    this.length += bytes.copy(this.store, this.length);
  }

  get bytes(): Buffer {
    return this.store.subarray(0, this.length);
  }
}

interface Unfinished {
  readonly content: GrowingBuffer;
  readonly starts: number[];
}

export class MessageStream {
  private partial: GrowingBuffer | undefined;
  private readonly unfinished = new Map<number, Unfinished>();
  private unfinishedBytes = 0;

  constructor(
    private readonly messageBytes: number,
    private readonly deliver: (message: Message) => void,
  ) {}

  get isInMessage(): boolean {
    return this.partial !== undefined || this.unfinished.size > 0;
  }

  /** Throws if the bytes are not GIOP. The stream is of no use after that. */
  push(chunk: Buffer): void {
    this.partial?.append(chunk);
    const bytes = this.partial?.bytes ?? chunk;
    let at = 0;
    while (bytes.length - at >= HEADER_BYTES) {
      const end = at + this.checkedLength(bytes, at);
      if (end > bytes.length) break;
      this.accept(bytes.subarray(at, end));
      at = end;
    }
    if (at === 0 && this.partial) return;
    this.partial = at < bytes.length ? new GrowingBuffer() : undefined;
    this.partial?.append(bytes.subarray(at));
  }

  private checkedLength(bytes: Buffer, at: number): number {
    if (bytes.readUInt32BE(at) !== MAGIC.readUInt32BE(0)) raise('MARSHAL', 'the message does not begin with GIOP');
    const [major, minor, type] = [bytes[at + 4], bytes[at + 5], bytes[at + 7]];
    if (major !== 1 || minor > 2) raise('MARSHAL', `GIOP ${major}.${minor} is not supported`);
    if (type > MessageType.fragment) raise('MARSHAL', `there is no message of type ${type}`);
    if (minor === 0 && (bytes[at + 6] > 1 || type === MessageType.fragment))
      raise('MARSHAL', 'GIOP 1.0 has no fragments');
    const length = HEADER_BYTES + ulongAt(bytes, at, 8);
    if (length + this.unfinishedBytes > this.messageBytes) {
      raise('MARSHAL', `the message is longer than ${this.messageBytes} bytes`);
    }
    return length;
  }

  private accept(bytes: Buffer): void {
    const type = bytes[7];
    const hasMore = (bytes[6] & MORE_FRAGMENTS) !== 0;
    if (type === MessageType.cancel) this.forget(idOf(bytes));
    if (type !== MessageType.fragment && !hasMore) return this.finish(bytes, []);

    const id = idOf(bytes);
    const message = type === MessageType.fragment ? this.continued(id, bytes) : this.begun(id);
    const skipped = type !== MessageType.fragment ? 0 : id === ONLY_MESSAGE ? HEADER_BYTES : HEADER_BYTES + 4;
    message.content.append(bytes.subarray(skipped));
    this.unfinishedBytes += bytes.length - skipped;
    if (hasMore) return;
    this.forget(id);
    this.finish(message.content.bytes, id === ONLY_MESSAGE ? message.starts : []);
  }

  private begun(id: number): Unfinished {
    if (this.unfinished.has(id)) raise('MARSHAL', 'a message begins again before its last fragment');
    if (this.unfinished.size >= OPEN_REQUESTS) raise('MARSHAL', `more than ${OPEN_REQUESTS} messages are unfinished`);
    const message = { content: new GrowingBuffer(), starts: [] };
    this.unfinished.set(id, message);
    return message;
  }

  private continued(id: number, fragment: Buffer): Unfinished {
    const message = this.unfinished.get(id) ?? raise('MARSHAL', 'a fragment continues no message');
    if ((message.content.bytes[6] ^ fragment[6]) & 1) raise('MARSHAL', 'a fragment changes the byte order');
    if (message.starts.push(message.content.length) > FRAGMENTS) raise('MARSHAL', `more than ${FRAGMENTS} fragments`);
    return message;
  }

  private forget(id: number): void {
    this.unfinishedBytes -= this.unfinished.get(id)?.content.length ?? 0;
    this.unfinished.delete(id);
  }

  private finish(bytes: Buffer, fragmentStarts: readonly number[]): void {
    const reader = new Reader(bytes, (bytes[6] & 1) === 1);
    reader.position = HEADER_BYTES;
    reader.minorVersion = bytes[5];
    reader.fragmentStarts = fragmentStarts;
    this.deliver({ type: bytes[7], reader });
  }
}

function ulongAt(bytes: Buffer, message: number, offset: number): number {
  return bytes[message + 6] & 1 ? bytes.readUInt32LE(message + offset) : bytes.readUInt32BE(message + offset);
}

function idOf(message: Buffer): number {
  if (message[5] < 2) return ONLY_MESSAGE;
  return message.length < HEADER_BYTES + 4
    ? raise('MARSHAL', 'the request id is missing')
    : ulongAt(message, 0, HEADER_BYTES);
}

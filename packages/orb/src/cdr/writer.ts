/** Writes CDR's primitives, in either byte order. */
import { MESSAGE_BYTES } from '../limits';
import { raise } from '../outcome';
import type { Tagged } from '../types';
import { encodeNarrow, UNNEGOTIATED } from './code-sets';

export class Writer {
  position = 0;
  minorVersion = 2;
  codeSets = UNNEGOTIATED;
  /** From Node's pool and not cleared, so every byte up to `position` must be written. */
  private buffer = Buffer.allocUnsafe(128);
  private origin = 0;

  constructor(
    readonly littleEndian = true,
    private readonly limit = MESSAGE_BYTES,
  ) {}

  static encapsulate(write: (writer: Writer) => void): Uint8Array {
    const writer = new Writer();
    writer.octet(1);
    write(writer);
    return new Uint8Array(writer.written());
  }

  written(): Buffer {
    return this.buffer.subarray(0, this.position);
  }

  align(size: number): void {
    while ((this.position - this.origin) & (size - 1)) this.octet(0);
  }

  octet(value: number): void {
    const at = this.take(1);
    this.buffer[at] = value;
  }

  ushort(value: number): void {
    const at = this.takeAligned(2);
    if (this.littleEndian) this.buffer.writeUInt16LE(value & 0xffff, at);
    else this.buffer.writeUInt16BE(value & 0xffff, at);
  }

  ulong(value: number): void {
    this.ulongAt(this.takeAligned(4), value);
  }

  ulongAt(at: number, value: number): void {
    if (this.littleEndian) this.buffer.writeInt32LE(value | 0, at);
    else this.buffer.writeInt32BE(value | 0, at);
  }

  ulonglong(value: bigint): void {
    const at = this.takeAligned(8);
    if (this.littleEndian) this.buffer.writeBigUInt64LE(BigInt.asUintN(64, value), at);
    else this.buffer.writeBigUInt64BE(BigInt.asUintN(64, value), at);
  }

  float(value: number): void {
    const at = this.takeAligned(4);
    if (this.littleEndian) this.buffer.writeFloatLE(value, at);
    else this.buffer.writeFloatBE(value, at);
  }

  double(value: number): void {
    const at = this.takeAligned(8);
    if (this.littleEndian) this.buffer.writeDoubleLE(value, at);
    else this.buffer.writeDoubleBE(value, at);
  }

  bytes(bytes: Uint8Array): void {
    const at = this.take(bytes.length);
    this.buffer.set(bytes, at);
  }

  octets(bytes: Uint8Array): void {
    this.ulong(bytes.length);
    this.bytes(bytes);
  }

  string(text: string, codeSet = this.codeSets.narrow): void {
    const bytes = encodeNarrow(text, codeSet);
    this.ulong(bytes.length + 1);
    this.bytes(bytes);
    this.octet(0);
  }

  /** Every request has one, so the usual ASCII is copied without a buffer in between. */
  name(text: string): void {
    if (/[^ -~]/.test(text)) return this.string(text, UNNEGOTIATED.narrow);
    this.ulong(text.length + 1);
    const at = this.take(text.length);
    for (let index = 0; index < text.length; index++) this.buffer[at + index] = text.charCodeAt(index);
    this.octet(0);
  }

  list<Entry>(entries: readonly Entry[], write: (entry: Entry) => void): void {
    this.ulong(entries.length);
    for (const entry of entries) write(entry);
  }

  taggedList(entries: readonly Tagged[]): void {
    this.list(entries, ({ tag, data }) => {
      this.ulong(tag);
      this.octets(data);
    });
  }

  /** Written in place, so that positions inside it are those of the whole stream. */
  encapsulation(write: () => void): void {
    const lengthAt = this.takeAligned(4);
    const outer = this.origin;
    this.origin = this.position;
    this.octet(Number(this.littleEndian));
    write();
    this.ulongAt(lengthAt, this.position - this.origin);
    this.origin = outer;
  }

  private takeAligned(size: number): number {
    this.align(size);
    return this.take(size);
  }

  private take(length: number): number {
    const end = this.position + length;
    if (end > this.limit) raise('IMP_LIMIT', `the message would be longer than ${this.limit} bytes`);
    if (end > this.buffer.length) {
      const larger = Buffer.allocUnsafe(Math.min(2 * end, this.limit));
      this.buffer.copy(larger, 0, 0, this.position);
      this.buffer = larger;
    }
    this.position = end;
    return end - length;
  }
}

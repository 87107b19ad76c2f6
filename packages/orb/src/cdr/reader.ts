/** Reads CDR's primitives. Every length is checked against the bytes at hand before anything is allocated for it. */
import { LIST_ENTRIES, VALUES_IN_MESSAGE } from '../limits';
import { raise } from '../outcome';
import type { Tagged } from '../types';
import { decodeNarrow, UNNEGOTIATED } from './code-sets';

export const HEADER_BYTES = 12;

export class Reader {
  position = 0;
  /** Of GIOP 1.x, which decides how wide text is laid out. */
  minorVersion = 2;
  codeSets = UNNEGOTIATED;
  /** Where GIOP 1.1 fragments began. Each is aligned from its own header. */
  fragmentStarts: readonly number[] = [];
  /** Where these bytes lie in the outermost stream, across which TypeCodes point to each other. */
  base = 0;
  private budget = { values: VALUES_IN_MESSAGE };
  private fragment = 0;
  private origin = 0;

  constructor(
    private readonly buffer: Buffer,
    public littleEndian: boolean,
  ) {}

  static ofEncapsulation(data: Uint8Array): Reader {
    const reader = new Reader(Buffer.from(data.buffer, data.byteOffset, data.length), false);
    reader.littleEndian = reader.boolean();
    return reader;
  }

  get remaining(): number {
    return this.buffer.length - this.position;
  }

  spend(values: number): void {
    this.budget.values -= values;
    if (this.budget.values < 0) raise('IMP_LIMIT', `a message holds more than ${VALUES_IN_MESSAGE} values`);
  }

  align(size: number): void {
    for (;;) {
      const aligned = this.position + ((this.origin - this.position) & (size - 1));
      if (this.fragment === this.fragmentStarts.length || aligned < this.fragmentStarts[this.fragment]) {
        this.position = aligned;
        return;
      }
      const start = this.fragmentStarts[this.fragment++];
      this.position = Math.max(this.position, start);
      this.origin = start - HEADER_BYTES;
    }
  }

  octet(): number {
    return this.buffer[this.take(1)];
  }

  boolean(): boolean {
    const octet = this.octet();
    return octet > 1 ? raise('MARSHAL', `${octet} is not a boolean`) : octet === 1;
  }

  ushort(): number {
    const at = this.takeAligned(2);
    return this.littleEndian ? this.buffer.readUInt16LE(at) : this.buffer.readUInt16BE(at);
  }

  ulong(): number {
    const at = this.takeAligned(4);
    return this.littleEndian ? this.buffer.readUInt32LE(at) : this.buffer.readUInt32BE(at);
  }

  ulonglong(): bigint {
    const at = this.takeAligned(8);
    return this.littleEndian ? this.buffer.readBigUInt64LE(at) : this.buffer.readBigUInt64BE(at);
  }

  float(): number {
    const at = this.takeAligned(4);
    return this.littleEndian ? this.buffer.readFloatLE(at) : this.buffer.readFloatBE(at);
  }

  double(): number {
    const at = this.takeAligned(8);
    return this.littleEndian ? this.buffer.readDoubleLE(at) : this.buffer.readDoubleBE(at);
  }

  /** A view of the message. What is kept, or sent to another thread, must be a copy. */
  view(length: number): Buffer {
    return this.buffer.subarray(this.take(length), this.position);
  }

  octets(): Buffer {
    return this.view(this.ulong());
  }

  string(): string {
    const length = this.ulong();
    // Some old ORBs leave the terminator out of an empty string.
    if (length === 0) return '';
    const bytes = this.view(length - 1);
    if (this.octet() !== 0 || bytes.includes(0)) raise('MARSHAL', 'a string does not end at its first null');
    return decodeNarrow(bytes, this.codeSets.narrow);
  }

  /** Names and repository ids are not subject to negotiation. */
  name(): string {
    const length = this.ulong();
    if (length === 0) return '';
    const text = this.buffer.toString('latin1', this.take(length - 1), this.position);
    return this.octet() === 0 ? text : raise('MARSHAL', 'a name does not end with a null');
  }

  list<Entry>(read: () => Entry, limit = LIST_ENTRIES): Entry[] {
    const count = this.ulong();
    if (count > Math.min(limit, this.remaining)) raise('MARSHAL', `a list claims ${count} entries`);
    this.spend(count);
    const entries: Entry[] = [];
    while (entries.length < count) entries.push(read());
    return entries;
  }

  taggedList(): Tagged[] {
    return this.list(() => ({ tag: this.ulong(), data: new Uint8Array(this.octets()) }));
  }

  encapsulation(): Reader {
    const data = this.octets();
    const inner = Reader.ofEncapsulation(data);
    inner.base = this.base + this.position - data.length;
    inner.budget = this.budget;
    inner.codeSets = this.codeSets;
    inner.minorVersion = this.minorVersion;
    return inner;
  }

  private takeAligned(size: number): number {
    this.align(size);
    return this.take(size);
  }

  private take(length: number): number {
    if (length > this.remaining) raise('MARSHAL', `the data ends within ${length} bytes at offset ${this.position}`);
    this.position += length;
    return this.position - length;
  }
}

/** The first contents of storage. They are worked out here, so that a program starts with a few block copies. */
import { fitBoolean, isNumeric, writeBits } from '@cobol-studio/data-types';
import { type CompileOptions, type DataItem, extentOf, type Literal, type StorageArea } from '@cobol-studio/language';
import { call, MEMORY, plus, type Value } from '../ir/values';
import type { Builder } from './builder';
import { editedImage, repeatBytes, SPACES, valueImage, ZERO } from './constant-moves';

/** Repetition up to this length is written out, so that it joins its neighbours in one copy. */
const WRITTEN_OUT = 256;
const ONE: Literal = { kind: 'number', unscaled: 1n, scale: 0, digits: 1, hasSign: false };

/** What an item starts with when it has no VALUE. */
export function defaultValue(item: DataItem): Literal {
  if (item.indexOf) return ONE;
  return isNumeric(item.type) || item.type.kind === 'numeric-edited' || item.type.kind === 'boolean' ? ZERO : SPACES;
}

/** INITVALUE: the byte that fills an item in place of its default. What holds an address still starts as null. */
export function initialByteOf(item: DataItem, { initialByte }: CompileOptions): number | undefined {
  const isOrdinary = item.section === 'working-storage' && item.area.lifetime !== 'pointed' && !item.indexOf;
  const holdsData = ['display', 'national', 'packed', 'binary', 'float'].includes(item.usage);
  return isOrdinary && holdsData && !item.value ? initialByte : undefined;
}

/** Lays down bytes at rising offsets from one address. */
export class ImageWriter {
  private pending: number[] = [];
  private pendingStart = 0;
  /** The next USAGE BIT item may begin in it. */
  private lastBitByte = 0;

  constructor(
    private readonly code: Builder,
    private readonly base: Value,
  ) {}

  writeArea(area: StorageArea, offset: number): void {
    const [record] = area.records;
    if (record?.section === 'file' && this.code.dialect.clearsRecordAreas) {
      return this.fillTo(offset + area.size, offset, Uint8Array.of(0));
    }
    if (record) this.writeItem(record, offset);
    this.fillTo(offset + area.size, record ? offset + extentOf(record) : offset, SPACES.bytes);
  }

  flush(): void {
    if (this.pending.length === 0) return;
    const from = this.code.unit.literal(Uint8Array.from(this.pending));
    this.code.evaluate(
      call('copyBytes', MEMORY, from, MEMORY, plus(this.base, this.pendingStart), this.pending.length),
    );
    this.pending = [];
  }

  /** `origin` is where the item's area begins. */
  private writeItem(item: DataItem, origin: number): void {
    const start = origin + item.offset;
    if (item.bits) return this.writeBitItem(item, item.bits, start);
    const initialByte = initialByteOf(item, this.code.program.options);
    if (item.type.kind === 'group' && !item.value) {
      for (const child of item.children) {
        if (!child.redefines) this.writeItem(child, origin);
      }
    } else if (initialByte !== undefined) {
      this.fillTo(start + item.size, start, Uint8Array.of(initialByte));
    } else if (item.type.kind === 'alphanumeric-edited' && !item.value) {
      this.write(start, editedImage(new Uint8Array(0), item.type.mask));
    } else {
      const { head, filler } = valueImage(item.value ?? defaultValue(item), item.type, item.size, this.code.program);
      this.write(start, head);
      this.fillTo(start + item.size, start + head.length, filler);
    }
    if (item.occurs) this.replicate(start, item.size, extentOf(item));
  }

  private writeBitItem(item: DataItem, bits: NonNullable<DataItem['bits']>, start: number): void {
    const bytes = new Uint8Array(extentOf(item));
    if (bits.offset > 0) bytes[0] = this.lastBitByte;
    const value = item.value && item.value.kind !== 'number' ? item.value : ZERO;
    const digits = fitBoolean(
      value.bytes,
      0,
      value.bytes.length,
      bits.length,
      value.kind === 'text' ? 'left' : 'repeat',
    );
    for (let index = 0; index < (item.occurs?.maximum ?? 1); index++) {
      writeBits(bytes, 0, bits.offset + index * bits.length, digits);
    }
    this.lastBitByte = bytes[bytes.length - 1];
    this.write(start, bytes);
  }

  private fillTo(end: number, start: number, filler: Uint8Array): void {
    if (end <= start) return;
    const first = repeatBytes(filler, Math.min(filler.length, end - start));
    this.write(start, first);
    this.replicate(start, first.length, end - start);
  }

  private write(start: number, bytes: Uint8Array): void {
    if (start - (this.pendingStart + this.pending.length) > WRITTEN_OUT || start < this.pendingStart) this.flush();
    if (this.pending.length === 0) this.pendingStart = start;
    while (this.pendingStart + this.pending.length < start) this.pending.push(0);
    bytes.forEach((byte, index) => (this.pending[start - this.pendingStart + index] = byte));
  }

  private replicate(start: number, unit: number, length: number): void {
    if (length <= unit) return;
    const first = start - this.pendingStart;
    if (length <= WRITTEN_OUT && first >= 0 && this.pending.length > first) {
      for (let index = 0; index < length; index++)
        this.pending[first + index] = this.pending[first + (index % unit)] ?? 0;
      return;
    }
    this.flush();
    this.code.evaluate(call('replicate', MEMORY, plus(this.base, start), unit, length));
  }
}

export function initializeArea(code: Builder, area: StorageArea, address: Value): void {
  const writer = new ImageWriter(code, address);
  writer.writeArea(area, 0);
  writer.flush();
}

/** Sorts a conversion's records with the runtime's SORT, which is stable and spills to disk. */
import type { DataType } from '@cobol-studio/data-types';
import { Sorter, type SortKey } from '@cobol-studio/runtime/data-access';
import { unitSize } from '../records/charsets';
import { codecOf } from '../records/codec-of';
import { copierOf, type FieldCopier } from '../records/field-copiers';
import type { FieldCodec } from '../records/field-codec';
import type { RecordCodec } from '../records/record-codec';
import { type Representation, representationOf } from '../records/representation';
import { TextField } from '../records/text-field';
import type { SortField } from '../types/settings';

const BYTES: DataType = { kind: 'group' };
/** The record's number and its line, as two doubles. */
const ORIGIN_SIZE = 16;

export interface SortedRecord {
  readonly bytes: Buffer;
  readonly length: number;
  readonly number: number;
  readonly line?: number;
}

/** An entry is the origin, the keys whose bytes have another order than their values, and then the record. */
export class RecordSorter {
  private readonly entry: Buffer;
  private readonly recordOffset: number;
  private readonly sorter: Sorter;
  private readonly converted: { copy: FieldCopier; offset: number; length: number; to: number }[] = [];
  private readonly scratch: Buffer;

  constructor(
    private readonly codec: RecordCodec,
    fields: readonly SortField[],
  ) {
    const { layout, representation } = codec;
    const native = representationOf({}, layout.program);
    const ranges = fields.map(({ field, descending = false }) => ({ ...layout.rangeNamed(field), descending }));
    this.recordOffset = ranges.reduce((sum, range) => sum + range.length, ORIGIN_SIZE);
    let to = ORIGIN_SIZE;
    const keys = ranges.map(({ offset, length, field, descending }): SortKey => {
      const own = field && codecOf(field, representation);
      const copy = own && keyCopierOf(own, native);
      if (!copy) return { offset: this.recordOffset + offset, length, type: BYTES, descending };
      this.converted.push({ copy, offset, length, to });
      to += length;
      return { offset: to - length, length, type: own.isNumeric ? own.field.type : BYTES, descending };
    });
    this.scratch = codec.padded();
    this.entry = Buffer.alloc(this.recordOffset + layout.recordLength);
    this.sorter = new Sorter({ keys, minimumLength: 0, maximumLength: this.entry.length }, this.entry, 0);
  }

  /** Throws a RecordFault if a key is an invalid number, which has no place in the order. */
  add({ bytes, length, number, line }: SortedRecord): void {
    const { entry, scratch } = this;
    for (const key of this.converted) {
      bytes.copy(scratch, key.offset, key.offset, key.offset + key.length);
      key.copy(bytes, length, scratch);
      scratch.copy(entry, key.to, key.offset, key.offset + key.length);
    }
    entry.writeDoubleLE(number, 0);
    entry.writeDoubleLE(line ?? 0, 8);
    entry.set(bytes, this.recordOffset);
    this.sorter.release(this.recordOffset + length);
  }

  *sorted(): Generator<SortedRecord> {
    const { entry, sorter } = this;
    const bytes = entry.subarray(this.recordOffset);
    sorter.finishInput();
    while (sorter.next()) {
      const length = sorter.recordLength - this.recordOffset;
      bytes.fill(this.codec.space, length);
      yield { bytes, length, number: entry.readDoubleLE(0), line: entry.readDoubleLE(8) };
    }
  }

  dispose(): void {
    this.sorter.dispose();
  }
}

/** A number becomes what a program would store, and little-endian text big-endian. Other keys sort as they are. */
function keyCopierOf(codec: FieldCodec, native: Representation): FieldCopier | undefined {
  if (codec.isNumeric) return copierOf(codec, codecOf(codec.field, native));
  const encoding = codec instanceof TextField ? codec.charset.name : '';
  if (!/^utf\d+le$/.test(encoding)) return undefined;
  return (_source, _length, target) => {
    const text = target.subarray(codec.offset, codec.end);
    if (unitSize(encoding) === 2) text.swap16();
    else text.swap32();
  };
}

/** Relative and indexed files, through the stores that programs use. */
import {
  type Connection,
  isSuccessful,
  type KeyDescription,
  type OpenMode,
  type RecordArea,
  type RecordStore,
  Status,
  usualCause,
} from '@cobol-studio/runtime/data-access';
import { hexOf, RecordFault } from '../data-error';
import { connect, explain, explaining } from './connect';
import { type FileShape, type Place, type RecordReader, type RecordWriter, spaceOf, stageRecord } from './record-file';

/** Bytes that compare as the file orders its keys. */
export function keyOf({ parts }: KeyDescription, record: Buffer): Buffer {
  return Buffer.concat(
    parts.map(({ offset, length, littleEndianUnit }) => {
      const bytes = record.subarray(offset, offset + length);
      if (!littleEndianUnit || bytes.length < length) return bytes;
      return littleEndianUnit === 2 ? Buffer.from(bytes).swap16() : Buffer.from(bytes).swap32();
    }),
  );
}

function storedKeyOf({ parts }: KeyDescription, record: Buffer): Buffer {
  return Buffer.concat(parts.map(({ offset, length }) => record.subarray(offset, offset + length)));
}

export class KeyedFile implements RecordReader, RecordWriter {
  readonly bytes: Buffer;
  length = 0;
  relativeKey: number | undefined;

  private readonly connection: Connection;
  private readonly store: RecordStore;
  private readonly area: RecordArea;
  private previousKey: Buffer | undefined;
  private duplicatesBefore = 0;

  constructor(
    private readonly shape: FileShape,
    mode: OpenMode,
  ) {
    this.bytes = Buffer.alloc(shape.recordLength);
    ({ connection: this.connection, area: this.area } = connect(shape, mode, this.bytes));
    this.store = this.connection.store;
  }

  get storedLength(): number {
    return this.length;
  }

  next(): boolean {
    const { shape, area, bytes } = this;
    try {
      if (!isSuccessful(this.store.readNext())) return false;
    } catch (error) {
      throw explain(shape.path, error);
    }
    this.length = area.length;
    if (area.length < bytes.length) bytes.fill(spaceOf(shape), area.length);
    if (shape.format === 'relative') this.relativeKey = area.relativeKey;
    else if (shape.keys[0].duplicates) this.countDuplicates();
    return true;
  }

  place(): Place {
    return this.relativeKey ?? { record: Buffer.from(this.bytes), duplicatesBefore: this.duplicatesBefore };
  }

  seek(place: Place): void {
    if (typeof place === 'number') this.area.relativeKey = place;
    else this.bytes.set(place.record);
    this.start('>=', 0);
    for (let count = typeof place === 'number' ? 0 : place.duplicatesBefore; count > 0; count--) this.next();
  }

  /** Reading goes on in the order of this key, from its value in `bytes`. False if there is no such record. */
  start(relation: '>=' | 'first', keyIndex: number): boolean {
    this.previousKey = undefined;
    return isSuccessful(explaining(this.shape.path, () => this.store.start(relation, keyIndex, 0)));
  }

  /** The highest relative key in use, or 0. */
  lastRelativeKey(): number {
    return isSuccessful(this.store.start('last', 0, 0)) && this.next() ? this.area.relativeKey : 0;
  }

  write(bytes: Buffer, length: number, relativeKey?: number): void {
    this.area.relativeKey = relativeKey ?? this.area.relativeKey + 1;
    const staged = stageRecord(bytes, length, this.bytes, spaceOf(this.shape));
    const status = explaining(this.shape.path, () => this.store.write(staged));
    if (isSuccessful(status)) return;
    const cause = status === Status.lengthOutOfRange ? 'it is too short to hold its keys' : usualCause(status);
    const unique = this.shape.keys.filter(key => !key.duplicates);
    throw new RecordFault(
      cause,
      undefined,
      unique.map(key => hexOf(storedKeyOf(key, this.bytes))).join(' or ') || undefined,
    );
  }

  /** Replaces the record just read. False if that would change its prime key, or repeat a unique key. */
  rewrite(bytes: Buffer): boolean {
    const [prime] = this.shape.keys;
    if (prime && !keyOf(prime, bytes).equals(keyOf(prime, this.bytes))) return false;
    this.bytes.set(bytes);
    return isSuccessful(explaining(this.shape.path, () => this.store.rewrite(bytes.length)));
  }

  /** Removes the record just read. */
  remove(): void {
    const status = explaining(this.shape.path, () => this.store.delete());
    if (!isSuccessful(status)) throw new RecordFault(usualCause(status));
  }

  close(): void {
    explaining(this.shape.path, () => this.connection.close());
  }

  private countDuplicates(): void {
    const key = keyOf(this.shape.keys[0], this.bytes);
    this.duplicatesBefore = this.previousKey?.equals(key) ? this.duplicatesBefore + 1 : 0;
    this.previousKey = key;
  }
}

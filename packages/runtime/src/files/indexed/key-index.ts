/**
 * The entries of one key. An entry's key is the index's tag, the key's bytes and, WITH DUPLICATES, a serial number
 * that keeps equal keys in the order of writing. The prime index holds the stored records; the others hold prime
 * entry keys. A stored record is the serial number for each such key, and then the record.
 */
import type { KeyDescription } from '../file-description';
import { keyLengthOf } from './layout';

export const SERIAL_SIZE = 6;
/** Tag 0 is for the file's own entries. The prime index comes last, so that ascending records can be appended. */
const PRIME_TAG = 254;

export class KeyIndex {
  readonly duplicates: boolean;
  /** Where the key's bytes end in an entry key. */
  readonly keyEnd: number;
  /** The shortest record that contains the whole key. */
  readonly reach: number;
  /** The entry key last composed. */
  readonly entryKey: Uint8Array;
  /** These sort before and after every entry of the index. */
  readonly lowest: Uint8Array;
  readonly highest: Uint8Array;
  private readonly parts: KeyDescription['parts'];

  constructor(
    key: KeyDescription,
    readonly tag: number,
    /** Where a stored record has this key's serial number, and where its data begins. */
    readonly serialOffset: number,
    readonly recordOffset: number,
  ) {
    this.parts = key.parts;
    this.duplicates = key.duplicates;
    this.keyEnd = 1 + keyLengthOf(key);
    this.reach = Math.max(...key.parts.map(part => part.offset + part.length));
    this.entryKey = new Uint8Array(this.keyEnd + (key.duplicates ? SERIAL_SIZE : 0));
    this.entryKey[0] = tag;
    this.lowest = Uint8Array.of(tag);
    this.highest = Uint8Array.of(tag + 1);
  }

  static forKeys(keys: readonly KeyDescription[]): KeyIndex[] {
    const serialsBefore = (count: number) => keys.slice(0, count).filter(key => key.duplicates).length * SERIAL_SIZE;
    return keys.map(
      (key, index) =>
        new KeyIndex(key, index === 0 ? PRIME_TAG : index, serialsBefore(index), serialsBefore(keys.length)),
    );
  }

  /** The entry key of a stored record. */
  compose(stored: Uint8Array): Uint8Array {
    const { entryKey, keyEnd, serialOffset } = this;
    this.gather(stored, this.recordOffset);
    for (let at = keyEnd; at < entryKey.length; at++) entryKey[at] = stored[serialOffset + at - keyEnd];
    return entryKey;
  }

  /** The first `length` bytes of the key in a record area, filled up with `padding`. */
  composeBound(record: Uint8Array, length: number, padding: number): Uint8Array {
    this.gather(record, 0);
    return 1 + length < this.entryKey.length ? this.entryKey.fill(padding, 1 + length) : this.entryKey;
  }

  /** Whether two stored records have the same value of this key. */
  agrees(left: Uint8Array, right: Uint8Array): boolean {
    for (const { offset, length } of this.parts) {
      const start = this.recordOffset + offset;
      if (compareRange(left, right, start, start + length) !== 0) return false;
    }
    return true;
  }

  private gather(source: Uint8Array, recordOffset: number): void {
    const { entryKey } = this;
    let at = 1;
    for (const { offset, length, littleEndianUnit = 1 } of this.parts) {
      const flip = littleEndianUnit - 1;
      for (let index = 0; index < length; index++) entryKey[at++] = source[recordOffset + offset + (index ^ flip)];
    }
  }
}

export function compareRange(left: Uint8Array, right: Uint8Array, start: number, end: number): number {
  for (let index = start; index < end; index++) {
    if (left[index] !== right[index]) return left[index] - right[index];
  }
  return 0;
}

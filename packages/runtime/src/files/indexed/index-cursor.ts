/** The file position indicator of an indexed file. It is an entry key, so it survives any change to the file. */
import { compareRange, type KeyIndex } from './key-index';
import type { Entry, OrderedTable } from './ordered-table';

export class IndexCursor {
  private readonly buffer: Uint8Array;
  private length = 0;
  /** After OPEN and START the entry at the position is still to be read; after READ it is not. */
  private includesPosition = true;
  /** The direction of the table's scan, while that scan stands just past the position. */
  private scanDirection: 'forward' | 'backward' | undefined;
  private lookahead: Entry | undefined;

  constructor(
    private readonly table: OrderedTable,
    /** The key of reference. */
    public index: KeyIndex,
    longestEntryKey: number,
  ) {
    this.buffer = new Uint8Array(longestEntryKey);
    this.moveTo(index, index.lowest, true);
  }

  moveTo(index: KeyIndex, entryKey: Uint8Array, includesPosition: boolean): void {
    this.index = index;
    this.buffer.set(entryKey);
    this.length = entryKey.length;
    this.includesPosition = includesPosition;
    this.scanDirection = undefined;
  }

  /** The entry of an index that is nearest to a bound in one direction. The position stays where it is. */
  seek(index: KeyIndex, bound: Uint8Array, backward: boolean, includesBound: boolean): Entry | undefined {
    this.scanDirection = undefined;
    this.table.scan(bound, backward);
    let entry = this.table.nextEntry();
    const isBound = entry?.key.length === bound.length && compareRange(entry.key, bound, 0, bound.length) === 0;
    if (isBound && !includesBound) entry = this.table.nextEntry();
    return entry?.key[0] === index.tag ? entry : undefined;
  }

  /** The entry that a sequential READ would take. */
  peek(backward: boolean): Entry | undefined {
    const direction = backward ? 'backward' : 'forward';
    if (this.scanDirection !== direction || !this.table.isScanning) {
      this.lookahead = this.seek(this.index, this.buffer.subarray(0, this.length), backward, this.includesPosition);
      this.scanDirection = direction;
    }
    return this.lookahead;
  }

  /** Moves onto the entry that `peek` has just given. */
  advance(entry: Entry): void {
    const direction = this.scanDirection;
    this.moveTo(this.index, entry.key, false);
    this.scanDirection = direction;
    const next = this.table.nextEntry();
    this.lookahead = next?.key[0] === this.index.tag ? next : undefined;
  }

  /** Whether the entry after the one just read has the same key. */
  isBeforeDuplicate(backward: boolean): boolean {
    const next = this.peek(backward);
    return next !== undefined && compareRange(next.key, this.buffer, 1, this.index.keyEnd) === 0;
  }
}

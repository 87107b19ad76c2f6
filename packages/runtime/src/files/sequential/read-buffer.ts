/** A window that moves forward through a file. Bytes changed in it, by REWRITE, are written back when it moves. */
import { readSome, writeFully } from '../blocking-io';
import { ByteBlock } from '../byte-block';
import type { DiskFile } from '../disk-file';

const WINDOW_SIZE = 64 * 1024;

export class ReadBuffer {
  readonly block: ByteBlock;
  /** The bytes from `start` to `end` have not been consumed. */
  start = 0;
  end = 0;
  /** Where in the file the block begins. */
  private origin = 0;
  private changedFrom = 0;
  private changedTo = 0;

  /** `largestRequest` is the most that `fill` is ever asked for. */
  constructor(
    private readonly file: DiskFile,
    largestRequest: number,
  ) {
    this.block = ByteBlock.ofSize(WINDOW_SIZE + largestRequest);
  }

  get position(): number {
    return this.origin + this.start;
  }

  /** Makes `count` bytes available from `start`, or as many as the file has left, and gives how many. */
  fill(count: number): number {
    return this.end - this.start >= count ? count : this.readMore(count);
  }

  /** Passes over any number of bytes. False if the file ends first. */
  skip(count: number): boolean {
    for (let left = count; left > 0;) {
      const step = this.fill(Math.min(left, WINDOW_SIZE));
      if (step === 0) return false;
      this.start += step;
      left -= step;
    }
    return true;
  }

  /** Replaces bytes that have been consumed. */
  overwrite(position: number, source: ByteBlock, length: number): void {
    const offset = position - this.origin;
    if (offset < 0) return writeFully(this.file.descriptor, source.bytes, 0, length, position);
    this.block.copyFrom(source, 0, offset, length);
    if (this.changedTo === 0) this.changedFrom = offset;
    this.changedTo = offset + length;
  }

  flush(): void {
    const { changedFrom, changedTo } = this;
    writeFully(this.file.descriptor, this.block.bytes, changedFrom, changedTo, this.origin + changedFrom);
    this.changedFrom = this.changedTo = 0;
  }

  /** Drops what was read ahead. */
  discard(): void {
    this.flush();
    this.origin += this.start;
    this.start = this.end = 0;
  }

  /** Only in a regular file. */
  seek(position: number): void {
    this.discard();
    this.origin = position;
  }

  private readMore(count: number): number {
    const { bytes } = this.block;
    this.flush();
    bytes.copyWithin(0, this.start, this.end);
    this.origin += this.start;
    this.end -= this.start;
    this.start = 0;
    while (this.end < count) {
      const position = this.file.kind === 'regular' ? this.origin + this.end : null;
      const read = readSome(this.file.descriptor, bytes, this.end, bytes.length, position);
      if (read === 0) break;
      this.end += read;
    }
    return Math.min(count, this.end);
  }
}

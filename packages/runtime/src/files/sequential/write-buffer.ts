/** Collects records on their way to the end of a file. What a failed flush did not write stays for the next one. */
import { writeSome } from '../blocking-io';
import { ByteBlock } from '../byte-block';
import type { DiskFile } from '../disk-file';

const BUFFER_SIZE = 64 * 1024;
/** For the lengths or the line end around a record. */
const FRAME_ALLOWANCE = 16;

export class WriteBuffer {
  private readonly block: ByteBlock;
  private length = 0;
  /** Someone may be watching a terminal, and a device's refusal belongs to the WRITE that met it. */
  private readonly writesThrough: boolean;

  constructor(
    private readonly file: DiskFile,
    private readonly largestRecord: number,
  ) {
    this.block = ByteBlock.ofSize(BUFFER_SIZE + largestRecord + FRAME_ALLOWANCE);
    this.writesThrough = file.kind === 'device' || file.kind === 'console';
  }

  /** Makes room for a record and its frame, so that a WRITE that fails leaves no part of its record behind. */
  beginRecord(): void {
    this.reserve(this.largestRecord + FRAME_ALLOWANCE);
  }

  endRecord(): void {
    if (!this.writesThrough) return;
    try {
      this.flush();
    } finally {
      this.length = 0;
    }
  }

  append(source: ByteBlock, length: number): void {
    this.reserve(length);
    this.block.copyFrom(source, 0, this.length, length);
    this.length += length;
  }

  appendByte(byte: number): void {
    this.reserve(1);
    this.block.bytes[this.length++] = byte;
  }

  appendWord(word: number, littleEndian: boolean): void {
    this.reserve(4);
    this.block.view.setUint32(this.length, word, littleEndian);
    this.length += 4;
  }

  flush(): void {
    const { bytes } = this.block;
    let done = 0;
    try {
      while (done < this.length) done += writeSome(this.file.descriptor, bytes, done, this.length, null);
    } finally {
      bytes.copyWithin(0, done, this.length);
      this.length -= done;
    }
  }

  private reserve(count: number): void {
    if (this.length + count > this.block.bytes.length) this.flush();
  }
}

/** How a record lies in the sorter's memory and in its work file: encoded key, length if that varies, data. */
import type { ByteBlock } from '../files/byte-block';
import { WORD_SIZE } from './key-encoder';

export class EntryFormat {
  readonly dataOffset: number;
  readonly largestSize: number;

  constructor(
    readonly keySize: number,
    readonly maximumLength: number,
    readonly isVariable: boolean,
  ) {
    this.dataOffset = keySize + (isVariable ? WORD_SIZE : 0);
    this.largestSize = this.dataOffset + maximumLength;
  }

  recordLengthAt(block: ByteBlock, offset: number): number {
    return this.isVariable ? block.view.getUint32(offset + this.keySize) : this.maximumLength;
  }

  sizeAt(block: ByteBlock, offset: number): number {
    return this.dataOffset + this.recordLengthAt(block, offset);
  }
}

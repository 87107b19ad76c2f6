/** The slots of a relative file, cached a block at a time. A slot is a 4-byte mark and then room for one record. */
import { readFully, writeFully } from '../blocking-io';
import { ByteBlock } from '../byte-block';
import type { DiskFile } from '../disk-file';
import { FileError, Status } from '../file-status';

export const HEADER_SIZE = 32;
export const MARK_SIZE = 4;
/** The length of a slot that holds no record. A mark is the length plus one, so that a hole in the file is empty. */
export const EMPTY = -1;

const BLOCK_SIZE = 8 * 1024;
const CACHE_SIZE = 32 * 1024 * 1024;

class CachedBlock extends ByteBlock {
  number = -1;
  changedFrom = 0;
  changedTo = 0;
}

export class SlotCache {
  /** The number of the last slot, used or not. */
  slotCount = 0;
  /** The block and offset of the record area of the slot last visited. */
  block = new CachedBlock(new Uint8Array(0));
  offset = 0;

  readonly slotSize: number;
  private readonly slotsPerBlock: number;
  private readonly capacity: number;
  private readonly blocks = new Map<number, CachedBlock>();
  private cutSlot = 0;

  constructor(
    private readonly file: DiskFile,
    private readonly recordLength: number,
  ) {
    this.slotSize = MARK_SIZE + recordLength;
    this.slotsPerBlock = Math.ceil(BLOCK_SIZE / this.slotSize);
    this.capacity = Math.ceil(CACHE_SIZE / (this.slotsPerBlock * this.slotSize));
    this.refresh();
  }

  get isCutShort(): boolean {
    return this.cutSlot > 0;
  }

  /** Goes to a slot and gives the length of its record. Slots count from 1. */
  visit(slot: number): number {
    const number = Math.floor((slot - 1) / this.slotsPerBlock);
    if (this.block.number !== number) this.block = this.load(number);
    this.offset = (slot - 1 - number * this.slotsPerBlock) * this.slotSize + MARK_SIZE;
    const length = this.block.view.getUint32(this.offset - MARK_SIZE, true) - 1;
    if (length > this.recordLength || slot === this.cutSlot) {
      throw new FileError(
        Status.permanentError,
        `record ${slot} is ${slot === this.cutSlot ? 'cut short' : 'damaged'}`,
      );
    }
    return length;
  }

  /** Stores a record in a slot, or clears the slot if the length is EMPTY. */
  store(slot: number, record: ByteBlock, length: number): void {
    this.visit(slot);
    const { block, offset } = this;
    const kept = Math.max(length, 0);
    const end = offset + this.recordLength;
    block.view.setUint32(offset - MARK_SIZE, length + 1, true);
    block.copyFrom(record, 0, offset, kept);
    if (kept < this.recordLength) block.bytes.fill(0, offset + kept, end);
    block.changedFrom = Math.min(offset - MARK_SIZE, block.changedTo === 0 ? end : block.changedFrom);
    block.changedTo = Math.max(block.changedTo, end);
    this.slotCount = Math.max(this.slotCount, slot);
  }

  flush(): void {
    for (const block of this.blocks.values()) this.writeBack(block);
  }

  refresh(): void {
    this.blocks.clear();
    this.block.number = -1;
    const slots = Math.max(this.file.size() - HEADER_SIZE, 0) / this.slotSize;
    this.slotCount = Math.ceil(slots);
    this.cutSlot = Number.isInteger(slots) ? 0 : this.slotCount;
  }

  private load(number: number): CachedBlock {
    const place = number % this.capacity;
    let block = this.blocks.get(place);
    if (!block) this.blocks.set(place, (block = new CachedBlock(new Uint8Array(this.slotsPerBlock * this.slotSize))));
    if (block.number === number) return block;
    this.writeBack(block);
    block.number = -1;
    const isPastEnd = number * this.slotsPerBlock >= this.slotCount;
    block.bytes.fill(0, isPastEnd ? 0 : readFully(this.file.descriptor, block.bytes, this.positionOf(number)));
    block.number = number;
    return block;
  }

  private writeBack(block: CachedBlock): void {
    const position = this.positionOf(block.number) + block.changedFrom;
    writeFully(this.file.descriptor, block.bytes, block.changedFrom, block.changedTo, position);
    block.changedFrom = block.changedTo = 0;
  }

  private positionOf(blockNumber: number): number {
    return HEADER_SIZE + blockNumber * this.slotsPerBlock * this.slotSize;
  }
}

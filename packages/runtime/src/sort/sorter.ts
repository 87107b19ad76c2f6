/** SORT and MERGE of files. Records with equal keys come back in the order of their release. */
import { ByteBlock } from '../files/byte-block';
import { RunError } from '../run-error';
import { EntryFormat } from './entry-format';
import { KeyEncoder, type SortKey } from './key-encoder';
import { RadixSort, SORTING_OVERHEAD } from './radix-sort';
import { RunMerger } from './run-merger';
import { WorkFile } from './work-file';

export interface SortDescription {
  readonly keys: readonly SortKey[];
  /** The weight of each byte. */
  readonly collatingSequence?: Uint8Array;
  readonly minimumLength: number;
  readonly maximumLength: number;
}

const MEMORY_VARIABLE = 'COBSTUDIO_SORT_MEMORY';
const DEFAULT_MEMORY = 256 * 2 ** 20;
/** Offsets are 32 bits wide. */
const LARGEST_MEMORY = 2 ** 31 - 1;
/** Most sorts need no more. The rest is taken in one piece, whose pages cost nothing until they are written. */
const FIRST_BLOCK_SIZE = 256 * 1024;

export class Sorter {
  /** Of the record last returned. */
  recordLength = 0;

  private readonly area: ByteBlock;
  private readonly encoder: KeyEncoder;
  private readonly format: EntryFormat;
  private readonly memoryLimit: number;
  private radixSort: RadixSort;
  private entries: ByteBlock;
  private offsets = new Uint32Array(1024);
  private used = 0;
  private count = 0;
  private returned = 0;
  private phase: 'input' | 'output' | 'ended' = 'input';
  private workFile: WorkFile | undefined = undefined;
  private merger: RunMerger | undefined = undefined;

  constructor(description: SortDescription, bytes: Uint8Array, recordOffset: number) {
    const { keys, collatingSequence, minimumLength, maximumLength } = description;
    this.area = new ByteBlock(bytes.subarray(recordOffset, recordOffset + maximumLength));
    this.encoder = new KeyEncoder(keys, collatingSequence);
    this.format = new EntryFormat(this.encoder.size, maximumLength, minimumLength !== maximumLength);
    this.memoryLimit = Math.max(configuredMemory(), this.format.largestSize + SORTING_OVERHEAD);
    this.radixSort = new RadixSort(this.encoder.size);
    this.entries = ByteBlock.ofSize(Math.min(FIRST_BLOCK_SIZE, this.memoryLimit));
  }

  release(length: number): void {
    const { format } = this;
    if (this.phase !== 'input') throw new RunError('RELEASE is allowed only in the input procedure of a SORT');
    if (length < 0 || length > format.maximumLength) {
      throw new RunError(`a record of ${length} bytes was released, but the sort file allows ${format.maximumLength}`);
    }
    const kept = format.isVariable ? length : format.maximumLength;
    this.makeRoom(format.dataOffset + kept);
    const { entries, used } = this;
    this.encoder.encode(this.area.bytes, 0, entries.bytes, used);
    if (format.isVariable) entries.view.setUint32(used + format.keySize, kept);
    entries.copyFrom(this.area, 0, used + format.dataOffset, kept);
    this.offsets[this.count++] = used;
    this.used = used + format.dataOffset + kept;
  }

  finishInput(): void {
    this.phase = 'output';
    if (!this.workFile) return this.radixSort.sort(this.entries.view, this.offsets, this.count);
    this.spill();
    this.freeMemory();
    this.merger = new RunMerger(this.workFile, this.format, this.memoryLimit);
  }

  /** Puts the next record in the record area. False at the end. */
  next(): boolean {
    if (this.phase !== 'output')
      throw new RunError('RETURN is allowed only in the output procedure of a SORT or MERGE');
    if (this.merger) {
      const reader = this.merger.next();
      if (reader) this.deliver(reader.block, reader.offset);
      return reader !== undefined;
    }
    if (this.returned === this.count) return false;
    this.deliver(this.entries, this.offsets[this.returned++]);
    return true;
  }

  dispose(): void {
    this.phase = 'ended';
    this.workFile?.close();
    this.workFile = this.merger = undefined;
    this.freeMemory();
  }

  private deliver(block: ByteBlock, offset: number): void {
    this.recordLength = this.format.recordLengthAt(block, offset);
    this.area.copyFrom(block, offset + this.format.dataOffset, 0, this.recordLength);
  }

  private makeRoom(size: number): void {
    if (this.used + size + (this.count + 1) * SORTING_OVERHEAD > this.memoryLimit) this.spill();
    if (this.used + size > this.entries.bytes.length) {
      const larger = ByteBlock.ofSize(this.memoryLimit);
      larger.bytes.set(this.entries.bytes);
      this.entries = larger;
    }
    if (this.count === this.offsets.length) {
      const larger = new Uint32Array(2 * this.count);
      larger.set(this.offsets);
      this.offsets = larger;
    }
  }

  private spill(): void {
    this.radixSort.sort(this.entries.view, this.offsets, this.count);
    (this.workFile ??= new WorkFile(this.format)).writeRun(this.entries, this.offsets, this.count);
    this.used = this.count = 0;
  }

  private freeMemory(): void {
    this.entries = ByteBlock.ofSize(0);
    this.offsets = new Uint32Array(0);
    this.radixSort = new RadixSort(this.encoder.size);
  }
}

function configuredMemory(): number {
  const setting = process.env[MEMORY_VARIABLE];
  if (!setting) return DEFAULT_MEMORY;
  const match = /^(\d+)([KMG]?)B?$/i.exec(setting.trim());
  if (!match) throw new RunError(`${MEMORY_VARIABLE} is "${setting}", but must be a size such as 64M`);
  const unit = 1024 ** ['', 'K', 'M', 'G'].indexOf(match[2].toUpperCase());
  return Math.min(Number(match[1]) * unit, LARGEST_MEMORY);
}

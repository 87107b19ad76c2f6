/** Merges all the runs of a work file in one pass, through a heap. Of equal keys, the earlier run's comes first. */
import { ByteBlock } from '../files/byte-block';
import type { EntryFormat } from './entry-format';
import { WORD_SIZE } from './key-encoder';
import type { Run, WorkFile } from './work-file';

const LARGEST_READ = 256 * 1024;

export class RunReader {
  readonly block: ByteBlock;
  /** Of the current entry. */
  offset = 0;
  private end = 0;
  private position: number;

  constructor(
    private readonly file: WorkFile,
    readonly run: Run,
    private readonly format: EntryFormat,
    readSize: number,
  ) {
    this.block = ByteBlock.ofSize(readSize + format.largestSize);
    this.position = run.start;
    this.refill();
  }

  /** False at the end of the run. */
  advance(): boolean {
    this.offset += this.format.sizeAt(this.block, this.offset);
    if (this.end - this.offset < this.format.largestSize && this.position < this.run.end) this.refill();
    return this.offset < this.end;
  }

  private refill(): void {
    const { bytes } = this.block;
    bytes.copyWithin(0, this.offset, this.end);
    const kept = this.end - this.offset;
    this.offset = 0;
    this.end = Math.min(bytes.length, kept + this.run.end - this.position);
    this.file.read(bytes.subarray(kept, this.end), this.position);
    this.position += this.end - kept;
  }
}

export class RunMerger {
  private readonly heap: RunReader[];
  private hasStarted = false;

  constructor(
    file: WorkFile,
    private readonly format: EntryFormat,
    memoryLimit: number,
  ) {
    const readSize = Math.min(Math.floor(memoryLimit / file.runs.length), LARGEST_READ);
    this.heap = file.runs.filter(run => run.end > run.start).map(run => new RunReader(file, run, format, readSize));
    for (let place = (this.heap.length >> 1) - 1; place >= 0; place--) this.siftDown(place);
  }

  /** The reader that stands at the next entry in order, until this is called again. */
  next(): RunReader | undefined {
    const { heap } = this;
    if (this.hasStarted && heap.length > 0) {
      if (!heap[0].advance()) {
        heap[0] = heap[heap.length - 1];
        heap.pop();
      }
      if (heap.length > 1) this.siftDown(0);
    }
    this.hasStarted = true;
    return heap.at(0);
  }

  private siftDown(from: number): void {
    const { heap } = this;
    const reader = heap[from];
    let place = from;
    for (let child = 2 * place + 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && this.precedes(heap[child + 1], heap[child])) child++;
      if (this.precedes(reader, heap[child])) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = reader;
  }

  private precedes(left: RunReader, right: RunReader): boolean {
    for (let depth = 0; depth < this.format.keySize; depth += WORD_SIZE) {
      const leftWord = left.block.view.getUint32(left.offset + depth);
      const rightWord = right.block.view.getUint32(right.offset + depth);
      if (leftWord !== rightWord) return leftWord < rightWord;
    }
    return left.run.start < right.run.start;
  }
}

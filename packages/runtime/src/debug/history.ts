/**
 * The undo log: a ring of entries, each for a statement reached or for up to eight bytes about to be overwritten.
 * Passing an entry in either direction exchanges what it holds with what is current, so one log serves both ways, and
 * no statement is ever run twice.
 */
import { allocateOnStack, memory, memoryView } from '../storage';

/** A write is its address, its statement and size, and the old bytes. A step is the old depth, inverted, and place. */
const ENTRY_WORDS = 4;
const ENTRY_BYTES = 8;
const SIZE_BITS = 4;
const UNUSED = 0;
const MAX_DEPTH = 2 ** 20;

/** A place is a statement's number, shifted to make room for these. */
export const IS_CALL = 1;
/** The program stopped part of the way through the statement. */
export const IS_BEGUN = 2;
export const PLACE_SHIFT = 2;

export type WriteListener = (address: number, size: number, statement: number) => void;

export class History {
  /** The place that each frame is at, by depth. */
  readonly places = new Int32Array(MAX_DEPTH);
  depth = 0;
  stepsBack = 0;

  private readonly entries: Int32Array;
  private readonly entryBytes: Uint8Array;
  private readonly mask: number;
  /** Bytes are read eight at a time, so the last eight are kept from the program. */
  private readonly limit = allocateOnStack(ENTRY_BYTES);
  private head = 0;
  /** In the past: the first entry that has been undone. */
  private cursor = 0;

  /** The size is rounded down to a power of two. */
  constructor(bytes: number) {
    const words = 2 ** Math.floor(Math.log2(Math.max(bytes / Int32Array.BYTES_PER_ELEMENT, ENTRY_WORDS)));
    this.entries = new Int32Array(words);
    this.entryBytes = new Uint8Array(this.entries.buffer);
    this.mask = words - 1;
  }

  get statement(): number {
    return this.places[this.depth] >> PLACE_SHIFT;
  }

  get isBetweenStatements(): boolean {
    return (this.places[this.depth] & IS_BEGUN) === 0;
  }

  step(depth: number, place: number): void {
    const { entries, head, places } = this;
    entries[head] = ~this.depth;
    entries[head + 1] = places[depth];
    places[depth] = place;
    this.depth = depth;
    this.head = (head + ENTRY_WORDS) & this.mask;
  }

  save(address: number, size: number, statement: number): void {
    if (address <= 0) return;
    const { entries, mask, limit } = this;
    const end = address + size < limit ? address + size : limit;
    let { head } = this;
    for (let at = address; at < end; at += ENTRY_BYTES) {
      entries[head] = at;
      entries[head + 1] = (statement << SIZE_BITS) | (end - at < ENTRY_BYTES ? end - at : ENTRY_BYTES);
      entries[head + 2] = memoryView.getInt32(at, true);
      entries[head + 3] = memoryView.getInt32(at + 4, true);
      head = (head + ENTRY_WORDS) & mask;
    }
    this.head = head;
  }

  get canGoBack(): boolean {
    return this.previousStep() !== undefined;
  }

  /** To the start of the statement before, if that is still known. */
  back(onWrite: WriteListener): void {
    const previous = this.previousStep();
    if (previous === undefined) return;
    for (let at = this.before(this.position); at !== previous; at = this.before(at)) {
      if (this.entries[at] < 0) this.undoStep(at);
      else this.exchangeBytes(at, onWrite);
    }
    this.cursor = this.after(previous);
    this.stepsBack++;
  }

  /** Only in the past. Arriving at the present also restores what the user changed there. */
  forward(onWrite: WriteListener): void {
    let at = this.cursor;
    for (; this.entries[at] > 0; at = this.after(at)) this.exchangeBytes(at, onWrite);
    this.redoStep(at);
    this.cursor = at = this.after(at);
    if (--this.stepsBack > 0) return;
    for (; at !== this.head; at = this.after(at)) this.exchangeBytes(at, onWrite);
  }

  private get position(): number {
    return this.stepsBack === 0 ? this.head : this.cursor;
  }

  private previousStep(): number | undefined {
    const current = this.stepBefore(this.position);
    return current === undefined || current === this.head ? undefined : this.stepBefore(current);
  }

  private before(at: number): number {
    return (at - ENTRY_WORDS) & this.mask;
  }

  private after(at: number): number {
    return (at + ENTRY_WORDS) & this.mask;
  }

  /** The entry at `head` is the oldest. */
  private stepBefore(start: number): number | undefined {
    for (let at = this.before(start); this.entries[at] !== UNUSED; at = this.before(at)) {
      if (this.entries[at] < 0) return at;
      if (at === this.head) break;
    }
    return undefined;
  }

  private undoStep(at: number): void {
    this.exchangePlace(at);
    this.exchangeDepth(at);
  }

  private redoStep(at: number): void {
    this.exchangeDepth(at);
    this.exchangePlace(at);
  }

  private exchangeDepth(at: number): void {
    const depth = ~this.entries[at];
    this.entries[at] = ~this.depth;
    this.depth = depth;
  }

  private exchangePlace(at: number): void {
    const place = this.entries[at + 1];
    this.entries[at + 1] = this.places[this.depth];
    this.places[this.depth] = place;
  }

  private exchangeBytes(at: number, onWrite: WriteListener): void {
    const { entries, entryBytes } = this;
    const address = entries[at];
    const size = entries[at + 1] & (2 ** SIZE_BITS - 1);
    const kept = (at + 2) * Int32Array.BYTES_PER_ELEMENT;
    for (let index = 0; index < size; index++) {
      const byte = entryBytes[kept + index];
      entryBytes[kept + index] = memory[address + index];
      memory[address + index] = byte;
    }
    onWrite(address, size, entries[at + 1] >> SIZE_BITS);
  }
}

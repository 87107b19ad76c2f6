/**
 * A stable sort of offsets by the encoded keys that they point at. It takes one word of every key into a compact
 * array, sorts by that with counting passes, and goes on to the next word only among keys that are still equal.
 */
import { WORD_SIZE } from './key-encoder';

/** The memory that sorting takes for each key: its offset and its current word, twice over. */
export const SORTING_OVERHEAD = 4 * WORD_SIZE;

/** Below this, clearing and summing the counts costs more than moving the keys. */
const LONGEST_INSERTION_SORT = 48;

export class RadixSort {
  private words = new Uint32Array(0);
  private spareWords = new Uint32Array(0);
  private spareOffsets = new Uint32Array(0);
  private readonly counts = new Uint32Array(256);

  constructor(private readonly keySize: number) {}

  sort(keys: DataView, offsets: Uint32Array, count: number): void {
    if (this.words.length < count) {
      this.words = new Uint32Array(count);
      this.spareWords = new Uint32Array(count);
      this.spareOffsets = new Uint32Array(count);
    }
    // Triples of start, end and depth. Recursion would overflow the stack on keys of many thousand bytes.
    const pending = this.keySize > 0 ? [0, count, 0] : [];
    while (pending.length > 0) {
      const depth = pending.pop() ?? 0;
      const end = pending.pop() ?? 0;
      const start = pending.pop() ?? 0;
      this.sortByWord(keys, offsets, start, end, depth);
      if (depth + WORD_SIZE < this.keySize) this.findTies(start, end, depth + WORD_SIZE, pending);
    }
  }

  private sortByWord(keys: DataView, offsets: Uint32Array, start: number, end: number, depth: number): void {
    const { words } = this;
    let varyingBits = 0;
    for (let index = start; index < end; index++) {
      words[index] = keys.getUint32(offsets[index] + depth);
      varyingBits |= words[index] ^ words[start];
    }
    if (end - start <= LONGEST_INSERTION_SORT) return insertionSort(words, offsets, start, end);

    let isInSpare = false;
    for (let shift = 0; shift < 32; shift += 8) {
      if (((varyingBits >>> shift) & 0xff) === 0) continue;
      if (isInSpare) this.distribute(this.spareWords, this.spareOffsets, words, offsets, start, end, shift);
      else this.distribute(words, offsets, this.spareWords, this.spareOffsets, start, end, shift);
      isInSpare = !isInSpare;
    }
    for (let index = start; isInSpare && index < end; index++) {
      words[index] = this.spareWords[index];
      offsets[index] = this.spareOffsets[index];
    }
  }

  /** One counting pass, on the byte of each word that `shift` selects. */
  private distribute(
    words: Uint32Array,
    offsets: Uint32Array,
    sortedWords: Uint32Array,
    sortedOffsets: Uint32Array,
    start: number,
    end: number,
    shift: number,
  ): void {
    const counts = this.counts.fill(0);
    for (let index = start; index < end; index++) counts[(words[index] >>> shift) & 0xff]++;
    for (let byte = 0, place = start; byte < counts.length; byte++) {
      const count = counts[byte];
      counts[byte] = place;
      place += count;
    }
    for (let index = start; index < end; index++) {
      const place = counts[(words[index] >>> shift) & 0xff]++;
      sortedWords[place] = words[index];
      sortedOffsets[place] = offsets[index];
    }
  }

  private findTies(start: number, end: number, nextDepth: number, pending: number[]): void {
    const { words } = this;
    for (let first = start, next = start + 1; next <= end; next++) {
      if (next < end && words[next] === words[first]) continue;
      if (next - first > 1) pending.push(first, next, nextDepth);
      first = next;
    }
  }
}

function insertionSort(words: Uint32Array, offsets: Uint32Array, start: number, end: number): void {
  for (let index = start + 1; index < end; index++) {
    const word = words[index];
    const offset = offsets[index];
    let place = index;
    for (; place > start && words[place - 1] > word; place--) {
      words[place] = words[place - 1];
      offsets[place] = offsets[place - 1];
    }
    words[place] = word;
    offsets[place] = offset;
  }
}

/** The inner loop of a SEARCH for a text key. */
import { memoryView } from '../storage';
import { WORD } from './move';

/**
 * How many keys, `stride` bytes apart, come before the first that equals the wanted text. Each has at least a word.
 * A table's keys tend to differ in the same part, so only the word that last told two apart is compared at first.
 */
export function countUnequalKeys(first: number, stride: number, count: number, wanted: number, length: number): number {
  let offset = 0;
  let word = memoryView.getInt32(wanted, true);
  for (let passed = 0, key = first; passed < count; passed++, key = (key + stride) | 0) {
    if (memoryView.getInt32((key + offset) | 0, true) !== word) continue;
    offset = differingWord(key, wanted, length);
    if (offset < 0) return passed;
    word = memoryView.getInt32(wanted + offset, true);
  }
  return count;
}

/** Its offset, or -1. The last word may overlap the one before it. */
function differingWord(one: number, other: number, length: number): number {
  for (let start = 0; start < length; start += WORD) {
    const offset = Math.min(start, length - WORD);
    if (memoryView.getInt32(one + offset, true) !== memoryView.getInt32(other + offset, true)) return offset;
  }
  return -1;
}

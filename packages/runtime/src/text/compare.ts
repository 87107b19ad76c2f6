/** Comparing and classifying text. A comparison is negative, zero or positive; the shorter side is padded with spaces. */
import { memory, memoryView } from '../storage';
import { SPACE, WORD } from './move';

export function compareText(
  left: Uint8Array,
  leftOffset: number,
  leftLength: number,
  right: Uint8Array,
  rightOffset: number,
  rightLength: number,
  weights?: Uint8Array,
): number {
  let index = 0;
  if (left === memory && right === memory) {
    const lastWord = Math.min(leftLength, rightLength) - WORD;
    while (
      index <= lastWord &&
      memoryView.getInt32(leftOffset + index, true) === memoryView.getInt32(rightOffset + index, true)
    ) {
      index += WORD;
    }
  }
  const length = Math.max(leftLength, rightLength);
  for (; index < length; index++) {
    const one = index < leftLength ? left[leftOffset + index] : SPACE;
    const other = index < rightLength ? right[rightOffset + index] : SPACE;
    if (one === other) continue;
    const difference = weights ? weights[one] - weights[other] : one - other;
    if (difference !== 0) return difference;
  }
  return 0;
}

/** How many bytes, in whole words, are all the one byte from the start. */
export function leadingRun(text: Uint8Array, offset: number, length: number, byte: number): number {
  const word = Math.imul(byte, 0x01010101);
  let run = 0;
  while (text === memory && run <= length - WORD && memoryView.getInt32(offset + run, true) === word) run += WORD;
  return run;
}

/** Compares with a figurative constant, which repeats to the text's length. */
export function compareWithPattern(
  text: Uint8Array,
  offset: number,
  length: number,
  pattern: Uint8Array,
  patternOffset: number,
  patternLength: number,
  weights?: Uint8Array,
): number {
  const equal = patternLength === 1 ? leadingRun(text, offset, length, pattern[patternOffset]) : 0;
  for (let index = equal, inPattern = 0; index < length; index++) {
    const one = text[offset + index];
    const other = pattern[patternOffset + inPattern];
    if (++inPattern === patternLength) inPattern = 0;
    if (one === other) continue;
    const difference = weights ? weights[one] - weights[other] : one - other;
    if (difference !== 0) return difference;
  }
  return 0;
}

export function isInClass(text: Uint8Array, offset: number, length: number, members: Uint8Array): boolean {
  for (let index = 0; index < length; index++) {
    if (members[text[offset + index]] === 0) return false;
  }
  return true;
}

export function matchesAt(text: Uint8Array, at: number, pattern: Uint8Array, from: number, length: number): boolean {
  for (let index = 0; index < length; index++) {
    if (text[at + index] !== pattern[from + index]) return false;
  }
  return true;
}

/** The bytes before the pattern's first occurrence, or all of them. `unit` is the size of a character. */
export function lengthBefore(
  text: Uint8Array,
  offset: number,
  length: number,
  pattern: Uint8Array,
  patternOffset: number,
  patternLength: number,
  unit: number,
): number {
  const first = pattern[patternOffset];
  for (let index = 0; patternLength > 0 && index <= length - patternLength; index += unit) {
    if (text[offset + index] !== first) continue;
    if (matchesAt(text, offset + index, pattern, patternOffset, patternLength)) return index;
  }
  return length;
}

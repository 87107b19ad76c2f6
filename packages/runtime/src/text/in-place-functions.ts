/**
 * The common functions of alphanumeric text, for a result that the compiler has made room for in storage. Making an
 * array for each would cost far more than the work. Each gives the result's length.
 */
import { memory, memoryView } from '../storage';
import { copyBytes, lengthBeforeSpaces, SPACE, WORD } from './move';

const LETTER_COUNT = 26;
const CASE_BIT = 0x20;

/** `first` is the code of the first letter that changes: `a` or `A`. No character may have a letter as a later byte. */
export function changeCaseInto(text: Uint8Array, from: number, length: number, to: number, first: number): number {
  for (let index = 0; index < length; index++) {
    const byte = text[from + index];
    memory[to + index] = (byte - first) >>> 0 < LETTER_COUNT ? byte ^ CASE_BIT : byte;
  }
  return length;
}

export function reverseInto(text: Uint8Array, from: number, length: number, to: number): number {
  let index = 0;
  for (; text === memory && index <= length - WORD; index += WORD) {
    memoryView.setInt32(to + index, memoryView.getInt32(from + length - WORD - index, false), true);
  }
  for (; index < length; index++) memory[to + index] = text[from + length - 1 - index];
  return length;
}

export function trimInto(
  text: Uint8Array,
  from: number,
  length: number,
  to: number,
  trimsLeading: boolean,
  trimsTrailing: boolean,
): number {
  const end = from + (trimsTrailing ? lengthWithoutSpaces(text, from, length) : length);
  let start = from;
  while (trimsLeading && start < end && text[start] === SPACE) start++;
  copyBytes(text, start, memory, to, end - start);
  return end - start;
}

/** Without those at the end. */
export function lengthWithoutSpaces(text: Uint8Array, from: number, length: number): number {
  return lengthBeforeSpaces(text, text === memory ? memoryView : undefined, from, length);
}

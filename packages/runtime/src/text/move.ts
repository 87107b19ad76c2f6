/** Moving bytes. A piece of text is always three arguments: an array, an offset in it and a length. */
import { allocateStatic, memory, memoryView } from '../storage';

export const SPACE = 0x20;
const FOUR_SPACES = 0x20202020;

/** Up to this length a loop is faster than a call into the engine. */
const SHORT = 128;
export const WORD = 4;

export function copyBytes(source: Uint8Array, from: number, target: Uint8Array, to: number, length: number): void {
  if (source === target && (length > SHORT || (to > from && to < from + length))) {
    if (length > 0) target.copyWithin(to, from, from + length);
  } else if (source === memory && target === memory && length >= WORD) {
    // The last word may overlap the one before it, so it is read before anything is written.
    const last = memoryView.getInt32(from + length - WORD, true);
    for (let index = 0; index < length - WORD; index += WORD) {
      memoryView.setInt32(to + index, memoryView.getInt32(from + index, true), true);
    }
    memoryView.setInt32(to + length - WORD, last, true);
  } else if (length > SHORT) {
    target.set(source.subarray(from, from + length), to);
  } else {
    for (let index = 0; index < length; index++) target[to + index] = source[from + index];
  }
}

export function fillBytes(target: Uint8Array, to: number, length: number, byte: number): void {
  if (length > SHORT) {
    target.fill(byte, to, to + length);
  } else if (target === memory && length >= WORD) {
    const word = Math.imul(byte, 0x01010101);
    for (let index = 0; index < length - WORD; index += WORD) memoryView.setInt32(to + index, word, true);
    memoryView.setInt32(to + length - WORD, word, true);
  } else {
    for (let index = 0; index < length; index++) target[to + index] = byte;
  }
}

export function moveText(
  source: Uint8Array,
  from: number,
  sourceLength: number,
  target: Uint8Array,
  to: number,
  targetLength: number,
): void {
  const length = Math.max(0, Math.min(sourceLength, targetLength));
  copyBytes(source, from, target, to, length);
  fillBytes(target, to + length, targetLength - length, SPACE);
}

export function moveJustified(
  source: Uint8Array,
  from: number,
  sourceLength: number,
  target: Uint8Array,
  to: number,
  targetLength: number,
): void {
  const length = Math.max(0, Math.min(sourceLength, targetLength));
  copyBytes(source, from + sourceLength - length, target, to + targetLength - length, length);
  fillBytes(target, to, targetLength - length, SPACE);
}

/** Without the spaces at its end. With a view of the same bytes, it passes over them a word at a time. */
export function lengthBeforeSpaces(text: Uint8Array, view: DataView | undefined, from: number, length: number): number {
  let rest = Math.max(length, 0);
  while (view && rest >= WORD && view.getInt32(from + rest - WORD) === FOUR_SPACES) rest -= WORD;
  while (rest > 0 && text[from + rest - 1] === SPACE) rest--;
  return rest;
}

/** Repeats the first `unit` bytes over the whole length. */
export function replicate(target: Uint8Array, to: number, unit: number, length: number): void {
  for (let done = unit; done < length; done *= 2) {
    copyBytes(target, to, target, to + done, Math.min(done, length - done));
  }
}

export function fillWithPattern(
  pattern: Uint8Array,
  from: number,
  patternLength: number,
  target: Uint8Array,
  to: number,
  length: number,
): void {
  copyBytes(pattern, from, target, to, Math.min(patternLength, length));
  replicate(target, to, patternLength, length);
}

export function copyOf(source: Uint8Array, from: number, length: number): Uint8Array {
  return source.slice(from, from + Math.max(0, length));
}

export function viewOf(source: Uint8Array, from: number, length: number): Uint8Array {
  return source.subarray(from, from + Math.max(0, length));
}

/** Literals lie in storage like all other text, so that it can be moved and compared a word at a time. */
export function allocateLiterals(base64: string): number {
  const bytes = Buffer.from(base64, 'base64');
  const address = allocateStatic(bytes.length);
  memory.set(bytes, address);
  return address;
}

/** A plain array, since a Buffer among them would slow every function that takes bytes. */
export function fromBase64(text: string): Uint8Array {
  return new Uint8Array(Buffer.from(text, 'base64'));
}

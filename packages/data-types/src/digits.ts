/** Between an integer and its decimal digits, which is the common step of every decimal codec. */
import { absoluteExact, addExact, type Exact, multiplyExact, toExact } from './exact';

/** Any number of this many digits is below 2^53. */
export const SAFE_DIGITS = 15;
const SAFE_LIMIT = 10n ** BigInt(SAFE_DIGITS);
const MAX_INTEGER = 2 ** 31 - 1;

/** Room for the digits of any one item, one to a byte. Shared, so that the codecs allocate nothing. */
export const digitBuffer = new Uint8Array(64);

/** Puts the low-order `count` digits of the value's magnitude in `digitBuffer`. */
export function splitDigits(value: Exact, count: number): void {
  let end = count;
  let rest = absoluteExact(value);
  for (; typeof rest === 'bigint' && end > 0; end -= SAFE_DIGITS) {
    const higher: bigint = rest / SAFE_LIMIT;
    splitSafe(toExact(rest - higher * SAFE_LIMIT) as number, Math.max(end - SAFE_DIGITS, 0), end);
    rest = toExact(higher);
  }
  if (typeof rest === 'number') splitSafe(rest, 0, end);
}

function splitSafe(magnitude: number, start: number, end: number): void {
  let rest = magnitude;
  let index = end - 1;
  for (; index >= start && rest > MAX_INTEGER; index--) {
    const higher = Math.floor(rest / 10);
    digitBuffer[index] = rest - higher * 10;
    rest = higher;
  }
  // Dividing integers is several times faster than dividing doubles.
  for (let small = rest | 0; index >= start; index--) {
    const higher = (small / 10) | 0;
    digitBuffer[index] = small - higher * 10;
    small = higher;
  }
}

/** The integer that the first `count` entries of `digitBuffer` spell. */
export function joinDigits(count: number, negative: boolean): Exact {
  const leading = ((count - 1) % SAFE_DIGITS) + 1;
  let value: Exact = joinSafe(0, leading);
  for (let start = leading; start < count; start += SAFE_DIGITS) {
    value = addExact(multiplyExact(value, 10 ** SAFE_DIGITS), joinSafe(start, start + SAFE_DIGITS));
  }
  return negative ? -value : value;
}

function joinSafe(start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * 10 + digitBuffer[index];
  return value;
}

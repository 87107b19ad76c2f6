/** Between an integer and its decimal digits, which is the common step of every decimal codec. */
import { type Exact, toExact } from './exact';

/** Any number of this many digits is below 2^53. */
export const SAFE_DIGITS = 15;

/** Room for the digits of any one item, one to a byte. Shared, so that the codecs allocate nothing. */
export const digitBuffer = new Uint8Array(64);

/** Puts the low-order `count` digits of the value's magnitude in `digitBuffer`. */
export function splitDigits(value: Exact, count: number): void {
  if (typeof value === 'bigint') {
    const text = (value < 0n ? -value : value).toString().padStart(count, '0');
    for (let index = 0; index < count; index++) digitBuffer[index] = text.charCodeAt(text.length - count + index) & 15;
    return;
  }
  let rest = Math.abs(value);
  for (let index = count - 1; index >= 0; index--) {
    const higher = Math.floor(rest / 10);
    digitBuffer[index] = rest - higher * 10;
    rest = higher;
  }
}

/** The integer that the first `count` entries of `digitBuffer` spell. */
export function joinDigits(count: number, negative: boolean): Exact {
  let value = 0;
  for (let index = 0; index < count; index++) value = value * 10 + digitBuffer[index];
  if (value <= Number.MAX_SAFE_INTEGER) return negative ? -value : value;
  let large = 0n;
  for (let index = 0; index < count; index++) large = large * 10n + BigInt(digitBuffer[index]);
  return toExact(negative ? -large : large);
}

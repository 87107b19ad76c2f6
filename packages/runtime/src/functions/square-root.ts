/** SQRT, which is common enough to be worked out in integers: decimal.js takes ten times as long. */
import { bigPowerOfTen, Decimal } from '@cobol-studio/data-types';
import { SIGNIFICANT_DIGITS } from './approximation';
import { digitCountOf, ZERO } from './intrinsic';

/** Rounded to the same digits as the other approximations. Zero for a negative number. */
export function squareRoot(value: Decimal): Decimal {
  if (value.sign() <= 0) return ZERO;
  // The root of this many digits has one more than is kept, and the scale must be even.
  let shift = 2 * (SIGNIFICANT_DIGITS + 1) - digitCountOf(value);
  if ((value.scale + shift) % 2 !== 0) shift--;
  const square = shift >= 0 ? value.unscaled * bigPowerOfTen(shift) : value.unscaled / bigPowerOfTen(-shift);
  return new Decimal((integerRoot(square) + 5n) / 10n, (value.scale + shift) / 2 - 1).trimmed();
}

/** Newton's method from a double's 15 digits, which two steps take past 41. It then is at most one too large. */
function integerRoot(square: bigint): bigint {
  let root = BigInt(Math.sqrt(Number(square)));
  root = (root + square / root) >> 1n;
  root = (root + square / root) >> 1n;
  return root * root > square ? root - 1n : root;
}

/** The ** operator. */
import { Decimal } from '@cobol-studio/data-types';
import { fromReal, LARGEST_EXPONENT, toReal } from './approximation';
import { digitCountOf, ONE, quotient, ZERO } from './intrinsic';

/** An exact power with more digits than this would take too long, and is approximated. */
const MOST_EXACT_DIGITS = 20_000;
/** Fewer than a quotient has, so that 8 ** (1 / 3) is 2 rather than 1.999... */
const APPROXIMATE_DIGITS = 36;

/** Undefined is a size error: zero to a power that is not positive, no real result, or an enormous one. */
export function power(base: Decimal, exponent: Decimal): Decimal | undefined {
  if (base.unscaled === 0n) return exponent.unscaled > 0n ? ZERO : undefined;
  if (exponent.fitsScale(0)) {
    const count = Math.abs(Number(exponent.atScale(0)));
    const factor = base.trimmed();
    if (count * Math.max(digitCountOf(factor), Math.abs(factor.scale)) <= MOST_EXACT_DIGITS) {
      return exactPower(factor, count, exponent.unscaled < 0n);
    }
  }
  return fromReal(toReal(base).pow(toReal(exponent)).toSignificantDigits(APPROXIMATE_DIGITS));
}

function exactPower(factor: Decimal, count: number, isInverse: boolean): Decimal | undefined {
  const magnitude = count * Math.log10(Math.abs(factor.toNumber()));
  if ((isInverse ? -magnitude : magnitude) > LARGEST_EXPONENT) return undefined;
  const product = new Decimal(wholePower(factor.unscaled, count), factor.scale * count);
  return isInverse ? quotient(ONE, product) : product;
}

let latest = { base: 0n, count: 0, result: 1n };

/** The formulas of loans and annuities have the same power twice, and it may have thousands of digits. */
function wholePower(base: bigint, count: number): bigint {
  if (latest.base !== base || latest.count !== count) latest = { base, count, result: bySquaring(base, count) };
  return latest.result;
}

/** From the highest bit down, so that only the squarings have two long factors. V8's `**` goes the other way. */
function bySquaring(base: bigint, count: number): bigint {
  let result = 1n;
  for (let bit = 31 - Math.clz32(count); bit >= 0; bit--) {
    result *= result;
    if ((count >> bit) & 1) result *= base;
  }
  return result;
}

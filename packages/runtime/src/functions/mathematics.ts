import { Decimal } from '@cobol-studio/data-types';
import type { Decimal as Real } from 'decimal.js';
import { fromReal, toReal } from './approximation';
import { type Intrinsic, type Intrinsics, numberOf, ofNumbers, ONE, quotient, ZERO } from './intrinsic';
import { power } from './power';
import { squareRoot } from './square-root';

/** Its factorial has about as many digits as the largest power. */
const LARGEST_FACTORIAL = 450;

function approximated(compute: (argument: Real) => Real): Intrinsic {
  return ofNumbers(argument => fromReal(compute(toReal(argument))) ?? ZERO);
}

function integerPart(value: Decimal): Decimal {
  return Decimal.of(value.atScale(0));
}

/** Has the sign of the dividend. */
function remainder(dividend: Decimal, divisor: Decimal): Decimal {
  if (divisor.unscaled === 0n) return ZERO;
  if (dividend.scale === divisor.scale) return new Decimal(dividend.unscaled % divisor.unscaled, divisor.scale);
  const scale = Math.max(dividend.scale, divisor.scale);
  return new Decimal(BigInt(dividend.atScale(scale)) % BigInt(divisor.atScale(scale)), scale);
}

/** Has the sign of the divisor. */
function modulo(dividend: Decimal, divisor: Decimal): Decimal {
  const rest = remainder(dividend, divisor);
  return rest.sign() * divisor.sign() < 0 ? rest.add(divisor) : rest;
}

function factorial(argument: Decimal): Decimal {
  const last = argument.atScale(0);
  if (last < 0 || last > LARGEST_FACTORIAL) return ZERO;
  let product = 1n;
  for (let factor = 2n; factor <= last; factor++) product *= factor;
  return new Decimal(product, 0);
}

function annuity(rate: Decimal, periods: Decimal): Decimal {
  if (rate.sign() < 0 || periods.sign() <= 0 || !periods.fitsScale(0)) return ZERO;
  if (rate.sign() === 0) return quotient(ONE, periods);
  const growth = power(ONE.add(rate), periods);
  // Over endless periods only the interest is paid.
  return growth ? quotient(rate.multiply(growth), growth.subtract(ONE)) : rate;
}

/** The amounts are brought forward to the last period, so that there is only one division. */
function presentValue([rate, ...amounts]: Decimal[]): Decimal {
  const factor = ONE.add(rate);
  let futureValue = ZERO;
  let growth = ONE;
  for (const amount of amounts) {
    futureValue = futureValue.multiply(factor).add(amount);
    growth = growth.multiply(factor);
  }
  return quotient(futureValue, growth);
}

export const mathematicalFunctions: Intrinsics = {
  ABS: ofNumbers(value => (value.unscaled < 0n ? value.negate() : value)),
  SIGN: ofNumbers(value => Decimal.of(value.sign())),
  INTEGER: ofNumbers(value => Decimal.of(value.atScale(0, 'toward-lesser'))),
  'INTEGER-PART': ofNumbers(integerPart),
  'FRACTION-PART': ofNumbers(value => value.subtract(integerPart(value))),
  MOD: args => modulo(numberOf(args[0]), numberOf(args[1])),
  REM: args => remainder(numberOf(args[0]), numberOf(args[1])),
  FACTORIAL: ofNumbers(factorial),
  ANNUITY: ofNumbers(annuity),
  'PRESENT-VALUE': args => presentValue(args.map(numberOf)),
  E: () => new Decimal(2_718281828459045235360287471352662497757n, 39),
  PI: () => new Decimal(3_141592653589793238462643383279502884197n, 39),
  SQRT: ofNumbers(squareRoot),
  EXP: approximated(value => value.exp()),
  EXP10: ofNumbers(exponent => power(Decimal.of(10), exponent) ?? ZERO),
  LOG: approximated(value => value.ln()),
  LOG10: approximated(value => value.log(10)),
  SIN: approximated(value => value.sin()),
  COS: approximated(value => value.cos()),
  TAN: approximated(value => value.tan()),
  ASIN: approximated(value => value.asin()),
  ACOS: approximated(value => value.acos()),
  ATAN: approximated(value => value.atan()),
};

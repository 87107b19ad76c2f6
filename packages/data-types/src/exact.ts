/**
 * Integers of any size. One is a double while it is below 2^53 in magnitude and a BigInt only beyond, so `===` and
 * `<` compare any two. Negative zero stands for a zero with a minus sign, which COBOL's decimal items can hold.
 */
export type Exact = number | bigint;

export type RoundingMode =
  | 'truncation'
  | 'nearest-away-from-zero'
  | 'nearest-even'
  | 'nearest-toward-zero'
  | 'away-from-zero'
  | 'toward-greater'
  | 'toward-lesser'
  | 'prohibited';

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
const MAX_SAFE_BIG = BigInt(MAX_SAFE);
const powersOfTen: bigint[] = [];

export function bigPowerOfTen(exponent: number): bigint {
  return exponent < 256 ? (powersOfTen[exponent] ??= 10n ** BigInt(exponent)) : 10n ** BigInt(exponent);
}

export function toExact(value: bigint): Exact {
  return value <= MAX_SAFE_BIG && value >= -MAX_SAFE_BIG ? Number(value) : value;
}

export function hasMinusSign(value: Exact): boolean {
  return value < 0 || Object.is(value, -0);
}

export function addExact(left: Exact, right: Exact): Exact {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (Math.abs(sum) <= MAX_SAFE) return sum;
  }
  return toExact(BigInt(left) + BigInt(right));
}

export function multiplyExact(left: Exact, right: Exact): Exact {
  if (typeof left === 'number' && typeof right === 'number') {
    const product = left * right;
    if (Math.abs(product) <= MAX_SAFE) return product;
  }
  return toExact(BigInt(left) * BigInt(right));
}

/** Cuts toward zero. Below 2^53 a rounded quotient cannot reach the next integer, so `Math.trunc` is exact. */
export function divideExact(dividend: Exact, divisor: Exact): Exact {
  if (typeof dividend === 'number' && typeof divisor === 'number') return Math.trunc(dividend / divisor);
  return toExact(BigInt(dividend) / BigInt(divisor));
}

/** Has the sign of the dividend, even when it is zero. */
export function remainderExact(dividend: Exact, divisor: Exact): Exact {
  if (typeof dividend === 'number' && typeof divisor === 'number') return dividend % divisor;
  const remainder = toExact(BigInt(dividend) % BigInt(divisor));
  return remainder === 0 && dividend < 0 ? -0 : remainder;
}

export function absoluteExact(value: Exact): Exact {
  return typeof value === 'number' ? Math.abs(value) : value < 0 ? -value : value;
}

export function divideRounded(dividend: Exact, divisor: Exact, mode: RoundingMode): Exact {
  const quotient = divideExact(dividend, divisor);
  const remainder = remainderExact(dividend, divisor);
  if (remainder === 0) return quotient;
  const negative = dividend < 0 !== divisor < 0;
  const twice = multiplyExact(absoluteExact(remainder), 2);
  const whole = absoluteExact(divisor);
  const position = twice < whole ? 'below-half' : twice > whole ? 'above-half' : 'half';
  return roundsAway(mode, position, negative, quotient) ? addExact(quotient, negative ? -1 : 1) : quotient;
}

function roundsAway(
  mode: RoundingMode,
  position: 'below-half' | 'half' | 'above-half',
  negative: boolean,
  quotient: Exact,
): boolean {
  switch (mode) {
    case 'truncation':
    case 'prohibited':
      return false;
    case 'nearest-away-from-zero':
      return position !== 'below-half';
    case 'nearest-toward-zero':
      return position === 'above-half';
    case 'nearest-even':
      return position === 'half' ? remainderExact(quotient, 2) !== 0 : position === 'above-half';
    case 'away-from-zero':
      return true;
    case 'toward-greater':
      return !negative;
    case 'toward-lesser':
      return negative;
  }
}

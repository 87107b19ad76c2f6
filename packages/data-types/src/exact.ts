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
const MIN_SAFE_BIG = -MAX_SAFE_BIG;
/** Enough for a rate of eight decimals compounded monthly over forty years. */
const KEPT_POWERS = 4096;
const powersOfTen = Array<bigint | undefined>(KEPT_POWERS);

export function bigPowerOfTen(exponent: number): bigint {
  if (exponent >= KEPT_POWERS) return 10n ** BigInt(exponent);
  return (powersOfTen[exponent] ??= 10n ** BigInt(exponent));
}

// `BigInt()` and `Number()` call into the engine. Going through shared bytes is several times faster.
const whole = new BigInt64Array(new ArrayBuffer(128));
const halves = new Int32Array(whole.buffer);
const LOW = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 0 : 1;
const HIGH = 1 - LOW;
const HALF = 2 ** 32;

export function toExact(value: bigint): Exact {
  if (value > MAX_SAFE_BIG || value < MIN_SAFE_BIG) return value;
  whole[0] = value;
  return halves[HIGH] * HALF + (halves[LOW] >>> 0);
}

export function toBigInt(value: Exact): bigint {
  if (typeof value === 'bigint') return value;
  halves[LOW] = value;
  halves[HIGH] = Math.floor(value / HALF);
  return whole[0];
}

export function hasMinusSign(value: Exact): boolean {
  return value < 0 || Object.is(value, -0);
}

export function addExact(left: Exact, right: Exact): Exact {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (Math.abs(sum) <= MAX_SAFE) return sum;
  }
  return toExact(toBigInt(left) + toBigInt(right));
}

export function multiplyExact(left: Exact, right: Exact): Exact {
  if (typeof left === 'number' && typeof right === 'number') {
    const product = left * right;
    if (Math.abs(product) <= MAX_SAFE) return product;
  }
  return toExact(toBigInt(left) * toBigInt(right));
}

/** Cuts toward zero. Below 2^53 a rounded quotient cannot reach the next integer, so `Math.trunc` is exact. */
export function divideExact(dividend: Exact, divisor: Exact): Exact {
  if (typeof dividend === 'number' && typeof divisor === 'number') return Math.trunc(dividend / divisor);
  return toExact(toBigInt(dividend) / toBigInt(divisor));
}

/** Has the sign of the dividend, even when it is zero. */
export function remainderExact(dividend: Exact, divisor: Exact): Exact {
  if (typeof dividend === 'number' && typeof divisor === 'number') return dividend % divisor;
  const big = toBigInt(dividend);
  const limit = toBigInt(divisor);
  if (big > 0n && big < limit) return dividend;
  const remainder = toExact(big % limit);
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

/** A decimal number whose scale is known only at run time: a power, a function's result, a floating-point item. */
import { SAFE_DIGITS } from './digits';
import {
  addExact,
  bigPowerOfTen,
  divideExact,
  divideRounded,
  type Exact,
  multiplyExact,
  remainderExact,
  type RoundingMode,
  toBigInt,
  toExact,
} from './exact';

/** The decimals that a quotient gains over its dividend. */
export const QUOTIENT_DIGITS = 38;

/** Those that a double holds exactly. The first sixteen are also below 2^53. */
export const DOUBLE_POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

function powerOfTen(exponent: number): Exact {
  return exponent <= SAFE_DIGITS ? DOUBLE_POWERS_OF_TEN[exponent] : bigPowerOfTen(exponent);
}

export class Decimal {
  /** Most values are small, and BigInt is slow. */
  private readonly digits: Exact;

  /** The value is `unscaled` divided by 10 to the power of `scale`. It has no negative zero. */
  constructor(
    unscaled: Exact,
    readonly scale: number,
  ) {
    this.digits = typeof unscaled === 'bigint' ? toExact(unscaled) : unscaled + 0;
  }

  static of(unscaled: Exact, scale = 0): Decimal {
    return new Decimal(unscaled, scale);
  }

  /** Reads plain or exponent notation, as in `-12.50` and `1.5e-7`. */
  static parse(text: string): Decimal | undefined {
    const match = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,4}))?$/i.exec(text);
    if (!match) return undefined;
    const [, sign, whole, fraction, exponent = '0'] = match;
    return new Decimal(BigInt(sign + whole + fraction), fraction.length - Number(exponent));
  }

  /** The shortest decimal that gives this double. Zero if it is not finite. */
  static ofDouble(value: number): Decimal {
    if (Number.isSafeInteger(value)) return new Decimal(value, 0);
    const text = String(value);
    const point = text.indexOf('.');
    if (point < 0 || text.includes('e')) return Decimal.parse(text) ?? new Decimal(0, 0);
    const scale = text.length - point - 1;
    let high = 0;
    let at = value < 0 ? 1 : 0;
    // The last two digits may take it past 2^53.
    const lowDigits = Math.min(scale, 2);
    for (; at < text.length - lowDigits; at++) if (at !== point) high = high * 10 + (text.charCodeAt(at) - 0x30);
    let low = 0;
    for (; at < text.length; at++) low = low * 10 + (text.charCodeAt(at) - 0x30);
    const size = addExact(multiplyExact(high, powerOfTen(lowDigits)), low);
    return new Decimal(value < 0 ? -size : size, scale);
  }

  get unscaled(): bigint {
    return toBigInt(this.digits);
  }

  add(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(addExact(this.widenedTo(scale), other.widenedTo(scale)), scale);
  }

  subtract(other: Decimal): Decimal {
    return this.add(other.negate());
  }

  multiply(other: Decimal): Decimal {
    return new Decimal(multiplyExact(this.digits, other.digits), this.scale + other.scale);
  }

  /** The divisor must not be zero. */
  divide(divisor: Decimal): Decimal {
    const scale = Math.max(this.scale - divisor.scale, 0) + QUOTIENT_DIGITS;
    return new Decimal(divideExact(this.widenedTo(scale + divisor.scale), divisor.digits), scale);
  }

  negate(): Decimal {
    return new Decimal(-this.digits, this.scale);
  }

  /** -1, 0 or 1. */
  sign(): number {
    return this.digits < 0 ? -1 : this.digits > 0 ? 1 : 0;
  }

  compare(other: Decimal): number {
    return this.subtract(other).sign();
  }

  /** The integer that stands for this value at the given scale. */
  atScale(scale: number, rounding: RoundingMode = 'truncation'): Exact {
    if (scale >= this.scale) return this.widenedTo(scale);
    const divisor = powerOfTen(this.scale - scale);
    return rounding === 'truncation'
      ? divideExact(this.digits, divisor)
      : divideRounded(this.digits, divisor, rounding);
  }

  fitsScale(scale: number): boolean {
    return scale >= this.scale || remainderExact(this.digits, powerOfTen(this.scale - scale)) === 0;
  }

  /** The same value with no zero at the end of its decimals. */
  trimmed(): Decimal {
    let { digits, scale } = this as Decimal;
    if (scale <= 0 || remainderExact(digits, 10) !== 0) return this;
    // A quotient that comes out exactly ends in dozens of zeros.
    for (let zeros = 32; zeros >= 1; zeros /= 2) {
      while (scale >= zeros && remainderExact(digits, powerOfTen(zeros)) === 0) {
        digits = divideExact(digits, powerOfTen(zeros));
        scale -= zeros;
      }
    }
    return new Decimal(digits, scale);
  }

  toNumber(): number {
    const { digits, scale } = this;
    // One division of exact doubles is rounded correctly.
    const isPlain = typeof digits === 'number' && scale >= 0 && scale < DOUBLE_POWERS_OF_TEN.length;
    return isPlain ? digits / DOUBLE_POWERS_OF_TEN[scale] : Number(`${digits}e${-scale}`);
  }

  /** Plain notation, with all its decimals. */
  toString(): string {
    if (this.scale <= 0) return this.widenedTo(0).toString();
    const sign = this.digits < 0 ? '-' : '';
    const digits = this.digits
      .toString()
      .slice(sign.length)
      .padStart(this.scale + 1, '0');
    return `${sign}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  private widenedTo(scale: number): Exact {
    return scale === this.scale ? this.digits : multiplyExact(this.digits, powerOfTen(scale - this.scale));
  }
}

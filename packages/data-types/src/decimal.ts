/** A decimal number whose scale is known only at run time: a power, a function's result, a floating-point item. */
import { bigPowerOfTen, divideRounded, type Exact, type RoundingMode, toExact } from './exact';

/** The decimals that a quotient gains over its dividend. */
export const QUOTIENT_DIGITS = 38;

export class Decimal {
  /** The value is `unscaled` divided by 10 to the power of `scale`. */
  constructor(
    readonly unscaled: bigint,
    readonly scale: number,
  ) {}

  static of(unscaled: Exact, scale = 0): Decimal {
    return new Decimal(BigInt(unscaled), scale);
  }

  /** Reads plain or exponent notation, as in `-12.50` and `1.5e-7`. */
  static parse(text: string): Decimal | undefined {
    const match = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,4}))?$/i.exec(text);
    if (!match) return undefined;
    const [, sign, whole, fraction, exponent = '0'] = match;
    return new Decimal(BigInt(sign + whole + fraction), fraction.length - Number(exponent));
  }

  add(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.widenedTo(scale) + other.widenedTo(scale), scale);
  }

  subtract(other: Decimal): Decimal {
    return this.add(other.negate());
  }

  multiply(other: Decimal): Decimal {
    return new Decimal(this.unscaled * other.unscaled, this.scale + other.scale);
  }

  /** The divisor must not be zero. */
  divide(divisor: Decimal): Decimal {
    const scale = Math.max(this.scale - divisor.scale, 0) + QUOTIENT_DIGITS;
    return new Decimal(this.widenedTo(scale + divisor.scale) / divisor.unscaled, scale);
  }

  negate(): Decimal {
    return new Decimal(-this.unscaled, this.scale);
  }

  /** -1, 0 or 1. */
  sign(): number {
    return Math.sign(Number(this.unscaled));
  }

  compare(other: Decimal): number {
    return this.subtract(other).sign();
  }

  /** The integer that stands for this value at the given scale. */
  atScale(scale: number, rounding: RoundingMode = 'truncation'): Exact {
    if (scale >= this.scale) return toExact(this.widenedTo(scale));
    return divideRounded(toExact(this.unscaled), toExact(bigPowerOfTen(this.scale - scale)), rounding);
  }

  fitsScale(scale: number): boolean {
    return scale >= this.scale || this.unscaled % bigPowerOfTen(this.scale - scale) === 0n;
  }

  /** The same value with no zero at the end of its decimals. */
  trimmed(): Decimal {
    let { unscaled, scale } = this as Decimal;
    while (scale > 0 && unscaled % 10n === 0n) {
      unscaled /= 10n;
      scale--;
    }
    return new Decimal(unscaled, scale);
  }

  toNumber(): number {
    return Number(`${this.unscaled}e${-this.scale}`);
  }

  /** Plain notation, with all its decimals. */
  toString(): string {
    if (this.scale <= 0) return this.widenedTo(0).toString();
    const sign = this.unscaled < 0n ? '-' : '';
    const digits = this.unscaled
      .toString()
      .slice(sign.length)
      .padStart(this.scale + 1, '0');
    return `${sign}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  private widenedTo(scale: number): bigint {
    return scale === this.scale ? this.unscaled : this.unscaled * bigPowerOfTen(scale - this.scale);
  }
}

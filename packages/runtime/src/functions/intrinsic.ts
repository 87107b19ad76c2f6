/** What an intrinsic function takes and gives. An argument that is out of its range gives zero, as in GnuCOBOL. */
import { Decimal, divideExact, type NationalEncoding, remainderExact } from '@cobol-studio/data-types';
import type { TextEncoding } from '../text/encoding';

export type Value = Decimal | Uint8Array;

export interface FunctionContext {
  readonly decimalPointIsComma: boolean;
  readonly currencySymbol: string;
  /** The weight of each byte. */
  readonly collatingSequence?: Uint8Array;
  readonly encoding: TextEncoding;
  /** The encoding of the text arguments, if they are national. Bytes alone do not show it. */
  readonly national?: NationalEncoding | false;
  /** The encoding of a national result. */
  readonly result?: NationalEncoding;
  /** NSP. */
  readonly padsWithFullWidthSpace?: boolean;
  /** DNTB. */
  readonly convertsTrailingSpaces?: boolean;
}

/** Text arguments are views of the program's storage, and are never changed. */
export type Intrinsic = (args: Value[], context: FunctionContext) => Value;
export type Intrinsics = Record<string, Intrinsic>;

export const ZERO = new Decimal(0n, 0);
export const ONE = new Decimal(1n, 0);

const SHORT_QUOTIENT_DECIMALS = 3;

export function numberOf(value: Value): Decimal {
  return value instanceof Decimal ? value : (Decimal.parse(latin1Of(value).trim()) ?? ZERO);
}

export function integerOf(value: Value): number {
  return Number(numberOf(value).atScale(0));
}

/** A number stands for its digits alone, as when it is moved to an alphanumeric item. */
export function bytesOf(value: Value): Uint8Array {
  return value instanceof Decimal ? latin1Bytes(value.toString().replace(/[-.]/g, '')) : value;
}

export function latin1Of(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

export function latin1Bytes(text: string): Uint8Array {
  return new Uint8Array(Buffer.from(text, 'latin1'));
}

export function ofNumbers(compute: (...numbers: Decimal[]) => Decimal): Intrinsic {
  return args => compute(...args.map(numberOf));
}

export function ofIntegers(compute: (...integers: number[]) => number): Intrinsic {
  return args => Decimal.of(compute(...args.map(integerOf)));
}

/** The quotient to at least 38 significant digits, and exact if it has no more. Zero if the divisor is zero. */
export function quotient(dividend: Decimal, divisor: Decimal): Decimal {
  if (divisor.sign() === 0) return ZERO;
  // Most quotients of a mean or a midrange end within a few decimals, and need no long division.
  const scale = Math.max(dividend.scale - divisor.scale, 0) + SHORT_QUOTIENT_DECIMALS;
  const [widened, whole] = [dividend.atScale(scale + divisor.scale), divisor.atScale(divisor.scale)];
  if (remainderExact(widened, whole) === 0) return new Decimal(divideExact(widened, whole), scale).trimmed();
  const extraDigits = Math.max(magnitudeOf(divisor) - magnitudeOf(dividend), 0);
  const scaled = new Decimal(dividend.unscaled, dividend.scale - extraDigits).divide(divisor);
  return new Decimal(scaled.unscaled, scaled.scale + extraDigits).trimmed();
}

export function digitCountOf({ unscaled }: Decimal): number {
  return (unscaled < 0n ? -unscaled : unscaled).toString().length;
}

function magnitudeOf(value: Decimal): number {
  return digitCountOf(value) - value.scale;
}

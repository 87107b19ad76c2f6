/** How an elementary item's value lies in its bytes. These are plain data, so compiled programs can carry them. */
import type { NationalEncoding } from './text-encodings';

export interface Precision {
  /** Digit positions that are stored; P symbols are not among them. */
  readonly digits: number;
  /** The value is the stored integer divided by 10 to this power. Trailing P symbols make it negative. */
  readonly scale: number;
  readonly signed: boolean;
}

/** The high nibbles that mark the sign in the digit that carries it. */
export interface SignZones {
  readonly plus: number;
  readonly minus: number;
}

export interface ZonedType extends Precision {
  readonly kind: 'zoned';
  readonly signLeading: boolean;
  readonly signSeparate: boolean;
  readonly signZones: SignZones;
}

export interface PackedType extends Precision {
  readonly kind: 'packed';
  /** False for COMP-6. */
  readonly hasSignNibble: boolean;
}

export interface BinaryType extends Precision {
  readonly kind: 'binary';
  readonly size: number;
  readonly littleEndian: boolean;
  /**
   * What the item can hold.
   * - `picture`: its PICTURE's digits (TRUNC).
   * - `storage`: whatever fits its bytes (COMP-5, indexes, pointers).
   * - `lenient`: SIZE ERROR goes by the PICTURE, but nothing is cut to it (NOTRUNC).
   */
  readonly range: 'picture' | 'storage' | 'lenient';
}

export interface FloatType {
  readonly kind: 'float';
  readonly size: 4 | 8;
}

export interface NumericEditedType extends Precision {
  readonly kind: 'numeric-edited';
  /** The PICTURE written out in full and without P, using `.`, `,` and `$` in their usual meanings. */
  readonly mask: string;
  readonly blankWhenZero: boolean;
  readonly decimalPointIsComma: boolean;
  /** The byte that `$` in the mask prints. */
  readonly currencySign: number;
}

export interface AlphanumericType {
  readonly kind: 'alphanumeric';
  readonly alphabetic: boolean;
  readonly justified: boolean;
}

export interface AlphanumericEditedType {
  readonly kind: 'alphanumeric-edited';
  /** One symbol for each byte: `X` takes a character; `B`, `0` and `/` are inserted. */
  readonly mask: string;
}

export interface NationalType {
  readonly kind: 'national';
  readonly encoding: NationalEncoding;
  readonly justified: boolean;
  /** For a national-edited item, one symbol for each position: `N` takes a character; `B`, `0` and `/` are inserted. */
  readonly mask?: string;
}

/** PICTURE 1. Each position is the character 0 or 1, or with USAGE BIT one bit, the highest of a byte first. */
export interface BooleanType {
  readonly kind: 'boolean';
  readonly justified: boolean;
}

export interface GroupType {
  readonly kind: 'group';
}

export type FixedPointType = ZonedType | PackedType | BinaryType;
export type NumericType = FixedPointType | FloatType;
export type DataType =
  NumericType | NumericEditedType | AlphanumericType | AlphanumericEditedType | NationalType | BooleanType | GroupType;

export function isFixedPoint(type: DataType): type is FixedPointType {
  return type.kind === 'zoned' || type.kind === 'packed' || type.kind === 'binary';
}

export function isNumeric(type: DataType): type is NumericType {
  return isFixedPoint(type) || type.kind === 'float';
}

/** The bytes that a numeric item takes. */
export function numericSize(type: NumericType): number {
  switch (type.kind) {
    case 'zoned':
      return type.digits + (type.signed && type.signSeparate ? 1 : 0);
    case 'packed':
      return Math.ceil((type.digits + (type.hasSignNibble ? 1 : 0)) / 2);
    case 'binary':
    case 'float':
      return type.size;
  }
}

/** Any fixed-point item, as the integer that it stores. The scale is the caller's business. */
import { readBinary, writeBinary } from './binary';
import type { FixedPointType, NumericEditedType, NumericType } from './data-type';
import { absoluteExact, bigPowerOfTen, type Exact, remainderExact, toExact } from './exact';
import { isValidPacked, readPacked, writePacked } from './packed';
import { isValidZoned, readZoned, writeZoned } from './zoned';

export interface IntegerRange {
  readonly minimum: bigint;
  readonly maximum: bigint;
}

export function readFixedPoint(bytes: Uint8Array, offset: number, type: FixedPointType): Exact {
  switch (type.kind) {
    case 'zoned':
      return readZoned(bytes, offset, type);
    case 'packed':
      return readPacked(bytes, offset, type);
    case 'binary':
      return readBinary(bytes, offset, type);
  }
}

/** Stores as MOVE does: high-order digits that do not fit are lost, and an unsigned item takes the magnitude. */
export function writeFixedPoint(bytes: Uint8Array, offset: number, type: FixedPointType, value: Exact): void {
  switch (type.kind) {
    case 'zoned':
      return writeZoned(bytes, offset, type, value);
    case 'packed':
      return writePacked(bytes, offset, type, value);
    case 'binary': {
      const cut = type.range === 'picture' ? remainderExact(value, toExact(bigPowerOfTen(type.digits))) : value;
      return writeBinary(bytes, offset, type, type.signed ? cut : absoluteExact(cut));
    }
  }
}

/** The NUMERIC class test. */
export function isValidNumber(bytes: Uint8Array, offset: number, type: NumericType): boolean {
  if (type.kind === 'zoned') return isValidZoned(bytes, offset, type);
  return type.kind !== 'packed' || isValidPacked(bytes, offset, type);
}

/** What the bytes of a binary item can hold. */
export function storageRange(size: number, signed: boolean): IntegerRange {
  const count = 1n << BigInt(size * 8);
  return signed ? { minimum: -count / 2n, maximum: count / 2n - 1n } : { minimum: 0n, maximum: count - 1n };
}

/** The stored integers that an item takes without a size error. */
export function validRange(type: FixedPointType | NumericEditedType): IntegerRange {
  if (type.kind === 'binary' && type.range === 'storage') return storageRange(type.size, type.signed);
  const maximum = bigPowerOfTen(type.digits) - 1n;
  return { minimum: type.signed ? -maximum : 0n, maximum };
}

/** PACKED-DECIMAL: two digits to a byte, and the sign in the last half byte. */
import { numericSize, type PackedType } from './data-type';
import { digitBuffer, joinDigits, splitDigits } from './digits';
import { type Exact, hasMinusSign } from './exact';

export const PACKED_PLUS = 0xc;
export const PACKED_MINUS = 0xd;
export const PACKED_UNSIGNED = 0xf;

/** 1 when the first half byte is padding, otherwise 0. */
export function firstDigitNibble(type: PackedType): number {
  return (type.digits + (type.hasSignNibble ? 1 : 0)) & 1;
}

function nibbleAt(bytes: Uint8Array, offset: number, nibble: number): number {
  const byte = bytes[offset + (nibble >> 1)];
  return nibble & 1 ? byte & 15 : byte >> 4;
}

export function readPacked(bytes: Uint8Array, offset: number, type: PackedType): Exact {
  const first = firstDigitNibble(type);
  for (let index = 0; index < type.digits; index++) digitBuffer[index] = nibbleAt(bytes, offset, first + index);
  return joinDigits(type.digits, type.signed && nibbleAt(bytes, offset, first + type.digits) === PACKED_MINUS);
}

export function writePacked(bytes: Uint8Array, offset: number, type: PackedType, value: Exact): void {
  splitDigits(value, type.digits);
  digitBuffer[type.digits] = !type.signed ? PACKED_UNSIGNED : hasMinusSign(value) ? PACKED_MINUS : PACKED_PLUS;
  const first = firstDigitNibble(type);
  for (let index = numericSize(type) - 1; index >= 0; index--) {
    const high = index * 2 - first;
    bytes[offset + index] = (high < 0 ? 0 : digitBuffer[high] << 4) | digitBuffer[high + 1];
  }
}

export function isValidPacked(bytes: Uint8Array, offset: number, type: PackedType): boolean {
  const end = firstDigitNibble(type) + type.digits;
  for (let nibble = 0; nibble < end; nibble++) {
    if (nibbleAt(bytes, offset, nibble) > 9) return false;
  }
  if (!type.hasSignNibble) return true;
  const sign = nibbleAt(bytes, offset, end);
  return type.signed ? sign === PACKED_PLUS || sign === PACKED_MINUS : sign === PACKED_UNSIGNED;
}

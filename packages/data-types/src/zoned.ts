/** USAGE DISPLAY: a digit in the low half of each byte, and a sign in one byte's high half or in a byte of its own. */
import { numericSize, type ZonedType } from './data-type';
import { digitBuffer, joinDigits, splitDigits } from './digits';
import { type Exact, hasMinusSign } from './exact';

export const PLUS = 0x2b;
export const MINUS = 0x2d;
const ZERO = 0x30;

export function firstDigitOffset(type: ZonedType): number {
  return type.signed && type.signSeparate && type.signLeading ? 1 : 0;
}

export function signOffset(type: ZonedType): number {
  return type.signLeading ? 0 : numericSize(type) - 1;
}

export function readZoned(bytes: Uint8Array, offset: number, type: ZonedType): Exact {
  const first = offset + firstDigitOffset(type);
  for (let index = 0; index < type.digits; index++) digitBuffer[index] = bytes[first + index] & 15;
  const sign = bytes[offset + signOffset(type)];
  const negative = type.signSeparate ? sign === MINUS : (sign & 0xf0) === type.signZones.minus;
  return joinDigits(type.digits, type.signed && negative);
}

export function writeZoned(bytes: Uint8Array, offset: number, type: ZonedType, value: Exact): void {
  splitDigits(value, type.digits);
  const first = offset + firstDigitOffset(type);
  for (let index = 0; index < type.digits; index++) bytes[first + index] = ZERO | digitBuffer[index];
  if (!type.signed) return;
  const at = offset + signOffset(type);
  const negative = hasMinusSign(value);
  if (type.signSeparate) bytes[at] = negative ? MINUS : PLUS;
  else bytes[at] = (bytes[at] & 15) | (negative ? type.signZones.minus : type.signZones.plus);
}

export function isValidZoned(bytes: Uint8Array, offset: number, type: ZonedType): boolean {
  const signAt = type.signed ? signOffset(type) : -1;
  for (let index = numericSize(type) - 1; index >= 0; index--) {
    const byte = bytes[offset + index];
    const zone = byte & 0xf0;
    if (index === signAt && type.signSeparate) {
      if (byte !== PLUS && byte !== MINUS) return false;
      continue;
    }
    const isSignZone = index === signAt && (zone === type.signZones.plus || zone === type.signZones.minus);
    if ((byte & 15) > 9 || (zone !== ZERO && !isSignZone)) return false;
  }
  return true;
}

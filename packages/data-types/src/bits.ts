/** Runs of bits as the characters 0 and 1. Bit 0 is the highest of the byte at `offset`. */
const DIGIT_ZERO = 0x30;

export function readBits(bytes: Uint8Array, offset: number, firstBit: number, count: number): Uint8Array {
  const digits = new Uint8Array(Math.max(count, 0));
  for (let index = 0; index < count; index++) {
    const bit = firstBit + index;
    digits[index] = DIGIT_ZERO | ((bytes[offset + (bit >> 3)] >> (7 - (bit & 7))) & 1);
  }
  return digits;
}

/** Only the lowest bit of each character counts. The bits around the run stay as they are. */
export function writeBits(bytes: Uint8Array, offset: number, firstBit: number, digits: Uint8Array): void {
  digits.forEach((digit, index) => {
    const bit = firstBit + index;
    const mask = 0x80 >> (bit & 7);
    if (digit & 1) bytes[offset + (bit >> 3)] |= mask;
    else bytes[offset + (bit >> 3)] &= ~mask;
  });
}

export type BooleanFit = 'left' | 'right' | 'repeat';

/** A boolean value at another length: cut, or filled with zeros. */
export function fitBoolean(
  text: Uint8Array,
  offset: number,
  length: number,
  count: number,
  fit: BooleanFit,
): Uint8Array {
  const digits = new Uint8Array(Math.max(count, 0));
  const shift = fit === 'right' ? length - count : 0;
  for (let index = 0; index < count; index++) {
    const from = fit === 'repeat' ? index % length : index + shift;
    digits[index] = from >= 0 && from < length ? text[offset + from] : DIGIT_ZERO;
  }
  return digits;
}

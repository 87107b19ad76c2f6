/** Turns a record's sort keys, of whatever types, into one string of bytes whose plain order is the order asked for. */
import {
  type BinaryType,
  codeUnitSize,
  type DataType,
  firstDigitNibble,
  firstDigitOffset,
  isLittleEndian,
  MINUS,
  PACKED_MINUS,
  type PackedType,
  signOffset,
  type ZonedType,
} from '@cobol-studio/data-types';

export interface SortKey {
  /** From the start of the record or table element. */
  readonly offset: number;
  readonly length: number;
  readonly type: DataType;
  readonly descending: boolean;
}

export const WORD_SIZE = 4;

const SIGN_BIT = 0x80;
const NEGATIVE = 0;
const NOT_NEGATIVE = 1;

interface Field {
  readonly offset: number;
  readonly size: number;
  readonly descending: boolean;
  readonly encode: (source: Uint8Array, from: number, target: Uint8Array, to: number) => void;
}

type Encoding = Pick<Field, 'size' | 'encode'>;

export class KeyEncoder {
  /** Of an encoded key: a whole number of words. */
  readonly size: number;
  private readonly fields: readonly Field[];

  constructor(keys: readonly SortKey[], collatingSequence: Uint8Array | undefined) {
    this.fields = keys.map(key => {
      const { size, encode } = encodingOf(key, collatingSequence);
      return { offset: key.offset, size, descending: key.descending, encode };
    });
    this.size = Math.ceil(this.fields.reduce((sum, field) => sum + field.size, 0) / WORD_SIZE) * WORD_SIZE;
  }

  encode(source: Uint8Array, recordOffset: number, target: Uint8Array, to: number): void {
    let at = to;
    for (const field of this.fields) {
      field.encode(source, recordOffset + field.offset, target, at);
      if (field.descending) invert(target, at, field.size);
      at += field.size;
    }
    while (at < to + this.size) target[at++] = 0;
  }
}

function encodingOf({ type, length }: SortKey, collatingSequence: Uint8Array | undefined): Encoding {
  switch (type.kind) {
    case 'zoned':
      return zonedEncoding(type);
    case 'packed':
      return packedEncoding(type, length);
    case 'binary':
      return binaryEncoding(type);
    case 'float':
      return floatEncoding(type.size);
    case 'national':
      return nationalEncoding(length, isLittleEndian(type.encoding) ? codeUnitSize(type.encoding) - 1 : 0);
    default:
      return textEncoding(length, collatingSequence ?? Uint8Array.from({ length: 256 }, (_, byte) => byte));
  }
}

function textEncoding(size: number, weights: Uint8Array): Encoding {
  return {
    size,
    encode(source, from, target, to) {
      for (let index = 0; index < size; index++) target[to + index] = weights[source[from + index]];
    },
  };
}

/** `flip` leads from a byte of a code to the one that is stored in its place. */
function nationalEncoding(size: number, flip: number): Encoding {
  return {
    size,
    encode(source, from, target, to) {
      for (let index = 0; index < size; index++) target[to + index] = source[from + (index ^ flip)];
    },
  };
}

/** A sign byte if there is a sign, and then two digits to a byte. */
function zonedEncoding(type: ZonedType): Encoding {
  const { digits, signed, signSeparate } = type;
  const digitsAt = firstDigitOffset(type);
  const signAt = signOffset(type);
  const signSize = signed ? 1 : 0;
  const pairs = Math.ceil(digits / 2);
  return {
    size: signSize + pairs,
    encode(source, from, target, to) {
      for (let index = 0; index < digits; index += 2) {
        const second = index + 1 < digits ? source[from + digitsAt + index + 1] & 15 : 0;
        target[to + signSize + (index >> 1)] = (source[from + digitsAt + index] << 4) | second;
      }
      if (!signed) return;
      const sign = source[from + signAt];
      applySign(target, to, pairs, signSeparate ? sign === MINUS : (sign & 0xf0) === type.signZones.minus);
    },
  };
}

function packedEncoding(type: PackedType, length: number): Encoding {
  const signSize = type.signed ? 1 : 0;
  const firstMask = firstDigitNibble(type) === 1 ? 0x0f : 0xff;
  const lastMask = type.hasSignNibble ? 0xf0 : 0xff;
  return {
    size: signSize + length,
    encode(source, from, target, to) {
      for (let index = 0; index < length; index++) target[to + signSize + index] = source[from + index];
      target[to + signSize] &= firstMask;
      target[to + signSize + length - 1] &= lastMask;
      if (type.signed) applySign(target, to, length, (source[from + length - 1] & 15) === PACKED_MINUS);
    },
  };
}

function binaryEncoding({ size, littleEndian, signed }: BinaryType): Encoding {
  return {
    size,
    encode(source, from, target, to) {
      for (let index = 0; index < size; index++) {
        target[to + index] = source[from + (littleEndian ? size - 1 - index : index)];
      }
      if (signed) target[to] ^= SIGN_BIT;
    },
  };
}

/** Apart from the sign, IEEE numbers are in the order of their bits. */
function floatEncoding(length: number): Encoding {
  return {
    size: 1 + length,
    encode(source, from, target, to) {
      for (let index = 0; index < length; index++) target[to + 1 + index] = source[from + length - 1 - index];
      target[to + 1] &= ~SIGN_BIT;
      applySign(target, to, length, source[from + length - 1] >= SIGN_BIT);
    },
  };
}

/** Writes the sign byte before a magnitude. Negative zero is equal to zero. */
function applySign(target: Uint8Array, to: number, magnitudeSize: number, hasMinus: boolean): void {
  let bits = 0;
  for (let index = 1; hasMinus && index <= magnitudeSize; index++) bits |= target[to + index];
  target[to] = bits === 0 ? NOT_NEGATIVE : NEGATIVE;
  if (bits !== 0) invert(target, to + 1, magnitudeSize);
}

function invert(target: Uint8Array, start: number, size: number): void {
  for (let index = start; index < start + size; index++) target[index] ^= 0xff;
}

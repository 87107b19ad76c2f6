/** The bytes that a literal leaves in an item, worked out at compile time: for VALUE clauses and for MOVE. */
import {
  type DataType,
  Decimal,
  editText,
  isFixedPoint,
  NumericEditor,
  writeFixedPoint,
  writeFloat,
} from '@cobol-studio/data-types';
import type { Figurative, Literal } from '@cobol-studio/language';
import { literalDigits, widenBytes } from './operands/text';

const SPACE = 0x20;
export const ZERO: Figurative = { kind: 'figurative', name: 'zero', bytes: Uint8Array.of(0x30), national: false };
export const SPACES: Figurative = { kind: 'figurative', name: 'space', bytes: Uint8Array.of(SPACE), national: false };

export function repeatBytes(pattern: Uint8Array, length: number): Uint8Array {
  return Uint8Array.from({ length }, (_, index) => pattern[index % pattern.length]);
}

export function numberImage(value: Decimal, type: DataType, size: number): Uint8Array | undefined {
  const bytes = new Uint8Array(size);
  if (isFixedPoint(type)) writeFixedPoint(bytes, 0, type, value.atScale(type.scale));
  else if (type.kind === 'float') writeFloat(bytes, 0, type, value.toNumber());
  else if (type.kind === 'numeric-edited') new NumericEditor(type).write(bytes, 0, value.atScale(type.scale));
  else return undefined;
  return bytes;
}

export function editedImage(text: Uint8Array, mask: string): Uint8Array {
  const bytes = new Uint8Array(mask.length);
  editText(text, 0, text.length, bytes, 0, mask);
  return bytes;
}

/** An item's contents: `head`, and then `filler` over and over. */
export interface Image {
  readonly head: Uint8Array;
  readonly filler: Uint8Array;
}

/** What a VALUE clause gives. Text is neither edited nor justified. */
export function valueImage(value: Literal, type: DataType, size: number, encoding: string): Image {
  const isZero = value.kind === 'figurative' && (value.name === 'zero' || value.name === 'null');
  const number =
    value.kind === 'number' ? new Decimal(value.unscaled, value.scale) : isZero ? Decimal.of(0) : undefined;
  const head = number && numberImage(number, type, size);
  if (head) return { head, filler: SPACES.bytes };

  const bytes = value.kind === 'number' ? literalDigits(value) : value.bytes;
  const needsWidening = type.kind === 'national' && (value.kind === 'number' || !value.national);
  if (value.kind === 'figurative')
    return { head: new Uint8Array(0), filler: needsWidening ? widenBytes(bytes) : bytes };
  const text = needsWidening ? Buffer.from(new TextDecoder(encoding).decode(bytes), 'utf16le') : bytes;
  return { head: text.subarray(0, size), filler: type.kind === 'national' ? widenBytes(SPACES.bytes) : SPACES.bytes };
}

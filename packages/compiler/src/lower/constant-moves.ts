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
import { type Figurative, inNationalEncoding, type Literal, type Program } from '@cobol-studio/language';
import { literalDigits } from './operands/text';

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

/** What a VALUE clause gives. Text is neither edited nor justified. Only a national item needs the program. */
export function valueImage(value: Literal, type: DataType, size: number, program?: Program): Image {
  const isZero = value.kind === 'figurative' && (value.name === 'zero' || value.name === 'null');
  const number =
    value.kind === 'number' ? new Decimal(value.unscaled, value.scale) : isZero ? Decimal.of(0) : undefined;
  const head = number && numberImage(number, type, size);
  if (head) return { head, filler: SPACES.bytes };

  if (value.kind === 'number') return { head: literalDigits(value).subarray(0, size), filler: SPACES.bytes };
  const bytesOf = (text: typeof value) =>
    (type.kind === 'national' && program ? inNationalEncoding(text, type.encoding, program) : text).bytes;
  if (value.kind === 'figurative') return { head: new Uint8Array(0), filler: bytesOf(value) };
  return { head: bytesOf(value).subarray(0, size), filler: bytesOf(type.kind === 'boolean' ? ZERO : SPACES) };
}

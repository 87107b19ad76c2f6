/** Between a field's bytes and the characters that it shows. */
import {
  cellWidth,
  codeUnitSize,
  decodeGroup,
  decodeText,
  NumericEditor,
  type NumericEditedType,
  readFixedPoint,
  writeFixedPoint,
  type ZonedType,
} from '@cobol-studio/data-types';
import type { FieldDescription } from '../messages';
import { type Glyph, widthOf } from './grid';

export type NumberType = ZonedType | NumericEditedType;

export function numberTypeOf({ type }: FieldDescription): NumberType | undefined {
  return type?.kind === 'zoned' || type?.kind === 'numeric-edited' ? type : undefined;
}

/** Data never reaches the terminal as a control character. */
export function glyphsOf(text: string, isJapanese = false): Glyph[] {
  const characters = [...text.normalize('NFC').replace(/\p{Cc}/gu, ' ')];
  return characters.map(character => ({ character, width: cellWidth(character, isJapanese) }));
}

export function textGlyphs(text: string, { encoding, type }: FieldDescription): Glyph[] {
  return glyphsOf(text, encoding === 'shift_jis' || type?.kind === 'national');
}

export function textOf({ encoding, nationalParts = [] }: FieldDescription, bytes: Uint8Array): string {
  return decodeGroup(bytes, nationalParts, encoding);
}

/** Absent for plain text. A sign that shares a digit's byte has a cell of its own. */
export function cellCount({ type }: FieldDescription, bytes: Uint8Array): number | undefined {
  if (type?.kind === 'national') return (2 * bytes.length) / codeUnitSize(type.encoding);
  if (type?.kind === 'zoned') return type.digits + (type.signed ? 1 : 0);
  return type && bytes.length;
}

export function padded(glyphs: readonly Glyph[], width: number, character = ' '): Glyph[] {
  let used = 0;
  const kept = glyphs.filter(glyph => (used += glyph.width) <= width);
  return [...kept, ...Array<Glyph>(width - widthOf(kept)).fill({ character, width: 1 })];
}

export function shownGlyphs(field: FieldDescription, bytes: Uint8Array): Glyph[] {
  const { type } = field;
  const isSigned = type?.kind === 'zoned' && type.signed;
  const text = isSigned ? numberText(type, readNumber(type, bytes), bytes.length, field) : textOf(field, bytes);
  const glyphs = textGlyphs(text, field);
  return padded(glyphs, cellCount(field, bytes) ?? widthOf(glyphs));
}

export function readNumber(type: NumberType, bytes: Uint8Array): bigint {
  return BigInt(type.kind === 'zoned' ? readFixedPoint(bytes, 0, type) : new NumericEditor(type).read(bytes, 0));
}

export function numberBytes(type: NumberType, value: bigint, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  const exact = Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (type.kind === 'zoned') writeFixedPoint(bytes, 0, type, exact);
  else new NumericEditor(type).write(bytes, 0, exact);
  return bytes;
}

export function digitsOf(value: bigint, count: number): string {
  return String(value < 0n ? -value : value)
    .padStart(count, '0')
    .slice(-count);
}

export function numberText(type: NumberType, value: bigint, size: number, { encoding }: FieldDescription): string {
  if (type.kind === 'numeric-edited') return decodeText(numberBytes(type, value, size), 0, size, encoding);
  const sign = !type.signed ? '' : value < 0n ? '-' : '+';
  return type.signLeading ? sign + digitsOf(value, type.digits) : digitsOf(value, type.digits) + sign;
}

/** Between the characters of a literal and the bytes that a program stores, and which encodings may meet. */
import {
  type AlphanumericEncoding,
  codeUnitSize,
  encodeText,
  findUnmappable,
  type NationalEncoding,
} from '@cobol-studio/data-types';
import { type Expression, nationalOf } from '../../model';
import { loadIconv } from '../../source/iconv';
import type { Span } from '../../source/span';
import type { Context } from '../context';
import { nameOf } from '../wording';

/** EUC-JP writes the yen sign and the overline where ASCII has `\` and `~`. */
const JIS_ROMAN = new Map([
  ['¥', '\\'],
  ['‾', '~'],
]);

/** Gives nothing if a character does not exist in the encoding. */
export function encodeLiteral(text: string, encoding: AlphanumericEncoding): Uint8Array | undefined {
  if (encoding === 'utf-8' || /^[ -~]*$/.test(text)) return new TextEncoder().encode(text);
  if (encoding === 'shift_jis') return findUnmappable(text, encoding) ? undefined : encodeText(text, encoding);
  const iconv = loadIconv();
  const wanted = encoding === 'windows-1252' ? text : text.replace(/[¥‾]/g, sign => JIS_ROMAN.get(sign) ?? sign);
  const bytes = iconv.encode(wanted, encoding);
  return iconv.decode(bytes, encoding) === wanted ? Uint8Array.from(bytes) : undefined;
}

/** Whether an NX literal has whole codes for the item that it meets. Any other operand passes. */
export function codesFit(context: Context, operand: Expression, encoding: NationalEncoding, span: Span): boolean {
  const codes = operand.kind === 'text' || operand.kind === 'figurative' ? operand.codes : undefined;
  if (!codes || codes.length % codeUnitSize(encoding) === 0) return true;
  const message = `A character in ${encoding} takes ${2 * codeUnitSize(encoding)} hexadecimal digits.`;
  return context.error('invalid-literal', message, span) ?? false;
}

/** National items of different encodings meet only in MOVE CONVERSION. Literals and functions adapt to the item. */
export function encodingsAgree(context: Context, one: Expression, other: Expression, span: Span): boolean {
  const [first, second] = [nationalOf(one), nationalOf(other)];
  if (!first || !second) return true;
  if (one.kind !== 'reference' || other.kind !== 'reference') {
    return codesFit(context, one, second, span) && codesFit(context, other, first, span);
  }
  if (first === second) return true;
  const difference = `${nameOf(one.item)} is in ${first}, but ${nameOf(other.item)} is in ${second}`;
  return context.error('mixed-encodings', `${difference}. Convert one with MOVE CONVERSION.`, span) ?? false;
}

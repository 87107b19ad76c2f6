/** Moves one field between two representations of the same layout. */
import type { FieldCodec } from './field-codec';
import { FloatField, NumberField, ZonedField } from './number-field';
import { TextField } from './text-field';

/** The target already holds a copy of the source's bytes. Throws a RecordFault for what is invalid or does not fit. */
export type FieldCopier = (source: Buffer, length: number, target: Buffer) => void;

export function copierOf(from: FieldCodec, to: FieldCodec): FieldCopier {
  if (from instanceof TextField && to instanceof TextField) return textCopier(from, to);
  if (from instanceof ZonedField && to instanceof ZonedField) return zonedCopier(from, to);
  const isReversed = isBigEndian(from) !== isBigEndian(to);
  return (source, length, target) => {
    if (from instanceof NumberField) from.checkedValue(source, length);
    if (isReversed) target.subarray(to.offset, to.end).reverse();
  };
}

function isBigEndian(codec: FieldCodec): boolean {
  if (codec instanceof FloatField) return codec.isBigEndian;
  return codec instanceof NumberField && codec.type.kind === 'binary' && !codec.type.littleEndian;
}

function textCopier(from: TextField, to: TextField): FieldCopier {
  if (from.charset === to.charset) return () => {};
  return (source, length, target) => {
    if (from.isFilledWith(source, 0xff)) return;
    if (copyAscii(from.charset, to.charset, source, target, from.offset, Math.min(from.end, length))) return;
    // An edited item's text is copied, not taken for a number.
    TextField.prototype.write.call(to, target, from.read(source, length), length);
  };
}

function zonedCopier(from: ZonedField, to: ZonedField): FieldCopier {
  const [one, other] = [from.representation, to.representation];
  const isSame = (sign: 'plus' | 'minus') => Buffer.compare(one.signs[sign], other.signs[sign]) === 0;
  if (isSame('plus') && isSame('minus')) return (source, length) => void from.checkedValue(source, length);
  return (source, length, target) => {
    const value = from.end <= length ? from.value(source) : undefined;
    // If an invalid number is kept, its blanks or letters should be the same characters as before.
    if (value === undefined) copyAscii(one.text, other.text, source, target, from.offset, from.end);
    to.store(target, value ?? from.checkedValue(source, length));
  };
}

/** False once it meets a character beyond ASCII. */
function copyAscii(
  { toAscii }: TextField['charset'],
  { fromAscii }: TextField['charset'],
  source: Buffer,
  target: Buffer,
  start: number,
  end: number,
): boolean {
  for (let at = start; at < end; at++) {
    const character = toAscii[source[at]];
    if (character < 0 || fromAscii[character] < 0) return false;
    target[at] = fromAscii[character];
  }
  return true;
}

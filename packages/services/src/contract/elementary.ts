/** One elementary item to and from a JSON value. Nothing is cut or rounded, and no number passes through a double. */
import { type FieldCodec, RecordFault } from '@cobol-studio/data-tools';
import { codeUnitSize, Decimal, type NumericEditedType, NumericEditor, validRange } from '@cobol-studio/data-types';
import type { DataItem } from '@cobol-studio/language';
import { LosslessNumber } from 'lossless-json';

/** Room for any floating-point number written out. Longer ones would only cost time. */
const LONGEST_NUMBER = 400;
const INSERTED: Readonly<Record<string, string>> = { B: ' ', '0': '0', '/': '/' };

export function characterCount({ type, size }: DataItem): number {
  return type.kind === 'national' ? size / codeUnitSize(type.encoding) : size;
}

/** What the PICTURE demands of a text beyond its length, as a regular expression. */
export function textPattern({ type, size }: DataItem): string | undefined {
  if (type.kind === 'boolean') return `^[01]{${size}}$`;
  if (type.kind === 'alphanumeric' && type.alphabetic) return '^[A-Za-z ]*$';
  if (type.kind !== 'alphanumeric-edited') return undefined;
  // Trailing blanks may be left off.
  const positions = [...type.mask].map(symbol =>
    symbol === 'X' || symbol === 'B' ? `(?:${INSERTED[symbol] ?? '.'}|$)` : INSERTED[symbol],
  );
  return `^(?: *|${positions.join('')})$`;
}

/** As INITIALIZE leaves it. */
export function clearValue(item: DataItem, codec: FieldCodec, bytes: Buffer): void {
  if (item.type.kind === 'boolean') bytes.fill('0', 0, item.size);
  else if (item.type.kind === 'numeric-edited') new NumericEditor(item.type).write(bytes, 0, 0);
  else codec.clear(bytes);
}

/** Throws a RecordFault if the value does not fit. */
export function storeValue(item: DataItem, codec: FieldCodec, bytes: Buffer, value: unknown): void {
  if (codec.isNumeric) return codec.write(bytes, numberText(value));
  if (item.type.kind === 'numeric-edited') return storeEdited(item, item.type, bytes, value);
  if (typeof value !== 'string') throw new RecordFault(`it must be a string, not ${kindOf(value)}`);
  const [length, room] = [[...value].length, characterCount(item)];
  if (length > room) throw new RecordFault(`it has ${length} characters, but PIC ${item.picture} has room for ${room}`);
  const pattern = textPattern(item);
  if (pattern && !new RegExp(pattern, 'u').test(value)) {
    throw new RecordFault(`${JSON.stringify(value)} does not fit PIC ${item.picture}`);
  }
  codec.write(bytes, value);
}

/** Throws a RecordFault if the bytes are no value of the item. */
export function loadValue(codec: FieldCodec, bytes: Buffer, numbersAsStrings: boolean): string | LosslessNumber {
  const text = codec.read(bytes, codec.end);
  return codec.isNumeric ? jsonNumber(text, numbersAsStrings) : text;
}

export function jsonNumber(text: string, asString: boolean): string | LosslessNumber {
  const unsignedZero = text.replace(/^-(?=[0.]*$)/, '');
  return asString ? unsignedZero : new LosslessNumber(unsignedZero);
}

export function kindOf(value: unknown): string {
  if (value === null || typeof value === 'boolean') return String(value);
  if (value instanceof LosslessNumber) return 'a number';
  return typeof value === 'string' ? 'a string' : Array.isArray(value) ? 'an array' : 'an object';
}

function numberText(value: unknown): string {
  const text = value instanceof LosslessNumber ? value.value : value;
  if (typeof text !== 'string') throw new RecordFault(`it must be a number, not ${kindOf(value)}`);
  if (text.length > LONGEST_NUMBER) throw new RecordFault(`a number may have at most ${LONGEST_NUMBER} characters`);
  return text;
}

/** Takes a number, or a string that is just what the item would show. */
function storeEdited(item: DataItem, type: NumericEditedType, bytes: Buffer, value: unknown): void {
  const text = numberText(value);
  const editor = new NumericEditor(type);
  if (typeof value === 'string') {
    if (text.trim() === '') return void bytes.fill(' ', 0, item.size);
    const magnitude = Decimal.of(BigInt(text.replace(/\D/g, '') || 0));
    for (const candidate of [magnitude, magnitude.negate()]) {
      editor.write(bytes, 0, candidate.atScale(0));
      if (bytes.toString('latin1', 0, item.size).trim() === text.trim()) return;
    }
  }
  const number = Decimal.parse(text);
  const { minimum, maximum } = validRange(type);
  const scaled = number?.fitsScale(type.scale) ? number.atScale(type.scale) : undefined;
  if (scaled === undefined || scaled < minimum || scaled > maximum) {
    throw new RecordFault(`${JSON.stringify(text)} does not fit PIC ${item.picture}`);
  }
  editor.write(bytes, 0, scaled);
}

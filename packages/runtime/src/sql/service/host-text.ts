/** Between the database's text and that of an alphanumeric or national item. */
import { decodeText, encodeText } from '../../text/encoding';
import type { HostItem, SqlStatement } from '../messages';

export interface Codec {
  /** The bytes in one position of the item. */
  readonly unit: number;
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
  /** What fills the item after its text. */
  readonly blank: string;
}

export function codecOf({ type }: HostItem, { encoding }: SqlStatement): Codec {
  if (type.kind === 'national') {
    return {
      unit: 2,
      decode: bytes => Buffer.from(bytes).toString('utf16le'),
      encode: text => Buffer.from(text, 'utf16le'),
      blank: ' ',
    };
  }
  return {
    unit: 1,
    decode: bytes => decodeText(bytes, 0, bytes.length, encoding),
    encode: text => encodeText(text, encoding),
    blank: ' ',
  };
}

/** LOW-VALUES count as padding too: programs start a range of keys with them, and PostgreSQL's text cannot hold them. */
export function withoutPadding(text: string, { unit }: Codec): string {
  const padding = unit === 1 ? ' \0' : ' \0\u3000';
  let end = text.length;
  while (end > 0 && padding.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

export interface Filling {
  /** In positions of the item: what was stored, and what the whole text would take. */
  readonly length: number;
  readonly fullLength: number;
  /** More than blanks was cut off. */
  readonly isCut: boolean;
  /** The encoding lacks a character, which became a question mark. */
  readonly isChanged: boolean;
}

/** A text that is too long is cut between two characters. */
export function fillText(target: Uint8Array, text: string, codec: Codec): Filling {
  const whole = codec.encode(text);
  let kept = text;
  let bytes = whole;
  if (whole.length > target.length) {
    let room = target.length;
    kept = '';
    for (const character of text) {
      room -= codec.encode(character).length;
      if (room < 0) break;
      kept += character;
    }
    bytes = codec.encode(kept);
  }
  target.set(bytes);
  Buffer.from(target.buffer, target.byteOffset, target.length).subarray(bytes.length).fill(codec.encode(codec.blank));
  return {
    length: bytes.length / codec.unit,
    fullLength: whole.length / codec.unit,
    isCut: withoutPadding(text.slice(kept.length), codec) !== '',
    isChanged: countQuestionMarks(codec.decode(bytes)) > countQuestionMarks(kept),
  };
}

function countQuestionMarks(text: string): number {
  return text.split('?').length - 1;
}

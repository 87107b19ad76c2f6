/** Between the database's text and that of an alphanumeric or national item. */
import {
  codeUnitSize,
  decodeText,
  encodeNational,
  encodeText,
  findUnmappable,
  type TextEncoding,
} from '@cobol-studio/data-types';
import type { HostItem, SqlStatement } from '../messages';

const SPACE = 0x20;

export interface Codec {
  readonly encoding: TextEncoding;
  /** The bytes in one position of the item. */
  readonly unit: number;
  /** What fills the item after its text. */
  readonly blank: string;
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
}

export function codecOf({ type }: HostItem, statement: SqlStatement): Codec {
  const national = type.kind === 'national' ? type.encoding : undefined;
  const encoding = national ?? statement.encoding;
  return {
    encoding,
    unit: national ? codeUnitSize(national) : 1,
    blank: national && statement.padsWithFullWidthSpace ? '\u3000' : ' ',
    decode: bytes => decodeText(bytes, 0, bytes.length, encoding),
    encode: text => (national ? encodeNational(text, national) : encodeText(text, encoding)),
  };
}

/** MOVE SPACES to a group leaves the national items in it with alphanumeric blanks, which are padding too. */
export function withoutGroupSpaces(bytes: Uint8Array, { unit }: Codec): Uint8Array {
  let end = bytes.length;
  while (end > 0 && bytes[end - 1] === SPACE) end--;
  return bytes.subarray(0, Math.ceil(end / unit) * unit);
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
  /** The encoding lacks a character, for which another stands. */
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
    isChanged: findUnmappable(kept, codec.encoding) !== undefined,
  };
}

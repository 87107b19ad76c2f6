/** Text from one encoding to another. */
import {
  decodeGroup,
  decodeText,
  encodeNational,
  encodeText,
  findUnmappable,
  type NationalEncoding,
  type NationalPart,
  NOT_A_CHARACTER,
  type TextEncoding,
} from '@cobol-studio/data-types';
import { viewOf } from './move';

/** What CONV-STATUS says. */
const CONVERTED = 0;
const INVALID_SOURCE = 1;
const UNMAPPABLE = 2;

export interface Conversion {
  /** As many whole characters as the receiver has room for. */
  readonly bytes: Uint8Array;
  readonly status: number;
  /** The bytes that all of the text would take. */
  readonly size: number;
}

export function toNational(
  text: Uint8Array,
  offset: number,
  length: number,
  from: TextEncoding,
  to: NationalEncoding,
): Uint8Array {
  return encodeNational(decodeText(text, offset, length, from), to);
}

export function convertText(
  text: Uint8Array,
  offset: number,
  length: number,
  from: TextEncoding,
  to: TextEncoding,
): Uint8Array {
  return encodeText(decodeText(text, offset, length, from), to);
}

/** A group in one encoding throughout, for the console and the printer. */
export function convertGroup(
  text: Uint8Array,
  offset: number,
  length: number,
  parts: readonly NationalPart[],
  from: TextEncoding,
  to: TextEncoding,
): Uint8Array {
  return encodeText(decodeGroup(viewOf(text, offset, length), parts, from), to);
}

/** MOVE CONVERSION. The spaces at the end are dropped, since the receiver is padded with its own. */
export function convertForMove(
  source: Uint8Array,
  offset: number,
  length: number,
  from: TextEncoding,
  to: TextEncoding,
  national: NationalEncoding | false,
  room: number,
  justified: boolean,
): Conversion {
  const text = withoutTrailingSpaces(decodeText(source, offset, length, from));
  const valid = withSubstitutes(text, '_');
  const encode = (characters: string) => (national ? encodeNational(characters, national) : encodeText(characters, to));
  const status = valid !== text ? INVALID_SOURCE : findUnmappable(text, to) ? UNMAPPABLE : CONVERTED;
  const whole = encode(valid);
  if (whole.length <= room) return { bytes: whole, status, size: whole.length };

  const sizes = [...valid].map(character => encode(character).length);
  let kept = 0;
  for (const size of justified ? sizes.reverse() : sizes) {
    if (kept + size > room) break;
    kept += size;
  }
  return {
    bytes: justified ? whole.subarray(whole.length - kept) : whole.subarray(0, kept),
    status,
    size: whole.length,
  };
}

/** Replaces what was no character in its source, and each half of a surrogate pair that stands alone. */
export function withSubstitutes(text: string, substitute: string): string {
  return text.replaceAll(NOT_A_CHARACTER, () => substitute).replace(/\p{Surrogate}/gu, () => substitute);
}

export function withoutTrailingSpaces(text: string, spaces = ' \u3000'): string {
  let end = text.length;
  while (end > 0 && spaces.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/** A class condition. `ranges` has the first and the last code point of each range, in rising order. */
export function hasCharacters(
  text: Uint8Array,
  offset: number,
  length: number,
  encoding: TextEncoding,
  ranges: readonly number[],
): boolean {
  for (const character of decodeText(text, offset, length, encoding)) {
    const code = character.codePointAt(0) ?? 0;
    let index = 0;
    while (index < ranges.length && ranges[index + 1] < code) index += 2;
    if (index === ranges.length || code < ranges[index]) return false;
  }
  return true;
}

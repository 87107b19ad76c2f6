/** The encodings of text on the wire, and how two ORBs agree on them. Numbers are from the OSF registry. */
import { isUtf8 } from 'node:buffer';
import { decodeText, encodeText, findUnmappable, NOT_A_CHARACTER } from '@cobol-studio/data-types';
import { raise } from '../outcome';

export const CODE_SETS = { 'iso-8859-1': 0x00010001, 'utf-8': 0x05010001, shift_jis: 0x05000011 } as const;
export type CodeSetName = keyof typeof CODE_SETS;
const UTF_16 = 0x00010109;
const UCS_2 = 0x00010100;
export const NO_CODE_SET = 0;

export interface CodeSets {
  readonly narrow: number;
  readonly wide: number;
}

/** An ORB's own code set, and then those that it converts. */
export interface CodeSetOffer {
  readonly narrow: readonly number[];
  readonly wide: readonly number[];
}

export const UNNEGOTIATED: CodeSets = { narrow: CODE_SETS['iso-8859-1'], wide: NO_CODE_SET };

export function offerOf(native: CodeSetName = 'utf-8'): CodeSetOffer {
  return { narrow: [...new Set([CODE_SETS[native], ...Object.values(CODE_SETS)])], wide: [UTF_16, UCS_2] };
}

export function negotiate(client: CodeSetOffer, server: CodeSetOffer): CodeSets {
  const choose = (ours: readonly number[], theirs: readonly number[], fallback: number) =>
    theirs.includes(ours[0]) ? ours[0] : (theirs.find(each => ours.includes(each)) ?? fallback);
  return {
    narrow: choose(client.narrow, server.narrow, CODE_SETS['utf-8']),
    wide: server.wide.some(Boolean) ? choose(client.wide, server.wide, UTF_16) : NO_CODE_SET,
  };
}

export function encodeNarrow(text: string, codeSet: number): Uint8Array {
  if (codeSet === CODE_SETS['utf-8']) {
    if (/\p{Surrogate}/u.test(text)) raise('DATA_CONVERSION', 'the text holds half a surrogate pair');
    return Buffer.from(text, 'utf8');
  }
  const isShiftJis = codeSet === CODE_SETS.shift_jis;
  const lacking = isShiftJis ? findUnmappable(text, 'shift_jis') : /[\u0100-\u{10ffff}]/u.exec(text)?.[0];
  if (lacking) raise('DATA_CONVERSION', `${isShiftJis ? 'Shift_JIS' : 'ISO 8859-1'} has no "${lacking}"`);
  return isShiftJis ? encodeText(text, 'shift_jis') : Buffer.from(text, 'latin1');
}

export function decodeNarrow(bytes: Buffer, codeSet: number): string {
  if (codeSet === CODE_SETS['iso-8859-1']) return bytes.toString('latin1');
  if (codeSet === CODE_SETS['utf-8']) {
    return isUtf8(bytes) ? bytes.toString('utf8') : raise('DATA_CONVERSION', 'the text is not UTF-8');
  }
  const text = decodeText(bytes, 0, bytes.length, 'shift_jis');
  return text.includes(NOT_A_CHARACTER) ? raise('DATA_CONVERSION', 'the text is not Shift_JIS') : text;
}

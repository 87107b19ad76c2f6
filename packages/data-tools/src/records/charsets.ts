/** Character sets that refuse what they cannot map, rather than put a question mark in its place. */
import { isUtf8 } from 'node:buffer';
import {
  CodePage,
  decodeText,
  type EbcdicName,
  ebcdicTable,
  encodeText,
  isJapaneseEbcdic,
  NOT_A_CHARACTER,
  type TextEncoding,
} from '@cobol-studio/data-types';
import { loadIconv } from '@cobol-studio/language';
import { DataError } from '../data-error';
import { readCodeTable } from './code-table';

interface Coder {
  decode(bytes: Buffer, start: number, end: number): string | undefined;
  encode(text: string): Uint8Array | undefined;
}

export interface Charset extends Coder {
  readonly name: string;
  /** For each byte, the ASCII character that it is on its own, or -1. */
  readonly toAscii: Int16Array;
  /** For each ASCII character, its one byte, or -1. */
  readonly fromAscii: Int16Array;
}

/** What a user is offered. Other code pages that extend ASCII are accepted too. */
export const ENCODINGS = [
  ...['utf8', 'shift_jis', 'euc-jp', 'utf16le', 'utf16be', 'latin1', 'windows-1252'],
  ...['cp037', 'cp500', 'cp1047', 'cp930', 'cp939'],
];

const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^utf8(bom|sig)?$/, 'utf8'],
  [/^(utf16(le)?|ucs2)$/, 'utf16le'],
  [/^utf16be$/, 'utf16be'],
  [/^utf32(le)?$/, 'utf32le'],
  [/^utf32be$/, 'utf32be'],
  [/^(shiftjis|sjis|cp932|ms932|windows31j)$/, 'shift_jis'],
  [/^eucjp$/, 'euc-jp'],
  [/^(latin1|iso88591)$/, 'latin1'],
  [/^(windows|cp)1252$/, 'windows-1252'],
  [/^(ebcdic|(cp|ibm)0?37)$/, 'cp037'],
  [/^(?:cp|ibm)(500|1047|930|939)$/, 'cp$1'],
];

const LONE_SURROGATE = /\p{Surrogate}/u;
const charsets = new Map<string, Charset>();

export function encodingName(spelling: string): string {
  const key = spelling.toLowerCase().replace(/[-_ ]/g, '');
  const alias = ALIASES.find(([pattern]) => pattern.test(key));
  if (alias) return key.replace(...alias);
  if (!/^(utf|ucs|base64|hex|cesu)/.test(key) && loadIconv().encodingExists(key)) return spelling.toLowerCase();
  throw new DataError('usage', `There is no encoding ${spelling}. Choose from ${ENCODINGS.join(', ')}.`);
}

export function isEbcdic(name: string): name is EbcdicName {
  return /^cp(037|500|1047|930|939)$/.test(name);
}

/** The bytes in a code unit. */
export function unitSize(name: string): number {
  return name.startsWith('utf16') ? 2 : name.startsWith('utf32') ? 4 : 1;
}

/** `onlyDouble` is for national items, which have no single bytes. Equal arguments give the same object. */
export function charsetOf(name: string, codeTable?: string, onlyDouble = false): Charset {
  const changes = codeTable === undefined ? [] : readCodeTable(codeTable);
  const isUnicode = name.startsWith('utf') && codeTable === undefined;
  const key = JSON.stringify([name, onlyDouble && !isUnicode, changes]);
  const charset = charsets.get(key) ?? withAscii(name, isUnicode ? unicode(name) : codePage(name, changes, onlyDouble));
  charsets.set(key, charset);
  return charset;
}

function withAscii(name: string, coder: Coder): Charset {
  const toAscii = new Int16Array(256).fill(-1);
  const fromAscii = new Int16Array(128).fill(-1);
  for (let code = 0; code < 256; code++) {
    const read = coder.decode(Buffer.of(code), 0, 1);
    if (read?.length === 1 && read < '\x80') toAscii[code] = read.charCodeAt(0);
    const written = code < 128 ? coder.encode(String.fromCharCode(code)) : undefined;
    if (written?.length === 1) fromAscii[code] = written[0];
  }
  return { name, toAscii, fromAscii, decode: coder.decode.bind(coder), encode: coder.encode.bind(coder) };
}

function unicode(name: string): Coder {
  const form = name.replace('utf', 'utf-') as TextEncoding;
  const encode = (text: string) => {
    if (LONE_SURROGATE.test(text)) return undefined;
    return name === 'utf8' ? Buffer.from(text) : encodeText(text, form);
  };
  const decode = (bytes: Buffer, start: number, end: number) => {
    const part = bytes.subarray(start, end);
    if (name === 'utf8') return isUtf8(part) ? part.toString() : undefined;
    const text = decodeText(part, 0, part.length, form);
    const written = encode(text);
    return written && part.equals(written) ? text : undefined;
  };
  return { encode, decode };
}

function codePage(name: string, changes: readonly [number, string][], onlyDouble: boolean): CodePage {
  if (name.startsWith('utf')) throw new DataError('usage', `A code table changes a code page, and ${name} is none.`);
  const table = isEbcdic(name) ? ebcdicTable(name) : tableOf(name);
  const scheme = onlyDouble ? 'all-double' : isJapaneseEbcdic(name) ? 'shifted' : 'lead-byte';
  return new CodePage([...table, ...changes], scheme);
}

/** Where a character has several codes, the one that the encoder itself would write comes last. */
function tableOf(name: string): [number, string][] {
  const iconv = name === 'shift_jis' ? undefined : loadIconv();
  const decode = (bytes: Buffer) => iconv?.decode(bytes, name) ?? decodeText(bytes, 0, bytes.length, 'shift_jis');
  const encode = (text: string) => iconv?.encode(text, name) ?? encodeText(text, 'shift_jis');
  const [duplicates, preferred]: [number, string][][] = [[], []];
  const add = (...code: number[]): boolean => {
    const bytes = Buffer.from(code);
    const character = decode(bytes);
    if (character.length !== 1 || character === NOT_A_CHARACTER) return false;
    (bytes.equals(encode(character)) ? preferred : duplicates).push([bytes.readUIntBE(0, bytes.length), character]);
    return true;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (!add(lead)) for (let trail = 0x40; trail < 256; trail++) add(lead, trail);
  }
  return [...duplicates, ...preferred];
}

/** Names the first character of the text that the charset lacks. */
export function describeUnmappable(text: string, charset: Charset): string {
  const character = [...text].find(each => !charset.encode(each)) ?? text;
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `the character ${JSON.stringify(character)} (U+${code}) does not exist in ${charset.name}`;
}

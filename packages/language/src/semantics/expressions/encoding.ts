/** Between the characters of a literal and the bytes that a program stores. */
import type Iconv from 'iconv-lite';
import type { Program } from '../../model';

type Encoding = Program['encoding'];

/** Shift_JIS and EUC-JP write the yen sign and the overline where ASCII has `\` and `~`. */
const JIS_ROMAN = new Map([
  ['¥', '\\'],
  ['‾', '~'],
]);

/** Its tables are large, and most programs never need them. */
function loadIconv(): typeof Iconv {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('iconv-lite') as typeof Iconv;
}

/** Gives nothing if a character does not exist in the encoding. */
export function encodeLiteral(text: string, encoding: Encoding): Uint8Array | undefined {
  if (encoding === 'utf-8' || /^[ -~]*$/.test(text)) return new TextEncoder().encode(text);
  const iconv = loadIconv();
  const wanted = encoding === 'windows-1252' ? text : text.replace(/[¥‾]/g, sign => JIS_ROMAN.get(sign) ?? sign);
  const bytes = iconv.encode(wanted, encoding);
  return iconv.decode(bytes, encoding) === wanted ? Uint8Array.from(bytes) : undefined;
}

export function encodeNational(text: string): Uint8Array {
  return Uint8Array.from(Buffer.from(text, 'utf16le'));
}

export function decodeLiteral(bytes: Uint8Array, encoding: Encoding | 'national'): string {
  const buffer = Buffer.from(bytes);
  if (encoding === 'national') return buffer.toString('utf16le');
  return encoding === 'utf-8' || bytes.every(byte => byte < 0x80)
    ? buffer.toString()
    : loadIconv().decode(buffer, encoding);
}

import type Iconv from 'iconv-lite';

export type SourceEncoding = 'utf8' | 'utf16le' | 'utf16be' | 'shift_jis' | 'euc-jp' | 'windows-1252';

export interface DecodedSource {
  /** Without the byte-order mark. Line ends and a final Ctrl-Z are as they were. */
  readonly text: string;
  readonly encoding: SourceEncoding;
  readonly hasByteOrderMark: boolean;
}

const byteOrderMarks: readonly (readonly [SourceEncoding, readonly number[]])[] = [
  ['utf8', [0xef, 0xbb, 0xbf]],
  ['utf16le', [0xff, 0xfe]],
  ['utf16be', [0xfe, 0xff]],
];

/** Decodes a file. A byte-order mark decides its encoding, then the one that is given, then its content. */
export function decodeSource(bytes: Uint8Array, given?: SourceEncoding): DecodedSource {
  for (const [encoding, mark] of byteOrderMarks) {
    if (mark.every((byte, index) => bytes[index] === byte)) {
      return { text: decode(bytes.subarray(mark.length), encoding), encoding, hasByteOrderMark: true };
    }
  }
  const encoding = given ?? detectUtf16(bytes) ?? (isUtf8(bytes) ? 'utf8' : detectLegacyEncoding(bytes));
  return { text: decode(bytes, encoding), encoding, hasByteOrderMark: false };
}

function decode(bytes: Uint8Array, encoding: SourceEncoding): string {
  if (encoding === 'utf8') return new TextDecoder().decode(bytes);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Most runs never need its tables.
  const iconv = require('iconv-lite') as typeof Iconv;
  return iconv.decode(bytes, encoding);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** COBOL is mostly ASCII, so in UTF-16 every other byte is mostly zero. */
function detectUtf16(bytes: Uint8Array): SourceEncoding | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  const [even, odd] = zeros;
  if (Math.abs(even - odd) * 4 <= sample.length) return undefined;
  return odd > even ? 'utf16le' : 'utf16be';
}

function detectLegacyEncoding(bytes: Uint8Array): SourceEncoding {
  const shiftJis = decode(bytes, 'shift_jis');
  const eucJp = decode(bytes, 'euc-jp');
  const isShiftJis = looksJapanese(shiftJis);
  // Pairs of Shift_JIS half-width katakana are also kanji in EUC-JP, and the reverse.
  if (looksJapanese(eucJp) && !(isShiftJis && isOnlyHalfWidthKana(shiftJis))) return 'euc-jp';
  return isShiftJis ? 'shift_jis' : 'windows-1252';
}

/** Western text read as Japanese gives invalid characters, or stray ones inside its words. */
function looksJapanese(text: string): boolean {
  let balance = 0;
  for (const { 0: run, index } of text.matchAll(/\P{ASCII}+/gu)) {
    const touchesLetter = /[A-Za-z]/.test(text.charAt(index - 1) + text.charAt(index + run.length));
    if (run.includes('\ufffd')) balance -= 3;
    else if (/[\u3000-\u30ff\uff01-\uff5e]/.test(run) || run.length > 2) balance += run.length;
    else if (touchesLetter || /^[\uff61-\uff9f]$/.test(run)) balance--;
    else balance++;
  }
  return balance > 0;
}

/** The bytes that lead kana in EUC-JP are half-width punctuation in Shift_JIS, which real text has little of. */
function isOnlyHalfWidthKana(text: string): boolean {
  const runs = text.match(/\P{ASCII}+/gu) ?? [];
  return runs.every(run => /^[\uff71-\uff9d][\uff66-\uff9f]*$/.test(run));
}

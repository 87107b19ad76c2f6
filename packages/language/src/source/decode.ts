import { detectUtf16, guessEncoding, isUtf8, type ReadingDoubt, readingDoubt } from '@cobol-studio/data-types';
import { loadIconv } from './iconv';

export type SourceEncoding = 'utf8' | 'utf16le' | 'utf16be' | 'shift_jis' | 'euc-jp' | 'windows-1252';

export interface DecodedSource {
  /** Without the byte-order mark. Line ends and a final Ctrl-Z are as they were. */
  readonly text: string;
  readonly encoding: SourceEncoding;
  readonly hasByteOrderMark: boolean;
  readonly doubt?: ReadingDoubt;
}

const byteOrderMarks: readonly (readonly [SourceEncoding, readonly number[]])[] = [
  ['utf8', [0xef, 0xbb, 0xbf]],
  ['utf16le', [0xff, 0xfe]],
  ['utf16be', [0xfe, 0xff]],
];

/** Decodes a file. A byte-order mark decides its encoding, then the one that is given, then its content. */
export function decodeSource(bytes: Uint8Array, given?: SourceEncoding): DecodedSource {
  const [marked, mark = []] = byteOrderMarks.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte)) ?? [];
  const known = marked ?? given ?? detectUtf16(bytes) ?? (isUtf8(bytes) ? 'utf8' : undefined);
  const encoding = known ?? guessEncoding(each => decode(bytes, each));
  const text = decode(bytes.subarray(mark.length), encoding);
  const doubt = readingDoubt(bytes, text, encoding, !known);
  return { text, encoding, hasByteOrderMark: marked !== undefined, ...(doubt && { doubt }) };
}

function decode(bytes: Uint8Array, encoding: SourceEncoding): string {
  if (encoding === 'utf8') return new TextDecoder().decode(bytes);
  return loadIconv().decode(bytes, encoding);
}

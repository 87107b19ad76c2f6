/** Between a program's bytes and JavaScript strings, for names, paths and the console. */
import { type AlphanumericEncoding, decodeText, type NationalEncoding } from '@cobol-studio/data-types';
import { matchesAt } from './compare';
import { viewOf } from './move';

export { decodeText, encodeText } from '@cobol-studio/data-types';

export type TextEncoding = AlphanumericEncoding;

/** A CALL by a data item asks for the same few names over and over. They are kept by the low bits of a hash. */
const RECENT_MASK = 255;
const recentNames = Array<{ bytes: Uint8Array; encoding: string; name: string } | undefined>(RECENT_MASK + 1);

/** The name of a program, a file or a variable: without the blanks around it, and ending at a NUL. */
export function decodeName(
  bytes: Uint8Array,
  offset: number,
  length: number,
  encoding: TextEncoding | NationalEncoding,
): string {
  let hash = 0;
  for (let index = 0; index < length; index++) hash = (Math.imul(hash, 31) + bytes[offset + index]) | 0;
  const known = recentNames[hash & RECENT_MASK];
  const isKnown = known?.encoding === encoding && known.bytes.length === length;
  if (isKnown && matchesAt(bytes, offset, known.bytes, 0, length)) return known.name;
  const name = decodeText(bytes, offset, length, encoding).split('\0')[0].trim();
  recentNames[hash & RECENT_MASK] = { bytes: new Uint8Array(viewOf(bytes, offset, length)), encoding, name };
  return name;
}

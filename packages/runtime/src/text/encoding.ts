/** Between a program's bytes and JavaScript strings, for names, paths and the console. */
import { type AlphanumericEncoding, decodeText, type NationalEncoding } from '@cobol-studio/data-types';

export { decodeText, encodeText } from '@cobol-studio/data-types';

export type TextEncoding = AlphanumericEncoding;

/** The name of a program, a file or a variable: without the blanks around it, and ending at a NUL. */
export function decodeName(
  bytes: Uint8Array,
  offset: number,
  length: number,
  encoding: TextEncoding | NationalEncoding,
): string {
  return decodeText(bytes, offset, length, encoding).split('\0')[0].trim();
}

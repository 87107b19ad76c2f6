/** Characters, and strings in items of a fixed size. */
import type { TextEncoding } from '@cobol-studio/data-types';
import { raise, type Value } from '@cobol-studio/orb';
import { codeUnitSize, decodeText, encodeNational, encodeText, findUnmappable, memory } from '../../extensions/host';
import type { Encodings, Layout } from './layout';

/** Without the blanks that fill the item, and ending at a NUL. */
export function readText(address: number, size: number, encodings: Encodings, isWide: boolean): string {
  const encoding = isWide ? encodings.nationalEncoding : encodings.encoding;
  const [text] = decodeText(memory, address, size, encoding).split('\0');
  // MOVE SPACES to a group leaves two blank bytes in each national position.
  const blanks = isWide ? ' \u3000\u2020' : ' ';
  let end = text.length;
  while (end > 0 && blanks.includes(text[end - 1])) end--;
  if (text.includes('\ufffd')) raise('DATA_CONVERSION', `an item holds bytes that are no text in ${encoding}`);
  return text.slice(0, end);
}

export function bytesOfText(text: string, encodings: Encodings, isWide: boolean): Uint8Array {
  const encoding: TextEncoding = isWide ? encodings.nationalEncoding : encodings.encoding;
  const lacking = findUnmappable(text, encoding);
  if (lacking) raise('DATA_CONVERSION', `${encoding} has no "${lacking}"`);
  return isWide ? encodeNational(text, encodings.nationalEncoding) : encodeText(text, encoding);
}

export function paddedText(length: number, encodings: Encodings, isWide: boolean): Layout {
  const size = length * (isWide ? codeUnitSize(encodings.nationalEncoding) : 1);
  const blank = bytesOfText(' ', encodings, isWide);
  const write = (address: number, value: Value) => {
    const bytes = bytesOfText(value as string, encodings, isWide);
    if (bytes.length > size)
      raise('DATA_CONVERSION', `a text of ${bytes.length} bytes does not fit an item of ${size}`);
    Buffer.from(memory.buffer, address, size).fill(blank).set(bytes);
  };
  const read = (address: number) => readText(address, size, encodings, isWide);
  return { size, references: [], read, write, initialize: address => write(address, '') };
}

export function character(encodings: Encodings, isWide: boolean): Layout {
  const layout = paddedText(1, encodings, isWide);
  const encoding = isWide ? encodings.nationalEncoding : encodings.encoding;
  return { ...layout, read: address => decodeText(memory, address, layout.size, encoding) };
}

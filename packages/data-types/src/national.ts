/** National text. Each character position is one code unit: two bytes, or four in UTF-32. */
import { decodeText, encodeText, type NationalEncoding, type TextEncoding } from './text-encodings';

export const IDEOGRAPHIC_SPACE = 0x3000;
export const SHIFT_JIS_SPACE = 0x8140;
/** The full-width forms of the ASCII characters lie this far above them. */
export const FULL_WIDTH_SHIFT = 0xfee0;
const SPACE = 0x20;
const SHIFT_JIS_UNDERSCORE = Uint8Array.of(0x81, 0x51);

/** Those whose full-width form in JIS is not the one that Unicode pairs them with. */
const JIS_FULL_WIDTH: Readonly<Record<string, string | undefined>> = {
  ' ': '\u3000',
  '"': '”',
  "'": '’',
  '\\': '￥',
  '¥': '￥',
  '‾': '￣',
  ﾞ: '゛',
  ﾟ: '゜',
};

export function codeUnitSize(encoding: NationalEncoding): number {
  return encoding === 'utf-32le' || encoding === 'utf-32be' ? 4 : 2;
}

export function isLittleEndian(encoding: NationalEncoding): boolean {
  return encoding === 'utf-16le' || encoding === 'utf-32le';
}

export function readCodeUnit(bytes: Uint8Array, at: number, encoding: NationalEncoding): number {
  switch (encoding) {
    case 'utf-16le':
      return bytes[at] | (bytes[at + 1] << 8);
    case 'utf-32le':
      return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
    case 'utf-32be':
      return ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) >>> 0;
    default:
      return (bytes[at] << 8) | bytes[at + 1];
  }
}

export function writeCodeUnit(bytes: Uint8Array, at: number, encoding: NationalEncoding, code: number): void {
  const size = codeUnitSize(encoding);
  const littleEndian = isLittleEndian(encoding);
  for (let index = 0; index < size; index++)
    bytes[at + (littleEndian ? index : size - 1 - index)] = code >>> (8 * index);
}

export function codeUnitBytes(code: number, encoding: NationalEncoding): Uint8Array {
  const bytes = new Uint8Array(codeUnitSize(encoding));
  writeCodeUnit(bytes, 0, encoding, code);
  return bytes;
}

/** Changes the byte order of each code unit, in place. */
export function swapCodeUnits(bytes: Uint8Array, encoding: NationalEncoding): Uint8Array {
  const size = codeUnitSize(encoding);
  for (let at = 0; at + size <= bytes.length; at += size) bytes.subarray(at, at + size).reverse();
  return bytes;
}

/** The code that pads national items. Unicode has two spaces to choose from. */
export function nationalSpace(encoding: NationalEncoding, isFullWidth = false): number {
  if (encoding === 'shift_jis') return SHIFT_JIS_SPACE;
  return isFullWidth ? IDEOGRAPHIC_SPACE : SPACE;
}

export function isNationalSpace(code: number, encoding: NationalEncoding): boolean {
  if (encoding === 'shift_jis') return code === SHIFT_JIS_SPACE || code === groupSpaces(encoding);
  return code === SPACE || code === IDEOGRAPHIC_SPACE;
}

/** What a character position holds after MOVE SPACES to the group around it. */
export function groupSpaces(encoding: NationalEncoding): number {
  return codeUnitSize(encoding) === 4 ? 0x20202020 : 0x2020;
}

/** One character for one: a voicing mark is not joined to the kana before it. */
export function toFullWidth(text: string): string {
  return text.replace(/[ -~¥‾｡-ﾟ]/g, character => {
    const code = character.charCodeAt(0);
    const inUnicode = code < 0x80 ? String.fromCharCode(code + FULL_WIDTH_SHIFT) : character.normalize('NFKC');
    return JIS_FULL_WIDTH[character] ?? inUnicode;
  });
}

/** Only for the forms of ASCII. The yen sign becomes the character whose code it has in Shift_JIS. */
export function toHalfWidth(text: string): string {
  return text.replace(/[\u3000！-～]/g, character => character.normalize('NFKC')).replaceAll('￥', '\\');
}

/** Every position in Shift_JIS has two bytes, so half-width characters are widened and a control is repeated. */
export function encodeNational(text: string, encoding: NationalEncoding, substitute?: Uint8Array): Uint8Array {
  if (encoding !== 'shift_jis') return encodeText(text, encoding);
  const wide = toFullWidth(text).replace(/[^ -~\u0080-\uffff]/g, '$&$&');
  return encodeText(wide, encoding, substitute ?? SHIFT_JIS_UNDERSCORE);
}

/** Where a group has national text. Offsets count from the start of the group, or of a table's element. */
export type NationalPart =
  | { readonly offset: number; readonly size: number; readonly encoding: NationalEncoding }
  | { readonly offset: number; readonly size: number; readonly count: number; readonly parts: readonly NationalPart[] };

/** Visits the national items among these bytes, in the order of their offsets. The last may be cut short. */
export function forEachNationalPart(
  bytes: Uint8Array,
  parts: readonly NationalPart[],
  visit: (text: Uint8Array, encoding: NationalEncoding, offset: number) => void,
  origin = 0,
): void {
  for (const part of parts) {
    const start = origin + part.offset;
    if ('encoding' in part) {
      if (start < bytes.length) visit(bytes.subarray(start, start + part.size), part.encoding, start);
      continue;
    }
    for (let index = 0; index < part.count && start + index * part.size < bytes.length; index++) {
      forEachNationalPart(bytes, part.parts, visit, start + index * part.size);
    }
  }
}

/** A group's text, each item read in its own encoding. The spaces that a group move padded with are spaces still. */
export function decodeGroup(bytes: Uint8Array, parts: readonly NationalPart[], encoding: TextEncoding): string {
  let text = '';
  let done = 0;
  forEachNationalPart(bytes, parts, (item, national, offset) => {
    const unit = codeUnitSize(national);
    let end = item.length - (item.length % unit);
    while (end > 0 && readCodeUnit(item, end - unit, national) === groupSpaces(national)) end -= unit;
    text += decodeText(bytes, done, offset - done, encoding) + decodeText(item, 0, end, national);
    text += '  '.repeat(Math.floor((item.length - end) / unit));
    done = offset + item.length;
  });
  return text + decodeText(bytes, done, bytes.length - done, encoding);
}

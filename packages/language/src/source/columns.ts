import type { SourceEncoding } from './decode';

/** How the characters of a line are counted into columns. */
export interface ColumnRules {
  readonly tabWidth: number;
  readonly columnUnit: 'width' | 'bytes';
  readonly encoding: SourceEncoding;
}

/** The blocks whose East Asian width is Wide or Fullwidth. */
const wideRanges: readonly (readonly [number, number])[] = [
  [0x1100, 0x115f],
  [0x2e80, 0x303e],
  [0x3041, 0xa4cf],
  [0xac00, 0xd7a3],
  [0xf900, 0xfaff],
  [0xfe30, 0xfe6f],
  [0xff01, 0xff60],
  [0xffe0, 0xffe6],
  [0x1f300, 0x1faff],
  [0x20000, 0x3fffd],
];

const tab = 9;

/** The 1-based column in which the character at an offset begins. */
export function columnAt(text: string, offset: number, rules: ColumnRules): number {
  let column = 1;
  for (const character of text.slice(0, offset)) column = nextColumn(column, character, rules);
  return column;
}

/** The offset of the first character that begins in or after a column, or the length of the text. */
export function offsetAt(text: string, wanted: number, rules: ColumnRules): number {
  let column = 1;
  let offset = 0;
  for (const character of text) {
    if (column >= wanted) break;
    column = nextColumn(column, character, rules);
    offset += character.length;
  }
  return offset;
}

function nextColumn(column: number, character: string, rules: ColumnRules): number {
  const code = character.codePointAt(0) ?? 0;
  if (code === tab) return column + rules.tabWidth - ((column - 1) % rules.tabWidth);
  return column + (code < 0x80 ? 1 : columnsOf(character, code, rules));
}

function columnsOf(character: string, code: number, { columnUnit, encoding }: ColumnRules): number {
  if (encoding === 'windows-1252') return 1;
  if (encoding === 'shift_jis' || encoding === 'euc-jp') {
    // In these files ○, ※ and Greek letters are as wide as kanji.
    const isHalfWidthKana = code >= 0xff61 && code <= 0xff9f;
    return isHalfWidthKana && (columnUnit === 'width' || encoding === 'shift_jis') ? 1 : 2;
  }
  if (columnUnit === 'bytes') return Buffer.byteLength(character);
  if (/\p{Mn}/u.test(character)) return 0;
  return wideRanges.some(([from, to]) => code >= from && code <= to) ? 2 : 1;
}

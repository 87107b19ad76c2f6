import { isWideCharacter } from '@cobol-studio/data-types';
import type { SourceEncoding } from './decode';

/** How the characters of a line are counted into columns. */
export interface ColumnRules {
  readonly tabWidth: number;
  readonly columnUnit: 'width' | 'bytes';
  readonly encoding: SourceEncoding;
}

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
  return isWideCharacter(code) ? 2 : 1;
}

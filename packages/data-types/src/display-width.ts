/** How many cells of a terminal or columns of a page a character takes. */

/** The blocks whose East Asian width is Wide or Fullwidth. */
const WIDE_RANGES: readonly (readonly [number, number])[] = [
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

export function isWideCharacter(code: number): boolean {
  return WIDE_RANGES.some(([from, to]) => code >= from && code <= to);
}

/** In Japanese text ○, ※ and Greek letters are as wide as kanji. */
export function cellWidth(character: string, isJapanese: boolean): 1 | 2 {
  const code = character.codePointAt(0) ?? 0;
  const isHalfWidth = code < 0x80 || (code >= 0xff61 && code <= 0xff9f);
  return !isHalfWidth && (isJapanese || isWideCharacter(code)) ? 2 : 1;
}

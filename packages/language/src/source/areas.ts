import type { SourceFormat } from '../options';
import { type ColumnRules, offsetAt } from './columns';
import type { PhysicalLine } from './lines';

export const indicatorColumn = 7;
export const areaBColumn = 12;
/** The last column of code in FIX. */
export const rightMargin = 72;
export const lastCardColumn = 80;

export type LineKind = 'blank' | 'comment' | 'code' | 'continuation' | 'debugging' | 'directive' | 'invalid';

/** Where the parts of a line lie in one reference format, as offsets in its text. */
export interface LineAreas {
  readonly line: PhysicalLine;
  readonly kind: LineKind;
  /** The first character of code that is not blank; the indicator if that is invalid. */
  readonly start: number;
  readonly areaB: number;
  readonly end: number;
}

export function isBlank(code: number): boolean {
  if (code <= 0x20) return code === 0x20 || code === 0x09 || code === 0x0c;
  return code === 0x3000 || code === 0xa0;
}

export function skipBlanks(text: string, from: number, end = text.length): number {
  let offset = from;
  while (offset < end && isBlank(text.charCodeAt(offset))) offset++;
  return offset;
}

export function trimBlanks(text: string, start: number, from: number): number {
  let offset = from;
  while (offset > start && isBlank(text.charCodeAt(offset - 1))) offset--;
  return offset;
}

export function offsetOfColumn(line: PhysicalLine, column: number, rules: ColumnRules): number {
  return line.isPlain ? Math.min(column - 1, line.text.length) : offsetAt(line.text, column, rules);
}

export function divideLine(line: PhysicalLine, format: SourceFormat, rules: ColumnRules): LineAreas {
  const { text } = line;
  const firstMark = skipBlanks(text, 0);
  if (format === 'FREE') return classify(line, 'code', firstMark, 0, text.length);

  const indicator = offsetOfColumn(line, indicatorColumn, rules);
  const areaA = offsetOfColumn(line, indicatorColumn + 1, rules);
  const areaB = offsetOfColumn(line, areaBColumn, rules);
  const end = format === 'FIX' ? offsetOfColumn(line, rightMargin + 1, rules) : text.length;
  // A directive may begin in the sequence area, since it may be the one that chooses the format.
  if (firstMark < indicator && isDirectiveAt(text, firstMark)) return classify(line, 'code', firstMark, areaB, end);

  // A tab or a wide character that begins before column 7 leaves the indicator empty.
  const mark = indicator < areaA ? text[indicator] : ' ';
  const start = skipBlanks(text, areaA, end);
  if (isBlank(mark.charCodeAt(0))) return classify(line, 'code', start, areaB, end);
  if (mark === '*' || mark === '/') return { line, kind: 'comment', start: indicator, areaB, end };
  if (mark === '-') return classify(line, 'continuation', start, areaB, end);
  if (mark === 'D' || mark === 'd') return classify(line, 'debugging', start, areaB, end);
  return { line, kind: isDirectiveAt(text, indicator) ? 'directive' : 'invalid', start: indicator, areaB, end };
}

function classify(line: PhysicalLine, kind: LineKind, start: number, areaB: number, end: number): LineAreas {
  const { text } = line;
  if (start >= end) return { line, kind: 'blank', start, areaB, end };
  if (text.startsWith('*>', start)) return { line, kind: 'comment', start, areaB, end };
  if (kind !== 'code' || !isDirectiveAt(text, start)) return { line, kind, start, areaB, end };
  if (/^>>D\s/i.test(text.slice(start))) return classify(line, 'debugging', skipBlanks(text, start + 3, end), 0, end);
  return { line, kind: 'directive', start, areaB, end };
}

function isDirectiveAt(text: string, offset: number): boolean {
  const mark = text[offset];
  if (mark !== '>' && mark !== '$' && mark !== '@') return false;
  return /^(>>\s*[A-Z]|\$\s*(SET|IF|ELSE|END|DISPLAY)\b|@OPTIONS\b)/i.test(text.slice(offset));
}

/** Where the code in a stretch of a line ends, before any `*>`, and the quote of a literal that is open there. */
export function findCodeEnd(text: string, start: number, end: number, openQuote = ''): { end: number; quote: string } {
  let quote = openQuote;
  for (let offset = start; offset < end; offset++) {
    const character = text[offset];
    if (quote) {
      if (character === quote) quote = '';
    } else if (character === '"' || character === "'") {
      quote = character;
    } else if (character === '*' && text[offset + 1] === '>') {
      return { end: trimBlanks(text, start, offset), quote };
    }
  }
  return { end: quote ? end : trimBlanks(text, start, end), quote };
}

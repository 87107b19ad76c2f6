/** Puts code and comments on lines, within the margin of their format. All columns are display columns. */
import { findCodeEnd, offsetAt, type SourceFormat, type WrittenLine } from '@cobol-studio/language';
import type { LineChanges } from './file-edit';
import {
  AREA_A,
  AREA_B,
  columnOf,
  commentOf,
  identificationOf,
  INDENT,
  MARGIN,
  padTo,
  sequenceOf,
  type Spelling,
  widthOf,
  type Word,
  wordsOf,
} from './line-parts';

/** Code that begins further right has too little room, and is moved left when it must be wrapped. */
const LAST_INDENT = 44;
const SEQUENCE_BLANKS = ' '.repeat(AREA_A - 2);

export interface Placement {
  readonly format?: SourceFormat;
  /** How many columns the code moves to the right. */
  readonly shift?: number;
  readonly spell?: Spelling;
}

/** Lays out a line of code afresh, with the lines that continue it. Each keeps its sequence and identification. */
export function rewriteCode(line: WrittenLine, placement: Placement = {}): LineChanges {
  const { format = line.format, shift = 0, spell } = placement;
  const words = wordsOf(line, spell).map(({ text, column }) => ({ text, column: column && column + shift }));
  const column = Math.max(columnOf(line) + shift, format === 'FREE' ? 1 : AREA_A);
  const rows = [line, ...line.continuations];
  const laid = layCode(words, column, line, format);
  for (const row of rows) addComment(laid, row, shift, format);

  const changes: LineChanges = new Map();
  for (const [index, row] of rows.entries()) {
    const [first = '', ...added] = laid.slice(index, row === rows.at(-1) ? undefined : index + 1);
    const framed = frame(first, row, format);
    changes.set(row.number, framed === '' && index > 0 ? [] : [framed, ...added]);
  }
  return changes;
}

/** A new line of code, in the format of a line beside it. */
export function newCode(code: string, column: number, beside: WrittenLine): string[] {
  const words = code.split(' ').map(text => ({ text }));
  return layCode(words, column, { ...beside, kind: 'code' }, beside.format);
}

/** Gives a laid-out line, whose columns 1-6 are blank, the sequence and identification areas of `row`. */
export function frame(text: string, row: WrittenLine, format: SourceFormat): string {
  if (format === 'FREE') return text;
  const numbered = padTo(sequenceOf(row), AREA_A - 1, row) + text.slice(SEQUENCE_BLANKS.length);
  const identification = format === 'FIX' ? identificationOf(row) : '';
  return identification ? padTo(numbered, MARGIN + 1, row) + identification : numbered.trimEnd();
}

/** `opening` is the blanks and the marker that each line begins with. */
export function layComment(opening: string, comment: string, line: WrittenLine, format: SourceFormat): string[] {
  const laid: string[] = [];
  let text = opening + comment;
  while (format === 'FIX' && widthOf(text, line) > MARGIN) {
    const limit = fittingLength(text, line);
    const blank = text.lastIndexOf(' ', limit);
    const cut = blank > opening.length && text.slice(opening.length, blank).trim() ? blank : limit;
    laid.push(text.slice(0, cut).trimEnd());
    text = `${opening} ${text.slice(cut).trimStart()}`;
  }
  return [...laid, text];
}

function layCode(words: readonly Word[], column: number, line: WrittenLine, format: SourceFormat): string[] {
  const marker = line.kind !== 'debugging' ? '' : format === 'FREE' ? '>>D ' : `${SEQUENCE_BLANKS}D`;
  const fits = (text: string) => format !== 'FIX' || widthOf(text, line) <= MARGIN;
  const opening = padTo(marker, column, line);
  const aligned = words.reduce(
    (text, word, index) => (index === 0 ? text : padTo(`${text} `, word.column ?? 0, line)) + word.text,
    opening,
  );
  if (fits(aligned)) return [aligned];

  const indents = [Math.min(Math.max(column + INDENT, AREA_B), LAST_INDENT), AREA_B];
  const laid: string[] = [];
  for (const { text } of words) {
    const longer = laid.length > 0 && `${laid.at(-1)} ${text}`;
    if (longer && fits(longer)) {
      laid[laid.length - 1] = longer;
      continue;
    }
    const columns = laid.length > 0 ? indents : [column, ...indents.filter(indent => indent < column)];
    const attempts = columns.map(start => padTo(marker, start, line) + text);
    const fitting = attempts.find(fits);
    laid.push(...(fitting ? [fitting] : continueWord(attempts[attempts.length - 1], line)));
  }
  return laid;
}

/** Cuts a line whose one word passes the margin. A literal runs on to the margin, so each part must end just there. */
function continueWord(overlong: string, line: WrittenLine): string[] {
  const laid: string[] = [];
  let text = overlong;
  while (widthOf(text, line) > MARGIN) {
    let cut = fittingLength(text, line);
    const quoteAt = (offset: number) => findCodeEnd(text, AREA_A - 1, offset).quote;
    // Between the halves of a doubled quote, the literal would seem to have ended.
    while (cut > AREA_B + 2 && !quoteAt(cut) && /["']/.test(text.slice(cut - 1, cut + 1))) cut--;
    const [head, quote] = [text.slice(0, cut), quoteAt(cut)];
    const padding = ' '.repeat(quote ? MARGIN - widthOf(head, line) : 0);
    laid.push(head.slice(0, AREA_A - 1) + padding + head.slice(AREA_A - 1));
    text = `${SEQUENCE_BLANKS}-`.padEnd(AREA_B - 1) + quote + text.slice(cut);
  }
  return [...laid, text];
}

function fittingLength(text: string, line: WrittenLine): number {
  const length = offsetAt(text, MARGIN + 1, line.rules);
  return widthOf(text.slice(0, length), line) > MARGIN ? offsetAt(text, MARGIN, line.rules) : length;
}

function addComment(laid: string[], row: WrittenLine, shift: number, format: SourceFormat): void {
  const comment = commentOf(row);
  if (!comment) return;
  const code = laid[laid.length - 1];
  const column = columnOf(row, row.text.indexOf(comment, row.codeEnd)) + shift;
  const fitting = [padTo(code.trim() ? `${code} ` : code, column, row) + comment, `${code} ${comment}`].find(
    text => format !== 'FIX' || widthOf(text, row) <= MARGIN,
  );
  if (fitting) laid[laid.length - 1] = fitting;
  else laid.push(...layComment(' '.repeat(AREA_B - 1) + comment.slice(0, 2), comment.slice(2), row, format));
}

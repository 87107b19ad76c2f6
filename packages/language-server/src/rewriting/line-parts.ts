/** Takes a line apart, into what must stay in its columns and what may move. */
import { columnAt, offsetAt, readWrittenLines, type Token, type WrittenLine } from '@cobol-studio/language';
import type { View } from '../workspace/view';
import type { Workspace } from '../workspace/workspace';

export const AREA_A = 8;
export const AREA_B = 12;
export const MARGIN = 72;
export const INDENT = 4;

/** Text without a separating blank, so a line cannot be broken in it. */
export interface Word {
  text: string;
  /** Where it was lined up with something, by more than one blank before it. */
  readonly column?: number;
}

/** Gives the text that takes a token's place. */
export type Spelling = (token: Token) => string;

/** The lines of one of a view's files, read as its analysis read them. */
export function writtenLinesOf(workspace: Workspace, view: View, file = view.file): WrittenLine[] {
  const format = view.analysis.syntax.formats.get(file.path) ?? 'VAR';
  return readWrittenLines(file, format, workspace.folders.optionsOf(view.source));
}

export function columnOf(line: WrittenLine, offset = line.start): number {
  return columnAt(line.text, offset, line.rules);
}

export function widthOf(text: string, { rules }: WrittenLine): number {
  return columnAt(text, text.length, rules) - 1;
}

/** Adds blanks, so that what is appended next begins in a column. */
export function padTo(text: string, column: number, line: WrittenLine): string {
  return text + ' '.repeat(Math.max(0, column - 1 - widthOf(text, line)));
}

/** Columns 1-6, without trailing blanks. */
export function sequenceOf(line: WrittenLine): string {
  if (line.format === 'FREE') return '';
  return line.text.slice(0, Math.min(line.start, offsetAt(line.text, AREA_A - 1, line.rules))).trimEnd();
}

/** What lies past the margin, unless that is only the end of a long comment. */
export function identificationOf(line: WrittenLine): string {
  const rest = line.text.slice(line.margin).trimEnd();
  const endsInComment = line.kind.startsWith('comment') || line.text.slice(line.codeEnd, line.margin).trim() !== '';
  return endsInComment && !/^.{0,7}\d$/.test(rest) ? '' : rest;
}

/** From an offset to the end of the line, without the identification. */
export function textFrom(line: WrittenLine, offset: number): string {
  return line.text.slice(offset, identificationOf(line) ? line.margin : undefined).trimEnd();
}

/** The comment after the code, with its marker. */
export function commentOf(line: WrittenLine): string {
  return textFrom(line, line.codeEnd).trimStart();
}

/** The code of a line and of those that continue it. */
export function wordsOf(line: WrittenLine, spell: Spelling = token => token.image): Word[] {
  const words: Word[] = [];
  const addSeparators = (between: string) => {
    const marks = between.replace(/[^,;]/g, '');
    if (words.length > 0) words[words.length - 1].text += marks;
    else if (marks) words.push({ text: marks });
  };
  let previous: Token | undefined;
  for (const token of line.tokens) {
    const isOnNewLine = previous !== undefined && previous.endLine !== token.line;
    const between = isOnNewLine
      ? { none: '', space: ' ', comma: ', ' }[token.separator]
      : token.line.text.slice(previous?.end ?? line.start, token.start);
    addSeparators(between);
    const isAligned = /\t|\s\s/.test(between) && token.line.number === line.number;
    if (previous && token.separator === 'none') words[words.length - 1].text += spell(token);
    else words.push({ text: spell(token), column: isAligned ? columnOf(line, token.start) : undefined });
    previous = token;
  }
  const last = line.continuations.at(-1) ?? line;
  addSeparators(last.text.slice(previous?.endLine.number === last.number ? previous.end : last.start, last.codeEnd));
  return words;
}

/** Applies edits of tokens to the lines of a file. A line without an edit is not touched. */
import { columnAt, offsetAt, type Token, type WrittenLine } from '@cobol-studio/language';
import { areaAIndent, commentedOut, marginOf, widthOf, wrap } from './line-layout';
import type { OutputLine } from './stored-text';

export interface TokenEdit {
  readonly token: Token;
  /** Takes the token's place. Empty to remove it. */
  text?: string;
  before?: string;
  after?: string;
  /** Whole lines. Each is indented from area A. */
  linesBefore?: string[];
  linesAfter?: string[];
  /** Statements, which are indented like the token. */
  statementsBefore?: string[];
  /** Lines that are laid out already, to follow the token. */
  copiedLines?: readonly string[];
}

/** A line with those that continue it, as one text. */
interface JoinedLine {
  readonly text: string;
  rangeOf(token: Token): readonly [number, number];
}

interface Piece {
  readonly text: string;
  readonly kind: 'original' | 'added' | 'copied';
}

export function rewrite(lines: readonly WrittenLine[], edits: Iterable<TokenEdit>): OutputLine[] {
  const editsByLine = new Map<number, TokenEdit[]>();
  for (const edit of edits) {
    const { number } = edit.token.line;
    editsByLine.set(number, [...(editsByLine.get(number) ?? []), edit]);
  }
  const joinedIn = new Set<WrittenLine>();
  return lines.flatMap(line => {
    if (joinedIn.has(line)) return [];
    const own = [line, ...line.continuations].flatMap(({ number }) => editsByLine.get(number) ?? []);
    if (own.length === 0) return { text: line.text, origin: line.number };
    for (const continuation of line.continuations) joinedIn.add(continuation);
    return rewriteLine(line, own).map(text => ({ text, origin: line.number }));
  });
}

function join(line: WrittenLine): JoinedLine {
  if (line.continuations.length === 0) {
    return { text: line.text.slice(0, line.codeEnd), rangeOf: ({ start, end }) => [start, end] };
  }
  let text = line.text.slice(0, line.start);
  const starts = new Map<string, number>();
  const ends = new Map<string, number>();
  for (const [index, token] of line.tokens.entries()) {
    if (index > 0) text += { none: '', space: ' ', comma: ', ' }[token.separator];
    starts.set(`${token.line.number}:${token.start}`, text.length);
    text += token.image;
    ends.set(`${token.endLine.number}:${token.end}`, text.length);
  }
  return {
    text,
    rangeOf: ({ line, start, endLine, end }) => [
      starts.get(`${line.number}:${start}`) ?? text.length,
      ends.get(`${endLine.number}:${end}`) ?? text.length,
    ],
  };
}

function rewriteLine(line: WrittenLine, edits: readonly TokenEdit[]): string[] {
  const pieces = applyEdits(line, edits);
  const first = pieces.find(piece => piece.kind === 'original');
  const isUnchanged = (piece: Piece) =>
    line.continuations.length === 0 && piece.text === line.text.slice(0, line.codeEnd);
  const laidOut = pieces.flatMap(piece => {
    if (piece.kind === 'copied') return piece.text;
    if (piece === first && isUnchanged(piece)) return line.text;
    const start = piece === first ? line.start : piece.text.length - piece.text.trimStart().length;
    const wrapped = wrap(piece.text, start, line).map((text, index) =>
      piece === first && index === 0 ? text : withIndicator(text, line),
    );
    return piece === first ? withRemarks(wrapped, line) : wrapped;
  });
  // What is removed whole stays to be read.
  return first ? laidOut : [...[line, ...line.continuations].map(each => commentedOut(each.text, each)), ...laidOut];
}

function applyEdits(line: WrittenLine, edits: readonly TokenEdit[]): Piece[] {
  const joined = join(line);
  const indentAt = (offset: number) => ' '.repeat(columnAt(joined.text, offset, line.rules) - 1);
  const pieces: Piece[] = [];
  let lead = joined.text.slice(0, line.start);
  let code = '';
  const endPiece = () => {
    if (code.trim() !== '') {
      pieces.push({ text: lead + code.trim(), kind: 'original' });
      lead = indentAt(line.start);
    }
    code = '';
  };
  const add = (texts: readonly string[] | undefined, indent: string, kind: Piece['kind'] = 'added') => {
    if (!texts) return;
    endPiece();
    for (const text of texts) pieces.push({ text: indent + text, kind });
  };

  const areaA = ' '.repeat(areaAIndent(line));
  let done = line.start;
  for (const edit of edits.toSorted((one, other) => joined.rangeOf(one.token)[0] - joined.rangeOf(other.token)[0])) {
    const [start, end] = joined.rangeOf(edit.token);
    if (start < done) continue;
    code += joined.text.slice(done, start);
    add(edit.linesBefore, areaA);
    add(edit.statementsBefore, indentAt(line.start).padEnd(areaA.length + 4));
    if (edit.text === '') code = code.trimEnd() + (/[^\s.]/.test(joined.text.charAt(end)) ? ' ' : '');
    code += (edit.before ?? '') + (edit.text ?? joined.text.slice(start, end)) + (edit.after ?? '');
    add(edit.linesAfter, areaA);
    add(edit.copiedLines, '', 'copied');
    done = end;
  }
  code += joined.text.slice(done);
  endPiece();
  return pieces;
}

/** What is split off a debugging line is one too. */
function withIndicator(text: string, { kind, format }: WrittenLine): string {
  if (kind !== 'debugging') return text;
  if (format === 'FREE') return `>>D ${text.trimStart()}`;
  return text[6] === ' ' ? `${text.slice(0, 6)}D${text.slice(7)}` : text;
}

/** Puts back the `*>` comment and the identification area. */
function withRemarks([first, ...rest]: readonly string[], line: WrittenLine): string[] {
  const last = line.continuations.at(-1) ?? line;
  const { tokens, rules } = line;
  const ending = tokens[tokens.length - 1];
  const codeEnd = last === line ? line.codeEnd : Math.max(ending.end, last.codeEnd);
  const remark = last.text.slice(codeEnd, last.margin).trimEnd();
  const inPlace = remark && first + remark;
  const fits = rest.length === 0 && widthOf(inPlace, line) <= marginOf(line);
  const above = remark && !fits ? [' '.repeat(Math.max(areaAIndent(line) - 1, 0)) + remark.trim()] : [];
  const code = remark && fits ? inPlace : first;
  const identification = line.format === 'FIX' ? line.text.slice(offsetAt(line.text, marginOf(line) + 1, rules)) : '';
  const padding = identification ? ' '.repeat(Math.max(marginOf(line) - widthOf(code, line), 0)) : '';
  return [...above, code + padding + identification, ...rest];
}

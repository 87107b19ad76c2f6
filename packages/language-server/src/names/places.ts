/** Positions in files, and how they relate to text that came through COPY and REPLACE. */
import { locate, type Location, type Span, type Token } from '@cobol-studio/language';

/** Counted from 1, like a `Location`. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The token that stood in the text before any replacement. */
export function originalToken(token: Token): Token {
  return token.replaces ? originalToken(token.replaces.first) : token;
}

/** Where a span stands in the text. For a name that REPLACING supplied, that is the word in the copybook. */
export function standingPlace(span: Span): Location {
  let { first, last } = span;
  while (first.replaces) first = first.replaces.first;
  while (last.replaces) last = last.replaces.last;
  return locate({ first, last });
}

/** A cursor just after a name is still on it. */
export function contains(location: Location, { file, line, column }: Position): boolean {
  if (location.file !== file || line < location.line || line > location.endLine) return false;
  return (
    (line > location.line || column >= location.column) && (line < location.endLine || column <= location.endColumn)
  );
}

/** The place of a name, as it was written or as it stood before replacement, if the position is in it. */
export function placeAround(span: Span, position: Position): Location | undefined {
  const { first, last } = span;
  // This runs for every name of a program, and nearly all are on other lines.
  if (!first.replaces && (first.line.number > position.line || last.endLine.number < position.line)) return undefined;
  return [locate(span), standingPlace(span)].find(place => contains(place, position));
}

export function startOf(file: string): Location {
  return { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
}

export function placeKey({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

export function comparePlaces(one: Position, other: Position): number {
  if (one.file !== other.file) return one.file < other.file ? -1 : 1;
  return one.line - other.line || one.column - other.column;
}

/** Keeps the first of those that share a key, as when a copybook is included twice. */
export function distinct<Value>(values: readonly Value[], keyOf: (value: Value) => string): Value[] {
  const seen = new Set<string>();
  return values.filter(value => {
    const key = keyOf(value);
    return !seen.has(key) && seen.add(key);
  });
}

// Keeps the parsed pieces of one source file (an entry, a header, a sentence) from one edit to the next.
import type { Diagnostic } from '../diagnostics';
import { LineStore } from '../source/lines';
import type { Span } from '../source/span';
import type { SourceLine, Token } from '../source/token';

/** Tokens `from` to `to` (exclusive) of a text. `to` may lie beyond its end. */
export interface TokenRange {
  readonly tokens: readonly Token[];
  readonly count: number;
  readonly from: number;
  readonly to: number;
}

export interface Piece {
  /** The rule that read it. */
  readonly rule: object;
  readonly result: unknown;
  readonly diagnostics: readonly Diagnostic[];
  readonly length: number;
  /** All that the parser looked at, beginning with the token before the piece. */
  seen: TokenRange;
}

/** Those of one line are searched one by one, so a program written on a single line is mostly not kept. */
const piecesPerLine = 50;

/** By the line of the COPY that it came through, if any, and then by its own first line. */
type PieceIndex = Map<SourceLine | undefined, Map<SourceLine, Piece[]>>;

/**
 * One for each source file, kept by the caller. Lines that an edit left alone are renumbered in place, so the result of
 * an earlier parse is stale once the next has begun.
 */
export class ParseCache {
  readonly lines = new LineStore(true);
  private earlier: PieceIndex = new Map();
  private current: PieceIndex = new Map();
  private dialect: string | undefined;

  /** Forgets the pieces that the last parse did not use. */
  beginParse(dialect: string): void {
    this.earlier = dialect === this.dialect ? this.current : new Map();
    this.current = new Map();
    this.dialect = dialect;
  }

  find(rule: object, tokens: readonly Token[], count: number, start: number): Piece | undefined {
    const first = tokens[start];
    for (const index of [this.earlier, this.current]) {
      for (const piece of index.get(first.copy?.span.first.line)?.get(first.line) ?? []) {
        const seen = { tokens, count, from: start - 1, to: start - 1 + piece.seen.to - piece.seen.from };
        if (piece.rule !== rule || !isSameText(piece.seen, seen)) continue;
        // Pointing it at the new tokens lets the old ones go.
        piece.seen = seen;
        if (index === this.earlier) this.add(piece);
        return piece;
      }
    }
    return undefined;
  }

  add(piece: Piece): void {
    const first = piece.seen.tokens[piece.seen.from + 1];
    const site = first.copy?.span.first.line;
    let byLine = this.current.get(site);
    if (!byLine) this.current.set(site, (byLine = new Map()));
    const pieces = byLine.get(first.line);
    if (!pieces) byLine.set(first.line, [piece]);
    else if (pieces.length < piecesPerLine && !pieces.includes(piece)) pieces.push(piece);
  }
}

function isSameText(one: TokenRange, other: TokenRange): boolean {
  for (let offset = 0; offset < one.to - one.from; offset++) {
    if (!isSameToken(tokenAt(one, offset), tokenAt(other, offset))) return false;
  }
  return true;
}

function tokenAt({ tokens, count, from }: TokenRange, offset: number): Token | undefined {
  return from + offset >= 0 && from + offset < count ? tokens[from + offset] : undefined;
}

/** Most tokens are the very same objects. Those that were copied, replaced or joined are made anew each time. */
function isSameToken(one: Token | undefined, other: Token | undefined): boolean {
  if (one === other) return true;
  if (!one || !other) return false;
  return (
    one.line === other.line &&
    one.start === other.start &&
    one.endLine === other.endLine &&
    one.end === other.end &&
    one.kind === other.kind &&
    one.image === other.image &&
    one.text === other.text &&
    one.separator === other.separator &&
    one.inAreaA === other.inAreaA &&
    isSameSpan(one.copy?.span, other.copy?.span) &&
    isSameSpan(one.replaces, other.replaces)
  );
}

function isSameSpan(one: Span | undefined, other: Span | undefined): boolean {
  if (!one || !other) return one === other;
  if (!isSameToken(one.first, other.first)) return false;
  // Both ends of a span came through the same copybooks, so the last is compared by its place alone.
  return one.last.endLine === other.last.endLine && one.last.end === other.last.end;
}

// Keeps the parsed pieces of one source file (an entry, a header, a sentence) from one edit to the next.
import type { Diagnostic } from '../diagnostics';
import { SplicingPreprocessor } from '../preprocess/splice';
import { LineStore } from '../source/lines';
import type { SourceLine, Token } from '../source/token';
import { isSameToken } from './same-syntax';

export interface Piece {
  /** The rule that read it. */
  readonly rule: object;
  readonly result: unknown;
  readonly diagnostics: readonly Diagnostic[];
  readonly length: number;
  /** All that the parser looked at, beginning with the token before the piece. Beyond either end of the text, nothing. */
  readonly seen: readonly (Token | undefined)[];
  /** The number of the last parse that used it. */
  lastUse?: number;
}

export function seenTokens(tokens: readonly Token[], count: number, from: number, to: number): Piece['seen'] {
  const seen: (Token | undefined)[] = [];
  for (let index = from; index < to; index++) seen.push(index >= 0 && index < count ? tokens[index] : undefined);
  return seen;
}

/** Those of one line are searched one by one, so a program written on a single line is mostly not kept. */
const piecesPerLine = 50;
/** Pieces that are no longer used are dropped once so many have been added, since that means visiting them all. */
const additionsBetweenSweeps = 1000;

/**
 * One for each source file, kept by the caller. Lines that an edit left alone are renumbered in place, so the result of
 * an earlier parse is stale once the next has begun.
 */
export class ParseCache {
  readonly lines = new LineStore(true);
  readonly preprocessor = new SplicingPreprocessor();
  /** By the line of the COPY that it came through, if any, and then by its own first line. */
  private readonly pieces = new Map<SourceLine | undefined, Map<SourceLine, Piece[]>>();
  private dialect: string | undefined;
  private parseNumber = 0;
  private additions = 0;

  beginParse(dialect: string): void {
    if (dialect !== this.dialect) this.pieces.clear();
    else if (this.additions > additionsBetweenSweeps) this.sweep();
    this.dialect = dialect;
    this.parseNumber++;
  }

  find(rule: object, tokens: readonly Token[], count: number, start: number): Piece | undefined {
    const first = tokens[start];
    for (const piece of this.pieces.get(first.copy?.span.first.line)?.get(first.line) ?? []) {
      if (piece.rule !== rule || !isSameText(piece.seen, tokens, count, start - 1)) continue;
      piece.lastUse = this.parseNumber;
      return piece;
    }
    return undefined;
  }

  add(piece: Piece): void {
    const first = piece.seen[1];
    if (!first) return;
    const site = first.copy?.span.first.line;
    let byLine = this.pieces.get(site);
    if (!byLine) this.pieces.set(site, (byLine = new Map()));
    const recent = byLine.get(first.line)?.filter(({ lastUse = 0 }) => lastUse >= this.parseNumber - 1) ?? [];
    piece.lastUse = this.parseNumber;
    this.additions++;
    if (recent.length < piecesPerLine) byLine.set(first.line, [...recent, piece]);
  }

  private sweep(): void {
    this.additions = 0;
    for (const [site, byLine] of this.pieces) {
      for (const [line, pieces] of byLine) {
        if (!pieces.some(({ lastUse }) => lastUse === this.parseNumber)) byLine.delete(line);
      }
      if (byLine.size === 0) this.pieces.delete(site);
    }
  }
}

function isSameText(seen: Piece['seen'], tokens: readonly Token[], count: number, from: number): boolean {
  for (let offset = 0; offset < seen.length; offset++) {
    const index = from + offset;
    if (!isSameToken(seen[offset], index >= 0 && index < count ? tokens[index] : undefined)) return false;
  }
  return true;
}

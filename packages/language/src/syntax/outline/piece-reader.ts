import type { Diagnostics } from '../../diagnostics';
import type { Token } from '../../source/token';
import type { Grammar } from '../engine/grammar';
import { type Mistake, Unexpected } from '../engine/mistakes';
import { ParseState } from '../engine/parse-state';
import type { Rule } from '../engine/rule';
import { type ParseCache, type Piece, seenTokens } from '../parse-cache';
import { report, skipEntry } from '../recovery';

/** Runs one rule at a time over a text, or takes its result from the cache. */
export class PieceReader {
  /** Errors so far, other than missing periods, which lose nothing. */
  losses = 0;
  private readonly count: number;

  constructor(
    readonly $: Grammar,
    readonly tokens: readonly Token[],
    readonly diagnostics: Diagnostics,
    private readonly cache: ParseCache | undefined,
  ) {
    this.count = $.tokenCount;
  }

  /**
   * Gives nothing if the rule fails; the mistake is then reported and the entry skipped. Reading no token at all is a
   * failure too, unless allowed, so that no loop over pieces can stand still.
   */
  read<T>(rule: Rule<T>, { mayBeEmpty = false } = {}): T | undefined {
    const { $ } = this;
    const start = $.position;
    const cache = $.atEnd ? undefined : this.cache;
    let piece = cache?.find(rule, this.tokens, this.count, start);
    if (piece) {
      $.position = start + piece.length;
    } else {
      piece = this.parse(rule, mayBeEmpty);
      cache?.add(piece);
    }
    this.diagnostics.addAll(piece.diagnostics);
    if (piece.result === undefined || piece.diagnostics.some(isLoss)) this.losses++;
    return piece.result as T | undefined;
  }

  /** Reports a mistake in the outline itself, and skips to the next entry. */
  reject(mistake: Mistake | undefined): void {
    const { $ } = this;
    $.state = new ParseState();
    if (mistake) report($, mistake);
    skipEntry($, $.position);
    this.diagnostics.addAll($.state.diagnostics.all);
    this.losses++;
  }

  private parse(rule: Rule<unknown>, mayBeEmpty: boolean): Piece {
    const { $, tokens, count } = this;
    const start = $.position;
    $.state = new ParseState();
    $.furthest = start;
    const result = $.attempt(
      () => {
        const node = $.parse(rule);
        if ($.position > start || mayBeEmpty) return node;
        $.state = new ParseState();
        throw new Unexpected(rule.label);
      },
      mistake => {
        report($, mistake);
        skipEntry($, start);
        return undefined;
      },
    );
    const seen = this.cache ? seenTokens(tokens, count, start - 1, Math.max($.furthest, $.position) + 1) : [];
    return { rule, result, diagnostics: $.state.diagnostics.all, length: $.position - start, seen };
  }
}

function isLoss({ severity, code }: Piece['diagnostics'][number]): boolean {
  return severity === 'error' && code !== 'missing-period';
}

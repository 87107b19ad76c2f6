// Reporting a mistake, and ending a piece of text whether or not its period is there.
import { tokenSpan } from '../source/span';
import type { Token } from '../source/token';
import { atNextEntry } from './boundaries';
import type { Grammar } from './engine/grammar';
import { describeUnexpected, type Mistake, TooComplex, Unexpected, UnsupportedSyntax } from './engine/mistakes';
import type { Rule } from './engine/rule';
import type { Unsupported } from './tree';

export function report($: Grammar, mistake: Mistake): void {
  const { diagnostics } = $.state;
  const place = tokenSpan($.atEnd ? $.previous : $.peek());
  if (mistake instanceof TooComplex) {
    diagnostics.error('limit-exceeded', mistake.message, place);
  } else if (mistake instanceof UnsupportedSyntax) {
    diagnostics.error('unsupported', `This uses ${mistake.construct}, which is not supported here.`, place);
  } else {
    const found = $.atEnd ? undefined : $.peek();
    const diagnostic = describeUnexpected(mistake, found, $.hasToken(-1) ? $.previous : undefined);
    if (diagnostic) diagnostics.addAll([diagnostic]);
  }
}

export function unsupportedFrom($: Grammar, first: Token, construct: string): Unsupported {
  return { kind: 'unsupported', construct, span: $.spanFrom(first) };
}

/** The period after a header, which real compilers do without. */
export function expectLenientPeriod($: Grammar, what: string): void {
  if ($.accept('.')) return;
  $.action(() => {
    if (!$.atEnd && !$.startsLine()) throw new Unexpected('a period');
    $.state.diagnostics.warning('missing-period', `A period should follow ${what}.`, tokenSpan($.previous));
  });
}

export function atEndOfEntry($: Grammar): boolean {
  return $.peek().kind === 'period' || $.atEnd || atNextEntry($);
}

/** Skips to the next entry, and past at least one token since `start`. */
export function skipEntry($: Grammar, start: number): void {
  if ($.position === start && !$.at('.')) $.skip();
  while (!atEndOfEntry($)) $.skip();
  $.accept('.');
}

/**
 * The clauses of an entry, and its period. After a mistake the rest of the entry is skipped and the clauses before
 * it are kept. Gives whether there was one.
 */
export function readClauses<T>($: Grammar, clause: Rule<T>, clauses: T[]): { damaged: boolean } {
  return $.attempt<{ damaged: boolean }>(
    () => {
      $.repeatWhile(
        () => !atEndOfEntry($),
        () => clauses.push($.parse(clause)),
      );
      if (!$.accept('.')) $.action(() => reportMissingPeriod($));
      return { damaged: false };
    },
    mistake => {
      report($, mistake);
      skipEntry($, -1);
      return { damaged: true };
    },
  );
}

function reportMissingPeriod($: Grammar): void {
  const { diagnostics } = $.state;
  const span = tokenSpan($.previous);
  // Real compilers let a header end the entry before it.
  if ($.at('SECTION|DIVISION', 1)) diagnostics.warning('missing-period', 'A period should end this entry.', span);
  else diagnostics.error('missing-period', 'Expected a period at the end of this entry.', span);
}

/** Passes over the rest of an entry that is valid but not read, up to its period. */
export function skipUnsupported($: Grammar, construct: string): Omit<Unsupported, 'span'> {
  $.action(() => {
    while (!atEndOfEntry($)) $.skip();
  });
  return { kind: 'unsupported', construct };
}

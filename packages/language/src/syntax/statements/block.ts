// Lists of statements: where one ends, and how reading goes on after a mistake in it.
import { tokenSpan } from '../../source/span';
import { atCertainStatement, atHeaderInSentence, atProgramBoundary, atStatement, verbList } from '../boundaries';
import type { Grammar } from '../engine/grammar';
import { type Mistake, nearestKeyword, TooComplex, Unexpected, UnsupportedSyntax } from '../engine/mistakes';
import { allKeywords } from '../engine/vocabulary';
import { report, unsupportedFrom } from '../recovery';
import type { Handlers, Statement } from '../tree';

/** A pair of conditional phrases, as keyword patterns. */
export interface Outcome {
  readonly on: string;
  readonly notOn: string;
}

export const sizeError: Outcome = { on: 'ON? SIZE ERROR', notOn: 'NOT ON? SIZE ERROR' };
export const overflow: Outcome = { on: 'ON? OVERFLOW', notOn: 'NOT ON? OVERFLOW' };
export const exception: Outcome = { on: 'ON? EXCEPTION|OVERFLOW', notOn: 'NOT ON? EXCEPTION|OVERFLOW' };
export const atEnd: Outcome = { on: 'AT? END', notOn: 'NOT AT? END' };
export const invalidKey: Outcome = { on: 'INVALID KEY?', notOn: 'NOT INVALID KEY?' };
export const endOfPage: Outcome = { on: 'AT? END-OF-PAGE|EOP', notOn: 'NOT AT? END-OF-PAGE|EOP' };

const noHandlers: Handlers = {};

/** The conditional phrases of a statement, in either order, and then its scope terminator. */
export function readHandlers($: Grammar, outcome: Outcome, terminator: string): Handlers {
  return readOutcomes($, [outcome], terminator)[0];
}

export function readOutcomes($: Grammar, outcomes: readonly Outcome[], terminator: string): Handlers[] {
  const results = outcomes.map(() => noHandlers);
  const atPhrase = outcomes.some(({ on, notOn }) => $.at(on) || $.at(notOn)) && !atProgramBoundary($);
  $.when(atPhrase, () => {
    const pending = new Set(outcomes.flatMap(({ on, notOn }) => [on, notOn]));
    const phrases = outcomes.flatMap((outcome, index) =>
      (['on', 'notOn'] as const).map(phrase => {
        const read = () => {
          pending.delete(outcome[phrase]);
          results[index] = { ...results[index], [phrase]: readBlock($, [...pending, terminator]) };
        };
        return [outcome[phrase], read] as const;
      }),
    );
    $.anyOrder(Object.fromEntries(phrases));
  });
  $.accept(terminator);
  return results;
}

/** The statements that a phrase governs. They end at one of `closers`, or where an enclosing list does. */
export function readBlock($: Grammar, closers: readonly string[]): Statement[] {
  const opening = $.previous;
  const statements = $.nested(() => readStatements($, closers));
  $.action(() => {
    if (statements.length > 0 || $.state.isDamaged) return;
    if ($.atEnd) throw new Unexpected('a statement');
    $.state.diagnostics.warning(
      'empty-branch',
      'No statement follows this. Write CONTINUE if none should.',
      tokenSpan(opening),
    );
  });
  return statements;
}

export function readStatements($: Grammar, closers: readonly string[]): Statement[] {
  const statements: Statement[] = [];
  const open = $.state.closers;
  let previousStart = $.position;
  open.push(closers);
  try {
    $.repeatWhile(
      () => !atEndOfStatements($),
      () => {
        const start = $.position;
        const statement = $.attempt(
          () => readStatement($),
          mistake => recover($, mistake, start, previousStart, statements),
        );
        statements.push(statement);
        previousStart = start;
      },
    );
  } finally {
    open.pop();
  }
  return statements;
}

function readStatement($: Grammar): Statement {
  $.action(() => {
    if (!atStatement($)) throw new Unexpected('a statement');
    $.state.statementInAreaA = $.peek().inAreaA;
    $.state.operators = 0;
  });
  return $.parse($.statement);
}

function atEndOfStatements($: Grammar): boolean {
  if ($.peek().kind === 'period' || $.atEnd) return true;
  if (atCertainStatement($)) return false;
  return isAwaited($) || atProgramBoundary($) || atHeaderInSentence($);
}

/** Whether a statement that is still open may go on with the next words. */
export function isAwaited($: Grammar): boolean {
  return $.state.closers.some(closers => closers.some(closer => $.at(closer)));
}

function atCloser($: Grammar): boolean {
  const token = $.peek();
  if (token.text === 'ELSE' || token.text === 'WHEN') return true;
  if (token.text.startsWith('END-')) return !$.atName() && token.text !== 'END-OF-PAGE';
  return [sizeError, exception, atEnd, invalidKey, endOfPage].some(({ on, notOn }) => $.at(on) || $.at(notOn));
}

function recover(
  $: Grammar,
  mistake: Mistake,
  start: number,
  previousStart: number,
  statements: Statement[],
): Statement {
  const { state } = $;
  let first = $.peek(start - $.position);
  const isStray = $.position === start;
  const reachedEnd = $.atEnd && state.isDamaged;

  if (mistake instanceof TooComplex) {
    report($, mistake);
    while (!$.atEnd && !$.at('.')) $.skip();
  } else if (isStray && atCloser($)) {
    if (!state.isDamaged) reportStrayCloser($);
  } else if (mistake instanceof Unexpected && !reachedEnd) {
    const from = isStray && statements.at(-1)?.kind !== 'invalid' ? previousStart : start;
    const culprit = reportMisspeltVerb($, from) ?? reportUnexpected($, mistake, isStray);
    // The statement before has taken a misspelt verb for one of its operands.
    if (culprit < start) first = statements.pop()?.span.first ?? first;
  }

  state.isDamaged = true;
  if (isStray) $.skip();
  while (!atEndOfStatements($) && !atCertainStatement($) && !(atCloser($) && $.startsLine())) $.skip();
  if (mistake instanceof UnsupportedSyntax) return unsupportedFrom($, first, mistake.construct);
  return { kind: 'invalid', span: $.spanFrom(first) };
}

const lineStarters = [...verbList, 'ELSE', 'WHEN', 'END-IF', 'END-PERFORM', 'END-EVALUATE', 'END-READ', 'END-SEARCH'];

/** Looks for a misspelt verb at the start of this line or the one before, back to `from`, and gives its position. */
function reportMisspeltVerb($: Grammar, from: number): number | undefined {
  for (let distance = 0, lines = 0; $.position + distance >= from && lines < 2; distance--) {
    const isStart = $.position + distance === from;
    if (!isStart && !$.startsLine(distance)) continue;
    lines++;
    const token = $.peek(distance);
    const verb = nearestKeyword(token, lineStarters);
    if (!verb) continue;
    const message = `${token.image} does not begin a statement. Did you mean ${verb}?`;
    $.state.diagnostics.error('syntax-error', message, tokenSpan(token));
    return $.position + distance;
  }
  return undefined;
}

function reportUnexpected($: Grammar, mistake: Unexpected, isStray: boolean): number {
  if (!isStray) {
    report($, mistake);
  } else if ($.startsLine() || $.previous.kind === 'period') {
    report($, new Unexpected('a statement', verbList));
  } else {
    report($, new Unexpected('a statement or a period', $.peek().text.length > 3 ? allKeywords() : []));
  }
  return $.position;
}

function reportStrayCloser($: Grammar): void {
  const token = $.peek();
  const owners: Readonly<Record<string, string | undefined>> = { ELSE: 'IF', WHEN: 'EVALUATE or SEARCH' };
  const owner = token.text.startsWith('END-') ? token.text.slice('END-'.length) : owners[token.text];
  const message = owner
    ? `This ${token.text} belongs to no ${owner}. A period ends every statement that is open before it.`
    : 'This phrase belongs to no statement that can have it.';
  $.state.diagnostics.error('unmatched-phrase', message, tokenSpan(token));
}

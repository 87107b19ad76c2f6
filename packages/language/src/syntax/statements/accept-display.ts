import type { Grammar } from '../engine/grammar';
import { type Phrases, rule, type Unspanned } from '../engine/rule';
import { operand, reference } from '../expressions';
import { anyName, nameOf } from '../names';
import { readScreenPhrases } from '../screen-phrases';
import type * as tree from '../tree';
import { exception, isAwaited, readHandlers } from './block';
import { readMessageCount } from './communication';

const clockValues = {
  'DATE YYYYMMDD': 'DATE YYYYMMDD',
  DATE: 'DATE',
  'DAY YYYYDDD': 'DAY YYYYDDD',
  DAY: 'DAY',
  'DAY-OF-WEEK': 'DAY-OF-WEEK',
  TIME: 'TIME',
} as const;

const acceptSource = rule('DATE, DAY, TIME or a device name', ($): tree.AcceptSource => {
  const other = () =>
    $.select<tree.AcceptSource>(
      {
        ENVIRONMENT: () => ({ kind: 'environment', name: $.parse(operand) }),
        LINES: () => ({ kind: 'screen', value: 'lines' }),
        COLUMNS: () => ({ kind: 'screen', value: 'columns' }),
        'ESCAPE KEY': () => ({ kind: 'screen', value: 'escape-key' }),
        CRT: () => ({ kind: 'device', name: nameOf($.previous) }),
        'EXCEPTION|INPUT STATUS': () => $.unsupported(`ACCEPT FROM ${$.peek(-2).text} STATUS`),
        'USER NAME': () => $.unsupported('ACCEPT FROM USER NAME'),
      },
      () => ({ kind: 'device', name: $.parse(anyName) }),
    );
  return $.either<tree.AcceptSource>(
    $.at('DATE|DAY|DAY-OF-WEEK|TIME'),
    () => ({ kind: 'clock', value: $.pick(clockValues) }),
    other,
  );
});

/** `DISPLAY "A" AT 0101 "B" AT 0201` has two parts. Without a position or attributes there are none. */
function readDisplayParts($: Grammar, operands: readonly tree.Operand[]): tree.DisplayPart[] | undefined {
  const parts = [{ operands, clauses: readScreenPhrases($) }];
  const isOnScreen = parts[0].clauses.length > 0;
  $.repeatWhile(
    () => isOnScreen && operand.gate?.($) === true,
    () => parts.push({ operands: $.oneOrMore(operand), clauses: readScreenPhrases($) }),
  );
  return isOnScreen ? parts : undefined;
}

/** In `CALL ... ON EXCEPTION DISPLAY ... NOT ON EXCEPTION`, the last phrase is the CALL's. */
function readOwnHandlers($: Grammar, terminator: string): tree.Handlers {
  const isOwn = !($.at(exception.notOn) || $.at(exception.on)) || !isAwaited($);
  return $.when(isOwn, () => readHandlers($, exception, terminator)) ?? {};
}

export const acceptDisplayStatements: Phrases<
  tree.AcceptStatement | tree.DisplayStatement | tree.CommunicationStatement
> = {
  ACCEPT: $ => {
    const accept = (): Unspanned<tree.AcceptStatement> => {
      const target = $.when(!$.accept('OMITTED'), () => $.parse(reference));
      const from = $.after('FROM', acceptSource);
      const clauses = readScreenPhrases($);
      const screenClauses = clauses.length > 0 ? clauses : undefined;
      return { kind: 'accept', target, from, screenClauses, exception: readOwnHandlers($, 'END-ACCEPT') };
    };
    return $.either<Unspanned<tree.AcceptStatement | tree.CommunicationStatement>>(
      $.at('MESSAGE? COUNT', 1),
      () => readMessageCount($),
      accept,
    );
  },

  DISPLAY: $ => {
    const first = $.oneOrMore(operand);
    const early = $.accept('WITH? NO ADVANCING');
    const upon = $.after('UPON', anyName);
    const screenParts = readDisplayParts($, first);
    const operands = screenParts?.flatMap(part => part.operands) ?? first;
    const noAdvancing = $.after('WITH? NO', () => $.following('ADVANCING', () => true)) ?? early;
    return { kind: 'display', operands, upon, noAdvancing, screenParts, exception: readOwnHandlers($, 'END-DISPLAY') };
  },
};

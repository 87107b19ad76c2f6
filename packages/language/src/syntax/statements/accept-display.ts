import type { Grammar } from '../engine/grammar';
import { type Phrases, rule, type Unspanned } from '../engine/rule';
import { operand, reference } from '../expressions';
import { anyName } from '../names';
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
        'LINES|COLUMNS|CRT': () => $.unsupported(`ACCEPT FROM ${$.previous.text}`),
        'ESCAPE KEY': () => $.unsupported('ACCEPT FROM ESCAPE KEY'),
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

function refuseScreenPhrases($: Grammar, verb: string): void {
  const atPosition = $.at('AT? LINE|COLUMN|POSITION') || ($.at('AT') && !$.at('AT END|END-OF-PAGE|EOP'));
  const atAttribute = $.at('WITH') && !$.at('WITH NO|DATA');
  if (atPosition || atAttribute || ($.at('COL|ERASE|UPDATE') && !$.atName())) {
    $.unsupported(`${verb} with a screen position or attributes`);
  }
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
      refuseScreenPhrases($, 'ACCEPT');
      return { kind: 'accept', target, from, exception: readOwnHandlers($, 'END-ACCEPT') };
    };
    return $.either<Unspanned<tree.AcceptStatement | tree.CommunicationStatement>>(
      $.at('MESSAGE? COUNT', 1),
      () => readMessageCount($),
      accept,
    );
  },

  DISPLAY: $ => {
    const operands = $.oneOrMore(operand);
    const early = $.accept('WITH? NO ADVANCING');
    const upon = $.after('UPON', anyName);
    refuseScreenPhrases($, 'DISPLAY');
    const noAdvancing = $.after('WITH? NO', () => $.following('ADVANCING', () => true)) ?? early;
    return { kind: 'display', operands, upon, noAdvancing, exception: readOwnHandlers($, 'END-DISPLAY') };
  },
};

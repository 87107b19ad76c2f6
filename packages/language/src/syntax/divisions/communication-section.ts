import { nodeRule, rule } from '../engine/rule';
import { anyName, dataName, integer } from '../names';
import { readClauses } from '../recovery';
import type { CommunicationDescription, CommunicationField, Name } from '../tree';
import type { Heading } from './file-description';

const roles = {
  'SYMBOLIC? QUEUE': 'QUEUE',
  'SYMBOLIC? SUB-QUEUE-1': 'SUB-QUEUE-1',
  'SYMBOLIC? SUB-QUEUE-2': 'SUB-QUEUE-2',
  'SYMBOLIC? SUB-QUEUE-3': 'SUB-QUEUE-3',
  'MESSAGE DATE': 'MESSAGE DATE',
  'MESSAGE TIME': 'MESSAGE TIME',
  'SYMBOLIC? SOURCE': 'SOURCE',
  'TEXT LENGTH': 'TEXT LENGTH',
  'END KEY': 'END KEY',
  'STATUS KEY': 'STATUS KEY',
  'MESSAGE? COUNT': 'MESSAGE COUNT',
  'DESTINATION COUNT': 'DESTINATION COUNT',
  'ERROR KEY': 'ERROR KEY',
  'SYMBOLIC? DESTINATION': 'DESTINATION',
  'SYMBOLIC? TERMINAL': 'TERMINAL',
};

/** What the names stand for where they are listed without keywords. */
const rolesByPosition: Readonly<Record<CommunicationDescription['direction'], readonly string[]>> = {
  INPUT: Object.values(roles).slice(0, 11),
  'I-O': ['MESSAGE DATE', 'MESSAGE TIME', 'TERMINAL', 'TEXT LENGTH', 'END KEY', 'STATUS KEY'],
  OUTPUT: [],
};

interface WrittenField {
  readonly role?: string;
  readonly name?: Name;
}

const clause = rule('a clause of a communication description', $ => {
  const positional = () => $.select<WrittenField[]>({ FILLER: () => [{}] }, () => [{ name: $.parse(dataName) }]);
  const named = () => [{ role: $.pick(roles), name: $.following('IS?', dataName) }];
  const table = () => {
    $.following('OCCURS', integer);
    $.accept('TIMES');
    return ($.after('INDEXED BY?', () => $.oneOrMore(anyName)) ?? []).map(name => ({ role: 'INDEX', name }));
  };
  return $.select<WrittenField[]>({ 'DESTINATION TABLE': table }, () =>
    $.either($.at('FILLER') || $.atName(), positional, named),
  );
});

export const communicationHeading = nodeRule<Heading<CommunicationDescription>>('CD', $ => {
  const name = $.following('CD', anyName);
  $.accept('FOR');
  const initial = $.accept('INITIAL');
  const direction = $.pick({ INPUT: 'INPUT', OUTPUT: 'OUTPUT', 'I-O': 'I-O' } as const);
  const written: WrittenField[][] = [];
  readClauses($, clause, written);
  const fields = $.action(() =>
    written.flat().flatMap(({ role, name }, index): CommunicationField[] => {
      return name ? [{ role: role ?? rolesByPosition[direction][index] ?? 'FILLER', name }] : [];
    }),
  );
  return { kind: 'communication-description', name, direction, initial, fields };
});

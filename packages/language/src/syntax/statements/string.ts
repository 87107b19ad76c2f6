// STRING and UNSTRING.
import { nodeRule, type Phrases, rule } from '../engine/rule';
import { operand, reference } from '../expressions';
import { anyName } from '../names';
import type { CsvFormat, Operand, StringGroup, StringStatement, UnstringStatement, UnstringTarget } from '../tree';
import { overflow, readHandlers } from './block';

const stringGroup = nodeRule<StringGroup>(
  operand.label,
  $ => ({
    sources: $.oneOrMore(operand),
    delimiter: $.after('DELIMITED BY?', () =>
      $.select<Operand | undefined>({ SIZE: () => undefined }, () => $.parse(operand)),
    ),
  }),
  operand.gate,
);

const csvFormat = nodeRule<CsvFormat>('CSV-FORMAT or TSV-FORMAT', $ => ({
  separator: $.pick({ 'CSV-FORMAT': ',', 'TSV-FORMAT': '\t' }),
  type: $.after('TYPE IS?', anyName),
}));

const delimiter = rule(operand.label, $ => ({ all: $.accept('ALL'), value: $.parse(operand) }));

const unstringTarget = nodeRule<UnstringTarget>(
  'a data name',
  $ => ({
    item: $.parse(reference),
    delimiterIn: $.after('DELIMITER IN?', reference),
    countIn: $.after('COUNT IN?', reference),
  }),
  reference.gate,
);

export const stringStatements: Phrases<StringStatement | UnstringStatement> = {
  STRING: $ => {
    const groups = $.oneOrMore(stringGroup);
    const into = $.following('INTO', reference);
    const format = $.after('BY', csvFormat);
    const pointer = $.after('WITH? POINTER IS?', reference);
    return { kind: 'string', groups, into, format, pointer, overflow: readHandlers($, overflow, 'END-STRING') };
  },

  UNSTRING: $ => {
    const source = $.parse(operand);
    const delimiters = $.after('DELIMITED BY?', () => $.separated('OR', delimiter)) ?? [];
    const targets = $.following('INTO', () => $.oneOrMore(unstringTarget));
    const format = $.after('BY', csvFormat);
    const pointer = $.after('WITH? POINTER IS?', reference);
    const tallying = $.after('TALLYING IN?', reference);
    const handlers = readHandlers($, overflow, 'END-UNSTRING');
    return { kind: 'unstring', source, delimiters, targets, format, pointer, tallying, overflow: handlers };
  },
};

import { atNextEntry } from '../boundaries';
import type { Grammar } from '../engine/grammar';
import { choice, nodeRule, phraseRules, rule, type Unspanned } from '../engine/rule';
import { expression, reference } from '../expressions';
import { quotedLiteral } from '../literals';
import { integer, qualifiedName, reportName } from '../names';
import { readClauses, skipUnsupported } from '../recovery';
import type * as tree from '../tree';
import { commonClauses, entryRule } from './data-entry';
import type { Heading } from './file-description';

const control = rule(
  'FINAL or a data name',
  $ => $.select<tree.Control>({ FINAL: () => 'FINAL' }, () => $.parse(qualifiedName)),
  $ => ($.at('FINAL') || $.atName()) && !atNextEntry($),
);

function readPage($: Grammar): Unspanned<tree.PageClause> {
  const limit = $.following('LIMIT|LIMITS? IS|ARE?', integer);
  $.accept('LINE|LINES');
  const lines: Partial<Record<'heading' | 'firstDetail' | 'lastDetail' | 'footing', number>> = {};
  $.anyOrder({
    'HEADING IS?': () => (lines.heading = $.parse(integer)),
    'FIRST DETAIL|DE IS?': () => (lines.firstDetail = $.parse(integer)),
    'LAST DETAIL|DE IS?': () => (lines.lastDetail = $.parse(integer)),
    'FOOTING IS?': () => (lines.footing = $.parse(integer)),
  });
  return { kind: 'page', limit, ...lines };
}

const reportClause = choice<tree.ReportClause>(
  'a clause of a report description',
  phraseRules<tree.ReportClause>({
    'IS? GLOBAL': () => ({ kind: 'global' }),
    CODE: $ => ({ kind: 'code', code: $.following('IS?', quotedLiteral) }),
    'CONTROL|CONTROLS': $ => ({ kind: 'controls', controls: $.following('IS|ARE?', () => $.oneOrMore(control)) }),
    PAGE: readPage,
  }),
);

export const reportHeading = nodeRule<Heading<tree.ReportDescription>>('RD', $ => {
  const name = $.following('RD', reportName);
  const clauses: tree.ReportClause[] = [];
  readClauses($, reportClause, clauses);
  return { kind: 'report-description', name, clauses };
});

const groupTypes: Readonly<Record<string, tree.ReportGroupType>> = {
  'REPORT HEADING': 'REPORT HEADING',
  RH: 'REPORT HEADING',
  'PAGE HEADING': 'PAGE HEADING',
  PH: 'PAGE HEADING',
  'CONTROL HEADING': 'CONTROL HEADING',
  CH: 'CONTROL HEADING',
  'DETAIL|DE': 'DETAIL',
  'CONTROL FOOTING': 'CONTROL FOOTING',
  CF: 'CONTROL FOOTING',
  'PAGE FOOTING': 'PAGE FOOTING',
  PF: 'PAGE FOOTING',
  'REPORT FOOTING': 'REPORT FOOTING',
  RF: 'REPORT FOOTING',
};

function readPosition($: Grammar): tree.ReportPosition {
  return $.select<tree.ReportPosition>({ 'ON? NEXT PAGE': () => ({ relative: false, nextPage: true }) }, () => {
    const relative = $.accept('PLUS|+') || $.peek().text.startsWith('+');
    return { relative, number: $.parse(integer), nextPage: $.accept('ON? NEXT PAGE') };
  });
}

const groupClause = choice<tree.DataClause>('a clause of a report group', [
  ...commonClauses,
  ...phraseRules<tree.DataClause>({
    TYPE: $ => {
      const type = $.following('IS?', () => $.pick(groupTypes));
      const isControl = type === 'CONTROL HEADING' || type === 'CONTROL FOOTING';
      return {
        kind: 'group-type',
        type,
        control: $.when(isControl, () => $.following('ON|FOR?', () => $.optional(control))),
      };
    },
    LINE: $ => ({ kind: 'line', ...$.following('NUMBER? IS?', () => readPosition($)) }),
    NEXT: $ => ({ kind: 'next-group', ...$.following('GROUP IS?', () => readPosition($)) }),
    'COLUMN|COL': $ => ({ kind: 'column', ...$.following('NUMBER? IS?', () => readPosition($)) }),
    SOURCE: $ => ({ kind: 'source', source: $.following('IS?', expression) }),
    SUM: $ => ({
      kind: 'sum',
      addends: $.following('OF?', () => $.oneOrMore(reference)),
      upon: $.after('UPON', () => $.oneOrMore(qualifiedName)) ?? [],
    }),
    RESET: $ => ({ kind: 'reset', control: $.following('ON?', control) }),
    GROUP: $ => $.following('INDICATE?', () => ({ kind: 'group-indicate' })),
    'PRESENT|ABSENT': $ => skipUnsupported($, `${$.previous.text} in a report group`),
  }),
]);

export const reportGroupEntry = entryRule(groupClause);

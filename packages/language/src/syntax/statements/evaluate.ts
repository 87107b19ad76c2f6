import { condition } from '../conditions';
import type { Grammar } from '../engine/grammar';
import { nodeRule, type Phrases, rule } from '../engine/rule';
import { expression } from '../expressions';
import type * as tree from '../tree';
import { readBlock } from './block';

const closersOfWhen = ['WHEN|END-EVALUATE'];

const truthValue = nodeRule<tree.TruthValue>('TRUE or FALSE', $ => ({
  kind: 'truth-value',
  value: $.pick({ TRUE: true, FALSE: false }),
}));

const subject = rule('a value or a condition', $ =>
  $.either<tree.EvaluateSubject>(
    $.at('TRUE|FALSE'),
    () => $.parse(truthValue),
    () => $.parse(condition),
  ),
);

const object = rule('a value or a condition', $ => {
  const first = $.peek();
  return $.select<tree.EvaluateObject>({ ANY: () => ({ kind: 'any', span: $.spanFrom(first) }) }, () => {
    const from = $.parse(subject);
    const through = $.after('THRU|THROUGH', expression);
    return through ? toRange($, from, through) : from;
  });
});

function toRange($: Grammar, start: tree.EvaluateSubject, through: tree.Expression): tree.EvaluateObject {
  const from = start.kind === 'not' ? start.condition : start;
  if (from.kind === 'bare-operand') {
    return { kind: 'range', negated: from !== start, from: from.operand, through, span: $.spanFrom(start.span.first) };
  }
  $.state.diagnostics.error('syntax-error', 'Expected a value before THRU, but found a condition.', start.span);
  return start;
}

const atWhen = ($: Grammar) => $.at('WHEN') && !$.at('WHEN OTHER');

const whenPhrase = nodeRule<tree.WhenPhrase>(
  'WHEN',
  $ => {
    $.state.operators = 0;
    return { objects: $.following('WHEN', () => $.separated('ALSO', object)) };
  },
  atWhen,
);

const branch = nodeRule<tree.EvaluateBranch>(
  'WHEN',
  $ => ({
    whens: $.oneOrMore(whenPhrase),
    statements: $.when(!$.at('WHEN OTHER'), () => readBlock($, closersOfWhen)) ?? [],
  }),
  atWhen,
);

export const evaluateStatement: Phrases<tree.EvaluateStatement> = {
  EVALUATE: $ => {
    const subjects = $.separated('ALSO', subject);
    const branches = $.when(!$.at('WHEN OTHER'), () => $.oneOrMore(branch)) ?? [];
    const other = $.after('WHEN OTHER', () => readBlock($, ['END-EVALUATE']));
    $.accept('END-EVALUATE');
    return { kind: 'evaluate', subjects, branches, other };
  },
};

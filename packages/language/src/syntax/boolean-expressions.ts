// The right side of a COMPUTE for boolean items. NOT binds tightest, then AND, then EXOR, then OR.
import { joinSpans } from '../source/span';
import type { Grammar } from './engine/grammar';
import { isUserWord } from './engine/vocabulary';
import { countOperator, operand } from './expressions';
import type { BooleanOperation, Expression } from './tree';

type Part = Expression | BooleanOperation;

const OPERATORS = ['OR', 'EXOR', 'AND'] as const;

/** Whether the first operand has NOT before it, or a boolean operator after it. */
export function atBooleanExpression($: Grammar): boolean {
  let distance = 0;
  while ($.peek(distance).text === '(') distance++;
  if ($.peek(distance).text === 'NOT') return true;
  for (let depth = 0; $.hasToken(++distance);) {
    const token = $.peek(distance);
    const { text, kind } = token;
    if (text === 'AND' || text === 'OR' || text === 'EXOR') return true;
    if (text === '(') depth++;
    else if (text === ')') depth = Math.max(depth - 1, 0);
    else if (kind === 'period') return false;
    else if (depth === 0 && !isUserWord(token) && text !== 'OF' && text !== 'IN' && text !== '->') return false;
    else if (depth === 0 && isUserWord(token) && !/^(OF|IN|->)$/.test($.peek(distance - 1).text)) return false;
  }
  return false;
}

/** It is no part of the recorded grammar, since `atBooleanExpression` is false while that is recorded. */
export function readBooleanExpression($: Grammar, level = 0): Part {
  const operator = OPERATORS.at(level);
  if (!operator) return readFactor($);
  let left = readBooleanExpression($, level + 1);
  while ($.peek().text === operator) {
    countOperator($);
    $.skip();
    const right = readBooleanExpression($, level + 1);
    left = { kind: 'boolean-operation', operator, operands: [left, right], span: joinSpans(left.span, right.span) };
  }
  return left;
}

function readFactor($: Grammar): Part {
  const first = $.peek();
  if (first.text !== 'NOT' && first.text !== '(') return $.parse(operand);
  $.skip();
  const inner = $.nested(() => (first.text === 'NOT' ? readFactor($) : readBooleanExpression($)));
  if (first.text === 'NOT')
    return { kind: 'boolean-operation', operator: 'NOT', operands: [inner], span: $.spanFrom(first) };
  $.expect(')');
  return inner;
}

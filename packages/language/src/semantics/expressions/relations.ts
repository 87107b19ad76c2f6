/** Comparisons: which operands may meet, and the form that each takes beside the other. */
import type { Condition, ConditionName, Expression, Reference, RelationalOperator } from '../../model';
import type { Span } from '../../source/span';
import type { Context } from '../context';
import { isBoolean } from './booleans';
import { categoryOf, describeCategory, isArithmetic, strongTypeOf } from './categories';
import { encodingsAgree } from './encoding';
import { integerLiteral, isFigurative } from './literals';

export function checkRelation(
  context: Context,
  left: Expression,
  operator: RelationalOperator,
  right: Expression,
  span: Span,
): Condition | undefined {
  const problem = findProblem(left, operator, right) ?? findProblem(right, operator, left);
  if (problem) return context.error('invalid-comparison', problem, span);
  return encodingsAgree(context, left, right, span) ? relation(left, operator, right) : undefined;
}

function findProblem(one: Expression, operator: RelationalOperator, other: Expression): string | undefined {
  const category = categoryOf(other);
  const described = `something that is ${describeCategory(category)}`;
  const strongType = strongTypeOf(one);
  if (strongType && strongTypeOf(other) !== strongType) {
    return `A group of the STRONG type ${strongType} can be compared only with another of that type.`;
  }
  if (isArithmetic(one) && category !== 'numeric') {
    return `An arithmetic expression cannot be compared with ${described}.`;
  }
  if (categoryOf(one) === 'boolean') {
    if (!isBoolean(other)) return `A boolean value cannot be compared with ${described}.`;
    return operator === '=' || operator === '<>' ? undefined : 'Boolean values can only be equal or not equal.';
  }
  if (categoryOf(one) === 'object') {
    if (category !== 'object' && !isFigurative(other, 'null')) return `An object cannot be compared with ${described}.`;
    return operator === '=' || operator === '<>' ? undefined : 'Objects can only be equal or not equal.';
  }
  if (categoryOf(one) !== 'pointer' || one.kind === 'figurative') return undefined;
  if (category !== 'pointer' && !isFigurative(other, 'zero')) return `A pointer cannot be compared with ${described}.`;
  return operator === '=' || operator === '<>' ? undefined : 'Pointers can only be equal or not equal.';
}

function relation(left: Expression, operator: RelationalOperator, right: Expression): Condition {
  return { kind: 'relation', operator, left: beside(left, right), right: beside(right, left) };
}

/** ZERO beside a number is the number. */
function beside(operand: Expression, other: Expression): Expression {
  const category = categoryOf(other);
  const isNumber = category === 'numeric' || category === 'pointer';
  return isNumber && isFigurative(operand, 'zero') ? integerLiteral(0) : operand;
}

export function combine(kind: 'and' | 'or', operands: readonly Condition[]): Condition {
  if (operands.length === 0) return { kind: 'constant', value: kind === 'and' };
  return operands.length === 1 ? operands[0] : { kind, operands };
}

export function negatedIf(isNegated: boolean, operand: Condition): Condition {
  return isNegated ? { kind: 'not', operand } : operand;
}

/** A condition-name written out as comparisons of its variable. */
export function hasValueOf(variable: Reference, { values }: ConditionName): Condition {
  const alternatives = values.map(({ from, through }) =>
    through
      ? combine('and', [relation(variable, '>=', from), relation(variable, '<=', through)])
      : relation(variable, '=', from),
  );
  return combine('or', alternatives);
}

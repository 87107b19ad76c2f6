/** Values that are known before the program runs: named constants, and the expressions that define them. */
import { MAX_DIGITS } from '@cobol-studio/data-types';
import type { Expression, Literal, Operation } from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import type { Constant } from '../symbols';
import { integerLiteral, isFigurative, isLiteral } from './literals';

const LIMIT = 10n ** BigInt(MAX_DIGITS);
const MAX_POWER = 128n;

export function valueOfConstant(context: Context, constant: Constant): Literal | undefined {
  if (constant.isBeingEvaluated) {
    return context.error('circular-constant', `${constant.name} is defined in terms of itself.`, constant.span);
  }
  const { definition } = constant;
  if (definition) {
    constant.isBeingEvaluated = true;
    context.lookingAhead(constant.span, () => (constant.value = checkConstant(context, definition)));
    constant.definition = undefined;
    constant.isBeingEvaluated = false;
  }
  return constant.value;
}

/** A literal, a named constant, or whole-number arithmetic on them, in which division drops the remainder. */
export function checkConstant(context: Context, node: syntax.Expression): Literal | undefined {
  const expression = context.expression(node);
  if (!expression || isLiteral(expression)) return expression;
  const value = fold(expression, true);
  if (value !== undefined) return integerLiteral(value);
  const message =
    expression.kind === 'operation'
      ? `${spanText(node.span)} does not give a constant whole number.`
      : `${spanText(node.span)} is not a literal or a constant.`;
  return context.error('not-constant', message, node.span);
}

/** The number in OCCURS, RECORD or a PICTURE. */
export function checkCount(context: Context, node: syntax.Expression): number | undefined {
  const literal = checkConstant(context, node);
  if (!literal) return undefined;
  const count = constantInteger(literal);
  if (count !== undefined && count >= 0) return count;
  return context.error('invalid-count', `${spanText(node.span)} is not an unsigned whole number.`, node.span);
}

/** The value of a subscript or a position, where it is the same in every run. */
export function constantInteger(expression: Expression): number | undefined {
  const value = fold(expression, false);
  return value === undefined ? undefined : Number(value);
}

function fold(expression: Expression, dropsRemainder: boolean): bigint | undefined {
  if (isFigurative(expression, 'zero')) return 0n;
  if (expression.kind === 'number') return expression.scale === 0 ? expression.unscaled : undefined;
  if (expression.kind === 'negation') {
    const operand = fold(expression.operand, dropsRemainder);
    return operand === undefined ? undefined : -operand;
  }
  if (expression.kind !== 'operation') return undefined;
  const left = fold(expression.left, dropsRemainder);
  const right = fold(expression.right, dropsRemainder);
  if (left === undefined || right === undefined) return undefined;
  const value = apply(expression.operator, left, right, dropsRemainder);
  return value !== undefined && -LIMIT < value && value < LIMIT ? value : undefined;
}

function apply(operator: Operation['operator'], left: bigint, right: bigint, dropsRemainder: boolean) {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return right !== 0n && (dropsRemainder || left % right === 0n) ? left / right : undefined;
    case '**':
      return right >= 0n && right <= MAX_POWER ? left ** right : undefined;
  }
}

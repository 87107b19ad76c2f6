/** Expressions in places that take only one sort of value: a number, a whole number or text. */
import type { Expression } from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { categoryOf, describeCategory, isArithmetic, isInteger } from './categories';
import { digitsAsText, integerLiteral, isFigurative } from './literals';

export function checkNumeric(context: Context, node: syntax.Expression): Expression | undefined {
  const expression = context.expression(node);
  return expression && requireNumeric(context, expression, node);
}

export function requireNumeric(context: Context, expression: Expression, node: syntax.Node): Expression | undefined {
  if (isFigurative(expression, 'zero')) return integerLiteral(0);
  if (categoryOf(expression) === 'numeric') return expression;
  return reportCategory(context, 'not-numeric', expression, 'a number', node);
}

/** An item or a literal must have no decimals. What is computed is cut to a whole number. */
export function checkInteger(context: Context, node: syntax.Expression): Expression | undefined {
  const expression = checkNumeric(context, node);
  return expression && requireInteger(context, expression, node);
}

export function requireInteger(context: Context, expression: Expression, node: syntax.Node): Expression | undefined {
  if (isInteger(expression) || isArithmetic(expression) || expression.kind === 'intrinsic') return expression;
  const message = `${spanText(node.span)} has decimals, but a whole number is needed here.`;
  return context.error('not-integer', message, node.span);
}

/** An operand that is used as its characters. A numeric literal becomes its digits. */
export function checkText(context: Context, node: syntax.Expression): Expression | undefined {
  const expression = context.expression(node);
  return expression && requireText(context, expression, node);
}

export function requireText(context: Context, expression: Expression, node: syntax.Node): Expression | undefined {
  if (expression.kind === 'number') return digitsAsText(expression);
  if (expression.kind === 'figurative') return expression;
  if (expression.kind === 'reference' && expression.item.bits) {
    return context.error('not-text', `${spanText(node.span)} has USAGE BIT, but text is needed here.`, node.span);
  }
  if (!isArithmetic(expression) && !['pointer', 'object'].includes(categoryOf(expression))) return expression;
  return reportCategory(context, 'not-text', expression, 'text', node);
}

export function reportCategory(
  context: Context,
  code: string,
  expression: Expression,
  wanted: string,
  node: syntax.Node,
): undefined {
  const actual = describeCategory(categoryOf(expression));
  return context.error(code, `${spanText(node.span)} is ${actual}, but ${wanted} is needed here.`, node.span);
}

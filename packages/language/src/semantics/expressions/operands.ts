/** Expressions in places that take only one sort of value: a number, a whole number, text or an address. */
import type { Expression } from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { categoryOf, describeCategory, isArithmetic, isInteger } from './categories';
import { digitsAsText, integerLiteral, isFigurative, isLiteral, nationalLiteral } from './literals';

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
  if (!isArithmetic(expression) && categoryOf(expression) !== 'pointer') return expression;
  return reportCategory(context, 'not-text', expression, 'text', node);
}

export function checkPointer(context: Context, node: syntax.Expression): Expression | undefined {
  const expression = context.expression(node);
  if (!expression || categoryOf(expression) === 'pointer') return expression;
  return reportCategory(context, 'not-pointer', expression, 'a pointer', node);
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

/** The same characters as national data, to meet a national operand. A group is bytes, and stays as it is. */
export function asNational(context: Context, expression: Expression): Expression {
  if (isLiteral(expression)) return nationalLiteral(context, expression);
  const category = categoryOf(expression);
  if (category === 'national' || category === 'group') return expression;
  return { kind: 'intrinsic', name: 'NATIONAL-OF', arguments: [expression], result: 'national' };
}

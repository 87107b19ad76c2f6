/** Boolean operands, and the expressions of a COMPUTE for boolean items. */
import type { Expression, Reference } from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { categoryOf } from './categories';
import { constantInteger } from './constants';
import { isFigurative } from './literals';
import { reportCategory } from './operands';

export function isBoolean(expression: Expression): boolean {
  return categoryOf(expression) === 'boolean' || isFigurative(expression, 'zero');
}

export function hasOnePosition({ item, slice }: Reference): boolean {
  return (slice ? slice.length && constantInteger(slice.length) : (item.bits?.length ?? item.size)) === 1;
}

export function checkBooleanExpression(
  context: Context,
  node: syntax.Expression | syntax.BooleanOperation,
): Expression | undefined {
  if (node.kind !== 'boolean-operation') {
    const value = context.expression(node);
    return !value || isBoolean(value) ? value : reportCategory(context, 'not-boolean', value, 'a boolean value', node);
  }
  const operands = node.operands.map(operand => {
    const value = checkBooleanExpression(context, operand);
    if (value?.kind !== 'figurative') return value;
    const message = `${spanText(operand.span)} has no length, so it cannot be an operand of ${node.operator}.`;
    return context.error('not-boolean', message, operand.span);
  });
  const values = complete(operands);
  return values && { kind: 'intrinsic', name: node.operator, arguments: values, result: 'boolean' };
}

/** An address is that of a byte, so a USAGE BIT item has one only if it is certain to begin a byte. */
export function requireAddress(context: Context, reference: Reference | undefined, node: syntax.Node) {
  const { bits, occurs } = reference?.item ?? {};
  if (!bits || (bits.offset === 0 && !reference?.slice && (!occurs || bits.length % 8 === 0))) return reference;
  return context.error(
    'unaligned-bits',
    `${spanText(node.span)} may begin within a byte, so it has no address.`,
    node.span,
  );
}

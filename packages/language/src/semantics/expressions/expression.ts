/** Any operand or arithmetic expression. A check that fails has reported why, and returns nothing. */
import type { Expression } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { peek, reportWrongKind, resolve } from '../names';
import { checkObjectIdentifier, isObjectIdentifier } from '../objects/identifiers';
import { requireAddress } from './booleans';
import { valueOfConstant } from './constants';
import { whenCompiledRegister } from './folded-functions';
import { checkFunctionCall, isBareFunctionName, slicedLiteral } from './functions';
import { checkLength } from './lengths';
import { checkLiteral } from './literals';
import { checkNumeric, checkText } from './operands';
import { checkReference, hasSubscriptCount, referenceTo, visitOperandsOf } from './references';

export function checkExpression(context: Context, node: syntax.Expression): Expression | undefined {
  switch (node.kind) {
    case 'reference':
      return checkName(context, node);
    case 'function-call':
      return checkFunctionCall(context, node);
    case 'length-of':
      return checkLength(context, node.operand, 'bytes');
    case 'address-of': {
      const reference = requireAddress(context, checkReference(context, node.item, 'read'), node.item);
      return reference && { kind: 'address-of', reference };
    }
    case 'program-address': {
      const name = checkText(context, node.program);
      return name && { kind: 'program-address', name };
    }
    case 'unary': {
      const operand = checkNumeric(context, node.operand);
      return operand && node.operator === '-' ? { kind: 'negation', operand } : operand;
    }
    case 'binary': {
      const left = checkNumeric(context, node.left);
      const right = checkNumeric(context, node.right);
      return left && right && { kind: 'operation', operator: node.operator, left, right };
    }
    default:
      return checkLiteral(context, node);
  }
}

function checkName(context: Context, node: syntax.Reference): Expression | undefined {
  const { name, modifier, span } = node;
  const isFunction = isBareFunctionName(context, name.name);
  if ((isFunction || name.name === 'WHEN-COMPILED') && !peek(context, name)) {
    return isFunction
      ? checkFunctionCall(context, { kind: 'function-call', name, arguments: node.subscripts, modifier, span })
      : slicedLiteral(context, whenCompiledRegister(context, span), node);
  }

  const mayUseObject = context.configuration.hasClasses || node.suffixes !== undefined;
  if (mayUseObject && isObjectIdentifier(context, node)) return checkObjectIdentifier(context, node);
  const symbol = resolve(context, node, 'read', ({ kind }) => kind === 'data-item' || kind === 'constant');
  if (!symbol) return visitOperandsOf(context, node);
  if (symbol.kind === 'data-item') return referenceTo(context, symbol, node);
  if (symbol.kind !== 'constant') return reportWrongKind(context, symbol, 'a value', node);
  const value = valueOfConstant(context, symbol);
  return hasSubscriptCount(context, [], node) ? slicedLiteral(context, value, node) : undefined;
}

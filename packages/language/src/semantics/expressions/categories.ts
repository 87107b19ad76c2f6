/** What sort of value an expression has, which decides where it may be used. */
import { type DataType, isFixedPoint, isNumeric } from '@cobol-studio/data-types';
import type { DataItem, Expression } from '../../model';

/** Indexes are numeric. */
export type Category =
  | 'group'
  | 'alphabetic'
  | 'alphanumeric'
  | 'alphanumeric-edited'
  | 'boolean'
  | 'national'
  | 'numeric'
  | 'numeric-edited'
  | 'object'
  | 'pointer';

export function categoryOfItem(item: DataItem): Category {
  if (item.usage === 'object') return 'object';
  return item.usage === 'pointer' || item.usage === 'program-pointer' ? 'pointer' : categoryOfType(item.type);
}

/** The name of a group's STRONG type. Such a group goes only with others of that type. */
export function strongTypeOf(operand: DataItem | Expression): string | undefined {
  if (operand.kind === 'reference') return strongTypeOf(operand.item);
  const isStrong = operand.kind === 'data-item' && operand.declaredType?.isStrong && operand.type.kind === 'group';
  return isStrong ? operand.declaredType.name : undefined;
}

function categoryOfType(type: DataType): Category {
  if (isNumeric(type)) return 'numeric';
  return type.kind === 'alphanumeric' && type.alphabetic ? 'alphabetic' : type.kind;
}

export function categoryOf(expression: Expression): Category {
  switch (expression.kind) {
    case 'figurative':
      if (expression.name === 'null') return 'pointer';
      if (expression.isBoolean) return 'boolean';
      if (expression.national) return 'national';
      return expression.name === 'zero' ? 'numeric' : 'alphanumeric';
    case 'text':
      if (expression.isBoolean) return 'boolean';
      return expression.national ? 'national' : 'alphanumeric';
    case 'reference':
      return expression.slice ? categoryOfSlice(expression.item.type) : categoryOfItem(expression.item);
    case 'user-function': {
      const { type, usage } = expression.result;
      if (expression.slice) return categoryOfSlice(type);
      if (usage === 'object') return 'object';
      return usage === 'pointer' || usage === 'program-pointer' ? 'pointer' : categoryOfType(type);
    }
    case 'intrinsic':
      return expression.result === 'integer' ? 'numeric' : expression.result;
    case 'object':
      return 'object';
    case 'address-of':
    case 'program-address':
      return 'pointer';
    case 'number':
    case 'length-of':
    case 'operation':
    case 'negation':
      return 'numeric';
  }
}

function categoryOfSlice(type: DataType): Category {
  return type.kind === 'national' || type.kind === 'boolean' ? type.kind : 'alphanumeric';
}

/** To follow "X is": `alphanumeric`, `a group`. */
export function describeCategory(category: Category): string {
  if (category === 'object') return 'an object';
  return category === 'group' || category === 'pointer' ? `a ${category}` : category;
}

/** Whether a numeric expression can never have decimals. */
export function isInteger(expression: Expression): boolean {
  switch (expression.kind) {
    case 'number':
      return expression.scale === 0;
    case 'reference':
      return isIntegerType(expression.item.type);
    case 'user-function':
      return isIntegerType(expression.result.type);
    case 'intrinsic':
      return expression.result === 'integer';
    case 'negation':
      return isInteger(expression.operand);
    case 'operation':
      return ['+', '-', '*'].includes(expression.operator) && isInteger(expression.left) && isInteger(expression.right);
    default:
      return true;
  }
}

export function isIntegerType(type: DataType): boolean {
  return isFixedPoint(type) && type.scale <= 0;
}

export function isArithmetic(expression: Expression): boolean {
  return expression.kind === 'operation' || expression.kind === 'negation';
}

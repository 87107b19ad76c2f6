/** ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE. */
import type { RoundingMode } from '@cobol-studio/data-types';
import type { Action, Computation, Expression, Operation, Receiver, Reference } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { checkBooleanExpression, isBoolean } from '../expressions/booleans';
import { categoryOf } from '../expressions/categories';
import { checkNumeric, reportCategory } from '../expressions/operands';
import { checkTarget } from '../expressions/references';
import { peek } from '../names';
import { checkGroup, correspondingPairs } from './corresponding';
import { checkOutcomes } from './outcomes';

const ROUNDING_MODES: Readonly<Record<syntax.RoundingMode, RoundingMode>> = {
  'AWAY-FROM-ZERO': 'away-from-zero',
  'NEAREST-AWAY-FROM-ZERO': 'nearest-away-from-zero',
  'NEAREST-EVEN': 'nearest-even',
  'NEAREST-TOWARD-ZERO': 'nearest-toward-zero',
  PROHIBITED: 'prohibited',
  'TOWARD-GREATER': 'toward-greater',
  'TOWARD-LESSER': 'toward-lesser',
  TRUNCATION: 'truncation',
};

type PlainStatement = Exclude<syntax.ArithmeticStatement, syntax.CorrespondingStatement>;

export function checkArithmetic(context: Context, node: PlainStatement): Action | undefined {
  if (node.kind === 'divide' && node.remainder) return checkDivideWithRemainder(context, node, node.remainder);
  if (node.kind === 'compute' && computesBooleans(context, node)) return checkBooleanCompute(context, node);
  const { value, operator } = formulaOf(context, node);
  const receivers = complete(node.receivers.map(receiver => checkReceiver(context, receiver, !operator)));
  const sizeError = checkOutcomes(context, node.sizeError);
  return value && receivers && { kind: 'arithmetic', computations: [{ value, operator, receivers }], sizeError };
}

function computesBooleans(context: Context, { expression, receivers }: syntax.ComputeStatement): boolean {
  const receiver = peek(context, receivers[0].item);
  return (
    expression.kind === 'boolean-operation' || (receiver?.kind === 'data-item' && receiver.type.kind === 'boolean')
  );
}

function checkBooleanCompute(context: Context, node: syntax.ComputeStatement): Action | undefined {
  const source = checkBooleanExpression(context, node.expression);
  const targets = complete(
    node.receivers.map(({ item }) => {
      const target = checkTarget(context, item);
      return !target || isBoolean(target)
        ? target
        : reportCategory(context, 'not-boolean', target, 'a boolean item', item);
    }),
  );
  const { onFailure, onSuccess } = checkOutcomes(context, node.sizeError);
  if (onFailure || onSuccess || node.receivers.some(({ rounding }) => rounding)) {
    return context.error('invalid-statement', 'A boolean COMPUTE takes neither ROUNDED nor SIZE ERROR.', node.span);
  }
  return source && targets && { kind: 'move', source, targets };
}

/** A long list is halved, so that its tree stays shallow. */
function sumOf(terms: readonly (Expression | undefined)[]): Expression | undefined {
  if (terms.length <= 100) return terms.reduce((left, right) => operation(left, '+', right));
  const half = terms.length >> 1;
  return operation(sumOf(terms.slice(0, half)), '+', sumOf(terms.slice(half)));
}

function formulaOf(context: Context, node: PlainStatement): Partial<Omit<Computation, 'receivers'>> {
  const sum = (operands: readonly syntax.Operand[]) => sumOf(operands.map(operand => checkNumeric(context, operand)));
  // With GIVING there is a left operand; without it, each receiver is its own.
  const applied = (left: syntax.Operand | undefined, operator: '-' | '*' | '/', right?: Expression) =>
    left ? { value: operation(checkNumeric(context, left), operator, right) } : { value: right, operator };
  switch (node.kind) {
    case 'add':
      return node.giving ? { value: sum(node.addends) } : { value: sum(node.addends), operator: '+' };
    case 'subtract':
      return applied(node.minuend, '-', sum(node.subtrahends));
    case 'multiply':
      return applied(node.multiplier, '*', checkNumeric(context, node.multiplicand));
    case 'divide':
      return applied(node.dividend, '/', checkNumeric(context, node.divisor));
    case 'compute':
      return node.expression.kind === 'boolean-operation' ? {} : { value: checkNumeric(context, node.expression) };
  }
}

function operation(left: Expression | undefined, operator: Operation['operator'], right: Expression | undefined) {
  return left && right && ({ kind: 'operation', operator, left, right } satisfies Operation);
}

function checkReceiver(context: Context, node: syntax.Receiver, mayBeEdited: boolean): Receiver | undefined {
  const target = checkResult(context, node.item, mayBeEdited);
  return target && receiver(target, node);
}

function receiver(target: Reference, { rounding }: syntax.Receiver): Receiver {
  return rounding ? { target, rounding: ROUNDING_MODES[rounding] } : { target };
}

/** An edited item can take a result, but cannot be an operand as well. */
function checkResult(context: Context, node: syntax.Reference, mayBeEdited: boolean): Reference | undefined {
  const target = checkTarget(context, node);
  if (!target) return undefined;
  const category = categoryOf(target);
  if (category === 'numeric' || (category === 'numeric-edited' && mayBeEdited)) return target;
  return reportCategory(context, 'not-numeric', target, 'a numeric item', node);
}

function checkDivideWithRemainder(
  context: Context,
  node: syntax.DivideStatement,
  remainderNode: syntax.Reference,
): Action | undefined {
  const divisor = checkNumeric(context, node.divisor);
  const dividend = node.dividend && checkNumeric(context, node.dividend);
  const [quotient] = node.receivers.map(receiverNode => checkReceiver(context, receiverNode, true));
  const remainder = checkResult(context, remainderNode, true);
  const sizeError = checkOutcomes(context, node.sizeError);
  if (!node.dividend || node.receivers.length > 1) {
    return context.error('invalid-statement', 'REMAINDER needs GIVING with one item.', remainderNode.span);
  }
  if (!dividend || !divisor || !quotient || !remainder) return undefined;
  return { kind: 'divide-with-remainder', dividend, divisor, quotient, remainder, sizeError };
}

export function checkArithmeticCorresponding(
  context: Context,
  node: syntax.CorrespondingStatement,
): Action | undefined {
  const source = checkGroup(context, node.source, 'read');
  const target = checkGroup(context, node.receiver.item, 'write');
  const sizeError = checkOutcomes(context, node.sizeError);
  if (!source || !target) return undefined;
  const areNumbers = (from: Reference, to: Reference) => categoryOf(from) === 'numeric' && categoryOf(to) === 'numeric';
  const computations = correspondingPairs(context, source, target, node.receiver, areNumbers).map(
    ({ from, to }): Computation => ({
      value: from,
      operator: node.kind === 'add-corresponding' ? '+' : '-',
      receivers: [receiver(to, node.receiver)],
    }),
  );
  return { kind: 'arithmetic', computations, sizeError };
}

/** Where a dialect cuts each quotient at the receiver's decimals, 10 / 3 * 100 is 333.00 and not 333.33. */
import type { Diagnostic } from '../diagnostics';
import type { Arithmetic, Expression, Operation } from '../model';
import type { Span } from '../source/span';

const MESSAGE =
  'A quotient is cut to the decimals of the receiving item before it is multiplied, which magnifies the error. ' +
  'Multiply first, and divide last.';

export function cutQuotient({ computations }: Arithmetic, span: Span): Diagnostic[] {
  const isAffected = computations.some(
    ({ value, receivers }) =>
      multipliesQuotient(value) && receivers.some(({ target }) => target.item.type.kind !== 'float'),
  );
  return isAffected ? [{ severity: 'warning', code: 'cut-quotient', message: MESSAGE, span }] : [];
}

function multipliesQuotient(expression: Expression): boolean {
  if (expression.kind === 'negation') return multipliesQuotient(expression.operand);
  if (expression.kind !== 'operation') return false;
  const { operator, left, right } = expression;
  if (operator === '*' && (holdsQuotient(left, right) || holdsQuotient(right, left))) return true;
  return multipliesQuotient(left) || multipliesQuotient(right);
}

function holdsQuotient(factor: Expression, multiplier: Expression): boolean {
  if (factor.kind === 'negation') return holdsQuotient(factor.operand, multiplier);
  if (factor.kind !== 'operation') return false;
  // A / 4 * 4 rounds down on purpose.
  if (factor.operator === '/') return !isExact(factor) && !isSameOperand(factor.right, multiplier);
  return factor.operator !== '*' && (holdsQuotient(factor.left, multiplier) || holdsQuotient(factor.right, multiplier));
}

function isExact({ left, right }: Operation): boolean {
  if (left.kind !== 'number' || right.kind !== 'number' || right.unscaled === 0n) return false;
  return left.unscaled % right.unscaled === 0n;
}

function isSameOperand(one: Expression, other: Expression): boolean {
  if (one.kind === 'number' && other.kind === 'number') {
    return one.unscaled === other.unscaled && one.scale === other.scale;
  }
  return one.kind === 'reference' && other.kind === 'reference' && one.item === other.item;
}

/** The steps of arithmetic that compiled code does not spell out itself. */
import { addExact, Decimal, type Exact, remainderExact, toBigInt, toExact } from '@cobol-studio/data-types';
import { fail, RunError } from '../run-error';

/** Plain ROUNDED, which is common enough to have a path of its own. */
export function divideNearest(dividend: Exact, divisor: Exact): Exact {
  if (typeof dividend !== 'number' || typeof divisor !== 'number') {
    const big = toBigInt(dividend);
    const whole = toBigInt(divisor);
    const half = whole / 2n;
    return toExact((big < 0n === whole < 0n ? big + half : big - half) / whole);
  }
  const quotient = Math.trunc(dividend / divisor);
  const remainder = dividend - quotient * divisor;
  return quotient + Math.trunc((remainder + remainder) / divisor);
}

/** FUNCTION MOD, which has the sign of the divisor. */
export function modulo(dividend: Exact, divisor: Exact): Exact {
  if (divisor === 0) return 0;
  const remainder =
    typeof dividend === 'number' && typeof divisor === 'number'
      ? dividend - Math.trunc(dividend / divisor) * divisor
      : remainderExact(dividend, divisor);
  return remainder !== 0 && remainder < 0 !== divisor < 0 ? addExact(remainder, divisor) : remainder;
}

/** Keeps the low-order bits. */
export function wrapBinary(value: Exact, bits: number, signed: boolean): Exact {
  if (bits > 53 && typeof value === 'number' && (signed || value >= 0)) return value + 0;
  return toExact(signed ? BigInt.asIntN(bits, BigInt(value)) : BigInt.asUintN(bits, BigInt(value)));
}

/** Two numbers count as equal when their difference is below `tolerance` times the first. */
export function compareLoosely(left: number, right: number, tolerance: number): number {
  return left === right || Math.abs((left - right) / left) < tolerance ? 0 : left - right;
}

export function nonZeroDecimal(divisor: Decimal): Decimal | undefined {
  return divisor.unscaled === 0n ? undefined : divisor;
}

export function failDivision(): never {
  throw new RunError('division by zero, with no ON SIZE ERROR phrase', { messageNumber: 'JMP0829I' });
}

export function failPower(): never {
  return fail('the power has no value that can be stored, and there is no ON SIZE ERROR phrase');
}

/** The arguments that one ALL subscript stands for. */
export function allElements<Element>(count: number, elementsAt: (subscript: number) => Element[]): Element[] {
  return Array.from({ length: count }, (_, index) => elementsAt(index + 1)).flat() as Element[];
}

/** An expression is passed as an integer of `size` bytes, and the callee must not get some other number. */
export function requireWholeArgument(value: Decimal, size: number): void {
  const whole = value.atScale(0, 'truncation');
  if (BigInt.asIntN(size * 8, toBigInt(whole)) === toBigInt(whole) && Decimal.of(whole).compare(value) === 0) return;
  fail(
    `an argument of this CALL is not a whole number that fits ${size} bytes. Compute it into an item, and pass that`,
  );
}

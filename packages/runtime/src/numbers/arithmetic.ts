/** The steps of arithmetic that compiled code does not spell out itself. */
import { addExact, type Decimal, divideRounded, type Exact, remainderExact, toExact } from '@cobol-studio/data-types';
import { fail } from '../run-error';

/** Plain ROUNDED, which is common enough to have a path of its own. */
export function divideNearest(dividend: Exact, divisor: Exact): Exact {
  if (typeof dividend !== 'number' || typeof divisor !== 'number') {
    return divideRounded(dividend, divisor, 'nearest-away-from-zero');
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

/** Keeps the low-order digits. `limit` is the first power of ten that does not fit. */
export function truncateDigits(value: Exact, limit: Exact): Exact {
  return value < limit && value > -limit ? value : remainderExact(value, limit);
}

/** Keeps the low-order bits. */
export function wrapBinary(value: Exact, bits: number, signed: boolean): Exact {
  if (bits > 53 && typeof value === 'number') return value + 0;
  return toExact(signed ? BigInt.asIntN(bits, BigInt(value)) : BigInt.asUintN(bits, BigInt(value)));
}

export function nonZeroDecimal(divisor: Decimal): Decimal | undefined {
  return divisor.unscaled === 0n ? undefined : divisor;
}

export function failDivision(): never {
  return fail('division by zero, with no ON SIZE ERROR phrase');
}

export function failPower(): never {
  return fail('the power has no value that can be stored, and there is no ON SIZE ERROR phrase');
}

/** The arguments that one ALL subscript stands for. */
export function allElements<Element>(count: number, elementsAt: (subscript: number) => Element[]): Element[] {
  return Array.from({ length: count }, (_, index) => elementsAt(index + 1)).flat() as Element[];
}

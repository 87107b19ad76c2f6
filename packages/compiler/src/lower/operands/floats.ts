/** Floating-point items and results, which stay doubles until a decimal is asked for. */
import { type FloatType, SAFE_DIGITS } from '@cobol-studio/data-types';
import { address, binary, call, data, math, method, runtimeValue, type Value } from '../../ir/values';
import type { Field } from './places';
import { type Dynamic, type Fixed, fractionAtScale, isSafe, magnitudeOf, type Quantity, toDecimal } from './quantity';

const VIEW = runtimeValue('memoryView');
const SINGLE: FloatType = { kind: 'float', size: 4 };

export function floating(value: Value, isSingle = false): Dynamic {
  const decimal = isSingle
    ? call('floatToDecimal', value, data(SINGLE))
    : method(runtimeValue('Decimal'), 'ofDouble', value);
  return { kind: 'dynamic', value: decimal, float: { value, isSingle } };
}

export function readFloatField({ place }: Field, { size }: FloatType): Value {
  return method(VIEW, `getFloat${size * 8}`, address(place, 'read'), true);
}

export function writeFloatField({ place }: Field, { size }: FloatType, number: Quantity): Value {
  // Adding zero leaves no negative zero.
  return method(VIEW, `setFloat${size * 8}`, address(place, 'write'), binary(toDouble(number), '+', 0), true);
}

export function isFloating(number: Quantity): boolean {
  return number.kind === 'dynamic' && number.float !== undefined;
}

/** The nearest double. A COMP-1 item counts as its shortest decimal, so that its 0.1 stays 0.1. */
export function toDouble(number: Quantity): Value {
  if (number.kind === 'dynamic') {
    return number.float && !number.float.isSingle ? number.float.value : method(number.value, 'toNumber');
  }
  const [dividend, divisor] = fractionAtScale(number, 0);
  const isPlain = isSafe(dividend) && isSafe(divisor);
  return isPlain ? binary(dividend.value, '/', divisor.value) : method(toDecimal(number), 'toNumber');
}

/** As the processor takes it into an operation. */
export function floatOperand(number: Quantity): Value {
  return (number.kind === 'dynamic' && number.float?.value) || toDouble(number);
}

/** A result too large for a double must still be too large for its receiver, and infinity has no decimal. */
export function floatResult(value: Value): Dynamic {
  const finite = math('max', math('min', value, Number.MAX_VALUE), -Number.MAX_VALUE);
  return { ...floating(finite), float: { value, isSingle: false } };
}

/** Whether comparing it as a double is the same as comparing it as a decimal. */
export function comparesAsDouble(number: Fixed | Dynamic): boolean {
  if (number.kind === 'dynamic') return number.float?.isSingle === false;
  return magnitudeOf(number) < 10n ** BigInt(SAFE_DIGITS) && number.scale >= 0 && number.scale <= SAFE_DIGITS;
}

/**
 * Numbers in the course of arithmetic. A fixed-point number has its scale and its range worked out here, at compile
 * time: where the range stays below 2^53 the code is plain operators on doubles, and otherwise it is the runtime's
 * checked operations, which turn to BigInt only for a value that needs it.
 */
import { bigPowerOfTen, type IntegerRange, type RoundingMode, toExact } from '@cobol-studio/data-types';
import {
  binary,
  call,
  math,
  method,
  minus,
  negative,
  plus,
  runtimeValue,
  times,
  toValue,
  type Value,
} from '../../ir/values';

/** The value is an Exact: the number times 10 to the power of `scale`. */
export interface Fixed extends IntegerRange {
  readonly kind: 'fixed';
  readonly value: Value;
  readonly scale: number;
}

/** A division that is put off until it is known how many decimals are wanted. The divisor is not zero. */
export interface Quotient {
  readonly kind: 'quotient';
  readonly dividend: Fixed;
  readonly divisor: Fixed;
}

/** The value is a Decimal. */
export interface Dynamic {
  readonly kind: 'dynamic';
  readonly value: Value;
  /** The floating-point number that the Decimal would be made from. Code uses the one or the other, not both. */
  readonly float?: { readonly value: Value; readonly isSingle: boolean };
}

export type Quantity = Fixed | Quotient | Dynamic;

export interface ArithmeticRules {
  /** The most decimals that a receiver needs. Absent where there is no receiver. */
  readonly receiverScale?: number;
  /** What to work out when an operation has no result. The run ends when this is absent. */
  readonly onFailure?: () => Value;
}

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function isSafe(range: IntegerRange): boolean {
  return range.minimum >= -MAX_SAFE && range.maximum <= MAX_SAFE;
}

export function isWithin(inner: IntegerRange, outer: IntegerRange): boolean {
  return inner.minimum >= outer.minimum && inner.maximum <= outer.maximum;
}

export function magnitudeOf(range: IntegerRange): bigint {
  return range.maximum > -range.minimum ? range.maximum : -range.minimum;
}

export function fixed(value: Value, scale: number, { minimum, maximum }: IntegerRange): Fixed {
  return { kind: 'fixed', value, scale, minimum, maximum };
}

export function fixedConstant(unscaled: bigint, scale = 0): Fixed {
  return fixed(toValue(toExact(unscaled)), scale, { minimum: unscaled, maximum: unscaled });
}

/** A length, a count or an address. */
export function fixedCount(value: Value): Fixed {
  if (value.kind === 'constant' && typeof value.value === 'number') return fixedConstant(BigInt(value.value));
  return fixed(value, 0, { minimum: 0n, maximum: 2n ** 31n - 1n });
}

export function dynamic(value: Value): Dynamic {
  return { kind: 'dynamic', value };
}

export function isConstant(number: Fixed): boolean {
  return number.value.kind === 'constant';
}

export function negateFixed(number: Fixed): Fixed {
  if (isConstant(number)) return fixedConstant(-number.minimum, number.scale);
  return fixed(negative(number.value), number.scale, { minimum: -number.maximum, maximum: -number.minimum });
}

export function absoluteFixed(number: Fixed): Fixed {
  if (number.minimum >= 0n) return number;
  if (isConstant(number)) return negateFixed(number);
  const value = isSafe(number) ? math('abs', number.value) : call('absoluteExact', number.value);
  return fixed(value, number.scale, { minimum: 0n, maximum: magnitudeOf(number) });
}

export function addFixed(augend: Fixed, addend: Fixed): Fixed {
  const [left, right] = alignScales(augend, addend);
  const range = { minimum: left.minimum + right.minimum, maximum: left.maximum + right.maximum };
  if (isConstant(left) && isConstant(right)) return fixedConstant(range.minimum, left.scale);
  if (![left, right, range].every(isSafe)) return fixed(call('addExact', left.value, right.value), left.scale, range);
  const isSubtraction = right.value.kind === 'unary' && right.value.operator === '-';
  return fixed(
    isSubtraction ? minus(left.value, right.value.operand) : plus(left.value, right.value),
    left.scale,
    range,
  );
}

export function multiplyFixed(left: Fixed, right: Fixed): Fixed {
  const scale = left.scale + right.scale;
  const range = rangeOf(
    [left.minimum, left.maximum].flatMap(factor => [factor * right.minimum, factor * right.maximum]),
  );
  if (isConstant(left) && isConstant(right)) return fixedConstant(range.minimum, scale);
  const isPlain = [left, right, range].every(isSafe);
  return fixed(isPlain ? times(left.value, right.value) : call('multiplyExact', left.value, right.value), scale, range);
}

export function alignScales(left: Fixed, right: Fixed): [Fixed, Fixed] {
  const scale = Math.max(left.scale, right.scale);
  return [widen(left, scale - left.scale), widen(right, scale - right.scale)];
}

/** The same number with more decimals. */
function widen(number: Fixed, decimals: number): Fixed {
  return decimals <= 0 ? number : multiplyFixed(number, fixedConstant(bigPowerOfTen(decimals), decimals));
}

/** Two integers whose quotient is the stored integer for this number at the given scale. */
export function fractionAtScale(number: Fixed | Quotient, scale: number): [Fixed, Fixed] {
  const { dividend, divisor } = number.kind === 'quotient' ? number : { dividend: number, divisor: fixedConstant(1n) };
  const shift = scale - (dividend.scale - divisor.scale);
  return [widen(dividend, shift), widen(divisor, -shift)];
}

/** A Decimal may be of any size; this stands for that, being more than any item holds. */
const UNBOUNDED: IntegerRange = { minimum: -bigPowerOfTen(100), maximum: bigPowerOfTen(100) };

export function atScale(number: Quantity, scale: number, rounding: RoundingMode = 'truncation'): Fixed {
  if (number.kind === 'dynamic') return fixed(method(number.value, 'atScale', scale, rounding), scale, UNBOUNDED);
  const [dividend, divisor] = fractionAtScale(number, scale);
  if (isConstant(divisor) && divisor.minimum === 1n) return { ...dividend, scale };
  const cuts = rounding === 'truncation' || rounding === 'prohibited';
  if (cuts && isConstant(dividend) && isConstant(divisor) && dividend.minimum >= 0n) {
    return fixedConstant(dividend.minimum / divisor.minimum, scale);
  }
  const smallestDivisor = divisor.minimum > 0n ? divisor.minimum : 1n;
  const maximum = magnitudeOf(dividend) / smallestDivisor + (cuts ? 0n : 1n);
  const minimum = dividend.minimum >= 0n && divisor.minimum >= 0n ? 0n : -maximum;
  return fixed(quotientValue(dividend, divisor, cuts ? 'truncation' : rounding), scale, { minimum, maximum });
}

function quotientValue(dividend: Fixed, divisor: Fixed, rounding: RoundingMode): Value {
  const half = fixedConstant(divisor.minimum / 2n);
  const isPlain = isConstant(divisor) && divisor.minimum > 0n && dividend.minimum >= 0n;
  if (rounding === 'nearest-away-from-zero' && isPlain) {
    return quotientValue(addFixed({ ...dividend, scale: 0 }, half), divisor, 'truncation');
  }
  if (rounding === 'nearest-away-from-zero') return call('divideNearest', dividend.value, divisor.value);
  if (rounding !== 'truncation') return call('divideRounded', dividend.value, divisor.value, rounding);
  if (!isSafe(dividend) || !isSafe(divisor)) return call('divideExact', dividend.value, divisor.value);
  return math('trunc', binary(dividend.value, '/', divisor.value));
}

export function toDecimal(number: Quantity): Value {
  if (number.kind === 'quotient') return method(toDecimal(number.dividend), 'divide', toDecimal(number.divisor));
  return number.kind === 'dynamic' ? number.value : method(runtimeValue('Decimal'), 'of', number.value, number.scale);
}

function rangeOf(values: bigint[]): IntegerRange {
  return {
    minimum: values.reduce((least, value) => (value < least ? value : least)),
    maximum: values.reduce((most, value) => (value > most ? value : most)),
  };
}

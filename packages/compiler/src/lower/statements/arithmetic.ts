/** ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE, with ROUNDED and SIZE ERROR. */
import {
  type BinaryType,
  type DataType,
  type FloatType,
  isFixedPoint,
  numericSize,
  type RoundingMode,
  toExact,
  validRange,
} from '@cobol-studio/data-types';
import type {
  Arithmetic,
  Computation,
  DivideWithRemainder,
  Expression,
  Receiver,
  Reference,
} from '@cobol-studio/language';
import { all, assign, binary, call, math, method, not, toValue, type Value, type Variable } from '../../ir/values';
import type { Builder } from '../builder';
import { toDouble } from '../operands/floats';
import { isScaled, loadNumber, storeBits, storeNumber, withoutNegativeZero } from '../operands/numbers';
import { operate, pinQuantity, settle } from '../operands/operations';
import { type Field, locateField } from '../operands/places';
import {
  absoluteFixed,
  type ArithmeticRules,
  atScale,
  type Fixed,
  fractionAtScale,
  type Quantity,
} from '../operands/quantity';
import { hasOutcomes, lowerOutcomes } from './outcomes';

const LARGEST_SHORT_FLOAT = 2 ** 128 - 2 ** 104;

/** The evaluation of one value, which fails when it divides by zero or has an impossible power. */
class Evaluation {
  readonly rules: ArithmeticRules;
  private failed?: Variable;

  constructor(
    private readonly code: Builder,
    receivers: readonly Receiver[],
    /** Present when the statement has a SIZE ERROR phrase. */
    private readonly sizeError?: Variable,
  ) {
    const survivesFailure =
      sizeError !== undefined || !(code.dialect.zeroDivisionEndsRun || code.program.options.check?.numbers);
    this.rules = {
      receiverScale: decimalsNeeded(receivers),
      onFailure: survivesFailure ? () => assign((this.failed ??= code.temporary()), true) : undefined,
    };
  }

  /** Works out the value, and uses it unless that failed. */
  run(evaluate: () => Quantity, isUsedOnce: boolean, use: (value: Quantity) => void): void {
    const { code, sizeError } = this;
    let value: Quantity | undefined;
    const steps = code.collect(() => (value = evaluate()));
    const { failed } = this;
    if (failed) code.assign(failed, false);
    steps.forEach(step => code.add(step));
    if (!value) return;
    const result = isUsedOnce && !failed ? value : pinQuantity(code, value);
    code.when(
      failed ? not(failed) : toValue(true),
      () => use(result),
      () => sizeError && code.assign(sizeError, true),
    );
  }
}

/** Absent where a receiver is floating-point, and so wants all there are. */
function decimalsNeeded(receivers: readonly Receiver[]): number | undefined {
  const scales = receivers.map(({ target: { item }, rounding }) =>
    isScaled(item.type) ? item.type.scale + (rounding ? 1 : 0) : Infinity,
  );
  const most = Math.max(...scales);
  return Number.isFinite(most) ? most : undefined;
}

export function lowerArithmetic(code: Builder, node: Arithmetic): void {
  const sizeError = hasOutcomes(node.sizeError) ? code.temporary(false) : undefined;
  for (const computation of node.computations) lowerComputation(code, computation, sizeError);
  if (sizeError) lowerOutcomes(code, node.sizeError, sizeError);
}

export function lowerComputation(
  code: Builder,
  { value, operator, receivers }: Computation,
  sizeError?: Variable,
): void {
  const evaluation = new Evaluation(code, receivers, sizeError);
  evaluation.run(
    () => code.quantity(value, evaluation.rules),
    receivers.length === 1,
    operand => {
      for (const receiver of receivers) {
        const field = locateField(code, receiver.target, 'receiving');
        const { type } = field;
        const isPlainStep = (operator === '+' || operator === '-') && !sizeError && !receiver.rounding;
        const wraps = code.dialect.wrapsUnsignedBinary && isPlainStep && isSmallInteger(value) && isWholeBinary(type);
        const store = (result: Quantity) =>
          wraps
            ? storeBits(code, field, type, atScale(result, 0))
            : storeResult(code, field, result, receiver.rounding, sizeError);
        if (!operator) {
          store(operand);
          continue;
        }
        const update = new Evaluation(code, [receiver], sizeError);
        update.run(() => operate(code, loadNumber(code, field), operator, operand, update.rules), true, store);
      }
    },
  );
}

function isWholeBinary(type: DataType): type is BinaryType {
  return type.kind === 'binary' && type.range === 'storage' && type.scale === 0;
}

/** One that is sure to fit four bytes. */
function isSmallInteger(value: Expression): boolean {
  if (value.kind === 'number') return value.scale === 0 && BigInt.asIntN(32, value.unscaled) === value.unscaled;
  const type = value.kind === 'reference' ? value.item.type : undefined;
  if (!type || !isFixedPoint(type) || type.scale > 0) return false;
  return type.kind === 'binary' ? type.size <= 4 : numericSize(type) < 10 && type.digits < 10;
}

/** Adds a number that the compiler supplies, such as a count, to an item. */
export function addTo(code: Builder, target: Reference, amount: Quantity): void {
  const field = locateField(code, target, 'receiving');
  storeResult(code, field, operate(code, loadNumber(code, field), '+', amount, {}));
}

/** With `sizeError`, a result that does not fit sets it and leaves the item as it was. */
function storeResult(
  code: Builder,
  field: Field,
  result: Quantity,
  rounding?: RoundingMode,
  sizeError?: Variable,
): void {
  const { type } = field;
  if (type.kind === 'float' && sizeError) return storeFloatIfFinite(code, field, type, result, sizeError);
  if (!isScaled(type)) return storeNumber(code, field, result);
  const number = rounding === 'prohibited' ? pinQuantity(code, result) : result;
  const rounded = atScale(number, type.scale, rounding);
  const signed = !type.signed
    ? absoluteFixed(rounded)
    : type.kind === 'binary'
      ? rounded
      : withoutNegativeZero(rounded);
  const tests = rounding === 'prohibited' ? [isExactAt(number, type.scale)] : [];
  const stored = sizeError ? pinQuantity(code, signed) : signed;
  const range = validRange(type);
  if (sizeError && stored.maximum > range.maximum) tests.push(binary(stored.value, '<=', toExact(range.maximum)));
  if (sizeError && stored.minimum < range.minimum) tests.push(binary(stored.value, '>=', toExact(range.minimum)));
  code.when(
    all(tests),
    () => storeNumber(code, field, stored),
    () => sizeError && code.assign(sizeError, true),
  );
}

function storeFloatIfFinite(code: Builder, field: Field, type: FloatType, result: Quantity, sizeError: Variable): void {
  const number = pinQuantity(code, result);
  const largest = type.size === 4 ? LARGEST_SHORT_FLOAT : Number.MAX_VALUE;
  code.when(
    binary(math('abs', toDouble(number)), '<=', largest),
    () => storeNumber(code, field, number),
    () => code.assign(sizeError, true),
  );
}

function isExactAt(number: Quantity, scale: number): Value {
  if (number.kind === 'dynamic') return method(number.value, 'fitsScale', scale);
  const [dividend, divisor] = fractionAtScale(number, scale);
  return binary(call('remainderExact', dividend.value, divisor.value), '===', 0);
}

export function lowerDivideWithRemainder(code: Builder, node: DivideWithRemainder): void {
  const sizeError = hasOutcomes(node.sizeError) ? code.temporary(false) : undefined;
  const [dividend, divisor] = [node.dividend, node.divisor].map(operand =>
    pinQuantity(code, settle(code, code.quantity(operand))),
  );
  const evaluation = new Evaluation(code, [node.quotient], sizeError);
  evaluation.run(
    () => operate(code, dividend, '/', divisor, evaluation.rules),
    false,
    quotient => {
      const field = locateField(code, node.quotient.target, 'receiving');
      // The remainder goes with the quotient as it is before rounding, and before high-order digits are lost.
      const cut: Fixed = pinQuantity(code, atScale(quotient, isScaled(field.type) ? field.type.scale : 0));
      const { rounding } = node.quotient;
      storeResult(code, field, rounding || !isScaled(field.type) ? quotient : cut, rounding, sizeError);
      code.when(sizeError ? not(sizeError) : toValue(true), () => {
        const remainder = operate(code, dividend, '-', operate(code, cut, '*', divisor, {}), {});
        storeResult(code, locateField(code, node.remainder, 'receiving'), remainder, undefined, sizeError);
      });
    },
  );
  if (sizeError) lowerOutcomes(code, node.sizeError, sizeError);
}

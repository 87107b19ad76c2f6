/** Loading a number from an item, and storing one in it. */
import {
  bigPowerOfTen,
  type BinaryType,
  type DataType,
  type FixedPointType,
  type IntegerRange,
  isFixedPoint,
  isNumeric,
  type NumericEditedType,
  NumericEditor,
  storageRange,
  toExact,
  validRange,
} from '@cobol-studio/data-types';
import type { Expression } from '@cobol-studio/language';
import {
  address,
  all,
  binary,
  call,
  conditional,
  construct,
  data,
  MEMORY,
  method,
  sequence,
  type Value,
} from '../../ir/values';
import type { Builder } from '../builder';
import { numberChecks } from '../instruments/checks';
import { floating, readFloatField, writeFloatField } from './floats';
import type { Field } from './places';
import {
  absoluteFixed,
  atScale,
  type Dynamic,
  type Fixed,
  fixed,
  isConstant,
  isSafe,
  isWithin,
  type Quantity,
} from './quantity';

export type ScaledType = FixedPointType | NumericEditedType;

export function isScaled(type: DataType): type is ScaledType {
  return isFixedPoint(type) || type.kind === 'numeric-edited';
}

/** Whether an operand is a number in its own right. ZERO and NULL are one only beside another. */
export function isNumber(expression: Expression): boolean {
  switch (expression.kind) {
    case 'text':
    case 'figurative':
      return false;
    case 'reference':
      return !expression.slice && isNumeric(expression.item.type);
    case 'user-function':
      return !expression.slice && isNumeric(expression.result.type);
    case 'intrinsic':
      return expression.result === 'integer' || expression.result === 'numeric';
    default:
      return true;
  }
}

const DATE_DIGITS: Readonly<Record<string, number | undefined>> = { 'DATE-OF-INTEGER': 8, 'DAY-OF-INTEGER': 7 };

/** The fewest digits of a number that has no PICTURE, when it is shown or used as text. */
export function resultDigits(code: Builder, expression: Expression): number {
  return (expression.kind === 'intrinsic' && DATE_DIGITS[expression.name]) || code.dialect.functionResultDigits;
}

export function isZero(expression: Expression): boolean {
  return expression.kind === 'figurative' && (expression.name === 'zero' || expression.name === 'null');
}

/** A binary item may hold more than its PICTURE says, having been read from a file or set through a group. */
export function heldRange(type: ScaledType): IntegerRange {
  return type.kind === 'binary' ? storageRange(type.size, type.signed) : validRange(type);
}

function editorFor(code: Builder, type: NumericEditedType): Value {
  return code.unit.declare('editor', JSON.stringify(type), () => construct('NumericEditor', data(type)));
}

export function loadNumber(code: Builder, field: Field): Fixed | Dynamic {
  const { place, type } = field;
  if (isFixedPoint(type))
    return fixed(sequence(...numberChecks(code, field), { kind: 'load', place, type }), type.scale, heldRange(type));
  if (type.kind === 'float') return floating(readFloatField(field, type), type.size === 4);
  if (type.kind !== 'numeric-edited') throw new Error(`An item of type ${type.kind} is not a number`);
  return fixed(method(editorFor(code, type), 'read', MEMORY, address(place, 'read')), type.scale, heldRange(type));
}

/** Stores as MOVE does: decimals and high-order digits that do not fit are lost. */
export function storeNumber(code: Builder, field: Field, number: Quantity): void {
  const { place, type } = field;
  if (type.kind === 'float') return code.evaluate(writeFloatField(field, type, number));
  if (!isScaled(type)) throw new Error(`An item of type ${type.kind} cannot take a number`);
  const scaled = atScale(number, type.scale);
  if (type.kind === 'numeric-edited' && isConstant(scaled) && place.size !== undefined) {
    const image = new Uint8Array(place.size);
    new NumericEditor(type).write(image, 0, toExact(scaled.minimum));
    const target = address(place, 'write');
    return code.evaluate(call('copyBytes', MEMORY, code.unit.literal(image), MEMORY, target, image.length));
  }
  if (type.kind === 'numeric-edited') {
    return code.evaluate(method(editorFor(code, type), 'write', MEMORY, address(place, 'write'), scaled.value));
  }
  code.evaluate({ kind: 'store', place, type, value: fit(code, type.signed ? scaled : absoluteFixed(scaled), type) });
}

/** Keeps the low-order bits, so that an unsigned item takes -1 as its largest value. */
export function storeBits(code: Builder, { place }: Field, type: BinaryType, number: Fixed): void {
  code.evaluate({ kind: 'store', place, type, value: wrap(code, number, type) });
}

function fit(code: Builder, number: Fixed, type: FixedPointType): Value {
  const range = type.kind === 'binary' && type.range !== 'picture' ? heldRange(type) : validRange(type);
  if (type.kind !== 'binary') return isWithin(number, range) ? number.value : truncate(code, number, type.digits);
  if (isWithin(number, range)) return withoutNegativeZero(number).value;
  if (type.range !== 'picture') return wrap(code, number, type);
  return withoutNegativeZero({ ...number, value: truncate(code, number, type.digits) }).value;
}

/** Written out at each place, so that V8 learns for each whether its values are ever too large. */
function truncate(code: Builder, number: Fixed, digits: number): Value {
  const limit = toExact(bigPowerOfTen(digits));
  const value = code.pin(number.value);
  const fits =
    typeof limit === 'bigint'
      ? binary({ kind: 'unary', operator: 'typeof ', operand: value }, '===', 'number')
      : all([binary(value, '<', limit), ...(number.minimum < 0n ? [binary(value, '>', -limit)] : [])]);
  return conditional(fits, value, call('remainderExact', value, limit));
}

function wrap(code: Builder, number: Fixed, type: BinaryType): Value {
  const bits = type.size * 8;
  if (bits <= 32 && isSafe(number)) {
    const raised = bits === 32 ? number.value : binary(number.value, '<<', 32 - bits);
    return binary(raised, type.signed ? '>>' : '>>>', 32 - bits);
  }
  const value = code.pin(withoutNegativeZero(number).value);
  const bound = 2 ** Math.min(bits - 1, 53);
  const fits = all([binary(value, '<', bound), binary(value, '>', type.signed ? -bound : 0)]);
  return conditional(fits, value, call('wrapBinary', value, bits, type.signed));
}

export function withoutNegativeZero(number: Fixed): Fixed {
  // A range of zero alone may come from a negative number, times zero or cut to nothing.
  if ((number.minimum >= 0n && number.maximum > 0n) || (isConstant(number) && number.minimum !== 0n)) return number;
  return { ...number, value: binary(number.value, '||', 0) };
}

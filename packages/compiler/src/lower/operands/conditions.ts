/** Conditions, and the comparison of two operands. */
import { isNumeric } from '@cobol-studio/data-types';
import type { Condition, Expression, RelationalOperator } from '@cobol-studio/language';
import { LONGEST_WRITTEN_OUT } from '../../ir/short-text';
import {
  address,
  all,
  any,
  binary,
  type BinaryOperator,
  call,
  constantNumber,
  element,
  MEMORY,
  method,
  not,
  plus,
  toValue,
  type Value,
} from '../../ir/values';
import type { Builder } from '../builder';
import { repeatBytes } from '../constant-moves';
import { atSameLength, isBoolean } from './booleans';
import { comparesAsDouble, isFloating, toDouble } from './floats';
import { compareNational, withEqualSpaces } from './national-comparison';
import { isNumber, isZero } from './numbers';
import { settle } from './operations';
import { locateField } from './places';
import { alignScales, toDecimal } from './quantity';
import { constantText, encodingOf, plainText, storedText, type Text, textArguments } from './text';

const OPERATORS: Record<RelationalOperator, BinaryOperator> = {
  '=': '===',
  '<>': '!==',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};
const MIRRORED: Record<RelationalOperator, RelationalOperator> = {
  '=': '=',
  '<>': '<>',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};
const DIGITS = Uint8Array.from({ length: 256 }, (_, byte) => (byte >= 0x30 && byte <= 0x39 ? 1 : 0));
const SPACE = 0x20;
/** Up to this length, equality is tested byte by byte without a call. */
const INLINE_LENGTH = 4;

export function lowerCondition(code: Builder, node: Condition): Value {
  switch (node.kind) {
    case 'relation':
      return code.inline(() => compare(code, node.left, node.operator, node.right));
    case 'and':
      return all(node.operands.map(operand => code.condition(operand)));
    case 'or':
      return any(node.operands.map(operand => code.condition(operand)));
    case 'not':
      return not(code.condition(node.operand));
    case 'constant':
      return toValue(node.value);
    case 'is-numeric':
      return code.inline(() => isNumericClass(code, node.operand));
    case 'is-in-class':
      return code.inline(() => isInClass(code, rawText(code, node.operand), node.members));
    case 'has-characters':
      return code.inline(() => hasCharacters(code, rawText(code, node.operand), node.ranges));
    case 'is-omitted':
      return binary(code.unit.slotOf(node.parameter.area), '===', 0);
    case 'switch-is-on':
      return call('isSwitchOn', node.switchNumber);
  }
}

function rawText(code: Builder, operand: Expression): Text {
  return operand.kind === 'reference' && !operand.item.bits
    ? storedText(locateField(code, operand))
    : code.text(operand);
}

function isInClass(code: Builder, text: Text, members: Uint8Array): Value {
  return call('isInClass', ...textArguments(text), code.unit.byteTable(members));
}

function hasCharacters(code: Builder, operand: Text, ranges: readonly number[]): Value {
  const text = operand.group ? plainText(code, operand) : operand;
  return call('hasCharacters', ...textArguments(text), encodingOf(code, text), code.unit.sharedData(ranges));
}

function isNumericClass(code: Builder, operand: Expression): Value {
  if (!isNumber(operand)) return isInClass(code, code.text(operand), DIGITS);
  if (operand.kind !== 'reference' || !isNumeric(operand.item.type)) return toValue(true);
  const { place, type } = locateField(code, operand);
  return call('isValidNumber', MEMORY, address(place, 'read'), code.unit.sharedData(type));
}

export function compare(code: Builder, left: Expression, operator: RelationalOperator, right: Expression): Value {
  if ([left, right].every(operand => isNumber(operand) || isZero(operand))) {
    return compareNumbers(code, left, operator, right);
  }
  if (isBoolean(left) || isBoolean(right)) {
    const [one, other] = atSameLength(code, code.text(left), code.text(right));
    return binary(call('compareText', ...textArguments(one), ...textArguments(other)), OPERATORS[operator], 0);
  }
  if (left.kind === 'figurative' && right.kind !== 'figurative') return compare(code, right, MIRRORED[operator], left);
  // A number is compared as if it had been moved to an item like the other operand, and a group takes it as it is.
  const isAsStored = (operand: Expression, other: Expression) =>
    isGroup(other) || (isZoned(operand) ? code.program.options.comparesSignAsText : other.kind === 'figurative');
  const textOf = (operand: Expression, other: Expression) =>
    isAsStored(operand, other) ? rawText(code, operand) : code.text(operand);
  return compareTexts(code, textOf(left, right), operator, textOf(right, left));
}

function isGroup(operand: Expression): boolean {
  return operand.kind === 'reference' && !operand.slice && operand.item.type.kind === 'group';
}

function isZoned(operand: Expression): boolean {
  return operand.kind === 'reference' && operand.item.type.kind === 'zoned';
}

function isFloat(operand: Expression): boolean {
  return operand.kind === 'reference' && operand.item.type.kind === 'float';
}

function isComparedExactly(operand: Expression): boolean {
  if (operand.kind !== 'number') return operand.kind === 'operation';
  return operand.scale === 0 && BigInt.asIntN(64, operand.unscaled) === operand.unscaled;
}

function compareNumbers(
  code: Builder,
  leftNode: Expression,
  operator: RelationalOperator,
  rightNode: Expression,
): Value {
  const left = settle(code, code.quantity(leftNode));
  const right = settle(code, code.quantity(rightNode));
  const { floatTolerance } = code.dialect;
  const nodes = [leftNode, rightNode];
  if (floatTolerance > 0 && nodes.some(isFloat) && !nodes.some(isComparedExactly)) {
    return binary(call('compareLoosely', toDouble(left), toDouble(right), floatTolerance), OPERATORS[operator], 0);
  }
  if ([left, right].some(isFloating) && [left, right].every(comparesAsDouble)) {
    return binary(toDouble(left), OPERATORS[operator], toDouble(right));
  }
  if (left.kind === 'dynamic' || right.kind === 'dynamic') {
    return binary(method(toDecimal(left), 'compare', toDecimal(right)), OPERATORS[operator], 0);
  }
  const [one, other] = alignScales(left, right);
  return binary(one.value, OPERATORS[operator], other.value);
}

function compareTexts(code: Builder, one: Text, operator: RelationalOperator, other: Text): Value {
  const order = compareNational(code, one, other);
  if (order) return binary(order, OPERATORS[operator], 0);
  const [left, asWritten] = withEqualSpaces(code, [one, other]);
  const right = writtenOut(code, asWritten, constantNumber(left.length));
  const weights = code.unit.byteTable(code.program.collatingSequence);
  const inline = weights ? undefined : compareShort(left, operator, right);
  if (inline) return inline;
  const operands = [...textArguments(left), ...textArguments(right), ...(weights ? [weights] : [])];
  return binary(call(right.repeats ? 'compareWithPattern' : 'compareText', ...operands), OPERATORS[operator], 0);
}

/** A figurative constant as plain text, which can be compared a word at a time. */
function writtenOut(code: Builder, text: Text, length: number | undefined): Text {
  if (!text.repeats || !text.constant || length === undefined || length > LONGEST_WRITTEN_OUT) return text;
  return constantText(code, repeatBytes(text.constant, length), text.national);
}

function compareShort(left: Text, operator: RelationalOperator, right: Text): Value | undefined {
  const leftLength = constantNumber(left.length);
  const rightLength = right.repeats ? leftLength : constantNumber(right.length);
  if (leftLength === undefined || rightLength === undefined || (right.repeats && !right.constant)) return undefined;
  const length = Math.max(leftLength, rightLength);
  if (length === 1) return binary(byteAt(left, 0, leftLength), OPERATORS[operator], byteAt(right, 0, rightLength));
  if (length > INLINE_LENGTH || (operator !== '=' && operator !== '<>')) return undefined;
  const isEqual = all(
    Array.from({ length }, (_, index) =>
      binary(byteAt(left, index, leftLength), '===', byteAt(right, index, rightLength)),
    ),
  );
  return operator === '=' ? isEqual : not(isEqual);
}

function byteAt(text: Text, index: number, length: number): Value {
  if (index >= length) return toValue(SPACE);
  return text.constant
    ? toValue(text.constant[index % text.constant.length])
    : element(text.bytes, plus(text.offset, index));
}

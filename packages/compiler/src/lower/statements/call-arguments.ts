/** What a CALL or an invocation passes, and what it receives. */
import { type BinaryType, type DataType, isNumeric, type NationalType, numericSize } from '@cobol-studio/data-types';
import { type Argument, type DataItem, type Expression } from '@cobol-studio/language';
import { address, call, member, MEMORY, toValue, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { adoptReferences } from '../objects/references';
import { isNumber, isZero, storeNumber } from '../operands/numbers';
import { pinQuantity, settle } from '../operands/operations';
import { type Field, locateField } from '../operands/places';
import { dynamic, isWithin, type Quantity, toDecimal } from '../operands/quantity';
import { arrayText, storedText, type Text, textArguments } from '../operands/text';
import { evaluateSource, move, moveBytes } from './move';

export const RETURN_CODE_RANGE = { minimum: -(2n ** 31n), maximum: 2n ** 31n - 1n };
/** How a number that has no PICTURE is passed. */
const WHOLE_NUMBER: BinaryType = {
  kind: 'binary',
  digits: 9,
  scale: 0,
  signed: true,
  size: 4,
  littleEndian: true,
  range: 'storage',
};
const POINTER: BinaryType = { ...WHOLE_NUMBER, digits: 18, signed: false, size: 8 };

interface Passed {
  readonly address: Value;
  readonly size: Value;
  readonly number?: Value;
  readonly type?: Value;
  /** The bytes may hold less than `number`. */
  readonly mayNotFit?: boolean;
  readonly isObject?: boolean;
}

/** `callee` is absent for a method. */
export function passArguments<Result>(
  code: Builder,
  operands: readonly Argument[],
  callee: Value | undefined,
  run: () => Result,
): Result {
  const makesCopies = operands.some(({ passing }) => passing === 'content' || passing === 'value');
  const mark = makesCopies ? code.pin(call('stackMark')) : undefined;
  const passed = operands.map(operand => prepareArgument(code, operand));
  code.evaluate(call('beginArguments', passed.length));
  passed.forEach(({ address, size, number, type, mayNotFit }, position) => {
    const requireFit = () => code.evaluate(call('requireWholeArgument', number, size));
    // A built-in routine takes the number itself.
    if (mayNotFit) code.when(callee ? member(callee, 'program') : toValue(true), requireFit);
    code.evaluate(call('passArgument', position, address, size, type));
    if (number) code.evaluate(call('passNumber', position, number));
  });
  const result = run();
  for (const { address, isObject } of passed) {
    // The method may have set its copy to another object.
    if (isObject) code.evaluate(call('releaseReferences', address, code.unit.sharedData([0])));
  }
  if (mark) code.evaluate(call('releaseStack', mark));
  return result;
}

/** A program without RETURNING gives its `returnCode` instead. */
export function receiveValue(code: Builder, target: Field, returnCode: Value): void {
  if (isNumeric(target.type)) storeNumber(code, target, dynamic(call('numericResult', returnCode)));
  else if (target.type.kind === 'national') receiveNational(code, target, target.type);
  else if (target.type.kind === 'boolean')
    move(code, { kind: 'text', text: arrayText(code, call('textResult')) }, target);
  else moveBytes(code, arrayText(code, call('textResult')), target);
  adoptReferences(code, target.place);
}

/** The bytes are taken as they come, so they are not edited, but a short result is padded with national spaces. */
function receiveNational(code: Builder, target: Field, type: NationalType): void {
  const text = arrayText(code, call('textResult'), type.encoding);
  move(code, { kind: 'text', text }, { ...target, type: { ...type, mask: undefined } });
}

function prepareConverted(
  code: Builder,
  value: Expression,
  parameter: Pick<DataItem, 'type' | 'size' | 'holdsObjects' | 'bits'>,
): Passed {
  const { type, size, holdsObjects } = parameter;
  const bits = parameter.bits && { first: toValue(0), count: toValue(parameter.bits.length) };
  const field = { place: code.unit.scratch(size), length: toValue(size), type, bits };
  move(code, evaluateSource(code, value), field);
  return { ...copyToStack(code, storedText(field)), isObject: holdsObjects && type.kind !== 'group' };
}

function prepareArgument(code: Builder, operand: Argument): Passed {
  if (operand.passing === 'omitted') return { address: toValue(0), size: toValue(0) };
  if (operand.passing !== 'reference' && operand.convertedTo)
    return prepareConverted(code, operand.value, operand.convertedTo);
  const { value, passing } = operand;
  if (value.kind === 'reference') {
    const field = locateField(code, value);
    // An argument that was itself omitted is passed on as omitted.
    const { area, offset, displacement, base } = field.place;
    const isWholeArea = area.lifetime === 'pointed' && offset === 0 && !displacement && !base;
    const type = isNumeric(field.type) ? code.unit.sharedData(field.type) : undefined;
    if (passing === 'reference') {
      return {
        address: isWholeArea ? code.unit.slotOf(value.item.area) : address(field.place, 'escape'),
        size: field.length,
        type,
      };
    }
    const number = passing === 'value' && isNumber(value) ? code.pin(toDecimal(code.quantity(value))) : undefined;
    return { ...copyToStack(code, storedText(field)), number, type };
  }
  const isNull = value.kind === 'figurative' && value.name === 'null';
  if (!isNumber(value) && !isNull && !(isZero(value) && passing === 'value'))
    return copyToStack(code, code.text(value));
  const number = pinQuantity(code, settle(code, code.quantity(value)));
  const type = temporaryType(value, number);
  const size = isNumeric(type) ? numericSize(type) : 0;
  // BY VALUE, the callee takes the number itself.
  const isComputed = ['operation', 'negation', 'intrinsic'].includes(value.kind) && passing !== 'value';
  const field = { place: code.unit.scratch(size), length: toValue(size), type };
  move(code, { kind: 'number', number, asText: () => code.text(value) }, field);
  const mayNotFit = isComputed && !fitsWholeNumber(number);
  return { ...copyToStack(code, storedText(field)), number: code.pin(toDecimal(number)), mayNotFit };
}

function fitsWholeNumber(number: Quantity): boolean {
  return number.kind === 'fixed' && number.scale === 0 && isWithin(number, RETURN_CODE_RANGE);
}

function temporaryType(value: Expression, number: Quantity): DataType {
  if (value.kind === 'user-function') return value.result.type;
  if (['address-of', 'program-address', 'figurative', 'object'].includes(value.kind)) return POINTER;
  // The low-order bytes come first, so a callee that expects four reads the same number while it fits them.
  if (value.kind !== 'number') return fitsWholeNumber(number) ? WHOLE_NUMBER : { ...WHOLE_NUMBER, digits: 18, size: 8 };
  const isLarge = value.unscaled > RETURN_CODE_RANGE.maximum || value.unscaled < RETURN_CODE_RANGE.minimum;
  return { ...WHOLE_NUMBER, scale: value.scale, ...(isLarge && { digits: 18, size: 8 }) };
}

function copyToStack(code: Builder, text: Text): Passed {
  const copy = code.pin(call('allocateOnStack', text.length));
  const [bytes, offset, length] = textArguments(text);
  code.evaluate(call('copyBytes', bytes, offset, MEMORY, copy, length));
  return { address: copy, size: length };
}

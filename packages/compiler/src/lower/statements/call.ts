/** The caller's side of CALL, CANCEL and user functions. */
import { type BinaryType, type DataType, isNumeric, numericSize } from '@cobol-studio/data-types';
import {
  type Argument,
  type Call,
  calledName,
  type Cancel,
  type Expression,
  nationalParts,
  type Reference,
  type UserFunctionCall,
} from '@cobol-studio/language';
import { foldsNames } from '@cobol-studio/language';
import { address, assign, binary, call, member, MEMORY, method, toValue, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { checkCall } from '../instruments/checks';
import { isNumber, isZero, storeNumber } from '../operands/numbers';
import { pinQuantity, settle } from '../operands/operations';
import { elementField, locateField } from '../operands/places';
import { dynamic, fixed, isWithin, type Quantity, toDecimal } from '../operands/quantity';
import { arrayText, decodedName, storedText, type Text, textArguments } from '../operands/text';
import { move, moveBytes } from './move';

const RETURN_CODE_RANGE = { minimum: -(2n ** 31n), maximum: 2n ** 31n - 1n };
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
}

/** Notes the name for the linker, too. */
export function calleeName(code: Builder, expression: Expression): Value {
  const name = programName(code, expression);
  if (name.kind === 'constant') code.unit.calledNames.add(String(name.value));
  else code.unit.hasDynamicCalls = true;
  return name;
}

export function programName(code: Builder, name: Expression): Value {
  const written = decodedName(code, code.text(name));
  if (!foldsNames(code.program.options, 'literal')) return written;
  return written.kind === 'constant'
    ? toValue(String(written.value).toUpperCase())
    : call('foldedProgramName', written);
}

/** A program that is named by a literal is looked up only once. */
function findCallee(code: Builder, name: Value, mustExist: boolean): Value {
  const caller = code.unit.programVariable(code.program);
  const lookUp = call(mustExist ? 'requireProgram' : 'findProgram', name, caller);
  if (name.kind !== 'constant') return code.pin(lookUp);
  const cache = code.unit.declare('callee', `${caller.name} ${name.value}`);
  return code.temporary(binary(cache, '??', assign(cache, lookUp)));
}

/** These two subroutines need the description of their argument, which only the compiler has. */
function swappedByteOrder(code: Builder, node: Call): Reference | undefined {
  const name = calledName(node, code.program);
  const [argument] = node.arguments;
  if ((name !== '#NATBETOLE' && name !== '#NATLETOBE') || node.arguments.length !== 1) return undefined;
  return argument.passing === 'reference' && argument.value.kind === 'reference' ? argument.value : undefined;
}

export function lowerCall(code: Builder, node: Call): void {
  const swapped = swappedByteOrder(code, node);
  if (swapped) {
    const text = textArguments(storedText(locateField(code, swapped), 'write'));
    code.evaluate(call('swapByteOrder', ...text, code.unit.sharedData(nationalParts(swapped.item))));
    return code.statements(node.exception.onSuccess);
  }
  const { onFailure, onSuccess } = node.exception;
  const callee = isNumber(node.program)
    ? pointedCallee(code, node.program, !onFailure)
    : findCallee(code, calleeName(code, node.program), !onFailure);
  code.when(
    onFailure ? callee : toValue(true),
    () => {
      receiveResult(code, node, invokeProgram(code, callee, node.arguments, node.returning));
      code.statements(onSuccess);
    },
    () => code.statements(onFailure),
  );
}

function pointedCallee(code: Builder, pointer: Expression, mustExist: boolean): Value {
  const found = call('pointedProgram', code.integer(pointer));
  return code.pin(mustExist ? binary(found, '??', call('fail', 'the pointer does not lead to a program')) : found);
}

function receiveResult(code: Builder, { returning, ignoresResult }: Call, returnCode: Value): void {
  if (ignoresResult) return;
  if (!returning)
    return storeNumber(code, elementField(code.program.returnCode), fixed(returnCode, 0, RETURN_CODE_RANGE));
  const target = locateField(code, returning, 'receiving');
  if (isNumeric(target.type)) storeNumber(code, target, dynamic(call('numericResult', returnCode)));
  else moveBytes(code, arrayText(code, call('textResult')), target);
}

export function callUserFunction(code: Builder, node: UserFunctionCall): void {
  code.unit.calledNames.add(node.name);
  invokeProgram(code, findCallee(code, toValue(node.name), true), node.arguments);
}

/** Gives the callee's return code. */
function invokeProgram(
  code: Builder,
  callee: Value,
  operands: readonly Argument[],
  returning?: Call['returning'],
): Value {
  const makesCopies = operands.some(({ passing }) => passing === 'content' || passing === 'value');
  const mark = makesCopies ? code.pin(call('stackMark')) : undefined;
  const passed = operands.map(operand => prepareArgument(code, operand));
  code.evaluate(call('beginArguments', passed.length));
  passed.forEach(({ address, size, number, type, mayNotFit }, position) => {
    // A built-in routine takes the number itself.
    if (mayNotFit)
      code.when(member(callee, 'program'), () => code.evaluate(call('requireWholeArgument', number, size)));
    code.evaluate(call('passArgument', position, address, size, type));
    if (number) code.evaluate(call('passNumber', position, number));
  });
  checkCall(code, callee, operands, returning);
  const returnCode = code.pin(code.isInTestFile ? call('callFromTest', callee) : method(callee, 'call'));
  if (mark) code.evaluate(call('releaseStack', mark));
  return returnCode;
}

function prepareArgument(code: Builder, operand: Argument): Passed {
  if (operand.passing === 'omitted') return { address: toValue(0), size: toValue(0) };
  const { value, passing } = operand;
  if (value.kind === 'reference') {
    const field = locateField(code, value);
    // An argument that was itself omitted is passed on as omitted.
    const isWholeArea = value.item.area.lifetime === 'pointed' && field.place.offset === 0 && !field.place.displacement;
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
  if (value.kind === 'address-of' || value.kind === 'program-address' || value.kind === 'figurative') return POINTER;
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

export function lowerCancel(code: Builder, node: Cancel): void {
  code.evaluate(call('cancelProgram', programName(code, node.program), code.unit.programVariable(code.program)));
}

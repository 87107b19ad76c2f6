/** The caller's side of CALL, CANCEL and user functions. */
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
import { assign, binary, call, method, toValue, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { noteSuppliedName } from '../extensions';
import { checkCall } from '../instruments/checks';
import { isNumber, storeNumber } from '../operands/numbers';
import { elementField, locateField } from '../operands/places';
import { fixed } from '../operands/quantity';
import { decodedName, storedText, textArguments } from '../operands/text';
import { passArguments, receiveValue, RETURN_CODE_RANGE } from './call-arguments';

/** Notes the name for the linker, too. */
export function calleeName(code: Builder, expression: Expression): Value {
  const name = programName(code, expression);
  if (name.kind === 'constant') code.unit.calledNames.add(String(name.value));
  else code.unit.hasDynamicCalls = true;
  // A name in a data item is often its VALUE.
  const initial = expression.kind === 'reference' ? expression.item.value : undefined;
  const likely = initial?.kind === 'text' ? programName(code, initial) : name;
  if (likely.kind === 'constant') noteSuppliedName(code, String(likely.value));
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
  receiveValue(code, locateField(code, returning, 'receiving'), returnCode);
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
  if (code.program.exceptionProcedures.length > 0) code.usesObjects = true;
  return passArguments(code, operands, callee, () => {
    checkCall(code, callee, operands, returning);
    return code.pin(code.isInTestFile ? call('callFromTest', callee) : method(callee, 'call'));
  });
}

export function lowerCancel(code: Builder, node: Cancel): void {
  code.evaluate(call('cancelProgram', programName(code, node.program), code.unit.programVariable(code.program)));
}

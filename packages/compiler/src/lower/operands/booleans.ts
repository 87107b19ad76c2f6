/** Boolean values. Whatever their usage, they are worked on as the characters 0 and 1. */
import type { BooleanFit } from '@cobol-studio/data-types';
import type { Expression } from '@cobol-studio/language';
import { address, call, math, MEMORY, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import type { Field } from './places';
import { arrayText, storedText, type Text, textArguments } from './text';

export function isBoolean(operand: Expression): boolean {
  if (operand.kind === 'reference') return operand.item.type.kind === 'boolean';
  if (operand.kind === 'intrinsic') return operand.result === 'boolean';
  if (operand.kind === 'user-function') return operand.result.type.kind === 'boolean';
  return (operand.kind === 'text' || operand.kind === 'figurative') && operand.isBoolean === true;
}

function fitted(text: Text, count: Value, fit: BooleanFit): Value {
  return call('fitBoolean', ...textArguments(text), count, text.repeats ? 'repeat' : fit);
}

export function moveBoolean(code: Builder, text: Text, target: Field, justified: boolean): void {
  const { place, length, bits } = target;
  const digits = fitted(text, bits?.count ?? length, justified ? 'right' : 'left');
  if (bits) return code.evaluate(call('writeBits', MEMORY, address(place, 'write', length), bits.first, digits));
  code.evaluate(call('copyBytes', digits, 0, MEMORY, storedText(target, 'write').offset, length));
}

/** Both operands at the length of the longer. */
export function atSameLength(code: Builder, one: Text, other: Text): [Text, Text] {
  const count = code.pin(
    one.repeats ? other.length : other.repeats ? one.length : math('max', one.length, other.length),
  );
  return [arrayText(code, fitted(one, count, 'left')), arrayText(code, fitted(other, count, 'left'))];
}

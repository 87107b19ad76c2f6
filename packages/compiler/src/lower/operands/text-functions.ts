/** The common functions of alphanumeric text, worked out in scratch storage. The rest go through `intrinsics`. */
import { type IntrinsicCall, nationalOf } from '@cobol-studio/language';
import { address, call, constantNumber, element, math, MEMORY, plus, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { isNumber, isZero } from './numbers';
import { fixed, fixedCount, type Quantity } from './quantity';
import { type Text, textArguments } from './text';

/** Each use has scratch storage of its own, so a longer result is left to an array. */
const LONGEST_IN_PLACE = 4096;
const UPPER_CASE_A = 0x41;
const LOWER_CASE_A = 0x61;

type Writer = (...operands: [bytes: Value, from: Value, length: Value, to: Value]) => Value;

const WRITERS: Readonly<Record<string, Writer | undefined>> = {
  'UPPER-CASE': (...operands) => call('changeCaseInto', ...operands, LOWER_CASE_A),
  'LOWER-CASE': (...operands) => call('changeCaseInto', ...operands, UPPER_CASE_A),
  REVERSE: (...operands) => call('reverseInto', ...operands),
  TRIM: (...operands) => call('trimInto', ...operands, true, true),
  'TRIM-LEADING': (...operands) => call('trimInto', ...operands, true, false),
  'TRIM-TRAILING': (...operands) => call('trimInto', ...operands, false, true),
};

/** The call's one argument, if that is alphanumeric text. */
export function loneText(code: Builder, node: IntrinsicCall): Text | undefined {
  const [argument] = node.arguments;
  if (node.arguments.length !== 1 || argument.kind === 'all-elements') return undefined;
  return isNumber(argument) || isZero(argument) || nationalOf(argument) ? undefined : code.text(argument);
}

export function textInPlace(code: Builder, { name }: IntrinsicCall, argument: Text): Text | undefined {
  const write = WRITERS[name];
  const known = constantNumber(argument.length);
  const longest = known ?? argument.longest;
  const hidesLetters = name.endsWith('-CASE') && code.program.encoding === 'shift_jis';
  // A function among the other operands could run this statement again, with the same scratch storage.
  if (!write || hidesLetters || code.program.isRecursive) return undefined;
  if (longest === undefined || longest > LONGEST_IN_PLACE) return undefined;
  const offset = address(code.unit.scratch(longest), 'read');
  const taken = known === undefined ? math('min', math('max', argument.length, 0), longest) : argument.length;
  const written = code.pin(write(argument.bytes, argument.offset, taken, offset));
  const keepsLength = known !== undefined && !name.startsWith('TRIM');
  return { bytes: MEMORY, offset, length: keepsLength ? argument.length : written, national: false, longest };
}

export function numberInPlace(code: Builder, { name }: IntrinsicCall, argument: Text): Quantity | undefined {
  if (name === 'STORED-CHAR-LENGTH') return fixedCount(call('lengthWithoutSpaces', ...textArguments(argument)));
  if (name !== 'ORD' || code.program.collatingSequence || !constantNumber(argument.length)) return undefined;
  return fixed(plus(element(argument.bytes, argument.offset), 1), 0, { minimum: 1n, maximum: 256n });
}

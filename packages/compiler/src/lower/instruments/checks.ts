/** CHECK(NUMERIC) and CHECK(PRM). CHECK(BOUND) is part of finding a place. */
import type { Argument, Program, Reference } from '@cobol-studio/language';
import { address, call, data, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import type { EntryPoint } from '../entry-points';
import type { Field } from '../operands/places';

/** What must be evaluated before a field is read as a number. Only decimal digits can be invalid. */
export function numberChecks(code: Builder, { place, type }: Field): Value[] {
  const isDecimal = type.kind === 'zoned' || type.kind === 'packed';
  if (!code.program.options.check?.numbers || !isDecimal || !place.item) return [];
  return [call('checkNumber', address(place, 'read'), code.unit.sharedData(type), place.item.name ?? 'FILLER')];
}

export function checkCall(code: Builder, callee: Value, operands: readonly Argument[], returning?: Reference): void {
  if (!code.program.options.check?.parameters) return;
  const largest = operands.map(operand => {
    const value = operand.passing === 'omitted' ? undefined : operand.value;
    return value?.kind === 'reference' && value.item.variableTable && !value.slice ? value.item.size : null;
  });
  const resultSize = returning?.slice ? undefined : returning?.item.size;
  code.evaluate(call('checkArguments', callee, code.unit.sharedData(largest), resultSize));
}

export function declareSignature(code: Builder, program: Program, { name, parameters }: EntryPoint): void {
  if (!program.options.check?.parameters) return;
  const signature = {
    name,
    sizes: parameters.map(({ item, byValue }) => (item.anyLength || byValue ? null : item.size)),
    required: parameters.findLastIndex(parameter => !parameter.optional) + 1,
    resultSize: program.returning?.size,
  };
  code.evaluate(call('declareSignature', code.unit.programVariable(program), data(signature)));
}

import type { Unstring, UnstringField } from '@cobol-studio/language';
import { binary, construct, member, method, minus, not, plus, times, toValue, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { storeNumber } from '../operands/numbers';
import { inCharacters, locateField } from '../operands/places';
import { fixedCount } from '../operands/quantity';
import { characterOperand, characterSize, type Text, textArguments, textLike } from '../operands/text';
import { addTo } from './arithmetic';
import { move, moveTo } from './move';
import { lowerOutcomes } from './outcomes';

export function lowerUnstring(code: Builder, node: Unstring): void {
  const { pointer, tally } = node;
  const source = characterOperand(code, node.source);
  const unit = characterSize(source);
  const scanner = code.unit.declare('unstringer', node, () => construct('Unstringer', unit));
  const start = pointer ? times(minus(code.integer(pointer), 1), unit) : 0;
  code.evaluate(method(scanner, 'begin', ...textArguments(source), start));
  for (const { value, all } of node.delimiters) {
    code.evaluate(
      method(scanner, 'addDelimiter', ...textArguments(textLike(code, characterOperand(code, value), source)), all),
    );
  }
  const hasMore = method(scanner, 'hasMore');
  const startsOutside = code.pin(not(hasMore));
  code.when(not(startsOutside), () => {
    for (const field of node.fields) code.when(hasMore, () => fillField(code, scanner, source, field));
    if (pointer)
      storeNumber(
        code,
        locateField(code, pointer),
        fixedCount(plus(inCharacters(member(scanner, 'position'), unit), 1)),
      );
    if (tally) addTo(code, tally, fixedCount(member(scanner, 'fieldCount')));
  });
  lowerOutcomes(code, node.overflow, binary(startsOutside, '||', hasMore));
}

function fillField(code: Builder, scanner: Value, source: Text, { target, delimiterIn, countIn }: UnstringField): void {
  const receiver = locateField(code, target, 'receiving');
  const room = receiver.type.kind === 'zoned' ? toValue(receiver.type.digits * characterSize(source)) : receiver.length;
  code.evaluate(method(scanner, 'nextField', room));
  const { bytes, national } = source;
  const [offset, length] = [member(scanner, 'fieldOffset'), member(scanner, 'fieldLength')];
  move(code, { kind: 'text', text: { bytes, offset, length, national } }, receiver);
  if (delimiterIn) {
    const text = { bytes, offset: plus(offset, length), length: member(scanner, 'delimiterLength'), national };
    moveTo(code, { kind: 'text', text }, delimiterIn);
  }
  if (countIn) storeNumber(code, locateField(code, countIn), fixedCount(inCharacters(length, characterSize(source))));
}

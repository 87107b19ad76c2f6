import type { StringStatement } from '@cobol-studio/language';
import { all, binary, call, math, minus, plus, times, toValue } from '../../ir/values';
import type { Builder } from '../builder';
import { storeNumber } from '../operands/numbers';
import { inCharacters, locateField } from '../operands/places';
import { fixedCount } from '../operands/quantity';
import { characterOperand, characterSize, storedText, textArguments, textLike } from '../operands/text';
import { lowerOutcomes } from './outcomes';

export function lowerString(code: Builder, { sources, target, pointer, overflow }: StringStatement): void {
  const receiver = storedText(locateField(code, target, 'receiving'), 'write');
  const unit = characterSize(receiver);
  const position = code.temporary(pointer ? times(minus(code.integer(pointer), 1), unit) : 0);
  const overflowed = code.temporary(true);
  code.when(pointer ? all([binary(position, '>=', 0), binary(position, '<', receiver.length)]) : toValue(true), () => {
    for (const { value, delimiter } of sources) {
      const text = textLike(code, characterOperand(code, value), receiver);
      const limit = delimiter && textLike(code, characterOperand(code, delimiter), receiver);
      const length = limit ? call('lengthBefore', ...textArguments(text), ...textArguments(limit), unit) : text.length;
      code.assign(position, call('appendText', text.bytes, text.offset, length, ...textArguments(receiver), position));
    }
    code.assign(overflowed, binary(position, '>', receiver.length));
    if (!pointer) return;
    const next = plus(inCharacters(math('min', position, receiver.length), unit), 1);
    storeNumber(code, locateField(code, pointer), fixedCount(next));
  });
  lowerOutcomes(code, overflow, overflowed);
}

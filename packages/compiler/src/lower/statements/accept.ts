import { isFixedPoint, isNumeric } from '@cobol-studio/data-types';
import { type Accept, type AcceptSource, nationalOfType } from '@cobol-studio/language';
import { binary, call, method, not, toValue, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { type Field, locateField } from '../operands/places';
import { fixedCount } from '../operands/quantity';
import { arrayText, decodedName, numberText, textArguments } from '../operands/text';
import { consoleEncoding, goesStraightToConsole } from './display';
import { move, moveBytes } from './move';
import { lowerOutcomes } from './outcomes';
import { screenService } from './screens';

/** The sources that are an unsigned number, with its digits. */
const DIGITS: Partial<Record<AcceptSource, number>> = {
  date: 6,
  'date-yyyymmdd': 8,
  day: 5,
  'day-yyyyddd': 7,
  'day-of-week': 1,
  time: 8,
  lines: 3,
  columns: 3,
  'escape-key': 4,
  'argument-number': 9,
};

export function lowerAccept(code: Builder, node: Accept): void {
  if (!node.target) return code.evaluate(call('acceptLines', 0));
  const target = locateField(code, node.target, 'receiving');
  const digits = DIGITS[node.source];
  if (digits !== undefined) {
    const number = fixedCount(code.pin(receiveNumber(code, node.source)));
    move(code, { kind: 'number', number, asText: () => numberText(code, number, digits) }, target);
    return lowerOutcomes(code, node.exception, toValue(false));
  }
  const national = nationalOfType(target.type);
  const isTyped = node.source === 'console' || (node.source === 'sysin' && !code.program.options.inputVariable);
  if (national && isTyped && goesStraightToConsole(code, national)) {
    const line = code.pin(call('acceptLines', 0));
    const typed = textArguments(arrayText(code, binary(line, '??', call('fromBase64', ''))));
    move(
      code,
      { kind: 'text', text: arrayText(code, call('toNational', ...typed, 'utf-8', national), national) },
      target,
    );
    return lowerOutcomes(code, node.exception, not(line));
  }
  const received = code.pin(receiveText(code, node, target));
  const moveText = (bytes: Value) =>
    takesCharacters(code, node, target)
      ? moveBytes(code, arrayText(code, bytes), target)
      : move(code, { kind: 'text', text: arrayText(code, bytes) }, target);
  // Past the last argument, and from a dummy file, the item is left alone. Any other source that has nothing gives blanks.
  if (node.source === 'argument-value' || (node.source === 'sysin' && code.program.options.inputVariable))
    code.when(received, () => moveText(received));
  else moveText(binary(received, '??', call('fromBase64', '')));
  lowerOutcomes(code, node.exception, not(received));
}

function receiveNumber(code: Builder, source: AcceptSource): Value {
  if (['lines', 'columns', 'escape-key'].includes(source)) return method(screenService(code), 'fact', source);
  return source === 'argument-number' ? call('commandArgumentCount') : call('acceptClock', source);
}

/** MODE(CCVS). */
function takesCharacters(code: Builder, { source }: Accept, { type }: Field): boolean {
  const isTyped = source === 'sysin' || source === 'console';
  return isTyped && type.kind === 'zoned' && code.program.options.acceptsNumbersAsText === true;
}

function receiveText(code: Builder, { source, variable }: Accept, target: Field): Value {
  if (source !== 'sysin' && source !== 'console') {
    return call('acceptEnvironment', source, code.program.encoding, variable && decodedName(code, code.text(variable)));
  }
  const isText = !isNumeric(target.type) && target.type.kind !== 'numeric-edited' && target.type.kind !== 'national';
  const fillsItem = source === 'sysin' && code.dialect.acceptFillsItem && isText;
  const wanted = fillsItem ? target.length : 0;
  const file = source === 'sysin' && code.program.options.inputVariable;
  const lines = file ? call('acceptFromFile', file, wanted) : call('acceptLines', wanted, consoleEncoding(code));
  const { type } = target;
  const cutsOnTheRight = code.dialect.acceptFillsItem && isFixedPoint(type) && type.scale === 0;
  return cutsOnTheRight ? call('leadingDigits', lines, type.digits) : lines;
}

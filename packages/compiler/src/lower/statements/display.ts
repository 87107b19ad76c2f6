import { type FixedPointType, isFixedPoint, isUnicode, storageRange } from '@cobol-studio/data-types';
import type { Display, Expression, IntrinsicCall, National, NumberLiteral, Reference } from '@cobol-studio/language';
import type { NumberFormat } from '@cobol-studio/runtime';
import { binary, call, not, toValue, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { readFloatField } from '../operands/floats';
import { isNumber, loadNumber, resultDigits, withoutNegativeZero } from '../operands/numbers';
import { locateField } from '../operands/places';
import { atScale, type Quantity, toDecimal } from '../operands/quantity';
import {
  arrayText,
  constantText,
  literalDigits,
  plainText,
  storedText,
  type Text,
  textArguments,
} from '../operands/text';
import { lowerOutcomes } from './outcomes';

export function lowerDisplay(code: Builder, { operands, device, advancing, exception }: Display): void {
  // All are worked out first, since a function among them may itself DISPLAY.
  const shown = operands.map(operand => shownText(code, operand));
  const isStream = device === 'sysout' || device === 'console' || device === 'syserr';
  const file = device === 'sysout' && code.program.options.outputVariable;
  const isUtf8 = isStream && !file && shown.some(({ national }) => goesStraightToConsole(code, national));
  const texts = shown.map(text => plainText(code, text, isUtf8 ? 'utf-8' : code.program.encoding));
  for (const text of texts) code.evaluate(call('displayText', ...textArguments(text)));
  if (isStream) {
    if (file) code.evaluate(call('displayToFile', file, advancing));
    else code.evaluate(call('endDisplay', device === 'syserr', advancing, isUtf8 ? undefined : consoleEncoding(code)));
    return lowerOutcomes(code, exception, toValue(false));
  }
  const succeeded = code.pin(call('displayEnvironment', device, call('takeDisplayed'), code.program.encoding));
  lowerOutcomes(code, exception, not(succeeded));
}

/** The program's encoding, when the console's differs from it. */
export function consoleEncoding({ dialect, program }: Builder): string | undefined {
  return dialect.convertsConsoleText && program.encoding !== 'utf-8' ? program.encoding : undefined;
}

/** Text in Unicode would lose characters if it passed through the program's own encoding to a UTF-8 console, or from it. */
export function goesStraightToConsole(code: Builder, national: National): boolean {
  return national !== false && isUnicode(national) && consoleEncoding(code) !== undefined;
}

function pointOf(code: Builder): string {
  return code.program.decimalPointIsComma ? ',' : '.';
}

export function shownText(code: Builder, operand: Expression): Text {
  if (operand.kind === 'number') return constantText(code, new TextEncoder().encode(literalAsWritten(code, operand)));
  if (operand.kind === 'reference' && isNumber(operand)) return shownItem(code, operand);
  if (operand.kind === 'user-function' && isNumber(operand) && isFixedPoint(operand.result.type)) {
    return arrayText(code, formatted(code, code.quantity(operand), operand.result.type));
  }
  if (operand.kind === 'address-of' || operand.kind === 'program-address') return shownPointer(code, operand);
  if (isNumber(operand)) {
    const likeArgument = operand.kind === 'intrinsic' && shownLikeArgument(code, operand);
    if (likeArgument) return likeArgument;
    return arrayText(
      code,
      call('formatDecimal', toDecimal(code.quantity(operand)), resultDigits(code, operand), pointOf(code)),
    );
  }
  return code.text(operand);
}

function shownLikeArgument(code: Builder, node: IntrinsicCall): Text | undefined {
  if (!code.dialect.displaysResultLikeArgument || !['ABS', 'MAX', 'MIN'].includes(node.name)) return undefined;
  const [first] = node.arguments;
  if (node.arguments.length === 1 && 'item' in first && isFixedPoint(first.item.type)) {
    return arrayText(code, formatted(code, code.quantity(node), first.item.type));
  }
  // Any other argument might have an effect, and so cannot be worked out twice.
  const candidates = node.arguments.filter(argument => argument.kind === 'number' || argument.kind === 'reference');
  if (node.name === 'ABS' || candidates.length < node.arguments.length) return undefined;
  const chosen = code.pin(code.integer({ ...node, name: `ORD-${node.name}`, result: 'integer' }));
  const text = code.temporary();
  candidates.forEach((candidate, index) =>
    code.when(binary(chosen, '===', index + 1), () =>
      code.assign(text, call('copyOf', ...textArguments(shownText(code, candidate)))),
    ),
  );
  return arrayText(code, text);
}

function literalAsWritten(code: Builder, literal: NumberLiteral): string {
  const digits = new TextDecoder().decode(literalDigits(literal)).padStart(literal.scale, '0');
  const whole = digits.length - literal.scale;
  const sign = literal.unscaled < 0n ? '-' : literal.hasSign ? '+' : '';
  return sign + digits.slice(0, whole) + (literal.scale > 0 ? pointOf(code) + digits.slice(whole) : '');
}

function shownPointer(code: Builder, pointer: Expression): Text {
  return arrayText(code, call('formatPointer', code.integer(pointer)));
}

function shownItem(code: Builder, reference: Reference): Text {
  if (reference.item.usage === 'pointer' || reference.item.usage === 'program-pointer')
    return shownPointer(code, reference);
  const field = locateField(code, reference);
  const { type } = field;
  if (type.kind === 'float') {
    return arrayText(code, call('formatFloat', readFloatField(field, type), code.unit.sharedData(type), pointOf(code)));
  }
  if (!isFixedPoint(type)) throw new Error(`An item of type ${type.kind} is not a number`);
  const isShownAsStored =
    type.kind === 'zoned' && !type.signed && (type.scale === 0 || !code.dialect.displaysDecimalPoint);
  return isShownAsStored ? storedText(field) : arrayText(code, formatted(code, loadNumber(code, field), type));
}

function formatted(code: Builder, number: Quantity, type: FixedPointType): Value {
  const { displaysDecimalPoint, displaysNegativeZero, displaysWholeBinary } = code.dialect;
  const isTrailing = type.kind === 'zoned' && type.signSeparate && !type.signLeading;
  const sign = !type.signed ? 'none' : isTrailing ? 'trailing' : 'leading';
  let format: NumberFormat = { digits: type.digits, sign, decimals: 0, point: pointOf(code) };
  let scale = type.scale;
  if (displaysWholeBinary && type.kind === 'binary' && type.range === 'storage' && type.littleEndian) {
    format = { ...format, digits: storageRange(type.size, false).maximum.toString().length };
  } else if (displaysDecimalPoint) {
    scale = Math.max(type.scale, 0);
    format = { ...format, digits: Math.max(type.digits + scale - type.scale, scale), decimals: scale };
  }
  const stored = atScale(number, scale);
  const shown = displaysNegativeZero ? stored : withoutNegativeZero(stored);
  return call('formatFixedPoint', shown.value, code.unit.sharedData(format));
}

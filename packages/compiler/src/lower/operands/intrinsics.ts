/** Intrinsic functions. A few become fixed-point arithmetic; the rest are calls with Decimals and byte arrays. */
import { isNumeric, type NationalEncoding } from '@cobol-studio/data-types';
import {
  type AllElements,
  enclosingTables,
  type Expression,
  type IntrinsicCall,
  type National,
  nationalOf,
  nationalOfType,
} from '@cobol-studio/language';
import {
  array,
  call,
  element,
  invoke,
  object,
  runtimeValue,
  type Value,
  type Variable,
  variable,
} from '../../ir/values';
import type { Builder } from '../builder';
import { isNumber, isZero, loadNumber } from './numbers';
import { settle } from './operations';
import { elementField, type Field, occurrences } from './places';
import {
  absoluteFixed,
  alignScales,
  type ArithmeticRules,
  atScale,
  dynamic,
  fixed,
  magnitudeOf,
  type Quantity,
  toDecimal,
} from './quantity';
import { arrayText, fieldText, type Text, textArguments } from './text';
import { loneText, numberInPlace, textInPlace } from './text-functions';

/** Their argument is cut to the receiver's decimals like any other operand, where the dialect does that. */
const FIXED_POINT_FUNCTIONS = new Set(['ABS', 'INTEGER', 'INTEGER-PART', 'MOD']);

export function numericIntrinsic(code: Builder, node: IntrinsicCall, rules: ArithmeticRules): Quantity {
  const plain = node.arguments.filter(argument => argument.kind !== 'all-elements');
  if (!FIXED_POINT_FUNCTIONS.has(node.name) || plain.length < node.arguments.length) {
    const text = loneText(code, node);
    return (text && numberInPlace(code, node, text)) ?? dynamic(callIntrinsic(code, node, rules, text));
  }
  const operands = plain.map(argument => code.quantity(argument, rules));
  if (node.name === 'INTEGER') return atScale(operands[0], 0, 'toward-lesser');
  if (node.name === 'INTEGER-PART') return atScale(operands[0], 0);
  const [first, second] = operands.map(operand => settle(code, operand, rules));
  if (node.name === 'ABS' && first.kind === 'fixed') return absoluteFixed(first);
  if (node.name === 'MOD' && first.kind === 'fixed' && second.kind === 'fixed') {
    const [dividend, divisor] = alignScales(first, second);
    const maximum = magnitudeOf(divisor);
    const minimum = divisor.minimum < 0n ? -maximum : 0n;
    return fixed(call('modulo', dividend.value, divisor.value), divisor.scale, { minimum, maximum });
  }
  return dynamic(invokeByName(code, node.name, operands.map(toDecimal)));
}

export function textIntrinsic(code: Builder, node: IntrinsicCall): Text {
  const text = loneText(code, node);
  return (
    (text && textInPlace(code, node, text)) ?? arrayText(code, callIntrinsic(code, node, {}, text), nationalOf(node))
  );
}

/** `text` is the one argument, where that has been lowered already. */
function callIntrinsic(code: Builder, node: IntrinsicCall, rules: ArithmeticRules, text?: Text): Value {
  if (text) return invokeByName(code, node.name, [call('viewOf', ...textArguments(text))], false, node.encoding);
  const operands = node.arguments.map(argument =>
    argument.kind === 'all-elements' ? spread(elementsOf(code, argument, [])) : argumentValue(code, argument, rules),
  );
  const first = node.arguments.at(0);
  const national = first?.kind === 'all-elements' ? nationalOfType(first.item.type) : first && nationalOf(first);
  return invokeByName(code, node.name, operands, national, node.encoding);
}

function invokeByName(
  code: Builder,
  name: string,
  operands: Value[],
  national: National = false,
  result?: NationalEncoding,
): Value {
  const { program, unit } = code;
  const { decimalPointIsComma, currencySymbol, encoding } = program;
  const { padsWithFullWidthSpace, convertsTrailingSpaces = code.dialect.convertsTrailingSpaces } = program.options;
  const context = unit.declare('context', `${unit.programVariable(program).name} ${national} ${result}`, () =>
    object({
      decimalPointIsComma,
      currencySymbol,
      encoding,
      national,
      result,
      padsWithFullWidthSpace,
      convertsTrailingSpaces,
      collatingSequence: unit.byteTable(program.collatingSequence),
    }),
  );
  const implementation = unit.declare('intrinsic', name, () => element(runtimeValue('intrinsics'), name));
  return invoke(implementation, array(operands), context);
}

function argumentValue(code: Builder, argument: Expression, { onFailure }: ArithmeticRules): Value {
  if (isNumber(argument) || isZero(argument)) return toDecimal(code.quantity(argument, { onFailure }));
  return call('viewOf', ...textArguments(code.text(argument)));
}

function spread(operand: Value): Value {
  return { kind: 'unary', operator: '...', operand };
}

/** An array of the elements that the remaining subscripts select. */
function elementsOf(code: Builder, node: AllElements, chosen: readonly Value[]): Value {
  const tables = enclosingTables(node.item);
  const subscript = node.subscripts[chosen.length];
  if (subscript === undefined) {
    return array([fieldValue(code, elementField(node.item, chosen))]);
  }
  if (subscript !== 'all') return elementsOf(code, node, [...chosen, code.pin(code.integer(subscript))]);
  const parameter: Variable = variable(`subscript${chosen.length}`);
  const result = code.inline(() => elementsOf(code, node, [...chosen, parameter]));
  return call('allElements', occurrences(code, tables[chosen.length]), { kind: 'lambda', parameter, result });
}

/** An item as the runtime passes values around: a Decimal, or a copy of its bytes. */
export function fieldValue(code: Builder, field: Field): Value {
  return isNumeric(field.type)
    ? toDecimal(loadNumber(code, field))
    : call('copyOf', ...textArguments(fieldText(code, field)));
}

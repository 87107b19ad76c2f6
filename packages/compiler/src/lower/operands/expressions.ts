/** Any expression as a number or as text. */
import { isFixedPoint } from '@cobol-studio/data-types';
import {
  type Expression,
  type IntrinsicCall,
  nationalOf,
  type Operation,
  type Reference,
  type UserFunctionCall,
} from '@cobol-studio/language';
import { address, call, invoke, type Value, variable } from '../../ir/values';
import type { Builder } from '../builder';
import { callUserFunction, calleeName } from '../statements/call';
import { invokeMethod, objectHandle } from '../statements/invoke';
import { numericIntrinsic, textIntrinsic } from './intrinsics';
import { isNumber, isScaled, isZero, loadNumber, resultDigits } from './numbers';
import { negate, operate, pinQuantity } from './operations';
import { inCharacters, locateField, referenceTo, sliceOf } from './places';
import {
  type ArithmeticRules,
  atScale,
  dynamic,
  fixedConstant,
  fixedCount,
  isSafe,
  type Quantity,
  toDecimal,
} from './quantity';
import { numberOfText } from './text-as-number';
import {
  arrayText,
  characterSize,
  fieldText,
  literalText,
  numberText,
  partOfText,
  storedText,
  type Text,
} from './text';

export function lowerQuantity(code: Builder, node: Expression, rules: ArithmeticRules): Quantity {
  switch (node.kind) {
    case 'number':
      return fixedConstant(node.unscaled, node.scale);
    case 'operation':
      return operate(code, leftOperand(code, node, rules), node.operator, code.quantity(node.right, rules), rules);
    case 'negation':
      return negate(code, code.quantity(node.operand, rules), rules);
    case 'length-of': {
      const { operand } = node;
      const text = operand.kind === 'reference' ? storedText(locateField(code, operand)) : code.text(operand);
      return fixedCount(inCharacters(text.length, node.unit === 'bytes' ? 1 : characterSize(text)));
    }
    case 'address-of':
      return fixedCount(addressOf(code, node.reference));
    case 'object':
      return fixedCount(objectHandle(code, node));
    case 'program-address':
      return fixedCount(call('programPointer', calleeName(code, node.name), code.unit.programVariable(code.program)));
    case 'reference':
      if (isNumber(node) || (!node.slice && isScaled(node.item.type))) return loadNumber(code, locateField(code, node));
      break;
    case 'intrinsic':
      if (isNumber(node)) return numericIntrinsic(code, node, rules);
      break;
    case 'user-function':
      if (isNumber(node)) return userFunctionNumber(code, node);
      break;
  }
  return isZero(node) ? fixedConstant(0n) : numberOfText(code, code.text(node), rules.receiverScale ?? 0);
}

const OPERATIONS_IN_ONE_VALUE = 16;

/** A long chain of operators is worked out in parts, since the passes and V8's parser recurse as deep as a value is. */
function leftOperand(code: Builder, { left }: Operation, rules: ArithmeticRules): Quantity {
  let depth = 0;
  for (let inner = left; inner.kind === 'operation'; inner = inner.left) depth++;
  const number = code.quantity(left, rules);
  return depth > 0 && depth % OPERATIONS_IN_ONE_VALUE === 0 ? pinQuantity(code, number) : number;
}

/** A record that has no storage has the null address; that is no error here. */
function addressOf(code: Builder, reference: Reference): Value {
  const { item } = reference;
  const isWholeArea = item.area.lifetime === 'pointed' && item.offset === 0 && reference.subscripts.length === 0;
  if (isWholeArea && !reference.slice && reference.pointer) return code.integer(reference.pointer);
  if (isWholeArea && !reference.slice && item.area.basedOn) return code.integer(referenceTo(item.area.basedOn));
  if (isWholeArea && !reference.slice) return code.unit.slotOf(item.area);
  return address(locateField(code, reference).place, 'escape');
}

function run(code: Builder, node: UserFunctionCall): void {
  if (node.method) invokeMethod(code, node.method, node.arguments);
  else callUserFunction(code, node);
}

function userFunctionNumber(code: Builder, node: UserFunctionCall): Quantity {
  run(code, node);
  const result = dynamic(code.pin(call('numericResult', 0)));
  return isFixedPoint(node.result.type) ? atScale(result, node.result.type.scale) : result;
}

export function lowerInteger(code: Builder, node: Expression): Value {
  const whole = atScale(code.quantity(node), 0);
  return isSafe(whole) ? whole.value : invoke(variable('Number'), whole.value);
}

export function lowerText(code: Builder, node: Expression): Text {
  switch (node.kind) {
    case 'number':
    case 'text':
    case 'figurative':
      return literalText(code, node);
    case 'reference':
      return fieldText(code, locateField(code, node));
    case 'intrinsic':
      if (!isNumber(node)) return sliced(code, node, textIntrinsic(code, node));
      break;
    case 'user-function': {
      const { type } = node.result;
      if (isFixedPoint(type))
        return sliced(code, node, numberText(code, userFunctionNumber(code, node), type.digits, type.scale));
      if (isNumber(node)) break;
      run(code, node);
      return sliced(code, node, arrayText(code, call('textResult'), nationalOf(node)));
    }
  }
  return arrayText(code, call('decimalDigits', toDecimal(code.quantity(node)), resultDigits(code, node)));
}

function sliced(code: Builder, { slice, name }: IntrinsicCall | UserFunctionCall, text: Text): Text {
  if (!slice) return text;
  const whole = { length: text.length, limit: text.length, national: text.national };
  const { distance, length } = sliceOf(code, slice, whole, `FUNCTION ${name}`);
  return partOfText(text, distance, code.pin(length));
}

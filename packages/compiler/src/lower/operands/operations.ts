/** The five arithmetic operators, with each dialect's rule for the decimals of an intermediate quotient. */
import { QUOTIENT_DIGITS } from '@cobol-studio/data-types';
import type { Operation } from '@cobol-studio/language';
import { binary, call, method, negative, sequence, toValue, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { floating, floatOperand, floatResult, isFloating } from './floats';
import {
  addFixed,
  type ArithmeticRules,
  atScale,
  type Dynamic,
  dynamic,
  type Fixed,
  fixed,
  fixedConstant,
  isConstant,
  multiplyFixed,
  negateFixed,
  type Quantity,
  toDecimal,
} from './quantity';

/** Up to this exponent a power is written out as multiplications. */
const SMALL_EXPONENT = 4n;
/** But not of a longer base than this: in a power of a power, the digits of the range would multiply without end. */
const BASE_DIGITS = 200;
const WIDEST_BASE = 10n ** BigInt(BASE_DIGITS);

/** Carries out a division that was put off. NetCOBOL cuts it at the receiver's decimals, so 10 / 3 * 100 is 333.00. */
export function settle(code: Builder, number: Quantity, rules: ArithmeticRules = {}): Fixed | Dynamic {
  if (number.kind !== 'quotient') return number;
  const ownScale = number.dividend.scale - number.divisor.scale;
  const receiverScale = code.dialect.quotients === 'receiver' ? rules.receiverScale : undefined;
  if (receiverScale !== undefined) return atScale(number, Math.max(ownScale, receiverScale));
  return atScale(number, Math.max(ownScale, 0) + (terminatingDecimals(number.divisor) ?? QUOTIENT_DIGITS));
}

/** How many more decimals make every quotient by this divisor exact, if some number does. */
function terminatingDecimals(divisor: Fixed): number | undefined {
  for (let decimals = 0; isConstant(divisor) && decimals <= 9; decimals++) {
    if (10n ** BigInt(decimals) % divisor.minimum === 0n) return decimals;
  }
  return undefined;
}

export function pinQuantity<Kind extends Quantity>(code: Builder, number: Kind): Kind {
  if (number.kind === 'dynamic' && number.float) {
    const pinned = code.pin(number.float.value);
    return { ...number, ...(number.float.isSingle ? floating(pinned, true) : floatResult(pinned)) };
  }
  if (number.kind !== 'quotient') return { ...number, value: code.pin(number.value) };
  return { ...number, dividend: pinQuantity(code, number.dividend), divisor: pinQuantity(code, number.divisor) };
}

export function negate(code: Builder, operand: Quantity, rules: ArithmeticRules): Quantity {
  if (operand.kind === 'quotient') return { ...operand, dividend: negateFixed(operand.dividend) };
  if (code.dialect.hasFloatingArithmetic && isFloating(operand)) return floatResult(negative(floatOperand(operand)));
  const number = settle(code, operand, rules);
  return number.kind === 'fixed' ? negateFixed(number) : dynamic(method(number.value, 'negate'));
}

export function operate(
  code: Builder,
  leftOperand: Quantity,
  operator: Operation['operator'],
  rightOperand: Quantity,
  rules: ArithmeticRules,
): Quantity {
  if (operator !== '**' && code.dialect.hasFloatingArithmetic && [leftOperand, rightOperand].some(isFloating)) {
    return operateOnFloats(floatOperand(leftOperand), operator, floatOperand(rightOperand), rules);
  }
  const left = settle(code, leftOperand, rules);
  // An exponent such as 1 / 3 is never cut short.
  const right = settle(code, rightOperand, operator === '**' ? {} : rules);
  if (operator === '**') return raise(code, left, right, rules);
  if (left.kind === 'dynamic' || right.kind === 'dynamic') return operateOnDecimals(left, operator, right, rules);
  switch (operator) {
    case '+':
      return addFixed(left, right);
    case '-':
      return addFixed(left, negateFixed(right));
    case '*':
      return multiplyFixed(left, right);
    case '/':
      return { kind: 'quotient', dividend: left, divisor: nonZero(code, right, rules) };
  }
}

/** After a failure the arithmetic goes on with 1, and its result is not stored. */
function afterFailure(rules: ArithmeticRules, fatal: 'failDivision' | 'failPower', standIn: Value): Value {
  return rules.onFailure ? sequence(rules.onFailure(), standIn) : call(fatal);
}

function nonZero(code: Builder, divisor: Fixed, rules: ArithmeticRules): Fixed {
  if (divisor.minimum > 0n || divisor.maximum < 0n) return divisor;
  const value = code.pin(binary(divisor.value, '||', afterFailure(rules, 'failDivision', toValue(1))));
  return fixed(value, divisor.scale, { minimum: divisor.minimum, maximum: divisor.maximum || 1n });
}

function operateOnFloats(left: Value, operator: '+' | '-' | '*' | '/', right: Value, rules: ArithmeticRules): Dynamic {
  const operand = operator === '/' ? binary(right, '||', afterFailure(rules, 'failDivision', toValue(1))) : right;
  return floatResult(binary(left, operator, operand));
}

const DECIMAL_METHODS = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide' } as const;
const DECIMAL_ONE = toDecimal(fixedConstant(1n));

function operateOnDecimals(
  left: Quantity,
  operator: keyof typeof DECIMAL_METHODS,
  right: Quantity,
  rules: ArithmeticRules,
): Dynamic {
  const operand =
    operator === '/'
      ? binary(call('nonZeroDecimal', toDecimal(right)), '??', afterFailure(rules, 'failDivision', DECIMAL_ONE))
      : toDecimal(right);
  return dynamic(method(toDecimal(left), DECIMAL_METHODS[operator], operand));
}

function raise(code: Builder, base: Fixed | Dynamic, exponent: Fixed | Dynamic, rules: ArithmeticRules): Quantity {
  const isWhole = exponent.kind === 'fixed' && isConstant(exponent) && exponent.scale === 0;
  const isModest =
    base.kind === 'fixed' &&
    base.maximum < WIDEST_BASE &&
    base.minimum > -WIDEST_BASE &&
    Math.abs(base.scale) <= BASE_DIGITS;
  if (isModest && isWhole && exponent.minimum >= 1n && exponent.minimum <= SMALL_EXPONENT) {
    return Array<Fixed>(Number(exponent.minimum)).fill(pinQuantity(code, base)).reduce(multiplyFixed);
  }
  const power = call('power', toDecimal(base), toDecimal(exponent));
  return dynamic(binary(power, '??', afterFailure(rules, 'failPower', DECIMAL_ONE)));
}

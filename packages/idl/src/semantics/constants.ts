/** Constant expressions. Integers and fixed-point numbers are exact, and the kinds of number do not mix. */
import { fault } from '../fault';
import type { Constant, IdlType, Span } from '../model';
import type { Expression, ScopedName } from '../syntax/tree';
import { FIXED_DIGITS, literalOf } from './literals';
import { typeText, underlying } from './types';

type Fixed = Constant & { kind: 'fixed' };

const range = (bits: bigint, isSigned: boolean) =>
  isSigned ? [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n] : [0n, (1n << bits) - 1n];
export const INTEGER_RANGES: Partial<Record<IdlType['kind'], bigint[]>> = {
  octet: range(8n, false),
  short: range(16n, true),
  long: range(32n, true),
  'long long': range(64n, true),
  'unsigned short': range(16n, false),
  'unsigned long': range(32n, false),
  'unsigned long long': range(64n, false),
};

const INTEGER_OPERATORS: Record<string, (left: bigint, right: bigint) => bigint> = {
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};
const FLOAT_OPERATORS: Record<string, (left: number, right: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

/** Undefined if a name in it has an error of its own. */
export function evaluate(
  { steps, span }: Expression,
  declared: IdlType,
  valueOf: (name: ScopedName) => Constant | undefined,
): Constant | undefined {
  const type = underlying(declared);
  const stack: Constant[] = [];
  const pop = () => stack.pop() as Constant;
  for (const step of steps) {
    let value: Constant | undefined;
    if (step.kind === 'literal') value = literalOf(step.tokens);
    else if (step.kind === 'name') value = valueOf(step.name);
    else if (step.kind === 'unary') value = unary(step.operator, pop(), type, span);
    else value = binary(step.operator, pop(), pop(), span);
    if (!value) return undefined;
    if (value.kind === 'integer' && (value.value >= 1n << 64n || value.value < -(1n << 63n))) {
      fault(span, 'out-of-range', `${value.value} does not fit in 64 bits.`);
    }
    stack.push(value.kind === 'fixed' ? normalised(value, span) : value);
  }
  return type.kind === 'unknown' ? undefined : convert(pop(), type, span);
}

function unary(operator: string, operand: Constant, type: IdlType, span: Span): Constant {
  if (operand.kind === 'integer' && operator === '~') {
    const [least, most] = INTEGER_RANGES[type.kind] ?? [-1n];
    return { kind: 'integer', value: least === 0n ? most - operand.value : ~operand.value };
  }
  if (operator !== '~' && operand.kind === 'float')
    return { ...operand, value: operator === '-' ? -operand.value : operand.value };
  if (operator !== '~' && (operand.kind === 'integer' || operand.kind === 'fixed')) {
    return { ...operand, value: operator === '-' ? -operand.value : operand.value };
  }
  return fault(span, 'bad-constant', `"${operator}" does not apply to ${operand.kind} values.`);
}

function binary(operator: string, right: Constant, left: Constant, span: Span): Constant {
  if ('/%'.includes(operator) && (right.value === 0n || right.value === 0))
    fault(span, 'bad-constant', 'This divides by zero.');
  if (left.kind === 'integer' && right.kind === 'integer') {
    if (operator.length === 2 && (right.value < 0n || right.value > 63n))
      fault(span, 'bad-constant', 'A shift is by 0 to 63 bits.');
    return { kind: 'integer', value: INTEGER_OPERATORS[operator](left.value, right.value) };
  }
  if (operator in FLOAT_OPERATORS) {
    if (left.kind === 'float' && right.kind === 'float')
      return { kind: 'float', value: FLOAT_OPERATORS[operator](left.value, right.value) };
    if (left.kind === 'fixed' && right.kind === 'fixed') return fixedResult(operator, left, right);
  }
  return fault(span, 'bad-constant', `"${operator}" does not apply to ${left.kind} and ${right.kind} values.`);
}

function scaled({ value, scale }: Fixed, to: number): bigint {
  return value * 10n ** BigInt(to - scale);
}

function fixedResult(operator: string, left: Fixed, right: Fixed): Fixed {
  if (operator === '*') return { kind: 'fixed', value: left.value * right.value, scale: left.scale + right.scale };
  if (operator === '/')
    return { kind: 'fixed', value: scaled(left, FIXED_DIGITS + right.scale) / right.value, scale: FIXED_DIGITS };
  const scale = Math.max(left.scale, right.scale);
  return { kind: 'fixed', value: INTEGER_OPERATORS[operator](scaled(left, scale), scaled(right, scale)), scale };
}

function digitsOf(value: bigint): number {
  return String(value < 0n ? -value : value).length;
}

/** Decimals past 31 digits are cut, as the standard says, and trailing zeros do not count. */
function normalised({ value, scale }: Fixed, span: Span): Fixed {
  for (; scale > 0 && (value % 10n === 0n || Math.max(scale, digitsOf(value)) > FIXED_DIGITS); scale--) value /= 10n;
  if (digitsOf(value) > FIXED_DIGITS)
    fault(span, 'out-of-range', `A fixed-point number has at most ${FIXED_DIGITS} digits.`);
  return { kind: 'fixed', value, scale };
}

function convert(constant: Constant, type: IdlType, span: Span): Constant {
  const fitting = (fits: boolean) =>
    fits ? constant : fault(span, 'out-of-range', `The value does not fit ${typeText(type)}.`);
  const bounds = INTEGER_RANGES[type.kind];
  if (constant.kind === 'integer' && bounds) return fitting(constant.value >= bounds[0] && constant.value <= bounds[1]);
  if (constant.kind === 'float' && /float|double/.test(type.kind)) {
    return fitting(Number.isFinite(type.kind === 'float' ? Math.fround(constant.value) : constant.value));
  }
  if (constant.kind === 'fixed' && type.kind === 'fixed') {
    return fitting(
      type.digits === 0 || (constant.scale <= type.scale && digitsOf(scaled(constant, type.scale)) <= type.digits),
    );
  }
  if (constant.kind === 'enumerator' && type.kind === 'named' && type.definition.kind === 'enum') {
    return fitting(type.definition.enumerators[constant.value] === constant.definition);
  }
  if (constant.kind !== type.kind)
    fault(span, 'bad-constant', `${typeText(type)} cannot take this ${constant.kind} value.`);
  return fitting(!('bound' in type) || type.bound === 0 || String(constant.value).length <= type.bound);
}

/**
 * The expressions of the intermediate form. They are close to JavaScript's, except that storage is still named by
 * place and type, so that a later pass can decide where an item really lives.
 */
import type { FixedPointType } from '@cobol-studio/data-types';
import type { DataItem, StorageArea } from '@cobol-studio/language';
import type * as runtime from '@cobol-studio/runtime';

export type RuntimeName = keyof typeof runtime;
export type Primitive = number | bigint | string | boolean | undefined;

export interface Place {
  readonly area: StorageArea;
  readonly offset: number;
  /** Where the area begins, when a pointer says so. */
  readonly base?: Value;
  /** The part of the offset that is known only at run time. */
  readonly displacement?: Value;
  /** Absent where the length is known only at run time. */
  readonly size?: number;
  readonly item?: DataItem;
}

/** `escape` hands the address to code that may do anything with it, at any time. */
export type Access = 'read' | 'write' | 'escape';

export type BinaryOperator =
  | '+'
  | '-'
  | '*'
  | '/'
  | '%'
  | '&'
  | '|'
  | '<<'
  | '>>'
  | '>>>'
  | '==='
  | '!=='
  | '<'
  | '<='
  | '>'
  | '>='
  | '&&'
  | '||'
  | '??';

export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
}

export type Value =
  | Variable
  | { readonly kind: 'constant'; readonly value: Primitive }
  /** Anything that JSON can hold. */
  | { readonly kind: 'data'; readonly value: unknown }
  | { readonly kind: 'runtime'; readonly name: RuntimeName }
  | { readonly kind: 'unary'; readonly operator: '-' | '!' | '...' | 'typeof '; readonly operand: Value }
  | { readonly kind: 'binary'; readonly operator: BinaryOperator; readonly left: Value; readonly right: Value }
  | { readonly kind: 'conditional'; readonly test: Value; readonly whenTrue: Value; readonly whenFalse: Value }
  | { readonly kind: 'call' | 'new'; readonly callee: Value; readonly operands: readonly Value[] }
  | { readonly kind: 'member'; readonly object: Value; readonly name: string }
  | { readonly kind: 'element'; readonly array: Value; readonly index: Value }
  | { readonly kind: 'array' | 'sequence'; readonly operands: readonly Value[] }
  | { readonly kind: 'object'; readonly members: Readonly<Record<string, Value>> }
  | { readonly kind: 'lambda'; readonly parameter: Variable; readonly result: Value }
  | { readonly kind: 'assign'; readonly target: Value; readonly value: Value }
  /** `length` says how much is written, where the place's size does not. It must be free of side effects. */
  | { readonly kind: 'address'; readonly place: Place; readonly access: Access; readonly length?: Value }
  /** The stored integer. */
  | { readonly kind: 'load'; readonly place: Place; readonly type: FixedPointType }
  /** The value is already within what the item can hold. */
  | { readonly kind: 'store'; readonly place: Place; readonly type: FixedPointType; readonly value: Value }
  /** Between two items of one type. Bytes that are not a valid number arrive as they are. */
  | { readonly kind: 'transfer'; readonly from: Place; readonly to: Place; readonly type: FixedPointType };

/** A plain number, string or boolean stands for the constant. */
export type Operand = Value | Primitive;

export function toValue(operand: Operand): Value {
  return typeof operand === 'object' ? operand : { kind: 'constant', value: operand };
}

export function constantNumber(value: Operand): number | undefined {
  const node = toValue(value);
  return node.kind === 'constant' && typeof node.value === 'number' ? node.value : undefined;
}

export function variable(name: string): Variable {
  return { kind: 'variable', name };
}

export function data(value: unknown): Value {
  return { kind: 'data', value };
}

export function runtimeValue(name: RuntimeName): Value {
  return { kind: 'runtime', name };
}

export const MEMORY = runtimeValue('memory');

export function invoke(callee: Value, ...operands: Operand[]): Value {
  return { kind: 'call', callee, operands: operands.map(toValue) };
}

export function call(name: RuntimeName, ...operands: Operand[]): Value {
  return invoke(runtimeValue(name), ...operands);
}

export function construct(name: RuntimeName, ...operands: Operand[]): Value {
  return { kind: 'new', callee: runtimeValue(name), operands: operands.map(toValue) };
}

export function member(object: Value, name: string): Value {
  return { kind: 'member', object, name };
}

export function method(object: Value, name: string, ...operands: Operand[]): Value {
  return invoke(member(object, name), ...operands);
}

export function math(name: 'abs' | 'trunc' | 'min' | 'max', ...operands: Operand[]): Value {
  return method(variable('Math'), name, ...operands);
}

export function element(array: Value, index: Operand): Value {
  return { kind: 'element', array, index: toValue(index) };
}

export function array(operands: readonly Operand[]): Value {
  return { kind: 'array', operands: operands.map(toValue) };
}

export function object(members: Readonly<Record<string, Operand>>): Value {
  const entries = Object.entries(members).map(([name, operand]) => [name, toValue(operand)] as const);
  return { kind: 'object', members: Object.fromEntries(entries) };
}

export function assign(target: Value, value: Operand): Value {
  return { kind: 'assign', target, value: toValue(value) };
}

export function sequence(...operands: Operand[]): Value {
  return operands.length === 1 ? toValue(operands[0]) : { kind: 'sequence', operands: operands.map(toValue) };
}

export function conditional(test: Value, whenTrue: Operand, whenFalse: Operand): Value {
  return { kind: 'conditional', test, whenTrue: toValue(whenTrue), whenFalse: toValue(whenFalse) };
}

export function binary(left: Operand, operator: BinaryOperator, right: Operand): Value {
  return { kind: 'binary', operator, left: toValue(left), right: toValue(right) };
}

export function not(operand: Value): Value {
  return { kind: 'unary', operator: '!', operand };
}

export function negative(operand: Value): Value {
  return { kind: 'unary', operator: '-', operand };
}

const LONGEST_CHAIN = 32;

/** A long list is halved, since the passes and V8's parser all recurse as deep as the tree is. */
function joined(tests: readonly Value[], operator: '&&' | '||'): Value {
  if (tests.length <= LONGEST_CHAIN) return tests.reduce((left, right) => binary(left, operator, right));
  const half = tests.length >> 1;
  return binary(joined(tests.slice(0, half), operator), operator, joined(tests.slice(half), operator));
}

export function all(tests: readonly Value[]): Value {
  return tests.length === 0 ? toValue(true) : joined(tests, '&&');
}

export function any(tests: readonly Value[]): Value {
  return tests.length === 0 ? toValue(false) : joined(tests, '||');
}

export function plus(left: Operand, right: Operand): Value {
  const [one, other] = [constantNumber(left), constantNumber(right)];
  if (one !== undefined && other !== undefined) return toValue(one + other);
  if (one === 0 || other === 0) return toValue(one === 0 ? right : left);
  return other !== undefined && other < 0 ? binary(left, '-', -other) : binary(left, '+', right);
}

export function minus(left: Operand, right: Operand): Value {
  const subtrahend = constantNumber(right);
  return subtrahend === undefined ? binary(left, '-', right) : plus(left, 0 - subtrahend);
}

export function times(left: Operand, right: Operand): Value {
  const [one, other] = [constantNumber(left), constantNumber(right)];
  if (one !== undefined && other !== undefined) return toValue(one * other);
  if (one === 1 || other === 1) return toValue(one === 1 ? right : left);
  return binary(left, '*', right);
}

export function address(place: Place, access: Access, length?: Value): Value {
  return { kind: 'address', place, access, length };
}

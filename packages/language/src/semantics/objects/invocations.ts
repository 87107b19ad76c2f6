/** What INVOKE, an in-line invocation and a property share: finding the method, and checking what it is given. */
import { isNumeric } from '@cobol-studio/data-types';
import { isSuppliedClass } from '../../corba/supplied-classes';
import type { Argument, DataItem, Expression, Method, MethodChoice, ObjectType, Parameter } from '../../model';
import type { UserFunctionCall } from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { checkArgument } from '../expressions/arguments';
import { categoryOf, categoryOfItem, strongTypeOf } from '../expressions/categories';
import { canMove } from '../statements/move';
import { counted, nameOf, suggestion } from '../wording';
import { checkConformance, seenThrough } from './object-types';

/** The object that a method is invoked on. */
export interface Invoked {
  readonly object: Expression;
  readonly type: ObjectType;
  /** For SUPER: the classes to look in, in place of the object's own. */
  readonly parents?: readonly string[];
}

export interface FoundMethod {
  readonly choice: MethodChoice;
  readonly method: Method;
  readonly invoked: ObjectType;
}

export interface WrittenArgument {
  readonly value: syntax.Argument;
  readonly mode: syntax.CallArgument['mode'];
}

/** By selector. Absent where a class is missing, which has then been reported. */
export function methodsOf(context: Context, invoked: Invoked, node: syntax.Node): Map<string, FoundMethod> | undefined {
  const { classes } = context.surroundings;
  const { object, type, parents } = invoked;
  const found = new Map<string, FoundMethod>();
  for (const className of parents ?? (type.className === undefined ? [] : [type.className])) {
    if (!classes.require(className, context.findings, node.span)) return undefined;
    for (const [selector, method] of classes.methodsOf(className, type.side)) {
      const choice = { object, selector, fromClass: parents && className, isChecked: true };
      if (!found.has(selector)) found.set(selector, { choice, method, invoked: type });
    }
  }
  return found;
}

export function describeInvoked({ type, parents }: Invoked): string {
  if (parents) return 'SUPER';
  return type.side === 'factory' ? `The factory of ${type.className}` : `An object of ${type.className}`;
}

export function findMethod(context: Context, invoked: Invoked, selector: string, node: syntax.Node) {
  const methods = methodsOf(context, invoked, node);
  if (!methods) return undefined;
  const found = methods.get(selector);
  if (found) return noteUse(context, found, node);
  const { className = '', side } = invoked.type;
  const otherSide = side === 'factory' ? 'object' : 'factory';
  const hint = context.surroundings.classes.methodsOf(className, otherSide).has(selector)
    ? ` It is a method of the ${otherSide}.`
    : suggestion(selector, methods.keys());
  return context.error('undefined-method', `${describeInvoked(invoked)} has no method ${selector}.${hint}`, node.span);
}

export function noteUse(context: Context, found: FoundMethod, node: syntax.Node): FoundMethod {
  const { className, property, selector } = found.method.definition;
  const access = selector.startsWith('_SET_') ? 'write' : 'read';
  if (!isSuppliedClass(className)) context.findings.use(property ?? found.method, node.span, access);
  return found;
}

/** For a method that only the run will find. */
export function uncheckedArguments(context: Context, nodes: readonly WrittenArgument[]): Argument[] | undefined {
  return complete(nodes.map(({ value, mode }) => checkArgument(context, value, mode)));
}

export function checkMethodArguments(
  context: Context,
  found: FoundMethod,
  nodes: readonly WrittenArgument[],
  place: syntax.Node,
): Argument[] | undefined {
  const { parameters, definition } = found.method;
  const values = uncheckedArguments(context, nodes);
  const required = parameters.findLastIndex(parameter => !parameter.optional) + 1;
  if (nodes.length < required || nodes.length > parameters.length) {
    const message = `${definition.selector} takes ${counted(parameters.length, 'argument')}, but has ${nodes.length}.`;
    return context.error('wrong-argument-count', message, place.span);
  }
  return (
    values && complete(values.map((value, at) => fitArgument(context, found, parameters[at], value, nodes[at].value)))
  );
}

/** What is not passed by reference is converted to the parameter's description, as by a MOVE. */
export function fitArgument(
  context: Context,
  { method, invoked }: FoundMethod,
  { item, byValue, optional }: Parameter,
  argument: Argument,
  node: syntax.Node,
): Argument | undefined {
  const parameter = `${nameOf(item)} of ${method.definition.selector}`;
  if (argument.passing === 'omitted') {
    return optional ? argument : context.error('invalid-argument', `${parameter} is not OPTIONAL.`, node.span);
  }
  const { value } = argument;
  const isShared = argument.passing === 'reference' && !byValue;
  const converted: Argument = { passing: 'content', value, convertedTo: item.anyLength ? undefined : item };
  if (item.objectType) {
    const wanted = seenThrough(invoked, item.objectType);
    return checkConformance(context, value, node, wanted, parameter) ? (isShared ? argument : converted) : undefined;
  }
  if (!isShared) {
    return canMove(context, value, { kind: 'reference', item, subscripts: [] }, node, node) ? converted : undefined;
  }
  if (canShare(argument.value, item)) return argument;
  const message =
    `${spanText(node.span)} is ${describeItem(argument.value.item)}, but ${parameter} is ${describeItem(item)}. ` +
    'Describe the two alike, or pass it BY CONTENT.';
  return context.error('invalid-argument', message, node.span);
}

function canShare(value: Extract<Expression, { kind: 'reference' }>, parameter: DataItem): boolean {
  const { item, slice } = value;
  const [given, wanted] = [categoryOf(value), categoryOfItem(parameter)];
  if (given === 'object' || strongTypeOf(value) !== strongTypeOf(parameter)) return false;
  if (item.bits || parameter.bits)
    return item.bits?.length === parameter.bits?.length && !slice && !item.bits?.offset && !item.occurs;
  if (parameter.anyLength) return (given === 'national') === (wanted === 'national') && !isNumeric(item.type);
  if (slice || item.anyLength) return given === wanted || wanted === 'group';
  if (given === 'group' || wanted === 'group') return item.size >= parameter.size;
  return given === wanted && item.size === parameter.size && (given !== 'numeric' || isSameNumber(item, parameter));
}

/** How a binary item is cut depends on the options of each source, and is no part of its description. */
function isSameNumber(one: DataItem, other: DataItem): boolean {
  const describe = ({ type }: DataItem) =>
    Object.entries(type)
      .flatMap(([key, value]) => (key === 'range' ? [] : `${key}=${JSON.stringify(value)}`))
      .sort()
      .join();
  return describe(one) === describe(other);
}

export function describeItem(item: DataItem): string {
  if (item.objectType) return 'an object reference';
  if (strongTypeOf(item)) return `of the STRONG type ${strongTypeOf(item)}`;
  if (item.type.kind === 'group') return `a group of ${counted(item.size, 'byte')}`;
  const usage = item.usage === 'display' || item.usage === 'national' ? '' : item.usage.toUpperCase();
  return [item.picture && `PIC ${item.picture}`, usage, item.anyLength && 'ANY LENGTH'].filter(Boolean).join(' ');
}

/** The value that a method returns, as an operand. */
export function resultOf(
  context: Context,
  { choice, method, invoked }: FoundMethod,
  values: readonly Argument[],
  node: syntax.Node,
): UserFunctionCall | undefined {
  const { returning, definition } = method;
  if (!returning) return context.error('invalid-invocation', `${definition.selector} returns nothing.`, node.span);
  const { type, size, usage } = returning;
  const objectType = returning.objectType && seenThrough(invoked, returning.objectType);
  const result = { type, size, usage, objectType };
  return { kind: 'user-function', name: definition.selector, method: choice, arguments: values, result };
}

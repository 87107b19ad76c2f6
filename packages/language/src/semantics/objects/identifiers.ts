/**
 * Operands that are or use objects. In `P OF Q OF R (I) AS C :: "M"`, the names furthest to the right that make a data
 * item are the object; AS applies to that; the names before it are properties; and the invocation comes last.
 */
import type { Expression } from '../../model';
import { accessorName } from '../../method-names';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { categoryOf } from '../expressions/categories';
import { checkSlice } from '../expressions/references';
import { literalText } from '../expressions/literals';
import { peek, resolveAs } from '../names';
import { definitionName } from './definition-name';
import { suggestion } from '../wording';
import { parentsOf } from './classes';
import {
  checkMethodArguments,
  describeInvoked,
  findMethod,
  type FoundMethod,
  type Invoked,
  methodsOf,
  noteUse,
  resultOf,
} from './invocations';
import { checkClassName, checkObjectType, requireObject, UNIVERSAL } from './object-types';

type Invocation = Extract<syntax.ObjectSuffix, { kind: 'invocation' }>;

interface Parts {
  /** Outermost first, as they are written. */
  readonly properties: readonly syntax.Name[];
  readonly base: syntax.Reference;
}

function isPredefined(context: Context, name: syntax.Name): boolean {
  return (name.name === 'SUPER' || name.name === 'SELF' || name.name === 'EXCEPTION-OBJECT') && !peek(context, name);
}

function namesObject(context: Context, node: syntax.Reference): boolean {
  const last = node.qualifiers.at(-1) ?? node.name;
  if (last.name === 'SUPER' && node.qualifiers.length === 1) {
    return isPredefined(context, last) && peek(context, node.name)?.kind === 'class-name';
  }
  const symbol = peek(context, node);
  if (symbol?.kind === 'data-item') return symbol.objectType !== undefined || context.doubtfulItems.has(symbol);
  return symbol?.kind === 'class-name' || (node.qualifiers.length === 0 && isPredefined(context, last));
}

function split(context: Context, node: syntax.Reference): Parts {
  const names = [node.name, ...node.qualifiers];
  const from = (start: number): syntax.Reference => {
    const [name, ...qualifiers] = names.slice(start);
    const span = { first: name.span.first, last: names[names.length - 1].span.last };
    return { kind: 'reference', name, qualifiers, subscripts: node.subscripts, span };
  };
  const start = peek(context, from(0)) ? 0 : names.findIndex((_, index) => namesObject(context, from(index)));
  return { properties: names.slice(0, Math.max(start, 0)), base: from(Math.max(start, 0)) };
}

/** For a name that is not simply that of a data item or a constant. */
export function isObjectIdentifier(context: Context, node: syntax.Reference): boolean {
  if (node.suffixes) return true;
  const { properties, base } = split(context, node);
  return properties.length > 0 || (peek(context, base)?.kind !== 'data-item' && namesObject(context, base));
}

export function isProperty(context: Context, node: syntax.Reference): boolean {
  const isInvocation = node.suffixes?.some(({ kind }, index) => kind === 'invocation' || index > 0);
  return node.qualifiers.length > 0 && !isInvocation && split(context, node).properties.length > 0;
}

export function checkObjectIdentifier(context: Context, node: syntax.Reference): Expression | undefined {
  const operand = checkOperand(context, node);
  if (operand?.parents) {
    return context.error('misplaced-self', 'SUPER can only have its methods and properties invoked.', node.span);
  }
  const value = operand?.value;
  if (!value || !node.modifier) return value;
  if (value.kind !== 'user-function' || ['numeric', 'object', 'pointer'].includes(categoryOf(value))) {
    return context.error('invalid-reference-modification', 'Only text can have a part taken from it.', node.span);
  }
  const slice = checkSlice(context, node.modifier, value.name);
  return slice && { ...value, slice };
}

export function checkInvoked(context: Context, node: syntax.Reference): Invoked | undefined {
  if (node.modifier) return context.error('not-object', 'Part of an item cannot be an object.', node.span);
  return asInvoked(context, checkOperand(context, node), node);
}

/** The object whose property a receiving operand names. */
export function checkPropertyOwner(context: Context, node: syntax.Reference): Invoked | undefined {
  const { properties, base } = split(context, node);
  return asInvoked(context, checkParts(context, { properties: properties.slice(1), base }, node.suffixes), node);
}

interface Operand {
  readonly value: Expression;
  /** For SUPER. */
  readonly parents?: readonly string[];
}

function asInvoked(context: Context, operand: Operand | undefined, node: syntax.Node): Invoked | undefined {
  const type = operand && requireObject(context, operand.value, node);
  return type && { object: operand.value, type, parents: operand.parents };
}

function checkOperand(context: Context, node: syntax.Reference): Operand | undefined {
  return checkParts(context, split(context, node), node.suffixes);
}

function checkParts(context: Context, { properties, base }: Parts, suffixes: readonly syntax.ObjectSuffix[] = []) {
  const firstViews = suffixes.at(0)?.kind === 'view' ? 1 : 0;
  const steps = [...suffixes.slice(0, firstViews), ...properties.toReversed(), ...suffixes.slice(firstViews)];
  let operand = checkBase(context, base);
  let written: syntax.Node = base;
  for (const step of steps) {
    const invoked = asInvoked(context, operand, written);
    const value = invoked && applyStep(context, invoked, step);
    operand = value && { value };
    written = step;
  }
  return operand;
}

function applyStep(
  context: Context,
  invoked: Invoked,
  step: syntax.ObjectSuffix | syntax.Name,
): Expression | undefined {
  if (!('kind' in step)) {
    const getter = findAccessor(context, invoked, 'GET', step);
    return getter && resultOf(context, getter, [], step);
  }
  if (step.kind === 'invocation') return checkInlineInvocation(context, invoked, step);
  const type = checkObjectType(context, step.type);
  return type && { kind: 'object', origin: 'view', viewed: invoked.object, type };
}

function checkBase(context: Context, node: syntax.Reference): Operand | undefined {
  const last = node.qualifiers.at(-1) ?? node.name;
  const isClass = peek(context, node)?.kind === 'class-name';
  if (!isClass && !isPredefined(context, last)) {
    const value = context.expression(node);
    return value && { value };
  }
  if (node.subscripts.length > 0)
    return context.error('wrong-subscripts', `${last.name} takes no subscript.`, node.span);
  if (isClass) {
    const className = resolveAs(context, node, 'class-name')?.externalName;
    return { value: { kind: 'object', origin: 'factory', type: { className, side: 'factory', only: true } } };
  }
  return last.name === 'EXCEPTION-OBJECT' ? { value: exceptionObject(context) } : checkSuper(context, node, last);
}

/** In a procedure for one class, it is known to be of that class. */
function exceptionObject({ program, procedures }: Context): Expression {
  const procedure = program.exceptionProcedures.find(({ section }) => section === procedures.currentSection);
  const [className, ...others] = procedure?.classNames ?? [];
  const type = others.length === 0 ? { ...UNIVERSAL, className } : UNIVERSAL;
  return { kind: 'object', origin: 'exception', type };
}

/** SELF comes here only outside a method, where it is no special register. */
function checkSuper(context: Context, node: syntax.Reference, word: syntax.Name): Operand | undefined {
  const { definition, container } = context.program;
  if (definition?.kind !== 'method' || !container?.container) {
    return context.errorOfOmission('misplaced-self', `${word.name} has a meaning only inside a method.`, word.span);
  }
  const value = { kind: 'reference', item: definition.self, subscripts: [] } as const;
  const parents = parentsOf(container.container);
  if (node.qualifiers.length === 0) return { value, parents };
  const parent = checkClassName(context, node.name);
  if (parent === undefined || parents.includes(parent))
    return parent === undefined ? undefined : { value, parents: [parent] };
  const message = `${definition.className} does not inherit directly from ${parent}.`;
  return context.error('invalid-invocation', message, node.name.span);
}

function requireKnownClass(context: Context, { type }: Invoked, what: string, node: syntax.Node): boolean {
  if (type.className !== undefined) return true;
  const message = `${what} needs an object whose class is known. Say which it is with AS.`;
  context.error('invalid-invocation', message, node.span);
  return false;
}

export function findAccessor(
  context: Context,
  invoked: Invoked,
  accessor: 'GET' | 'SET',
  name: syntax.Name,
): FoundMethod | undefined {
  const methods = requireKnownClass(context, invoked, 'A property', name)
    ? methodsOf(context, invoked, name)
    : undefined;
  if (!methods) return undefined;
  const property = definitionName(context.program.options, name.spelling);
  const found = methods.get(accessorName(accessor, property));
  if (found) return noteUse(context, found, name);
  const prefix = accessorName(accessor === 'GET' ? 'SET' : 'GET', '');
  const properties = [...methods.keys()].flatMap(selector => /^_[GS]ET_(.+)/.exec(selector)?.[1] ?? []);
  const message = methods.has(prefix + property)
    ? `The property ${property} cannot be ${accessor === 'GET' ? 'read' : 'set'}.`
    : `${describeInvoked(invoked)} has no property ${property}.${suggestion(property, properties)}`;
  return context.error('undefined-method', message, name.span);
}

/** The selector where a literal or a constant gives it, and otherwise the text that will. */
export function checkSelector(context: Context, node: syntax.Operand): string | Expression | undefined {
  const name = context.expression(node);
  if (name?.kind === 'text') return definitionName(context.program.options, literalText(context, name).trim());
  if (!name || (name.kind !== 'figurative' && ['alphanumeric', 'national', 'group'].includes(categoryOf(name))))
    return name;
  return context.error('not-text', 'The name of a method is needed here.', node.span);
}

function checkInlineInvocation(context: Context, invoked: Invoked, node: Invocation): Expression | undefined {
  const selector = checkSelector(context, node.method);
  if (selector === undefined || !requireKnownClass(context, invoked, 'An in-line invocation', node)) return undefined;
  if (typeof selector !== 'string') {
    return context.error('invalid-invocation', 'An in-line invocation needs a literal. Use INVOKE.', node.method.span);
  }
  const found = findMethod(context, invoked, selector, node.method);
  const written = node.arguments.map(value => ({ value, mode: 'REFERENCE' }) as const);
  const values = found && checkMethodArguments(context, found, written, node);
  if (!found || !values) return undefined;
  if (!found.method.returning?.anyLength) return resultOf(context, found, values, node.method);
  const message = `${selector} returns an item of ANY LENGTH, so it needs INVOKE with RETURNING.`;
  return context.error('invalid-invocation', message, node.method.span);
}

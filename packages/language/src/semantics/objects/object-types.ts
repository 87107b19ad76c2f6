/** The types of object references, and which may be given to which. */
import type { Expression, ObjectType } from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { categoryOf, describeCategory } from '../expressions/categories';
import { peek, resolveAs } from '../names';

export const UNIVERSAL: ObjectType = { side: 'object' };

/** The external name of a class in REPOSITORY. */
export function checkClassName(context: Context, name: syntax.Name): string | undefined {
  if (peek(context, name)) return resolveAs(context, name, 'class-name')?.externalName;
  const message = `${name.name} is not a class here. Name it in the REPOSITORY paragraph: CLASS ${name.spelling}.`;
  return context.errorOfOmission('undefined-name', message, name.span);
}

export function checkObjectType(context: Context, node: syntax.ObjectType): ObjectType | undefined {
  const side = node.isFactory ? 'factory' : 'object';
  if (!node.className) return UNIVERSAL;
  if (node.className.name !== 'SELF') {
    const className = checkClassName(context, node.className);
    return className === undefined ? undefined : { className, side, only: node.only };
  }
  const className = context.program.definition?.className;
  if (className !== undefined) return { className, side, followsSelf: true };
  return context.error('misplaced-self', 'SELF has a meaning only inside a class.', node.className.span);
}

export function objectTypeOf(expression: Expression): ObjectType | undefined {
  if (expression.kind === 'object') return expression.type;
  if (expression.kind === 'user-function') return expression.slice ? undefined : expression.result.objectType;
  return expression.kind === 'reference' && !expression.slice ? expression.item.objectType : undefined;
}

export function isNull(expression: Expression): boolean {
  return expression.kind === 'figurative' && expression.name === 'null';
}

export function requireObject(context: Context, value: Expression, node: syntax.Node): ObjectType | undefined {
  const type = objectTypeOf(value);
  if (type) return type;
  const message = `${spanText(node.span)} is ${describeCategory(categoryOf(value))}, but an object is needed here.`;
  return context.error('not-object', message, node.span);
}

/** A type in a method's header, as it is for an invocation on an object of the type `invoked`. */
export function seenThrough(invoked: ObjectType, type: ObjectType): ObjectType {
  return type.followsSelf ? { ...invoked, side: type.side } : type;
}

export function describeObjectType({ className, side, only, followsSelf }: ObjectType): string {
  if (className === undefined) return 'any object';
  const noun = side === 'factory' ? 'the factory' : 'an object';
  return followsSelf ? `${noun} of SELF's class` : `${noun} of ${className}${only ? ' ONLY' : ''}`;
}

function conforms(context: Context, from: ObjectType, to: ObjectType): boolean {
  if (to.className === undefined) return true;
  if (from.className === undefined || from.side !== to.side) return false;
  if (to.followsSelf) return from.followsSelf === true;
  if (to.only) return from.only === true && from.className === to.className;
  const { classes } = context.surroundings;
  // A class that is missing has been reported, and may have had any parent.
  return classes.lineage(from.className).some(name => name === to.className || !classes.find(name));
}

/** `receiver` names what is to hold the value. */
export function checkConformance(
  context: Context,
  value: Expression,
  node: syntax.Node,
  wanted: ObjectType,
  receiver: string,
): boolean {
  if (isNull(value)) return true;
  const type = requireObject(context, value, node);
  if (!type) return false;
  if (conforms(context, type, wanted)) return true;
  const advice = conforms(context, { ...wanted, only: true }, type)
    ? ' If it is right when the program runs, say so with AS.'
    : '';
  const message = `This is ${describeObjectType(type)}, but ${receiver} must be ${describeObjectType(wanted)}.${advice}`;
  context.error('nonconforming-object', message, node.span);
  return false;
}

/** Data items as operands, with their subscripts and reference modification. */
import {
  type DataItem,
  enclosingTables,
  type Expression,
  nationalOfType,
  positionSize,
  type Reference,
  type Slice,
} from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { type Access, resolveAs, resolveItem } from '../names';
import { counted, nameOf } from '../wording';
import { categoryOf, strongTypeOf } from './categories';
import { constantInteger } from './constants';
import { checkInteger, reportCategory, requireInteger, requireNumeric } from './operands';

export function wholeItem(item: DataItem): Reference {
  return { kind: 'reference', item, subscripts: [] };
}

export function checkReference(context: Context, node: syntax.Reference, access: Access): Reference | undefined {
  const item = () => referenceTo(context, resolveAs(context, node, 'data-item', access), node);
  return access === 'write' && node.qualifiers.length > 0 ? context.propertyReceiver(node, item) : item();
}

/** An item that a statement changes. */
export function checkTarget(context: Context, node: syntax.Reference): Reference | undefined {
  return checkReference(context, node, 'write');
}

/** A pointer, a tally or a count. */
export function checkIntegerTarget(context: Context, node: syntax.Reference | undefined): Reference | undefined {
  const target = node && checkTarget(context, node);
  if (!node || !target) return undefined;
  return requireNumeric(context, target, node) && requireInteger(context, target, node) && target;
}

/** An item named in a clause that takes no subscripts. */
export function checkSingleItem(
  context: Context,
  node: syntax.QualifiedName,
  access: Access,
  fits?: (item: DataItem) => boolean,
): Reference | undefined {
  const item = resolveItem(context, node, access, fits);
  if (!item) return undefined;
  if (item.followsTables) return context.cannotRun('an item after a table with DEPENDING ON in this place', node.span);
  if (enclosingTables(item).length === 0) return wholeItem(item);
  return context.error('wrong-subscripts', `${nameOf(item)} is in a table, so it cannot be used here.`, node.span);
}

/** Without an item, the names among the subscripts are still looked up. */
export function referenceTo(context: Context, item: DataItem | undefined, node: syntax.Reference) {
  if (!item || context.doubtfulItems.has(item)) return visitOperandsOf(context, node);
  if (node.modifier && strongTypeOf(item)) {
    const message = `${nameOf(item)} has a STRONG type, so it takes no reference modification.`;
    return context.error('invalid-reference-modification', message, node.modifier.span);
  }
  const subscripts = checkSubscripts(context, enclosingTables(item), node);
  const slice = node.modifier && checkSlice(context, node.modifier, node.name.name, lengthLimit(item));
  if (!subscripts || (node.modifier && !slice)) return undefined;
  const pointer = node.pointer && checkPointer(context, item, node.pointer);
  if (node.pointer && !pointer) return undefined;
  const reference: Reference = {
    kind: 'reference',
    item,
    subscripts,
    ...(slice && { slice }),
    ...(pointer && { pointer }),
  };
  context.debuggingCalls?.noteReference(reference, node);
  return reference;
}

function checkPointer(context: Context, item: DataItem, node: syntax.Reference): Expression | undefined {
  const pointer = context.expression(node);
  if (pointer && categoryOf(pointer) !== 'pointer')
    return reportCategory(context, 'not-pointer', pointer, 'a pointer', node);
  if (item.area.lifetime === 'pointed') return pointer;
  return context.error(
    'not-based',
    `${nameOf(item)} has storage of its own, so no pointer can say where it is.`,
    node.span,
  );
}

export function visitOperandsOf(context: Context, node: syntax.Reference): undefined {
  for (const part of [node.pointer, ...node.subscripts, node.modifier?.start, node.modifier?.length]) {
    if (part && part.kind !== 'all-subscript' && part.kind !== 'omitted') context.expression(part);
  }
  return undefined;
}

export function checkSubscripts(context: Context, tables: readonly DataItem[], node: syntax.Reference) {
  if (!hasSubscriptCount(context, tables, node)) return undefined;
  return complete(node.subscripts.map((subscript, index) => checkSubscript(context, tables[index], subscript)));
}

export function hasSubscriptCount(context: Context, tables: readonly DataItem[], node: syntax.Reference): boolean {
  if (node.subscripts.length === tables.length) return true;
  const { name } = node.name;
  const needed = counted(tables.length, 'subscript');
  let message = `${name} needs ${needed}, but has ${node.subscripts.length}.`;
  if (tables.length === 0) message = `${name} is not in a table, so it takes no subscript.`;
  else if (node.subscripts.length === 0) message = `${name} is in a table, so it needs ${needed}.`;
  context.error('wrong-subscripts', message, node.span);
  return false;
}

export function checkSubscript(context: Context, table: DataItem, node: syntax.Argument): Expression | undefined {
  if (node.kind === 'all-subscript' || node.kind === 'omitted') {
    return context.error('wrong-subscripts', `${spanText(node.span)} cannot be a subscript here.`, node.span);
  }
  const subscript = checkInteger(context, node);
  const value = subscript && constantInteger(subscript);
  const maximum = table.occurs?.maximum ?? 1;
  if (value === undefined || (value >= 1 && value <= maximum)) return subscript;
  const message = `The subscript ${value} is outside ${nameOf(table)}, which has ${counted(maximum, 'element')}.`;
  return context.error('subscript-out-of-range', message, node.span);
}

function lengthLimit(item: DataItem): number {
  if (item.anyLength) return Infinity;
  if (item.bits) return item.bits.length;
  return item.size / positionSize(nationalOfType(item.type));
}

export function checkSlice(
  context: Context,
  node: syntax.ReferenceModifier,
  name: string,
  limit = Infinity,
): Slice | undefined {
  const start = checkInteger(context, node.start);
  const length = node.length && checkInteger(context, node.length);
  if (!start || (node.length && !length)) return undefined;
  const problem = findSliceProblem(constantInteger(start), length && constantInteger(length), name, limit);
  if (problem) return context.error('invalid-reference-modification', problem, node.span);
  return length ? { start, length } : { start };
}

function findSliceProblem(start: number | undefined, length: number | undefined, name: string, limit: number) {
  if (start !== undefined && start < 1) return `Positions in ${name} are counted from 1, not ${start}.`;
  if (length !== undefined && length < 1) return `A part of ${name} must be at least 1 character long.`;
  const end = (start ?? 1) + (length ?? 1) - 1;
  if (end <= limit) return undefined;
  return `This reaches position ${end}, but ${name} has only ${counted(limit, 'character')}.`;
}

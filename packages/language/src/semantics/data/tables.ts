/** The names in an OCCURS clause, which can be resolved only when all the data is known. */
import { type DataItem, enclosingTables, type SortKey } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';
import type { Context } from '../context';
import { present } from '../draft';
import { requireInteger, requireNumeric } from '../expressions/operands';
import { checkSingleItem } from '../expressions/references';
import { resolveItem } from '../names';
import { nameOf } from '../wording';
import type { Described } from './entries';

export function linkTable(context: Context, { item, entry }: Described): void {
  const clause = clauseOf(entry.clauses, 'occurs');
  if (!clause || !item.occurs) return;
  item.occurs = {
    ...item.occurs,
    dependingOn: clause.dependingOn && checkCounter(context, item, clause.dependingOn),
    keys: checkTableKeys(context, item, clause.keys),
  };
}

/** Each item of a type has a counter of the same name, and its table depends on the nearest. */
function checkCounter(context: Context, table: DataItem, node: syntax.QualifiedName): DataItem | undefined {
  const qualifiers = node.qualifiers.map(({ name }) => name);
  const namesakes = table.sharesEntry ? context.scope.find(node.name.name, qualifiers) : [];
  for (let group = table.parent; group && namesakes.length > 1; group = group.parent) {
    const around = group;
    const fits = (item: DataItem) => liesWithin(item, around);
    if (namesakes.some(({ symbol }) => symbol.kind === 'data-item' && fits(symbol))) {
      return checkIntegerItem(context, node, 'read', fits)?.item;
    }
  }
  return checkIntegerItem(context, node, 'read')?.item;
}

/** The item in DEPENDING ON or RELATIVE KEY. */
export function checkIntegerItem(
  context: Context,
  node: syntax.QualifiedName,
  access: 'read' | 'write',
  fits?: (item: DataItem) => boolean,
) {
  const reference = checkSingleItem(context, node, access, fits);
  return reference && requireNumeric(context, reference, node) && requireInteger(context, reference, node) && reference;
}

export function liesWithin(item: DataItem | undefined, group: DataItem): boolean {
  return item !== undefined && (item === group || liesWithin(item.parent, group));
}

/** A phrase without names stands for the whole element. */
export function checkTableKeys(context: Context, table: DataItem, phrases: readonly syntax.KeyPhrase[]): SortKey[] {
  const isKey = (item: DataItem) => enclosingTables(item).at(-1) === table;
  const checkKey = (name: syntax.QualifiedName) => {
    const item = resolveItem(context, name, 'read', isKey);
    if (item?.bits) return context.cannotRun('a BIT item as a key', name.span);
    if (!item || isKey(item)) return item;
    const problem = liesWithin(item, table) ? 'it is in a table of its own' : 'it is not a part of it';
    return context.error('invalid-key', `${nameOf(item)} cannot be a key of ${nameOf(table)}: ${problem}.`, name.span);
  };
  return phrases.flatMap(({ names, order }) => {
    const items = names.length > 0 ? present(names.map(checkKey)) : [table];
    return items.map(item => ({ item, descending: order === 'DESCENDING' }));
  });
}

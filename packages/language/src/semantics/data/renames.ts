/** Level 66: another name for one item of a record, or for a run of them. */
import { type DataItem, enclosingTables } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';
import type { Context } from '../context';
import { recordOf } from '../expressions/lengths';
import { resolveItem } from '../names';
import { nameOf } from '../wording';
import type { Described } from './entries';

export function layOutRenaming(context: Context, { item, entry }: Described): void {
  const clause = clauseOf(entry.clauses, 'renames');
  if (!clause && !entry.damaged) context.error('invalid-renames', 'Level 66 needs a RENAMES clause.', entry.span);
  const first = clause && checkRenamed(context, clause.from, item);
  const last = clause?.through ? checkRenamed(context, clause.through, item) : first;
  if (!clause || !first || !last) {
    context.doubtfulItems.add(item);
    item.size = 1;
    return;
  }

  item.offset = first.offset;
  item.size = Math.max(first.size, last.offset + last.size - first.offset);
  if (first === last) {
    const { type, usage, picture, variableTable } = first;
    Object.assign(item, { type, usage, picture, variableTable });
  } else if (last.offset < first.offset || last.offset + last.size < first.offset + first.size) {
    const message = `${nameOf(last)} must not begin or end before ${nameOf(first)}.`;
    context.error('invalid-renames', message, clause.span);
  }
}

function checkRenamed(context: Context, node: syntax.QualifiedName, renaming: DataItem): DataItem | undefined {
  const record = recordOf(renaming);
  const isCandidate = (item: DataItem) => recordOf(item) === record && item.level !== 66;
  const item = resolveItem(context, node, 'read', isCandidate);
  if (!item) return undefined;
  if (!isCandidate(item)) {
    return context.error('invalid-renames', `${nameOf(item)} is not a part of ${nameOf(record)}.`, node.span);
  }
  if (item.followsTables) return context.cannotRun('RENAMES of an item after a table with DEPENDING ON', node.span);
  if (item.bits) return context.cannotRun('RENAMES of a BIT item', node.span);
  if (enclosingTables(item).length === 0) return item;
  return context.error('invalid-renames', `${nameOf(item)} is in a table, so it cannot be renamed.`, node.span);
}

/** BASED ON: a record that lies wherever a pointer leads at the moment. */
import type { DataItem } from '../../model';
import { clauseOf } from '../clauses';
import type { Context } from '../context';
import { checkSingleItem } from '../expressions/references';
import { nameOf } from '../wording';
import type { Described } from './described';

export function linkBasedRecord(context: Context, { item, entry }: Described): void {
  const node = clauseOf(entry.clauses, 'based')?.pointer;
  const pointer = node && checkSingleItem(context, node, 'read')?.item;
  if (!node || !pointer) return;
  if (pointer.usage !== 'pointer')
    return context.error('not-pointer', `${nameOf(pointer)} is not a pointer.`, node.span);
  for (let step: DataItem | undefined = pointer; step; step = step.area.basedOn) {
    if (step.area !== item.area) continue;
    return context.error(
      'not-based',
      `${nameOf(pointer)} can itself be found only through ${nameOf(item)}.`,
      node.span,
    );
  }
  item.area.basedOn = pointer;
}

import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';
import type { Context } from '../context';
import type { ElementaryType } from '../data/item-type';
import { TEXT_TYPE } from '../data/items';
import { checkConstant } from '../expressions/constants';

/** In a report, a text VALUE implies its PICTURE, and an entry that prints nothing needs none. */
export function impliedReportType(context: Context, entry: syntax.DataEntry): ElementaryType | undefined {
  const node = clauseOf(entry.clauses, 'value')?.values.at(0)?.from;
  const value = node && checkConstant(context, node);
  if (value?.kind === 'text') {
    const size = value.bytes.length;
    return value.national
      ? { type: { kind: 'national', encoding: value.national, justified: false }, size, usage: 'national' }
      : { type: TEXT_TYPE, size, usage: 'display' };
  }
  const hasContents = entry.clauses.some(({ kind }) => ['value', 'source', 'sum', 'column'].includes(kind));
  if (!hasContents) return { type: TEXT_TYPE, size: 1, usage: 'display' };
  return context.errorOfOmission('missing-picture', 'This report item needs a PICTURE.', entry.span);
}

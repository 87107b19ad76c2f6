/** STRING and UNSTRING BY CSV-FORMAT. */
import { type Action, csvFields, type DataItem, type Reference } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { categoryOf, categoryOfItem, describeCategory } from '../expressions/categories';
import { checkText, reportCategory } from '../expressions/operands';
import { checkIntegerTarget, checkReference, checkTarget } from '../expressions/references';
import { nameOf } from '../wording';
import { checkOutcomes } from './outcomes';

const ROW_CATEGORIES = ['alphanumeric', 'national', 'group'];
const ROW = 'an alphanumeric or national item';

export function checkStringCsv(
  context: Context,
  node: syntax.StringStatement,
  { separator, type, span }: syntax.CsvFormat,
): Action | undefined {
  const [{ sources, delimiter }] = node.groups;
  const row = checkTarget(context, node.into);
  const pointer = checkIntegerTarget(context, node.pointer);
  const overflow = checkOutcomes(context, node.overflow);
  if (node.groups.length > 1 || sources.length > 1 || delimiter || sources[0].kind !== 'reference') {
    return context.error('invalid-csv', 'This form of STRING takes one data item, without DELIMITED.', span);
  }
  const record = requireFields(context, checkReference(context, sources[0], 'read'), sources[0]);
  const mode = type && /^MODE-([1-4])$/.exec(type.name)?.[1];
  if (type && !mode) return context.error('invalid-csv', 'The TYPE is MODE-1, MODE-2, MODE-3 or MODE-4.', type.span);
  if (!row || !record) return undefined;
  if (!ROW_CATEGORIES.includes(categoryOf(row))) return reportCategory(context, 'not-text', row, ROW, node.into);
  return { kind: 'string-csv', record, row, separator, mode: mode ? Number(mode) : undefined, pointer, overflow };
}

export function checkUnstringCsv(
  context: Context,
  node: syntax.UnstringStatement,
  { separator, type, span }: syntax.CsvFormat,
): Action | undefined {
  const [{ item, delimiterIn, countIn }] = node.targets;
  const row = checkText(context, node.source);
  const record = requireFields(context, checkTarget(context, item), item);
  const pointer = checkIntegerTarget(context, node.pointer);
  const tally = checkIntegerTarget(context, node.tallying);
  const overflow = checkOutcomes(context, node.overflow);
  if (node.targets.length > 1 || node.delimiters.length > 0 || delimiterIn || countIn || type) {
    const message = 'This form of UNSTRING takes one receiving item, without DELIMITED, DELIMITER, COUNT or TYPE.';
    return context.error('invalid-csv', message, span);
  }
  if (!row || !record) return undefined;
  if (!ROW_CATEGORIES.includes(categoryOf(row))) return reportCategory(context, 'not-text', row, ROW, node.source);
  return { kind: 'unstring-csv', record, row, separator, pointer, tally, overflow };
}

function requireFields(context: Context, record: Reference | undefined, node: syntax.Node): Reference | undefined {
  const unfit = record && findUnfitField(record.item);
  if (!unfit) return record;
  const description = unfit.usage === 'index' ? 'an index' : describeCategory(categoryOfItem(unfit));
  return context.error(
    'invalid-csv',
    `${nameOf(unfit)} is ${description}, so it cannot be a field of a row.`,
    node.span,
  );
}

function findUnfitField(item: DataItem): DataItem | undefined {
  if (item.children.length > 0) return csvFields(item).map(findUnfitField).find(Boolean);
  return item.usage === 'index' || ['pointer', 'object', 'boolean'].includes(categoryOfItem(item)) ? item : undefined;
}

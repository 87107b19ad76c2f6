/** Offsets and sizes within a record. */
import { type DataItem, extentOf } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';
import type { Context } from '../context';
import { checkCount } from '../expressions/constants';
import { counted, nameOf } from '../wording';
import { checkEncodingClause } from './encodings';
import type { Described } from './entries';
import { checkClausesFit, checkEncodingFits, elementaryType, type Inherited } from './item-type';
import { TEXT_TYPE } from './items';

/** 256 MiB, for any one record. */
export const MAX_RECORD_SIZE = 2 ** 28;
const MAX_ALIGNMENT = 8;

export function layOutRecord(record: Described): void {
  const { item } = record;
  layOut(record, 0, { synchronized: false, encoding: record.fileEncoding });
  if (item.variableTable && record.home.dialect.slidesAfterTables) noteEarlierTables(record, []);
  item.area.size = Math.max(item.area.size, extentOf(item));
}

export { extentOf };

/** Returns the strictest alignment within the item. */
function layOut(described: Described, offset: number, outer: Inherited): number {
  const { item, entry, home: context } = described;
  const encoding = checkEncodingClause(context, clauseOf(entry.clauses, 'encoding'));
  const inherited: Inherited = {
    encoding: encoding ?? outer.encoding,
    usage: clauseOf(entry.clauses, 'usage') ?? outer.usage,
    sign: clauseOf(entry.clauses, 'sign') ?? described.outerSign ?? outer.sign,
    synchronized: outer.synchronized || clauseOf(entry.clauses, 'synchronized') !== undefined,
  };
  item.offset = offset;
  item.picture = clauseOf(entry.clauses, 'picture')?.picture;
  item.anyLength = clauseOf(entry.clauses, 'any-length') !== undefined;
  if (entry.damaged || clauseOf(entry.clauses, 'unsupported')) doubt(context, item);
  const occurs = clauseOf(entry.clauses, 'occurs');
  if (occurs) describeTable(context, described, occurs);

  const isGroup = described.children.length > 0;
  const alignment = (isGroup ? layOutGroup : layOutElementary)(context, described, inherited);
  // Each element of a table ends with enough slack for the next to be aligned as it is.
  if (occurs) item.size = roundUp(item.size, alignment);
  if (!entry.damaged && (isGroup || !context.doubtfulItems.has(item))) checkClausesFit(context, described);
  if (!isGroup) checkEncodingFits(context, described, encoding !== undefined);
  if (extentOf(item) > MAX_RECORD_SIZE) refuseSize(context, described);
  return alignment;
}

function layOutElementary(context: Context, described: Described, inherited: Inherited): number {
  const { item, entry } = described;
  const isExcused = context.doubtfulItems.has(item) && !clauseOf(entry.clauses, 'picture');
  const description = isExcused ? undefined : elementaryType(context, described, inherited);
  if (!description) doubt(context, item);
  Object.assign(item, description ?? { type: TEXT_TYPE, size: 1 });

  const canAlign =
    (item.type.kind === 'binary' || item.type.kind === 'float') && Number.isInteger(Math.log2(item.size));
  const alignment = inherited.synchronized && canAlign ? Math.min(item.size, MAX_ALIGNMENT) : 1;
  if (!item.redefines) item.offset = roundUp(item.offset, alignment);
  return alignment;
}

function layOutGroup(context: Context, { item, children }: Described, inherited: Inherited): number {
  let end = item.offset;
  let alignment = 1;
  /** How many bits of the byte before `end` are taken, where more may follow in it. */
  let usedBits = 0;
  for (const child of children) {
    const { redefines } = child.item;
    alignment = Math.max(alignment, layOut(child, redefines?.offset ?? end, inherited));
    if (child.item.bits || usedBits > 0 || redefines?.bits) usedBits = placeBits(context, child, usedBits, inherited);
    end = Math.max(end, child.item.offset + extentOf(child.item));
    if (redefines) checkRedefinedSize(context, child, redefines);

    if (item.variableTable && !redefines && !context.dialect.slidesAfterTables) {
      context.cannotRun('an item that follows a table with DEPENDING ON', child.item.span ?? child.entry.span);
    }
    const isVariable = clauseOf(child.entry.clauses, 'occurs')?.dependingOn !== undefined;
    if (child.item.holdsObjects) item.holdsObjects = true;
    item.variableTable ??= isVariable ? child.item : child.item.variableTable;
  }
  item.size = end - item.offset;
  if (item.occurs && item.variableTable?.span) {
    context.cannotRun('a table with DEPENDING ON inside another table', item.variableTable.span);
  }
  return alignment;
}

/** Moves a USAGE BIT item into the free bits of the byte before it. Gives the bits taken in the last byte after it. */
function placeBits(
  context: Context,
  { item, entry }: Described,
  usedBits: number,
  { synchronized }: Inherited,
): number {
  const { bits, redefines, occurs } = item;
  const span = item.span ?? entry.span;
  if (!bits && redefines?.bits?.offset) {
    context.error(
      'invalid-redefines',
      `${nameOf(redefines)} begins within a byte, so only BIT items can redefine it.`,
      span,
    );
  }
  if (!bits) return redefines ? usedBits : 0;
  if (clauseOf(entry.clauses, 'occurs')?.dependingOn) context.cannotRun('a table of BIT items with DEPENDING ON', span);
  const standsAlone = synchronized || clauseOf(entry.clauses, 'synchronized') !== undefined;
  const offset = redefines ? (redefines.bits?.offset ?? 0) : standsAlone ? 0 : usedBits;
  if (offset > 0 && !redefines) item.offset--;
  item.bits = { offset, length: bits.length };
  item.size = Math.ceil((offset + bits.length) / 8);
  if (redefines) return usedBits;
  return standsAlone ? 0 : (offset + bits.length * (occurs?.maximum ?? 1)) % 8;
}

/** Gives the tables with DEPENDING ON that come before whatever follows the item. */
function noteEarlierTables(
  { item, entry, children, home }: Described,
  earlier: readonly DataItem[],
): readonly DataItem[] {
  if (earlier.length > 0) {
    item.followsTables = earlier;
    const obstacle = findObstacleToSliding(item, entry);
    if (obstacle) home.cannotRun(`${obstacle} after a table with DEPENDING ON`, item.span ?? entry.span);
  }
  let tables = earlier;
  for (const child of children) {
    const { redefines } = child.item;
    if (redefines) noteEarlierTables(child, redefines.followsTables ?? []);
    else tables = noteEarlierTables(child, tables);
  }
  return clauseOf(entry.clauses, 'occurs')?.dependingOn ? [...tables, item] : tables;
}

/** These need a place that is known before the program runs. */
function findObstacleToSliding({ type, usage }: DataItem, { clauses }: syntax.DataEntry): string | undefined {
  if (clauseOf(clauses, 'value')) return 'an item with a VALUE';
  if (usage === 'object') return 'an object reference';
  return type.kind === 'national' && type.encoding !== 'shift_jis' ? 'a national item in Unicode' : undefined;
}

function describeTable(context: Context, { item, indexes }: Described, clause: syntax.OccursClause): void {
  const maximum =
    clause.maximum === 'UNBOUNDED'
      ? context.cannotRun('OCCURS UNBOUNDED', clause.span)
      : checkCount(context, clause.maximum);
  const minimum = clause.minimum ? checkCount(context, clause.minimum) : 1;
  if (maximum === 0) context.error('invalid-occurs', 'A table must have at least one element.', clause.span);
  else if (maximum && minimum && minimum > maximum) {
    context.error('invalid-occurs', `The minimum, ${minimum}, is above the maximum, ${maximum}.`, clause.span);
  } else if (clause.minimum && !clause.dependingOn) {
    context.warning('invalid-occurs', 'Without DEPENDING ON, this table always has its maximum size.', clause.span);
  }
  if (!maximum) doubtAllWithin(context, item);
  const count = maximum || 1;
  item.occurs = { minimum: clause.dependingOn ? (minimum ?? 1) : count, maximum: count, keys: [], indexes };
}

function checkRedefinedSize(context: Context, { item, entry }: Described, original: DataItem): void {
  const excess = extentOf(item) - extentOf(original);
  if (excess <= 0 || context.doubtfulItems.has(item) || context.doubtfulItems.has(original)) return;
  const message = `${nameOf(item)} is ${counted(excess, 'byte')} longer than ${nameOf(original)}, which it redefines.`;
  context.warning('invalid-redefines', message, item.span ?? entry.span);
}

/** Its size is then taken as one byte, so that the groups around it are not refused as well. */
function refuseSize(context: Context, { item, entry }: Described): void {
  const message = `${nameOf(item)} needs ${extentOf(item)} bytes; the limit is ${MAX_RECORD_SIZE} (256 MiB).`;
  context.error('item-too-large', message, item.span ?? entry.span);
  doubtAllWithin(context, item);
  item.size = 1;
  item.occurs &&= { ...item.occurs, minimum: 1, maximum: 1 };
}

/** The size of every group around a doubtful item is in doubt too. */
function doubt(context: Context, item: DataItem | undefined): void {
  for (; item; item = item.parent) context.doubtfulItems.add(item);
}

function doubtAllWithin(context: Context, item: DataItem): void {
  doubt(context, item);
  for (const child of item.children) doubtAllWithin(context, child);
}

function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

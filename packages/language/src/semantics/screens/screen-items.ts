/** From the entries of a SCREEN SECTION to the fields that each of its items stands for. */
import { isNumeric } from '@cobol-studio/data-types';
import { type DataItem, enclosingTables, type Expression, type Reference, type ScreenField } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';
import type { Context } from '../context';
import type { Described } from '../data/entries';
import { workItem } from '../data/items';
import { checkConstant } from '../expressions/constants';
import { integerLiteral } from '../expressions/literals';
import { checkTarget, wholeItem } from '../expressions/references';
import { type Access, peek, resolveItem } from '../names';
import { canMove } from '../statements/move';
import { nameOf } from '../wording';
import { checkFieldClauses, screenError } from './field-clauses';

/** One occurrence of a screen item. */
export interface Occurrence {
  readonly item: DataItem;
  readonly numbers: readonly number[];
  readonly field: ScreenField;
}

interface CheckedEntry {
  readonly item: DataItem;
  readonly field: ScreenField;
  readonly children: readonly CheckedEntry[];
}

/** They act once, where they are written. */
const NOT_INHERITED: readonly string[] = ['bell', 'blank-line', 'blank-screen', 'erase-eol', 'erase-eos'];
const MOST_FIELDS = 5000;

const occurrencesByRecord = new WeakMap<DataItem, readonly Occurrence[]>();

/** In the order in which they are shown. */
export function occurrencesIn(record: DataItem): readonly Occurrence[] {
  return occurrencesByRecord.get(record) ?? [];
}

export function checkScreen(context: Context, record: Described): void {
  const entry = checkEntry(context, record, { attributes: [] });
  if (countOf(entry) <= MOST_FIELDS) occurrencesByRecord.set(record.item, unroll(entry, []));
  else screenError(context, `${nameOf(record.item)} has more than ${MOST_FIELDS} fields.`, record.entry);
}

function checkEntry(context: Context, described: Described, group: ScreenField): CheckedEntry {
  const { item, entry, children } = described;
  const own = checkFieldClauses(context, entry.clauses);
  const field: ScreenField = {
    ...own,
    foreground: own.foreground ?? group.foreground,
    background: own.background ?? group.background,
    prompt: own.prompt ?? group.prompt,
    attributes: [...group.attributes.filter(attribute => !NOT_INHERITED.includes(attribute)), ...own.attributes],
  };
  for (const clause of entry.clauses) {
    if (clause.kind === 'timeout') screenError(context, 'TIMEOUT belongs in the ACCEPT statement.', clause);
    if (clause.kind === 'occurs' && clause.dependingOn) context.cannotRun('DEPENDING ON in a screen item', clause.span);
    if (children.length > 0 && ['from', 'to', 'using', 'value'].includes(clause.kind)) {
      screenError(context, `In a screen, ${clause.kind.toUpperCase()} is only for elementary items.`, clause);
    }
  }
  const contents = children.length === 0 && !context.doubtfulItems.has(item) && checkContents(context, described);
  return { item, field: { ...field, ...contents }, children: children.map(child => checkEntry(context, child, field)) };
}

function checkContents(context: Context, { item, entry }: Described): Partial<ScreenField> | undefined {
  const [from, to, using] = (['from', 'to', 'using'] as const).map(kind => clauseOf(entry.clauses, kind)?.value);
  const value = clauseOf(entry.clauses, 'value')?.values.at(0)?.from;
  if (using && (from ?? to))
    return screenError(context, 'USING stands for both FROM and TO, so it takes neither.', using);
  if (value && (from ?? using)) return screenError(context, 'A screen item shows either a VALUE or data.', value);
  if (item.picture !== undefined && item.usage !== 'display' && item.usage !== 'national') {
    return screenError(context, 'A screen item must have USAGE DISPLAY.', entry);
  }
  const targetNode = using ?? to;
  const written = targetNode && checkData(context, item, targetNode, 'write');
  const target = written?.kind === 'reference' ? written : undefined;
  if (item.picture === undefined) {
    const source = using
      ? target
      : from
        ? checkData(context, item, from, 'read')
        : value && checkConstant(context, value);
    return { source, target, buffer: target && targetNode && bufferFor(context, target, targetNode) };
  }
  const buffer = wholeItem(item);
  const source = using ? target : from ? checkData(context, item, from, 'read') : item.value;
  const sourceNode = using ?? from;
  if (source && sourceNode && !canMove(context, source, buffer, sourceNode, sourceNode)) return undefined;
  if (target && targetNode && !canMove(context, buffer, target, entry.name ?? targetNode, targetNode)) return undefined;
  return { source, target, buffer };
}

/** Under OCCURS a table is named without subscripts, and each occurrence supplies its own. */
function checkData(context: Context, item: DataItem, node: syntax.Operand, access: Access): Expression | undefined {
  const symbol = node.kind === 'reference' && node.subscripts.length === 0 && !node.modifier && peek(context, node);
  const tables = symbol && symbol.kind === 'data-item' ? enclosingTables(symbol) : [];
  const own = enclosingTables(item);
  if (node.kind !== 'reference') return context.expression(node);
  if (tables.length === 0 || tables.length !== own.length) {
    return access === 'write' ? checkTarget(context, node) : context.expression(node);
  }
  const data = resolveItem(context, node, access);
  if (tables.every((table, level) => timesOf(table) >= timesOf(own[level]))) return data && wholeItem(data);
  return screenError(context, `${node.name.name} has fewer elements than this screen item.`, node);
}

/** What is edited in place of an item that has no screen PICTURE: the item itself, if it holds characters. */
export function bufferFor(context: Context, target: Reference, node: syntax.Node): Reference | undefined {
  const { type, usage } = target.item;
  if (target.slice || usage === 'display' || usage === 'national') return target;
  if (!isNumeric(type) || type.kind === 'float' || (usage !== 'binary' && usage !== 'packed')) {
    return screenError(context, `${nameOf(target.item)} cannot be typed on a screen.`, node);
  }
  const { digits, scale, signed } = type;
  const { signZones } = context.dialect;
  const zoned = { kind: 'zoned', digits, scale, signed, signLeading: true, signSeparate: false, signZones } as const;
  return wholeItem(workItem(context, { type: zoned, size: digits, usage: 'display' }));
}

function timesOf(item: DataItem): number {
  return item.occurs?.maximum ?? 1;
}

function countOf({ item, children }: CheckedEntry): number {
  return timesOf(item) * children.reduce((count, child) => count + countOf(child), 1);
}

function unroll({ item, field, children }: CheckedEntry, outer: readonly number[]): Occurrence[] {
  return Array.from({ length: timesOf(item) }, (_, index) => {
    const numbers = item.occurs ? [...outer, index + 1] : outer;
    const subscripted = (reference: Reference): Reference =>
      reference.subscripts.length < enclosingTables(reference.item).length
        ? { ...reference, subscripts: numbers.map(number => integerLiteral(number)) }
        : reference;
    const target = field.target && subscripted(field.target);
    const same = (reference: Reference) => (reference === field.target ? target : subscripted(reference));
    const source = field.source?.kind === 'reference' ? same(field.source) : field.source;
    const occurrence = {
      item,
      numbers,
      field: { ...field, source, target, buffer: field.buffer && same(field.buffer) },
    };
    return [occurrence, ...children.flatMap(child => unroll(child, numbers))];
  }).flat();
}

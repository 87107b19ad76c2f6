/** Data items as rows: elementary items, groups, tables and condition-names. */
import {
  type Condition,
  type ConditionName,
  type DataItem,
  enclosingTables,
  extentOf,
  type Reference,
  variableTablesIn,
} from '@cobol-studio/language';
import type { ByteRange } from '@cobol-studio/runtime';
import { Refusal } from '../refusal';
import { assignCondition, assignItem } from './assignment';
import { referenceTo } from './expressions';
import { describeType, encodingOf, formatItem, formatTruth } from './format';
import { qualifiedName, withSubscripts } from './item-names';
import { objectOf, type ShownObject } from './objects';
import { type Children, type Stored, type Variable, type Viewpoint, withDistinctNames } from './variable';

/** A USAGE BIT item may begin within its first byte. */
type ItemRange = ByteRange & { readonly firstBit?: number };

const PREVIEW_BYTES = 1024;
/** A client that asks for more elements than this at once, without paging, gets them in ranges. */
const PAGE = 1000;

/** With fewer subscripts than it needs, an item is shown as a table over the next one. */
export async function showItem(
  view: Viewpoint,
  item: DataItem,
  subscripts: readonly number[] = [],
  name = item.name ?? 'FILLER',
): Promise<Variable> {
  const { program } = view.scope;
  const expression = throughOwner(
    view,
    item.name && withSubscripts(qualifiedName(item.name, item.parent, program), subscripts),
  );
  const row = { name, type: describeType(item), expression };
  const table = enclosingTables(item).at(subscripts.length);
  const range = await rangeOf(view, item, subscripts);
  if (!range) return { ...row, value: 'no storage' };
  if (table) return { ...row, ...(await showTable(view, item, subscripts, table, range)) };

  const stored = await storedAt(view, item, range);
  if (!stored) return { ...row, value: `outside all storage, at ${range.address}` };
  const hasParts = item.children.length + item.conditionNames.length + item.renamingItems.length > 0;
  const object = item.objectType && (await objectOf(view, handleIn(stored), expression));
  const listParts = hasParts ? () => showParts(view, item, subscripts, stored) : undefined;
  const list = object?.parts.length ? () => showObjectData(object) : listParts;
  return {
    ...row,
    value: object?.summary ?? stored.format(stored.bytes),
    stored,
    children: list && { list },
    assign: async value => {
      await assignItem(view, referenceTo(item, subscripts), value, { takesBareText: true });
      return showItem(view, item, subscripts, name);
    },
  };
}

export function handleIn({ bytes }: Stored): number {
  return Buffer.from(bytes).readUInt32LE();
}

/** Within an object, only a plain name can be followed by OF and the reference. */
function throughOwner({ owner }: Viewpoint, expression: string | undefined): string | undefined {
  if (!owner) return expression;
  return owner.expression && expression && !/[ (]/.test(expression)
    ? `${expression} OF ${owner.expression}`
    : undefined;
}

async function showObjectData({ parts }: ShownObject): Promise<Variable[]> {
  const rows = parts.flatMap(({ view, records }) => records.map(record => showItem(view, record)));
  return withDistinctNames(await Promise.all(rows));
}

export async function storedAt({ storage, scope }: Viewpoint, item: DataItem, { address, size, firstBit }: ItemRange) {
  const bytes = await storage.read({ address, size: Math.min(size, PREVIEW_BYTES) });
  const format = (contents: Uint8Array) => formatItem(item, scope.program, contents, size, firstBit);
  const encoding = encodingOf(item, scope.program);
  return bytes && ({ address, size, scope, area: item.area, encoding, bytes, format } satisfies Stored);
}

async function rangeOf(view: Viewpoint, item: DataItem, subscripts: readonly number[]): Promise<ItemRange | undefined> {
  const { storage, scope } = view;
  const base = await baseOf(view, item);
  if (base === 0) return undefined;
  const tables = enclosingTables(item);
  const address = subscripts.reduce(
    (sum, subscript, level) => sum + (tables[level].bits ? 0 : (subscript - 1) * tables[level].size),
    base + item.offset - (await unusedBytes(view, item.followsTables)),
  );
  if (item.bits) {
    const start =
      item.bits.offset + (item.occurs ? ((subscripts.at(tables.length - 1) ?? 1) - 1) * item.bits.length : 0);
    const firstBit = start % 8;
    return { address: address + Math.floor(start / 8), size: Math.ceil((firstBit + item.bits.length) / 8), firstBit };
  }
  if (item.anyLength) return storage.evaluate({ kind: 'location', reference: referenceTo(item) }, scope);
  return { address, size: item.size - (await unusedBytes(view, variableTablesIn(item))) };
}

async function unusedBytes(view: Viewpoint, tables: readonly DataItem[] = []): Promise<number> {
  let unused = 0;
  for (const table of tables) unused += ((table.occurs?.maximum ?? 1) - (await elementCount(view, table))) * table.size;
  return unused;
}

async function baseOf(view: Viewpoint, { area }: DataItem): Promise<number> {
  const { storage, scope } = view;
  if (!area.basedOn) return storage.addressOf(area, scope);
  return (await baseOf(view, area.basedOn)) === 0 ? 0 : storage.integer(referenceTo(area.basedOn), scope);
}

/** A DEPENDING ON item that makes no sense hides nothing. */
async function elementCount(view: Viewpoint, { occurs }: DataItem): Promise<number> {
  const { storage, scope } = view;
  const maximum = occurs?.maximum ?? 1;
  if (!occurs?.dependingOn || (await baseOf(view, occurs.dependingOn)) === 0) return maximum;
  const count = await storage.integer(referenceTo(occurs.dependingOn), scope).catch(() => maximum);
  return count >= 0 && count <= maximum ? count : maximum;
}

async function showTable(view: Viewpoint, item: DataItem, outer: readonly number[], table: DataItem, first: ByteRange) {
  const count = await elementCount(view, table);
  const maximum = table.occurs?.maximum ?? count;
  const element = (subscript: number) => {
    const subscripts = [...outer, subscript];
    return showItem(view, item, subscripts, withSubscripts(item.name ?? 'FILLER', subscripts));
  };
  // Only a table's own elements lie together.
  const whole = { ...item, type: { kind: 'group' } } as const;
  const stored =
    table === item ? await storedAt(view, whole, { address: first.address, size: extentOf(item) }) : undefined;
  const value = table.occurs?.dependingOn ? `OCCURS ${count} of ${maximum}` : `OCCURS ${count}`;
  return { value, stored, children: elementsFrom(1, count, element) };
}

function elementsFrom(
  first: number,
  elementCount: number,
  element: (subscript: number) => Promise<Variable>,
): Children {
  const list = async (start = 0, wanted?: number): Promise<Variable[]> => {
    const count = Math.max(0, Math.min(wanted ?? elementCount, elementCount - start));
    if (count <= PAGE || (wanted !== undefined && count <= 10 * PAGE))
      return Promise.all(Array.from({ length: count }, (_, index) => element(first + start + index)));
    let step = PAGE;
    while (count > step * PAGE) step *= PAGE;
    return Array.from({ length: Math.ceil(count / step) }, (_, index) => {
      const from = first + start + index * step;
      const length = Math.min(step, count - index * step);
      return { name: `(${from} to ${from + length - 1})`, value: '', children: elementsFrom(from, length, element) };
    });
  };
  return { elementCount, list };
}

async function showParts(view: Viewpoint, item: DataItem, subscripts: readonly number[], stored: Stored) {
  const conditions = item.conditionNames.map(name => showConditionName(view, name, subscripts, stored));
  const parts = [...item.children, ...item.renamingItems].map(part => showItem(view, part, subscripts));
  return withDistinctNames(await Promise.all([...conditions, ...parts]));
}

/** `stored` is its variable's. */
export async function showConditionName(
  view: Viewpoint,
  conditionName: ConditionName,
  subscripts: readonly number[],
  stored: Stored | undefined,
): Promise<Variable> {
  const { name, variable } = conditionName;
  const reference = referenceTo(variable, subscripts);
  const value = await view.storage
    .evaluate({ kind: 'condition', condition: testOf(conditionName, reference) }, view.scope)
    .then(
      result => formatTruth(result.value),
      (error: unknown) => (error instanceof Refusal ? error.message : Promise.reject(error as Error)),
    );
  return {
    name,
    value,
    type: 'level 88',
    isCondition: true,
    expression: throughOwner(view, withSubscripts(qualifiedName(name, variable, view.scope.program), subscripts)),
    stored,
    assign: async truth => {
      await assignCondition(view, conditionName, reference, truth);
      return showConditionName(view, conditionName, subscripts, (await showItem(view, variable, subscripts)).stored);
    },
  };
}

function testOf({ values }: ConditionName, left: Reference): Condition {
  const operands = values.map(({ from, through }): Condition => {
    if (!through) return { kind: 'relation', operator: '=', left, right: from };
    const lowest = { kind: 'relation', operator: '>=', left, right: from } as const;
    return { kind: 'and', operands: [lowest, { kind: 'relation', operator: '<=', left, right: through }] };
  });
  return { kind: 'or', operands };
}

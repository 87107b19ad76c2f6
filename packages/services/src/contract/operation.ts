/** A subprogram as its clients see it. */
import { codecOf, type FieldCodec, representationOf } from '@cobol-studio/data-tools';
import { allItems, type DataItem, enclosingTables, locate, type Program } from '@cobol-studio/language';
import { ServiceError } from '../service-error';
import { type Member, membersOf } from './members';

export class Operation {
  readonly name: string;
  readonly inputs: readonly Member[];
  /** The parameters that are BY REFERENCE, and the RETURNING item. */
  readonly outputs: readonly Member[];
  /** In the order of the USING phrase. */
  readonly parameters: readonly DataItem[];
  /** The RETURNING item, unless it is a parameter too. */
  readonly result?: DataItem;
  private readonly codecs = new Map<DataItem, FieldCodec>();

  /** Throws if JSON cannot stand for one of the program's items. */
  constructor(
    readonly program: Program,
    readonly writesNumbersAsStrings = false,
  ) {
    const { name, parameters, returning } = program;
    this.name = name;
    this.parameters = parameters.map(({ item }) => item);
    this.result = returning && !this.parameters.includes(returning) ? returning : undefined;
    const changeable = parameters.flatMap(({ item, byValue }) => (byValue && item !== returning ? [] : item));
    const outputs = this.result ? [...changeable, this.result] : changeable;
    this.inputs = membersOf(this.parameters);
    this.outputs = membersOf(outputs);
    for (const records of [this.parameters, outputs]) checkItems(records, name);
    const representation = representationOf({}, program);
    for (const item of [...this.parameters, ...outputs].flatMap(allItems)) {
      if (item.children.length > 0) continue;
      const { name = 'FILLER', size, type } = item;
      const field = { name, item, offset: 0, size, type, isFiller: !item.name, variableTables: [] };
      this.codecs.set(item, codecOf(field, representation));
    }
  }

  /** For an elementary item. It takes a buffer that begins where the item does. */
  codec(item: DataItem): FieldCodec {
    const codec = this.codecs.get(item);
    if (!codec) throw new Error(`${item.name} is not an elementary item of ${this.name}`);
    return codec;
  }
}

function checkItems(records: readonly DataItem[], program: string): void {
  const items = new Set(records.flatMap(allItems));
  for (const item of items) {
    const obstacle = obstacleIn(item, items);
    if (!obstacle) continue;
    const place = item.span && locate(item.span);
    const where = place ? ` (${place.file}:${place.line})` : '';
    const remedy = 'Serve a program that calls it with plain data.';
    throw new ServiceError(
      'failure',
      `${program} cannot be served: ${item.name ?? 'FILLER'}${where} ${obstacle}. ${remedy}`,
    );
  }
}

function obstacleIn(item: DataItem, passed: ReadonlySet<DataItem>): string | undefined {
  const counter = item.occurs?.dependingOn;
  if (['pointer', 'program-pointer', 'object'].includes(item.usage) && item.children.length === 0) {
    return 'holds an address, which means nothing to a client';
  }
  if (item.anyLength) return 'has ANY LENGTH';
  if (item.bits) return 'has USAGE BIT';
  if (item.occurs && !item.parent) return 'has OCCURS at level 01';
  if (counter && !passed.has(counter)) return `depends on ${counter.name}, which is not passed with it`;
  if (item.followsTables?.some(table => enclosingTables(table).length > 1)) {
    return 'follows a table with DEPENDING ON that lies in another table';
  }
  return undefined;
}

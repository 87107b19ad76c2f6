/** One view of a record in one representation: its fields' codecs, and which of them a given record has. */
import type { DataItem } from '@cobol-studio/language';
import { hexOf, RecordFault } from '../data-error';
import type { Layout, View } from '../layout/layout';
import { lineage } from '../layout/fields';
import { codecOf } from './codec-of';
import type { FieldCodec } from './field-codec';
import { NumberField } from './number-field';
import type { Representation } from './representation';

export class ViewCodec {
  readonly fields: readonly FieldCodec[];
  /** For each field, its position in the layout's columns. */
  readonly columns: readonly number[];
  /** A record of blanks and zeros. */
  readonly blank: Buffer;
  readonly space: number;
  /** For each table with DEPENDING ON an item of the record itself. */
  private readonly counters = new Map<DataItem, NumberField>();

  constructor(
    readonly view: View,
    readonly index: number,
    layout: Layout,
    representation: Representation,
  ) {
    this.fields = view.fields.map(field => codecOf(field, representation));
    this.columns = view.fields.map(field => layout.columnOf(field.name) ?? -1);
    this.space = representation.text.fromAscii[0x20];
    this.blank = Buffer.alloc(layout.recordLength);
    for (const codec of this.fields) codec.clear(this.blank);
    for (const table of new Set(view.fields.flatMap(field => field.variableTables.map(each => each.table)))) {
      const item = table.occurs?.dependingOn;
      if (!item || !lineage(item).includes(view.record)) continue;
      const { name = '', offset, size, type } = item;
      const counter = codecOf({ name, item, offset, size, type, isFiller: false, variableTables: [] }, representation);
      if (counter instanceof NumberField) this.counters.set(table, counter);
    }
  }

  /** False for a field beyond the end of the record, or beyond the count of its table. */
  has(codec: FieldCodec, record: Buffer, length: number): boolean {
    if (codec.offset >= length) return false;
    if (this.counters.size === 0) return true;
    for (const { table, subscript } of codec.field.variableTables) {
      if (subscript > this.countOf(table, record, length)) return false;
    }
    return true;
  }

  /** Throws unless each DEPENDING ON item is in its range, and the record has room for what it counts. */
  checkCounts(record: Buffer, length: number): void {
    if (this.counters.size === 0) return;
    for (const table of this.counters.keys()) this.countOf(table, record, length);
    const needed = this.describedLength(record, length);
    const [counter] = this.counters.values();
    if (length < needed)
      throw this.countFault(counter, record, `this needs ${needed} bytes, but the record has ${length}`);
  }

  /** How long a program would write it, if it was read from a file whose records have no length of their own. */
  naturalLength(record: Buffer, length: number): number {
    const hasRest = record.subarray(this.view.record.size, length).some(byte => byte !== this.space);
    return hasRest ? length : Math.min(this.describedLength(record, length), length);
  }

  /** The length by the record description and its DEPENDING ON item. */
  describedLength(record: Buffer, length: number): number {
    const { size, variableTable: table } = this.view.record;
    if (!table?.occurs) return size;
    return size - (table.occurs.maximum - this.countOf(table, record, length)) * table.size;
  }

  tableCountedBy(codec: FieldCodec): DataItem | undefined {
    return [...this.counters].find(([, counter]) => counter.field.item === codec.field.item)?.[0];
  }

  /** Whether the record's length is all that tells how many elements its table has. */
  get isCountedElsewhere(): boolean {
    const table = this.view.record.variableTable;
    return table !== undefined && !this.counters.has(table);
  }

  private countOf(table: DataItem, record: Buffer, length: number): number {
    const { minimum, maximum } = table.occurs ?? { minimum: 1, maximum: 1 };
    const counter = this.counters.get(table);
    if (!counter) return maximum;
    const count = Number(counter.checkedValue(record, length));
    if (count >= minimum && count <= maximum) return count;
    throw this.countFault(counter, record, `it is ${count}, but ${table.name} has ${minimum} to ${maximum} elements`);
  }

  private countFault({ field, offset, end }: NumberField, record: Buffer, cause: string): RecordFault {
    return new RecordFault(cause, field.name, hexOf(record.subarray(offset, end)));
  }
}

/** The ways in which a file's records can be read, and the columns that they make together. */
import { isNumeric } from '@cobol-studio/data-types';
import { allItems, type CobolFile, type DataItem, firstDefinition, type Program } from '@cobol-studio/language';
import { DataError, listNames } from '../data-error';
import type { LayoutDescription } from '../types/results';
import type { LayoutRule } from '../types/settings';
import { type Field, fieldsOf, gap, lineage, nameKey, uniqueNames } from './fields';
import type { RecordDescriptions } from './read-source';

export interface View {
  readonly name: string;
  readonly when?: string;
  readonly record: DataItem;
  readonly fields: readonly Field[];
}

export interface ByteRange {
  readonly offset: number;
  readonly length: number;
}

export class Layout {
  readonly program: Program;
  readonly file: CobolFile | undefined;
  readonly records: readonly DataItem[];
  /** One for each rule. Without rules, one for each record description. */
  readonly views: readonly View[];
  /** The first field of each name, over all views. */
  readonly columns: readonly Field[];
  readonly hasRules: boolean;
  private readonly columnNumbers = new Map<string, number>();

  constructor(
    descriptions: RecordDescriptions,
    rules: readonly LayoutRule[],
    /** The longest that a record can be. */
    readonly recordLength: number,
  ) {
    ({ program: this.program, file: this.file, records: this.records } = descriptions);
    this.hasRules = rules.length > 0;
    const choices = this.hasRules
      ? rules.map(rule => this.choose(rule))
      : this.records.map(record => ({ name: record.name ?? 'FILLER', record, chosen: new Set<DataItem>() }));
    const shown = choices.flatMap(({ record, chosen }) => fieldsOf(record, chosen).flatMap(field => field.item ?? []));
    const names = uniqueNames([...new Set(shown)]);
    this.views = choices.map(({ name, record, chosen }, index) => {
      const rest = record.size < recordLength ? [gap(record.size, recordLength - record.size)] : [];
      return { name, when: rules.at(index)?.when, record, fields: [...fieldsOf(record, chosen, names), ...rest] };
    });
    const columns: Field[] = [];
    for (const field of this.views.flatMap(view => view.fields)) {
      if (this.columnOf(field.name) === undefined) this.columnNumbers.set(nameKey(field.name), columns.push(field) - 1);
    }
    this.columns = columns;
  }

  columnOf(name: string): number | undefined {
    return this.columnNumbers.get(nameKey(name));
  }

  /** Takes `NAME`, `NAME OF GROUP` and `GROUP.NAME`. */
  itemNamed(text: string): DataItem {
    const qualified = text.split(/\s+(?:OF|IN)\s+/i).flatMap(part => part.split('.').reverse());
    const [name, ...groups] = qualified.map(nameKey);
    const isNamed = (item: DataItem, key: string) => nameKey(item.name ?? '') === key;
    const found = this.records
      .flatMap(allItems)
      .filter(item => isNamed(item, name) && groups.every(group => lineage(item).some(each => isNamed(each, group))));
    if (found.length === 1) return found[0];
    const fault = found.length === 0 ? 'is not in the layout' : 'names several items. Qualify it with OF';
    throw new DataError('usage', `${text} ${fault}.`);
  }

  /** The bytes that a key means: a field, a group, or `POSITION:LENGTH`. */
  rangeNamed(text: string): ByteRange & { readonly field?: Field } {
    const [, position, length] = /^\s*(\d+):(\d+)\s*$/.exec(text)?.map(Number) ?? [];
    if (position !== undefined) {
      if (position >= 1 && length >= 1 && position + length - 1 <= this.recordLength) {
        return { offset: position - 1, length };
      }
      throw new DataError('usage', `${text} does not lie in a record of ${this.recordLength} bytes.`);
    }
    const column = this.columnOf(text);
    const field = column === undefined ? this.wholeField(this.itemNamed(text)) : this.columns[column];
    return { offset: field.offset, length: field.size, field };
  }

  /** The fields that make up these bytes exactly, in the first view that has such. */
  fieldsIn({ offset, length }: ByteRange): readonly Field[] | undefined {
    const within = (field: Field) => field.offset >= offset && field.offset + field.size <= offset + length;
    const candidates = this.views.map(view => view.fields.filter(within));
    return candidates.find(fields => fields.reduce((sum, field) => sum + field.size, 0) === length);
  }

  /** Several record descriptions cannot be told apart without being told how. */
  requireRules(): void {
    if (this.hasRules || this.views.length === 1) return;
    const names = listNames(this.views.map(view => view.name));
    const remedy = 'Choose with --layout NAME, or with a --layout "NAME WHEN CONDITION" for each.';
    throw new DataError('usage', `The layout has several records: ${names}. ${remedy}`);
  }

  describe(): LayoutDescription {
    const items = this.records.flatMap(allItems);
    const alternatives = items.flatMap(item => (item.redefines ? [firstDefinition(item), item] : []));
    const names = uniqueNames(items);
    return {
      choices: [...new Set([...this.records, ...alternatives])].flatMap(item => names.get(item) ?? []),
      views: this.views.map(({ name, when, fields }) => ({
        name,
        when,
        fields: fields.map(({ name, offset, size, item, type, isFiller }) => {
          const usage = item?.usage ?? 'display';
          return { name, offset, size, picture: item?.picture, usage, isNumeric: isNumeric(type), isFiller };
        }),
      })),
    };
  }

  private wholeField(item: DataItem): Field {
    if (lineage(item).some(each => each.occurs)) throw new DataError('usage', `${item.name} needs a subscript.`);
    const { name = 'FILLER', offset, size, type } = item;
    return { name, item, offset, size, type, isFiller: false, variableTables: [] };
  }

  private choose({ use }: LayoutRule): { name: string; record: DataItem; chosen: Set<DataItem> } {
    const chosen = new Set(use.flatMap(name => lineage(this.itemNamed(name))));
    const records = this.records.filter(record => chosen.has(record));
    const places = new Set([...chosen].map(firstDefinition));
    if (records.length !== 1 || places.size !== chosen.size) {
      throw new DataError('usage', `A record cannot be read as all of ${use.join(', ')} at once.`);
    }
    return { name: use.join(', '), record: records[0], chosen };
  }
}

/** A record description written out as a flat list of fields: one for each element of each elementary item. */
import type { DataType } from '@cobol-studio/data-types';
import { type DataItem, firstDefinition } from '@cobol-studio/language';
import { DataError } from '../data-error';

export interface Field {
  readonly name: string;
  /** Absent for the bytes between the end of a description and the end of the record. */
  readonly item?: DataItem;
  readonly offset: number;
  readonly size: number;
  readonly type: DataType;
  readonly isFiller: boolean;
  /** The tables with DEPENDING ON that it lies in, and in which element. */
  readonly variableTables: readonly { readonly table: DataItem; readonly subscript: number }[];
}

const TEXT: DataType = { kind: 'alphanumeric', alphabetic: false, justified: false };

/** The item itself, and the groups that it lies in, out to its record. */
export function lineage(item: DataItem): DataItem[] {
  return item.parent ? [item, ...lineage(item.parent)] : [item];
}

/** How names are compared: `cust_name`, `Cust Name` and full-width letters all mean CUST-NAME. */
export function nameKey(name: string): string {
  const plain = name.normalize('NFKC').trim().toUpperCase();
  return plain.replace(/\s*([(),.])\s*/g, '$1').replace(/[\s_−‐]+/g, '-');
}

/** Gives each item its name, after those of as many groups as it takes to tell it from the others. */
export function uniqueNames(items: readonly DataItem[]): Map<DataItem, string> {
  const names = new Map<DataItem, string>();
  let pending = items.filter(item => item.name);
  for (let depth = 1; pending.length > 0; depth++) {
    const sharers = new Map<string, DataItem[]>();
    for (const item of pending) {
      const name = pathOf(item).slice(-depth).join('.');
      sharers.set(name, [...(sharers.get(name) ?? []), item]);
    }
    pending = [];
    for (const [name, same] of sharers) {
      if (same.length > 1 && same.some(item => pathOf(item).length > depth)) pending.push(...same);
      else same.forEach((item, index) => names.set(item, index === 0 ? name : `${name}.${index + 1}`));
    }
  }
  return names;
}

function pathOf(item: DataItem): string[] {
  return lineage(item)
    .flatMap(each => each.name ?? [])
    .reverse();
}

/** Where items redefine each other, the one in `chosen` is taken, or else the first. */
export function fieldsOf(record: DataItem, chosen: ReadonlySet<DataItem>, names?: Map<DataItem, string>): Field[] {
  const fields: Field[] = [];
  const visit = (item: DataItem, distance: number, subscripts: number[], tables: Field['variableTables']) => {
    if (item.followsTables) {
      throw new DataError(
        'usage',
        `${item.name ?? 'FILLER'} follows a table with DEPENDING ON, and a field must have a fixed place.`,
      );
    }
    if (item.bits) {
      throw new DataError(
        'usage',
        `${item.name ?? 'FILLER'} has USAGE BIT, and a field must be whole bytes. Describe its bytes with PIC X.`,
      );
    }
    if (item.children.length === 0) {
      const offset = item.offset + distance;
      const name = (names?.get(item) ?? item.name) + (subscripts.length > 0 ? `(${subscripts.join(',')})` : '');
      const field = { name, item, offset, size: item.size, type: item.type, isFiller: false, variableTables: tables };
      fields.push(item.name ? field : { ...field, name: fillerName(offset), type: fillerType(item), isFiller: true });
    }
    for (const first of item.children.filter(child => !child.redefines)) {
      const child = item.children.find(other => chosen.has(other) && firstDefinition(other) === first) ?? first;
      if (!child.occurs) visit(child, distance, subscripts, tables);
      for (let subscript = 1; subscript <= (child.occurs?.maximum ?? 0); subscript++) {
        const inner = child.occurs?.dependingOn ? [...tables, { table: child, subscript }] : tables;
        visit(child, distance + (subscript - 1) * child.size, [...subscripts, subscript], inner);
      }
      // What a shorter redefinition leaves uncovered is still part of the record.
      const [covered, whole] = [child, first].map(each => each.size * (each.occurs?.maximum ?? 1));
      if (covered < whole) fields.push(gap(first.offset + distance + covered, whole - covered, tables));
    }
  };
  visit(record, 0, [], []);
  return fields;
}

export function gap(offset: number, size: number, variableTables: Field['variableTables'] = []): Field {
  return { name: fillerName(offset), offset, size, type: TEXT, isFiller: true, variableTables };
}

function fillerName(offset: number): string {
  return `FILLER-${offset + 1}`;
}

/** No program can store a number in a FILLER, so one with digits is as likely to hold blanks. */
function fillerType({ type }: DataItem): DataType {
  return type.kind === 'zoned' && !type.signed ? TEXT : type;
}

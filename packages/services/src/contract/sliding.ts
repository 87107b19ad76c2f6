/**
 * An item after a table with DEPENDING ON lies just behind the table's last element. Records are read and written with
 * every table at its largest, and these functions move between that form and the program's.
 */
import { allItems, type DataItem, extentOf } from '@cobol-studio/language';

type CountOf = (table: DataItem) => number;

export function closeGaps(record: DataItem, bytes: Buffer, countOf: CountOf): void {
  for (const table of followedTables(record).reverse()) {
    bytes.copyWithin(table.offset + countOf(table) * table.size, table.offset + extentOf(table));
  }
}

export function openGaps(record: DataItem, bytes: Buffer, countOf: CountOf): void {
  for (const table of followedTables(record)) {
    bytes.copyWithin(table.offset + extentOf(table), table.offset + countOf(table) * table.size);
  }
}

function followedTables(record: DataItem): DataItem[] {
  const tables = record.variableTable ? allItems(record).flatMap(item => item.followsTables ?? []) : [];
  return [...new Set(tables)].sort((one, other) => one.offset - other.offset);
}

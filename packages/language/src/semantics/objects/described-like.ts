import type { DataItem, StorageArea } from '../../model';
import { type DraftItem, newArea } from '../data/items';
import type { Draft } from '../draft';

/** A record in an area of its own, laid out as another item is. The caller adds the area to its program. */
export function describedLike(original: DataItem, lifetime: StorageArea['lifetime']): DraftItem {
  const area = newArea(lifetime);
  const record = { ...copyOf(original, original.offset, area), level: 1, occurs: undefined, redefines: undefined };
  record.children = record.children.map(child => ({ ...child, parent: record }));
  area.records.push(record);
  area.size = record.size;
  return record;
}

function copyOf(item: DataItem, origin: number, area: Draft<StorageArea>): DraftItem {
  return {
    ...item,
    area,
    section: area.lifetime === 'pointed' ? 'linkage' : 'special-register',
    offset: item.offset - origin,
    span: undefined,
    parent: undefined,
    value: undefined,
    variableTable: undefined,
    global: false,
    children: item.children.map(child => copyOf(child, origin, area)),
    conditionNames: [],
    renamingItems: [],
  };
}

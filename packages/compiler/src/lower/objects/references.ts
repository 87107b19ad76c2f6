/** Tells the runtime where object references lie, so that it can count what holds each object. */
import type { DataItem, StorageArea } from '@cobol-studio/language';
import type { ReferenceLayout } from '@cobol-studio/runtime';
import { address, call, type Place } from '../../ir/values';
import type { Builder } from '../builder';

/** For one occurrence of the item. `origin` is the offset, within its area, that the layout counts from. */
function layoutOf(item: DataItem, origin: number): ReferenceLayout {
  if (!item.holdsObjects) return [];
  if (item.children.length === 0) return [item.offset - origin];
  return item.children.flatMap(child => everyOccurrence(child, origin));
}

function everyOccurrence(item: DataItem, origin: number): ReferenceLayout {
  const cells = layoutOf(item, origin);
  return item.occurs && cells.length > 0 ? [{ count: item.occurs.maximum, stride: item.size, cells }] : cells;
}

/** `offset` is where the area begins. */
export function referencesIn(area: StorageArea, offset = 0): ReferenceLayout {
  return area.records.flatMap(record => everyOccurrence(record, -offset));
}

/** After an item has been written. */
export function adoptReferences(code: Builder, place: Place): void {
  const { item } = place;
  if (!item?.holdsObjects || place.size !== item.size) return;
  code.evaluate(call('adoptReferences', address(place, 'escape'), code.unit.sharedData(layoutOf(item, item.offset))));
  code.usesObjects = true;
}

export function returnReferences(code: Builder, area: StorageArea): void {
  passArea(code, 'returnReferences', area);
}

export function releaseReferences(code: Builder, area: StorageArea): void {
  passArea(code, 'releaseReferences', area);
}

function passArea(code: Builder, action: 'returnReferences' | 'releaseReferences', area: StorageArea): void {
  if (!area.records.some(record => record.holdsObjects)) return;
  const start = address({ area, offset: 0, size: area.size }, 'escape');
  code.evaluate(call(action, start, code.unit.sharedData(referencesIn(area))));
  code.usesObjects = true;
}

/** Where each storage area of a unit is found at run time. */
import type { Program, StorageArea } from '@cobol-studio/language';

export type AreaHome =
  /** At this distance from the unit's static address. */
  | { readonly kind: 'static'; readonly offset: number }
  /** At the address that this slot holds. The next slot holds the length of an ANY LENGTH item. */
  | { readonly kind: 'slot'; readonly slot: number };

export interface StoragePlan {
  readonly homes: ReadonlyMap<StorageArea, AreaHome>;
  readonly staticSize: number;
  readonly slotCount: number;
}

const AREA_ALIGNMENT = 8;

/** A program and all those nested in it, each before its own. */
export function programsOf(outermost: Program): Program[] {
  return [outermost, ...outermost.nestedPrograms.flatMap(programsOf)];
}

export function planStorage(outermost: Program): StoragePlan {
  const homes = new Map<StorageArea, AreaHome>();
  let staticSize = 0;
  let slotCount = 0;
  for (const area of programsOf(outermost).flatMap(program => program.areas)) {
    if (area.lifetime === 'static') {
      homes.set(area, { kind: 'static', offset: staticSize });
      staticSize += Math.ceil(area.size / AREA_ALIGNMENT) * AREA_ALIGNMENT;
    } else {
      homes.set(area, { kind: 'slot', slot: slotCount });
      slotCount += area.records.some(record => record.anyLength) ? 2 : 1;
    }
  }
  return { homes, staticSize, slotCount };
}

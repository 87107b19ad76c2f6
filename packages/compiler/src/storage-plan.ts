/** Where each storage area of a unit is found at run time. */
import type { Program, StorageArea } from '@cobol-studio/language';

export type AreaHome =
  /** At this distance from the unit's static address. */
  | { readonly kind: 'static'; readonly offset: number }
  /** At this distance from the address that the slot holds. The next slot holds the length of an ANY LENGTH item. */
  | { readonly kind: 'slot'; readonly slot: number; readonly offset: number };

export interface StoragePlan {
  readonly homes: ReadonlyMap<StorageArea, AreaHome>;
  readonly staticSize: number;
  readonly slotCount: number;
  /** For a factory or an object that has data: the one slot that all of it is found through. */
  readonly instanceSlots: ReadonlyMap<Program, number>;
}

const AREA_ALIGNMENT = 8;

/** A program and all those nested in it, each before its own. */
export function programsOf(outermost: Program): Program[] {
  return [outermost, ...outermost.nestedPrograms.flatMap(programsOf)];
}

/** With the class around a method that is written apart from it. */
export function programsWithDataIn(outermost: Program): Program[] {
  const { container } = outermost;
  return [...(container ? [container] : []), ...programsOf(outermost)];
}

function alignedSize({ size }: StorageArea): number {
  return Math.ceil(size / AREA_ALIGNMENT) * AREA_ALIGNMENT;
}

/** The data that a factory or an object definition adds to each object. */
export function instanceLayout({ areas }: Program): { offsets: Map<StorageArea, number>; size: number } {
  const offsets = new Map<StorageArea, number>();
  let size = 0;
  for (const area of areas.filter(({ lifetime }) => lifetime === 'instance')) {
    offsets.set(area, size);
    size += alignedSize(area);
  }
  return { offsets, size };
}

export function planStorage(outermost: Program): StoragePlan {
  const homes = new Map<StorageArea, AreaHome>();
  let staticSize = 0;
  let slotCount = 0;
  const instanceSlots = new Map<Program, number>();
  const programs = programsWithDataIn(outermost);
  for (const program of programs) {
    const { offsets } = instanceLayout(program);
    for (const [area, offset] of offsets) homes.set(area, { kind: 'slot', slot: slotCount, offset });
    if (offsets.size > 0) instanceSlots.set(program, slotCount++);
  }
  for (const area of programs.flatMap(program => program.areas)) {
    if (area.lifetime === 'static') {
      homes.set(area, { kind: 'static', offset: staticSize });
      staticSize += alignedSize(area);
    } else if (area.lifetime !== 'instance') {
      homes.set(area, { kind: 'slot', slot: slotCount, offset: 0 });
      slotCount += area.records.some(record => record.anyLength) ? 2 : 1;
    }
  }
  return { homes, staticSize, slotCount, instanceSlots };
}

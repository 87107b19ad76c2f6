/**
 * Counts what holds each object. The count goes by a table of the addresses that hold one, and not by the bytes alone,
 * so no statement that overwrites those bytes can make it wrong.
 */
import { presentCallDepth } from '../control/program';
import { memoryView } from '../storage';
import type { ReferenceLayout } from './cobol-class';
import { findInstance, type Instance } from './instances';

/** Entries are emptied, not deleted: V8 slows down when one key of a large map is deleted and added over and over. */
const heldByAddress = new Map<number, Instance | undefined>();
/** Objects that were returned, each with the depth of the caller whose statement may still be using it. */
const results: { readonly instance: Instance; readonly depth: number }[] = [];
/** Those that nothing held when they were put here. */
export const unheld: Instance[] = [];

export function letGo(instance: Instance): void {
  if (--instance.holders === 0) unheld.push(instance);
}

function forEachCell(address: number, layout: ReferenceLayout, visit: (cell: number) => void): void {
  for (const entry of layout) {
    if (typeof entry === 'number') visit(address + entry);
    else
      for (let index = 0; index < entry.count; index++) forEachCell(address + index * entry.stride, entry.cells, visit);
  }
}

function hold(cell: number, instance: Instance | undefined): void {
  const earlier = heldByAddress.get(cell);
  if (instance === earlier) return;
  if (instance) instance.holders++;
  heldByAddress.set(cell, instance);
  if (earlier) letGo(earlier);
}

/** After the object references in some storage have been written. */
export function adoptReferences(address: number, layout: ReferenceLayout): void {
  forEachCell(address, layout, cell => hold(cell, findInstance(memoryView.getUint32(cell, true))));
}

/** When that storage comes to its end. */
export function releaseReferences(address: number, layout: ReferenceLayout): void {
  forEachCell(address, layout, cell => hold(cell, undefined));
}

/** For the storage of calls that will never return. */
export function releaseBetween(start: number, end: number): void {
  for (const cell of heldByAddress.keys()) if (cell >= start && cell < end) hold(cell, undefined);
}

/** Keeps an object until the statement that is running at this depth has ended. */
export function keepResult(instance: Instance, depth = presentCallDepth()): void {
  instance.holders++;
  results.push({ instance, depth });
}

/** For the objects in the RETURNING item of a program or a method that is ending. */
export function returnReferences(address: number, layout: ReferenceLayout): void {
  dropResults();
  forEachCell(address, layout, cell => {
    const instance = findInstance(memoryView.getUint32(cell, true));
    if (instance) keepResult(instance, presentCallDepth() - 1);
  });
}

export function dropResults(): void {
  const depth = presentCallDepth();
  for (let last = results.at(-1); last && last.depth >= depth; last = results.at(-1)) {
    results.pop();
    letGo(last.instance);
  }
}

/** What objects add to the start and the end of a method or a program. */
import { type DataItem, isMethod, type StorageArea } from '@cobol-studio/language';
import { call, element, MEMORY, plus } from '../../ir/values';
import { instanceLayout } from '../../storage-plan';
import type { Builder } from '../builder';
import { initializeArea } from '../initial-values';
import { storeNumber } from '../operands/numbers';
import { elementField } from '../operands/places';
import { fixedCount } from '../operands/quantity';
import { SLOTS } from '../unit-builder';
import { adoptReferences, releaseReferences, returnReferences } from './references';

/** The slot that says where the data of a method's factory or object lies. */
export function instanceSlotOf({ program, unit }: Builder): number | undefined {
  return isMethod(program) && program.container ? unit.storage.instanceSlots.get(program.container) : undefined;
}

/** Once the method's own storage is there. */
export function enterMethod(code: Builder): void {
  const { program } = code;
  if (!isMethod(program)) return;
  const slot = instanceSlotOf(code);
  if (slot !== undefined && program.container) {
    const isSeparate = program.definition.form === 'separate';
    code.assign(
      element(SLOTS, slot),
      call('selfAddress', isSeparate ? instanceLayout(program.container).size : undefined),
    );
  }
  const self = elementField(program.definition.self);
  storeNumber(code, self, fixedCount(call('selfHandle')));
  adoptReferences(code, self.place);
}

/** It is as long as the item that will receive it. */
export function allocateResultOfAnyLength(code: Builder, { area, size }: DataItem): void {
  const [start, length] = [0, 1].map(distance => code.unit.slotOf(area, distance));
  code.assign(length, call('resultSize'));
  code.assign(start, call('allocateOnStack', plus(length, size)));
  initializeArea(code, area, start);
  code.evaluate(call('replicate', MEMORY, start, size, length));
}

/** Lets go of what the storage of one call holds. The result's objects last to the end of the caller's statement. */
export function leaveFrame(code: Builder, perCallAreas: readonly StorageArea[]): void {
  const { returning, files, exceptionProcedures } = code.program;
  if (exceptionProcedures.length > 0) {
    code.evaluate(call('endException'));
    code.usesObjects = true;
  }
  if (returning) returnReferences(code, returning.area);
  for (const area of perCallAreas) {
    if (files.some(file => file.area === area)) code.evaluate(call('closeFilesAt', code.unit.slotOf(area)));
    releaseReferences(code, area);
  }
}

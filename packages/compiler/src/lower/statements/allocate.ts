/** ALLOCATE, FREE and SET ADDRESS OF. */
import type { Allocate, Free, SetAddress } from '@cobol-studio/language';
import { binary, call } from '../../ir/values';
import type { Builder } from '../builder';
import { initializeArea } from '../initial-values';
import { storeNumber } from '../operands/numbers';
import { locateField } from '../operands/places';
import { fixedCount } from '../operands/quantity';

export function lowerSetAddress(code: Builder, { record, address }: SetAddress): void {
  code.assign(code.unit.slotOf(record.area), code.integer(address));
}

export function lowerAllocate(code: Builder, { record, size, initialized, returning }: Allocate): void {
  const address = code.pin(call('allocateBlock', size ? code.integer(size) : record?.area.size));
  if (record) code.assign(code.unit.slotOf(record.area), address);
  if (record && initialized) code.when(binary(address, '!==', 0), () => initializeArea(code, record.area, address));
  if (returning) storeNumber(code, locateField(code, returning), fixedCount(address));
}

export function lowerFree(code: Builder, { target }: Free): void {
  if (target.kind === 'reference') {
    storeNumber(code, locateField(code, target), fixedCount(call('freeBlock', code.integer(target))));
  } else {
    const slot = code.unit.slotOf(target.area);
    code.assign(slot, call('freeBlock', slot));
  }
}

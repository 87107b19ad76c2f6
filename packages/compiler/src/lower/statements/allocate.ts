/** ALLOCATE, FREE and SET ADDRESS OF. */
import type { Allocate, Free, SetAddress } from '@cobol-studio/language';
import { binary, call, MEMORY } from '../../ir/values';
import type { Builder } from '../builder';
import { initializeArea } from '../initial-values';
import { storeNumber } from '../operands/numbers';
import { locateField } from '../operands/places';
import { fixedCount } from '../operands/quantity';
import { textArguments } from '../operands/text';

export function lowerSetAddress(code: Builder, { record, address }: SetAddress): void {
  code.assign(code.unit.slotOf(record.area), code.integer(address));
}

export function lowerAllocate(code: Builder, { record, size, initialized, contents, returning }: Allocate): void {
  const length = code.pin(size ? code.integer(size) : record?.area.size);
  const address = code.pin(call('allocateBlock', length));
  if (record) code.assign(code.unit.slotOf(record.area), address);
  code.when(binary(address, '!==', 0), () => {
    const text = contents && code.text(contents);
    if (text)
      code.evaluate(
        call(text.repeats ? 'fillWithPattern' : 'moveText', ...textArguments(text), MEMORY, address, length),
      );
    else if (record && initialized) initializeArea(code, record.area, address);
  });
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

/** CHECK(NUMERIC). */
import { isValidNumber, type NumericType, numericSize } from '@cobol-studio/data-types';
import { memory } from '../storage';
import { checkFailed } from './check-failure';
import { showBytes } from './shown-values';

export function checkNumber(address: number, type: NumericType, item: string): void {
  if (isValidNumber(memory, address, type)) return;
  const bytes = showBytes(memory.subarray(address, address + numericSize(type)));
  checkFailed('number', `${item} holds ${bytes}, which is not a valid number`, item);
}

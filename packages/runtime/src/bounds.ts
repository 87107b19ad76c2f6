/** CHECK(BOUND). Each check gives back the value that it passed. */
import { fail } from './run-error';

export function checkSubscript(subscript: number, count: number, table: string): number {
  if (subscript >= 1 && subscript <= count) return subscript;
  return fail(`subscript ${subscript} of ${table} is out of range: it must be from 1 to ${count}`);
}

export function checkOccurrences(count: number, minimum: number, maximum: number, table: string): number {
  if (count >= minimum && count <= maximum) return count;
  return fail(`the DEPENDING ON item of ${table} is ${count}: it must be from ${minimum} to ${maximum}`);
}

export function checkSlice(start: number, length: number, size: number, item: string): number {
  if (start >= 1 && start <= size && length >= 0 && start + length - 1 <= size) return length;
  return fail(`${item} (${start}:${length}) is out of range: the item has ${size} characters`);
}

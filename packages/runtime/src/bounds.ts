/** CHECK(BOUND). Each check gives back the value that it passed. */
import { checkFailed } from './checks/check-failure';
import { fail } from './run-error';

/** A check that no option asked for, as in a debug build or a watch, ends the run whatever the message count. */
function outOfRange(check: Parameters<typeof checkFailed>[0], cause: string, item: string, wasAsked?: boolean): void {
  if (wasAsked) checkFailed(check, cause, item);
  else fail(cause);
}

export function checkSubscript(subscript: number, count: number, table: string, wasAsked?: boolean): number {
  if (subscript >= 1 && subscript <= count) return subscript;
  const cause = `subscript ${subscript} of ${table} is out of range: it must be from 1 to ${count}`;
  outOfRange('subscript', cause, table, wasAsked);
  return subscript;
}

export function checkOccurrences(
  count: number,
  minimum: number,
  maximum: number,
  table: string,
  wasAsked?: boolean,
): number {
  if (count >= minimum && count <= maximum) return count;
  const cause = `the DEPENDING ON item of ${table} is ${count}: it must be from ${minimum} to ${maximum}`;
  outOfRange('occurrences', cause, table, wasAsked);
  return count;
}

export function checkSlice(start: number, length: number, size: number, item: string, wasAsked?: boolean): number {
  if (start >= 1 && start <= size && length >= 0 && start + length - 1 <= size) return length;
  outOfRange('slice', `${item} (${start}:${length}) is out of range: the item has ${size} characters`, item, wasAsked);
  return length;
}

/** Phrases that several messages share. */
import { closest, distance } from 'fastest-levenshtein';
import type { DataItem } from '../model';
import { locate, type Span } from '../source/span';

/** `CUSTOMER.cbl:3`. */
export function placeOf(span: Span): string {
  const { file, line } = locate(span);
  return `${file.split(/[\\/]/).at(-1)}:${line}`;
}

export function nameOf(item: DataItem): string {
  return item.name ?? 'FILLER';
}

/** `1 subscript`, `2 subscripts`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The sentence that follows "is not defined", with a leading space; empty if no known name is near enough. */
export function suggestion(
  name: string,
  knownNames: Iterable<string>,
  spanOf?: (name: string) => Span | undefined,
): string {
  const tolerance = Math.min(3, Math.floor((name.length + 1) / 4));
  const candidates = [...knownNames].filter(known => Math.abs(known.length - name.length) <= tolerance);
  if (candidates.length === 0) return '';
  const nearest = closest(name, candidates);
  if (nearest === name || distance(name, nearest) > tolerance) return '';
  const span = spanOf?.(nearest);
  return ` Did you mean ${nearest}${span ? ` (${placeOf(span)})` : ''}?`;
}

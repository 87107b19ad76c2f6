/** The numbers in columns 1-6. Lines are given by their index from 0. */
import { hasCodeInMargin, type LineStyle, marginsOf } from './line-parts';

export const lastSequenceNumber = 999_999;

export interface StyledText {
  readonly lines: readonly string[];
  styleAt(index: number): LineStyle;
}

/** New texts, by index. */
export type LineChanges = Map<number, string>;

function sequenceNumberOf(text: string): number | undefined {
  return /^\d{6}/.test(text) ? Number(text.slice(0, 6)) : undefined;
}

/** Those with a sequence area. The empty line after the last line end is not a line of the file. */
function numberableLines(source: StyledText): number[] {
  const { lines } = source;
  const isNumberable = (index: number) =>
    source.styleAt(index).format !== 'FREE' &&
    !hasCodeInMargin(lines[index]) &&
    (index < lines.length - 1 || lines[index] !== '');
  return [...lines.keys()].filter(isNumberable);
}

function withNumber(source: StyledText, index: number, number: number): string {
  const text = source.lines[index];
  const { indicator, rest } = marginsOf(text, source.styleAt(index));
  const digits = String(number).padStart(6, '0');
  return /^[ -~]{0,6}$/.test(text) ? digits : digits + (indicator || ' ') + rest;
}

/** Undefined if the numbers would pass 999999. */
export function renumber(source: StyledText, first: number, increment: number): LineChanges | undefined {
  const indexes = numberableLines(source);
  if (first + (indexes.length - 1) * increment > lastSequenceNumber) return undefined;
  return new Map(indexes.map((index, rank) => [index, withNumber(source, index, first + rank * increment)]));
}

/**
 * Numbers the lines from `from` to `to`, if all the others have ascending numbers. They go up by the increment where
 * there is room, and else by 1, pushing on as few of the following lines as they must.
 */
export function numberAddedLines(source: StyledText, from: number, to: number, increment: number): LineChanges {
  const changes: LineChanges = new Map();
  const indexes = numberableLines(source);
  const numberAt = (index?: number) => (index === undefined ? undefined : sequenceNumberOf(source.lines[index]));
  const before = indexes.filter(index => index < from);
  const added = indexes.filter(index => index >= from && index <= to);
  const after = indexes.filter(index => index > to);
  const others = [...before, ...after].map(numberAt);
  const ascends = others.every((number, rank) => number !== undefined && number > (others[rank - 1] ?? -1));
  // Anything else in columns 1-6 may be code that was pasted from a FREE file.
  const haveRoom = added.every(index => /^[\d ]*$/.test(source.lines[index].slice(0, 6)));
  if (others.length === 0 || !ascends || !haveRoom) return changes;

  let number = numberAt(before.at(-1)) ?? 0;
  const next = numberAt(after.at(0)) ?? lastSequenceNumber + 1;
  const step = number + added.length * increment < next ? increment : 1;
  for (const index of added) changes.set(index, withNumber(source, index, (number += step)));
  for (const index of after) {
    if ((numberAt(index) ?? 0) > number) break;
    changes.set(index, withNumber(source, index, ++number));
  }
  return number > lastSequenceNumber ? new Map() : changes;
}

export function findSequenceNumber(source: StyledText, wanted: number): number | undefined {
  return numberableLines(source).find(index => {
    const area = source.lines[index].slice(0, 6);
    return /^ *\d+ *$/.test(area) && Number(area) === wanted;
  });
}

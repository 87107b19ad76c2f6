/** A moment is a number of milliseconds from the start of 14 October 1582, so that the next day is Lilian day 1. */
import { type ConditionName, signal } from './feedback';

export const DAY = 86_400_000;
export const FIRST_YEAR = 1582;
export const LAST_YEAR = 9999;
const ORIGIN = Date.UTC(FIRST_YEAR, 9, 14);
const END = Date.UTC(LAST_YEAR + 1, 0) - ORIGIN;

/** In the order of the arguments of CEEISEC and CEESECI. */
export const PART_NAMES = ['year', 'month', 'day', 'hour', 'minute', 'second', 'millisecond'] as const;
export type Parts = Record<(typeof PART_NAMES)[number], number>;

const LIMITS = { hour: 23, minute: 59, second: 59, millisecond: 999 };

export function requireInRange(moment: number, otherwise: ConditionName): number {
  return moment >= DAY && moment < END ? moment : signal(otherwise);
}

export function momentOfTime(time: number): number {
  return time - ORIGIN;
}

/** Its UTC fields are the date and the time. */
export function dateOf(moment: number): Date {
  return new Date(ORIGIN + moment);
}

export function partsOf(moment: number): Parts {
  const date = dateOf(moment);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    millisecond: date.getUTCMilliseconds(),
  };
}

export function momentOf(parts: Parts, wrongDay: ConditionName): number {
  const { year, month, day, hour, minute, second, millisecond } = parts;
  if (year < FIRST_YEAR || year > LAST_YEAR) signal('range');
  if (month < 1 || month > 12) signal('month');
  if (day < 1 || day > new Date(Date.UTC(year, month, 0)).getUTCDate()) signal(wrongDay);
  for (const name of Object.keys(LIMITS) as (keyof typeof LIMITS)[]) {
    if (parts[name] < 0 || parts[name] > LIMITS[name]) signal(name);
  }
  return requireInRange(momentOfTime(Date.UTC(year, month - 1, day, hour, minute, second, millisecond)), 'range');
}

/** Dates in the Gregorian calendar. An integer date counts days, from 1 for the first of January 1601. */
import { Decimal } from '@cobol-studio/data-types';
import { now, readClock } from './clock';
import { integerOf, type Intrinsics, latin1Bytes, ofIntegers, ofNumbers, ZERO } from './intrinsic';

const FIRST_YEAR = 1601;
const LAST_YEAR = 9999;
const LAST_INTEGER_DATE = 3_067_671;
export const SECONDS_IN_A_DAY = 86_400;
const DAY_ZERO = Date.UTC(FIRST_YEAR, 0, 0);
const DEFAULT_YEARS_AHEAD = 50;
/** What the year is multiplied by in YYYYMMDD and in YYYYDDD. */
const DATE_YEAR = 10_000;
const DAY_YEAR = 1000;

/** A month or a day past its end runs on into the next. */
export function integerDate(year: number, month: number, day: number): number {
  return (Date.UTC(year, month - 1, day) - DAY_ZERO) / (SECONDS_IN_A_DAY * 1000);
}

export function calendarDate(days: number): Date | undefined {
  return days >= 1 && days <= LAST_INTEGER_DATE ? new Date(DAY_ZERO + days * SECONDS_IN_A_DAY * 1000) : undefined;
}

function splitDate(date: number): [year: number, month: number, day: number] {
  return [Math.floor(date / DATE_YEAR), Math.floor(date / 100) % 100, date % 100];
}

/** 0, or which part is wrong: 1 for the year, 2 for the month, 3 for the day. */
function testDate(date: number): number {
  const [year, month, day] = splitDate(date);
  if (year < FIRST_YEAR || year > LAST_YEAR) return 1;
  if (month < 1 || month > 12) return 2;
  return day < 1 || integerDate(year, month, day) >= integerDate(year, month + 1, 1) ? 3 : 0;
}

/** 0, or which part is wrong: 1 for the year, 2 for the day. */
function testDay(date: number): number {
  const [year, day] = [Math.floor(date / DAY_YEAR), date % DAY_YEAR];
  if (year < FIRST_YEAR || year > LAST_YEAR) return 1;
  return day < 1 || integerDate(year, 1, day) >= integerDate(year + 1, 1, 1) ? 2 : 0;
}

function dateOfInteger(days: number): number {
  const date = calendarDate(days);
  return date ? date.getUTCFullYear() * DATE_YEAR + (date.getUTCMonth() + 1) * 100 + date.getUTCDate() : 0;
}

function dayOfInteger(days: number): number {
  const year = calendarDate(days)?.getUTCFullYear();
  return year ? year * DAY_YEAR + days - integerDate(year, 1, 0) : 0;
}

/** Puts a two-digit year in the hundred years that end `yearsAhead` after the current one. */
function withCentury(date: number, yearUnit: number, yearsAhead = DEFAULT_YEARS_AHEAD, current = now().getFullYear()) {
  const shortYear = Math.floor(date / yearUnit);
  const latest = current + yearsAhead;
  const isValidWindow =
    current >= FIRST_YEAR && current <= LAST_YEAR && latest >= FIRST_YEAR + 99 && latest <= LAST_YEAR;
  if (shortYear < 0 || shortYear > 99 || !isValidWindow) return 0;
  return (latest - ((latest - shortYear) % 100)) * yearUnit + (date % yearUnit);
}

function currentDate(): Uint8Array {
  const { time, minutesEastOfGreenwich } = readClock();
  const offset = Math.abs(minutesEastOfGreenwich);
  const twoDigits = (...parts: number[]) => parts.map(part => String(Math.floor(part)).padStart(2, '0')).join('');
  const date = twoDigits(time.getFullYear() / 100, time.getFullYear() % 100, time.getMonth() + 1, time.getDate());
  const timeOfDay = twoDigits(time.getHours(), time.getMinutes(), time.getSeconds(), time.getMilliseconds() / 10);
  return latin1Bytes(date + timeOfDay + (minutesEastOfGreenwich < 0 ? '-' : '+') + twoDigits(offset / 60, offset % 60));
}

function secondsPastMidnight(): number {
  const time = now();
  return (time.getHours() * 60 + time.getMinutes()) * 60 + time.getSeconds();
}

/** The seconds become the first five decimals. */
function combinedDateTime(days: Decimal, seconds: Decimal): Decimal {
  if (!calendarDate(integerOf(days)) || seconds.sign() < 0 || integerOf(seconds) > SECONDS_IN_A_DAY) return ZERO;
  return Decimal.of(integerOf(days)).add(new Decimal(seconds.unscaled, seconds.scale + 5));
}

export const dateFunctions: Intrinsics = {
  'CURRENT-DATE': currentDate,
  'SECONDS-PAST-MIDNIGHT': ofIntegers(secondsPastMidnight),
  'COMBINED-DATETIME': ofNumbers(combinedDateTime),
  'INTEGER-OF-DATE': ofIntegers(date => (testDate(date) === 0 ? integerDate(...splitDate(date)) : 0)),
  'INTEGER-OF-DAY': ofIntegers(date =>
    testDay(date) === 0 ? integerDate(Math.floor(date / DAY_YEAR), 1, date % DAY_YEAR) : 0,
  ),
  'DATE-OF-INTEGER': ofIntegers(dateOfInteger),
  'DAY-OF-INTEGER': ofIntegers(dayOfInteger),
  'TEST-DATE-YYYYMMDD': ofIntegers(testDate),
  'TEST-DAY-YYYYDDD': ofIntegers(testDay),
  'YEAR-TO-YYYY': ofIntegers((year, yearsAhead, current) => withCentury(year, 1, yearsAhead, current)),
  'DATE-TO-YYYYMMDD': ofIntegers((date, yearsAhead, current) => withCentury(date, DATE_YEAR, yearsAhead, current)),
  'DAY-TO-YYYYDDD': ofIntegers((date, yearsAhead, current) => withCentury(date, DAY_YEAR, yearsAhead, current)),
};

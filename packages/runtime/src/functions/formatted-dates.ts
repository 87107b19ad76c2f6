/** Dates and times in the formats of ISO 8601, such as `YYYY-MM-DDThh:mm:ss.ss+hh:mm`. A wrong argument gives spaces. */
import { Decimal } from '@cobol-studio/data-types';
import { readClock } from './clock';
import { calendarDate, integerDate, SECONDS_IN_A_DAY } from './dates';
import { bytesOf, type FunctionContext, integerOf, type Intrinsics, latin1Bytes, latin1Of } from './intrinsic';
import { numberOf, type Value, ZERO } from './intrinsic';

type Parts = Record<string, number>;
type Kind = 'date' | 'time' | 'both';

/** A run of digits with its name, or characters that stand for themselves. */
interface Field {
  readonly text: string;
  readonly name?: string;
}

const BASIC = /^(YYYY(?:MMDD|DDD|WwwD))?(T)?(hhmmss(?:\.s{1,9})?(?:Z|\+hhmm)?)?$/;
const EXTENDED = /^(YYYY-(?:MM-DD|DDD|Www-D))?(T)?(hh:mm:ss(?:\.s{1,9})?(?:Z|\+hh:mm)?)?$/;
const MINUTES_IN_A_DAY = 1440;

function readFormat(value: Value, { decimalPointIsComma }: FunctionContext) {
  const written = latin1Of(bytesOf(value)).trimEnd();
  const format = decimalPointIsComma ? written.replace(/[.,]/, point => (point === ',' ? '.' : ',')) : written;
  const [, date, joiner, time] = BASIC.exec(format) ?? EXTENDED.exec(format) ?? [];
  if (!(date || time) || Boolean(joiner) !== Boolean(date && time)) return undefined;
  const fields = [...format.matchAll(/YYYY|MM|D+|ww|hh|mm|s+|./g)].map(({ 0: text, index }): Field => {
    if (!/[YMDwhms]/.test(text)) return { text: written[index] };
    const isInZone = format.slice(0, index).includes('+');
    return { text, name: format[index - 1] === '.' ? 'fraction' : isInZone ? `zone-${text}` : text };
  });
  const kind: Kind = joiner ? 'both' : date ? 'date' : 'time';
  return { fields, kind, isUtc: format.endsWith('Z'), countsWeeks: format.includes('W') };
}

/** Week 1 is the one with the fourth of January in it, and integer date 1 is a Monday. */
function firstMonday(year: number): number {
  const fourth = integerDate(year, 1, 4);
  return fourth - ((fourth - 1) % 7);
}

function partsOfDate(days: number, countsWeeks: boolean): Parts | undefined {
  const weekday = ((days - 1) % 7) + 1;
  const date = calendarDate(days);
  const year = (countsWeeks ? calendarDate(days - weekday + 4) : date)?.getUTCFullYear();
  if (!date || !year) return undefined;
  const week = Math.floor((days - firstMonday(year)) / 7) + 1;
  const dayOfYear = days - integerDate(year, 1, 0);
  return { YYYY: year, MM: date.getUTCMonth() + 1, DD: date.getUTCDate(), DDD: dayOfYear, ww: week, D: weekday };
}

interface Moment {
  readonly days?: number;
  readonly seconds?: Decimal;
  /** In minutes east of Greenwich. */
  readonly offset?: number;
}

function write(value: Value, context: FunctionContext, kind: Kind, moment: Moment): Uint8Array {
  const { days = 2, seconds = ZERO, offset = 0 } = moment;
  const format = readFormat(value, context);
  const spaces = latin1Bytes(' '.repeat(bytesOf(value).length));
  const minutes = Math.abs(offset);
  const isValid = seconds.sign() >= 0 && integerOf(seconds) <= SECONDS_IN_A_DAY && minutes < MINUTES_IN_A_DAY;
  if (format?.kind !== kind || !isValid) return spaces;

  const shifted = integerOf(seconds) - (format.isUtc ? offset * 60 : 0);
  const carry = Math.floor(shifted / SECONDS_IN_A_DAY);
  const time = shifted - carry * SECONDS_IN_A_DAY;
  const date = partsOfDate(days + carry, format.countsWeeks);
  if (!date) return spaces;
  const clock = { hh: time / 3600, mm: (time / 60) % 60, ss: time % 60 };
  const parts: Parts = { ...date, ...clock, 'zone-hh': minutes / 60, 'zone-mm': minutes % 60 };
  const texts = format.fields.map(({ text, name }) => {
    if (text === '+') return offset < 0 ? '-' : '+';
    if (!name) return text;
    const number = name === 'fraction' ? seconds.atScale(text.length) : Math.floor(parts[name]);
    return String(number).padStart(text.length, '0').slice(-text.length);
  });
  return latin1Bytes(texts.join(''));
}

/** What a field may hold, given those before it. */
function rangeOf(name: string, { YYYY, MM, sign }: Parts): [least: number, most: number] {
  if (name === 'YYYY') return [1601, 9999];
  if (name === 'MM') return [1, 12];
  if (name === 'DD') return [1, integerDate(YYYY, MM + 1, 1) - integerDate(YYYY, MM, 1)];
  if (name === 'DDD') return [1, integerDate(YYYY + 1, 1, 1) - integerDate(YYYY, 1, 1)];
  if (name === 'ww') return [1, (firstMonday(YYYY + 1) - firstMonday(YYYY)) / 7];
  if (name === 'D') return [1, 7];
  if (name.startsWith('zone') && sign === 0) return [0, 0];
  return [0, name === 'fraction' ? Infinity : name.endsWith('hh') ? 23 : 59];
}

/** The parts, or the position of the first character at which the text can no longer be right. */
function read(fields: readonly Field[], data: string): Parts | number {
  const parts: Parts = {};
  let at = 0;
  for (const { text, name } of fields) {
    if (!name) {
      if (!(text === '+' ? ['+', '-', '0'] : [text]).includes(data[at])) return at + 1;
      if (text === '+') parts.sign = Number(data[at] !== '0');
      at++;
      continue;
    }
    const [least, most] = rangeOf(name, parts);
    let digits = '';
    while (digits.length < text.length) {
      digits += data[at++] ?? ' ';
      const [lowest, highest] = ['0', '9'].map(filler => Number(digits.padEnd(text.length, filler)));
      if (/\D/.test(digits) || lowest > most || highest < least) return at;
    }
    parts[name] = Number(digits);
    if (name === 'fraction') parts.decimals = text.length;
  }
  const excess = data.slice(at).search(/[^ ]/);
  return excess < 0 ? parts : at + excess + 1;
}

function partsOf([format, data]: Value[], context: FunctionContext): Parts | number | undefined {
  const fields = readFormat(format, context)?.fields;
  return fields && read(fields, latin1Of(bytesOf(data)));
}

export const formattedDateFunctions: Intrinsics = {
  'FORMATTED-DATE': ([format, days], context) => write(format, context, 'date', { days: integerOf(days) }),
  'FORMATTED-TIME': ([format, seconds, offset], context) =>
    write(format, context, 'time', { seconds: numberOf(seconds), offset: offset && integerOf(offset) }),
  'FORMATTED-DATETIME': ([format, days, seconds, offset], context) =>
    write(format, context, 'both', {
      days: integerOf(days),
      seconds: numberOf(seconds),
      offset: offset && integerOf(offset),
    }),
  'FORMATTED-CURRENT-DATE': ([format], context) => {
    const { time, minutesEastOfGreenwich: offset } = readClock();
    const days = integerDate(time.getFullYear(), time.getMonth() + 1, time.getDate());
    const whole = (time.getHours() * 60 + time.getMinutes()) * 60 + time.getSeconds();
    return write(format, context, 'both', {
      days,
      seconds: Decimal.of(whole * 1000 + time.getMilliseconds(), 3),
      offset,
    });
  },
  'INTEGER-OF-FORMATTED-DATE': (args, context) => {
    const parts = partsOf(args, context);
    if (typeof parts !== 'object' || !parts.YYYY) return ZERO;
    const { YYYY, MM = 1, DD, DDD, ww, D } = parts;
    return Decimal.of(ww ? firstMonday(YYYY) + (ww - 1) * 7 + D - 1 : integerDate(YYYY, MM, DD ?? DDD));
  },
  'SECONDS-FROM-FORMATTED-TIME': (args, context) => {
    const parts = partsOf(args, context);
    if (typeof parts !== 'object') return ZERO;
    const { hh = 0, mm = 0, ss = 0, fraction = 0, decimals = 0 } = parts;
    return Decimal.of((hh * 60 + mm) * 60 + ss).add(Decimal.of(fraction, decimals));
  },
  'TEST-FORMATTED-DATETIME': (args, context) => {
    const parts = partsOf(args, context) ?? 1;
    return typeof parts === 'number' ? Decimal.of(parts) : ZERO;
  },
};

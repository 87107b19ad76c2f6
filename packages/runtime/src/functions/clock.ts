/** The time that a program sees. COB_CURRENT_DATE replaces the parts that it gives; the rest come from the real clock. */
import { writeError } from '../console/streams';
import { applyJobDate } from '../environment/job-date';

const DATE = /(\d{4}|\d\d(?=[-/.])|Y{2,4})[-/.]?(\d\d?|MM)[-/.]?(\d\d?|DD)/;
const TIME = /(\d\d?|HH)[-:]?(\d\d?|MM)?[-:]?(\d\d?|SS)?(?:\.(\d+))?/;
const ZONE = /(Z|[-+]\d\d(?::?\d\d)?)/;

export interface ClockReading {
  /** Its local fields are the date and time to show. */
  readonly time: Date;
  readonly minutesEastOfGreenwich: number;
}

let lastRejected: string | undefined;

export function now(): Date {
  return readClock().time;
}

export function readClock(): ClockReading {
  const time = new Date();
  applyJobDate(time);
  const setting = process.env.COB_CURRENT_DATE?.trim();
  const reading = setting ? applySetting(setting, time) : undefined;
  if (setting && !reading && setting !== lastRejected) {
    lastRejected = setting;
    writeError(`warning: COB_CURRENT_DATE is "${setting}", which is not like 2024/12/31 23:59:59; it is ignored\n`);
  }
  return reading ?? { time, minutesEastOfGreenwich: -time.getTimezoneOffset() };
}

function applySetting(setting: string, real: Date): ClockReading | undefined {
  const match = new RegExp(`^['"]?${DATE.source}[ T]*(?:${TIME.source})? *${ZONE.source}?['"]?$`).exec(setting);
  if (!match) return undefined;
  const given = (group: number) => (/\d/.test(match[group] ?? '') ? Number(match[group]) : undefined);
  const writtenYear = given(1) ?? real.getFullYear();
  const year = writtenYear < 100 ? 2000 + writtenYear : writtenYear;
  const month = given(2) ?? real.getMonth() + 1;
  const day = given(3) ?? real.getDate();
  const hour = given(4) ?? real.getHours();
  const minute = given(5) ?? real.getMinutes();
  const second = given(6) ?? real.getSeconds();
  const [fraction, zone] = match.slice(7);
  const millisecond = fraction ? Number(fraction.padEnd(3, '0').slice(0, 3)) : real.getMilliseconds();
  if (month < 1 || month > 12 || day < 1 || day > 31 || hour > 23 || minute > 59 || second > 59) return undefined;
  const time = new Date(year, month - 1, day, hour, minute, second, millisecond);
  return { time, minutesEastOfGreenwich: zone ? minutesOf(zone) : -time.getTimezoneOffset() };
}

function minutesOf(zone: string): number {
  const digits = zone.replace(/\D/g, '');
  const minutes = Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2));
  return zone.startsWith('-') ? -minutes : minutes;
}

/** The feedback code, the last argument of every service, in which it says how it went. */
import { bytesAt, fail, isPassed } from '../extensions/host';

const FEEDBACK_SIZE = 12;
/** The flags for each severity, and then CEE. Programs compare it with hexadecimal literals, so it stays in EBCDIC. */
const FLAGS = { 2: 0x51, 3: 0x59 };
const FACILITY = [0xc3, 0xc5, 0xc5];

const CONDITIONS = {
  seconds: [2505, 'the number of seconds is out of range'],
  insufficient: [2507, 'the text or its picture does not give a whole date'],
  date: [2508, 'there is no such date'],
  era: [2509, 'the era is not known'],
  hour: [2510, 'the hour is not valid'],
  day: [2511, 'the day is not valid'],
  lilian: [2512, 'the number of days is out of range'],
  range: [2513, 'the date is out of range'],
  year: [2514, 'the year is out of range'],
  millisecond: [2515, 'the milliseconds are not valid'],
  minute: [2516, 'the minute is not valid'],
  month: [2517, 'the month is not valid'],
  picture: [2518, 'the picture is not valid'],
  second: [2519, 'the second is not valid'],
  dateDigits: [2520, 'the date does not match its picture'],
  eraYear: [2521, 'the year within the era is zero'],
  timeDigits: [2525, 'the timestamp does not match its picture'],
  dateCut: [2526, 'the date was cut to fit its item', 2],
  timeCut: [2527, 'the timestamp was cut to fit its item', 2],
  century: [2533, 'the century window must begin from 0 to 100 years ago'],
} as const;

export type ConditionName = keyof typeof CONDITIONS;

class Condition extends Error {
  constructor(readonly condition: ConditionName) {
    super();
  }
}

export function signal(name: ConditionName): never {
  throw new Condition(name);
}

/** `position` is that of the feedback code. Where it is omitted, a condition ends the run. */
export function withFeedback(service: string, position: number, work: () => void): number {
  const feedback = Buffer.alloc(FEEDBACK_SIZE);
  try {
    work();
  } catch (error) {
    if (!(error instanceof Condition)) throw error;
    const [number, text, severity = 3] = CONDITIONS[error.condition];
    if (!isPassed(position)) fail(`${service} failed with CEE${number}: ${text}`);
    feedback.writeUInt16BE(severity);
    feedback.writeUInt16BE(number, 2);
    feedback.set([FLAGS[severity], ...FACILITY], 4);
  }
  if (isPassed(position)) bytesAt(position, FEEDBACK_SIZE).set(feedback);
  return 0;
}

/** ACCEPT from the console and the clock. */
import { createRequire } from 'node:module';
import type * as tty from 'node:tty';
import { now } from '../functions/clock';
import { decodeText, encodeText, type TextEncoding } from '../text/encoding';
import { readLine } from './streams';

export type ClockSource = 'date' | 'date-yyyymmdd' | 'day' | 'day-yyyyddd' | 'day-of-week' | 'time';

const MILLISECONDS_PER_DAY = 86_400_000;
let inputIsTerminal: boolean | undefined;

/** Loading `tty` costs several milliseconds, which a program without ACCEPT should not pay. */
function isAtTerminal(): boolean {
  return (inputIsTerminal ??= (createRequire(process.execPath)('node:tty') as typeof tty).isatty(0));
}

/**
 * Reads a line, and further lines until there are `wanted` bytes. At a terminal, Enter always ends the input.
 * `encoding` is the program's, where the console's UTF-8 must be converted to it. Undefined when the input has ended.
 */
export function acceptLines(wanted: number, encoding?: TextEncoding): Uint8Array | undefined {
  const lines: Uint8Array[] = [];
  let length = 0;
  do {
    const line = readLine();
    if (!line) break;
    const text = encoding ? encodeText(decodeText(line, 0, line.length, 'utf-8'), encoding) : line;
    lines.push(text);
    length += text.length;
  } while (length < wanted && !isAtTerminal());
  return lines.length > 0 ? new Uint8Array(Buffer.concat(lines)) : undefined;
}

/** The standard's rule: an integer item takes the leftmost of more digits than it has room for. */
export function leadingDigits(line: Uint8Array | undefined, digits: number): Uint8Array | undefined {
  const isTooLong =
    line && line.length > digits && line.subarray(0, digits + 1).every(byte => byte >= 0x30 && byte <= 0x39);
  return isTooLong ? line.subarray(0, digits) : line;
}

export function acceptClock(source: ClockSource): number {
  const time = now();
  const year = time.getFullYear();
  const monthAndDay = (time.getMonth() + 1) * 100 + time.getDate();
  const dayOfYear = (Date.UTC(year, time.getMonth(), time.getDate()) - Date.UTC(year, 0, 0)) / MILLISECONDS_PER_DAY;
  switch (source) {
    case 'date':
      return (year % 100) * 10000 + monthAndDay;
    case 'date-yyyymmdd':
      return year * 10000 + monthAndDay;
    case 'day':
      return (year % 100) * 1000 + dayOfYear;
    case 'day-yyyyddd':
      return year * 1000 + dayOfYear;
    case 'day-of-week':
      return time.getDay() || 7;
    case 'time': {
      const hundredths = Math.floor(time.getMilliseconds() / 10);
      return time.getHours() * 1000000 + time.getMinutes() * 10000 + time.getSeconds() * 100 + hundredths;
    }
  }
}

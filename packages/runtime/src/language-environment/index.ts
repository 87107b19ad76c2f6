/** The extension with the date and time services of IBM's Language Environment, and CEE3ABD. */
import { writeFloat } from '@cobol-studio/data-types';
import {
  addRoutines,
  argumentType,
  bytesAt,
  decodeText,
  fail,
  isPassed,
  numberAt,
  readClock,
  runningProgram,
  storeInteger,
  storeText,
} from '../extensions/host';
import {
  dateOf,
  DAY,
  FIRST_YEAR,
  LAST_YEAR,
  momentOf,
  momentOfTime,
  PART_NAMES,
  type Parts,
  partsOf,
  requireInRange,
} from './calendar';
import { type ConditionName, signal, withFeedback } from './feedback';
import { formatMoment, parseMoment } from './pictures';

const LENGTH_SIZE = 2;
const MINUTE = 60_000;
/** The Lilian day before that which COBOL's integer dates count as 1. */
const COBOL_DAY_ZERO = 6653;
const USUAL_DATE = 'MM/DD/YY';
const USUAL_TIMESTAMP = 'MM/DD/YY ZH:MI:SS AP';

let yearsBack = 80;

/** A length of two bytes and then the text. Of BINARY and COMP-5, the length is the one that fits the argument. */
function varyingTextAt(position: number): string {
  const bytes = bytesAt(position, LENGTH_SIZE);
  const lengths = [bytes[0] * 256 + bytes[1], bytes[1] * 256 + bytes[0]];
  const length = lengths.find(each => each <= bytes.length - LENGTH_SIZE);
  if (length === undefined) fail(`argument ${position + 1} of this CALL must begin with the length of its text`);
  return decodeText(bytes, LENGTH_SIZE, length, runningProgram()?.description.encoding ?? 'utf-8').replaceAll(
    '\0',
    ' ',
  );
}

function pictureAt(position: number, usual: string): string {
  const picture = varyingTextAt(position);
  return picture.trim() === '' ? usual : picture;
}

function storeSeconds(position: number, moment: number): void {
  const type = argumentType(position);
  if (type?.kind !== 'float' || type.size !== 8) fail(`argument ${position + 1} of this CALL must be a COMP-2 item`);
  writeFloat(bytesAt(position), 0, type, moment / 1000);
}

function storeDay(position: number, moment: number): void {
  storeInteger(position, Math.floor(moment / DAY));
}

function dayAt(position: number): number {
  return requireInRange(numberAt(position) * DAY, 'lilian');
}

function secondsAt(position: number): number {
  return requireInRange(Math.round(numberAt(position) * 1000), 'seconds');
}

function present(): { local: number; offset: number } {
  const { time, minutesEastOfGreenwich } = readClock();
  const local = momentOfTime(time.getTime() - time.getTimezoneOffset() * MINUTE);
  return { local, offset: minutesEastOfGreenwich * MINUTE };
}

function parseArguments(usual: string, mismatch: ConditionName): number {
  return parseMoment(varyingTextAt(0), pictureAt(1, usual), partsOf(present().local).year - yearsBack, mismatch);
}

function formatArguments(momentAt: (position: number) => number, usual: string, cut: ConditionName): void {
  storeText(bytesAt(2), '');
  if (!storeText(bytesAt(2), formatMoment(momentAt(0), pictureAt(1, usual)).trimEnd())) signal(cut);
}

function greenwichTime(): void {
  const { local, offset } = present();
  storeDay(0, local - offset);
  storeSeconds(1, local - offset);
}

/** Each with the position of its feedback code. A result is cleared first, since that is what a failure leaves. */
const SERVICES: Readonly<Record<string, readonly [number, () => void]>> = {
  CEEDAYS: [
    3,
    () => {
      storeDay(2, 0);
      storeDay(2, parseArguments(USUAL_DATE, 'dateDigits'));
    },
  ],
  CEECBLDY: [
    3,
    () => {
      storeDay(2, 0);
      const moment = parseArguments(USUAL_DATE, 'dateDigits') - COBOL_DAY_ZERO * DAY;
      storeDay(2, requireInRange(moment, 'range'));
    },
  ],
  CEESECS: [
    3,
    () => {
      storeSeconds(2, 0);
      storeSeconds(2, parseArguments(USUAL_TIMESTAMP, 'timeDigits'));
    },
  ],
  CEEDATE: [3, () => formatArguments(dayAt, USUAL_DATE, 'dateCut')],
  CEEDATM: [3, () => formatArguments(secondsAt, USUAL_TIMESTAMP, 'timeCut')],
  CEEDYWK: [
    2,
    () => {
      storeInteger(1, 0);
      storeInteger(1, dateOf(dayAt(0)).getUTCDay() + 1);
    },
  ],
  CEEISEC: [
    8,
    () => {
      storeSeconds(7, 0);
      const parts = Object.fromEntries(PART_NAMES.map((name, position) => [name, numberAt(position)])) as Parts;
      if (parts.year < FIRST_YEAR || parts.year > LAST_YEAR) signal('year');
      storeSeconds(7, momentOf(parts, 'day'));
    },
  ],
  CEESECI: [
    8,
    () => {
      PART_NAMES.forEach((_, index) => storeInteger(index + 1, 0));
      const parts = partsOf(secondsAt(0));
      PART_NAMES.forEach((name, index) => storeInteger(index + 1, parts[name]));
    },
  ],
  CEELOCT: [
    3,
    () => {
      const { local } = present();
      storeDay(0, local);
      storeSeconds(1, local);
      storeText(bytesAt(2), formatMoment(local, 'YYYYMMDDHHMISS999'));
    },
  ],
  CEEGMT: [2, greenwichTime],
  CEEUTC: [2, greenwichTime],
  CEEGMTO: [
    3,
    () => {
      const { offset } = present();
      storeInteger(0, Math.trunc(offset / MINUTE / 60));
      storeInteger(1, Math.abs(offset / MINUTE) % 60);
      storeSeconds(2, offset);
    },
  ],
  CEEQCEN: [1, () => storeInteger(0, yearsBack)],
  CEESCEN: [
    1,
    () => {
      const years = numberAt(0);
      yearsBack = years >= 0 && years <= 100 ? years : signal('century');
    },
  ],
};

for (const [name, [position, work]] of Object.entries(SERVICES)) {
  addRoutines({ [name]: () => withFeedback(name, position, work) });
}
addRoutines({
  CEE3ABD: () =>
    fail(`the program asked CEE3ABD for an abnormal end${isPassed(0) ? `, with code ${numberAt(0)}` : ''}`),
});

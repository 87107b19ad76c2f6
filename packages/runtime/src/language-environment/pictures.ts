/** Dates and times to and from text, by a picture such as `YYYY-MM-DD HH:MI`. Whatever is no term stands for itself. */
import { dateOf, DAY, momentOf, momentOfTime, type Parts, partsOf } from './calendar';
import { type ConditionName, signal } from './feedback';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const ROMAN_MONTHS = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const ERAS = [
  { name: '明治', year: 1868, start: Date.UTC(1868, 8, 8) },
  { name: '大正', year: 1912, start: Date.UTC(1912, 6, 30) },
  { name: '昭和', year: 1926, start: Date.UTC(1926, 11, 25) },
  { name: '平成', year: 1989, start: Date.UTC(1989, 0, 8) },
  { name: '令和', year: 2019, start: Date.UTC(2019, 4, 1) },
];

const TERM =
  /(<JJJJ>|ZYY|Y{1,4}|M[Mm]{2,19}[Zz]?|MM|ZM|MI|RRR[RZ]|DDD?|ZD|HH|ZH|SS|9{1,3}|A\.?P\.?|a\.?p\.?|W[Ww]{0,19}[Zz]?)/;
const PLAIN_TERMS: Readonly<Record<string, keyof Parts | undefined>> = {
  MM: 'month',
  ZM: 'month',
  DD: 'day',
  ZD: 'day',
  HH: 'hour',
  ZH: 'hour',
  MI: 'minute',
  SS: 'second',
};

/** Terms are at the odd positions, with what lies between them at the even ones. */
function piecesOf(picture: string): string[] {
  const pieces = picture.split(TERM);
  return pieces.length > 1 ? pieces : signal('picture');
}

function isHalfOfDay(term: string): boolean {
  return /^a\.?p/i.test(term);
}

/** The term's length and letter case are the name's. A Z at its end drops the blanks. */
function spell(name: string, term: string): string {
  const cased = /^.[a-z]/.test(term) ? name : name.toUpperCase();
  return /z$/i.test(term) ? cased.slice(0, term.length) : cased.padEnd(term.length).slice(0, term.length);
}

export function formatMoment(moment: number, picture: string): string {
  const pieces = piecesOf(picture);
  const date = dateOf(moment);
  const parts = partsOf(moment);
  const isMorning = parts.hour < 12;
  const era = pieces.includes('<JJJJ>')
    ? (ERAS.findLast(({ start }) => start <= date.getTime()) ?? signal('range'))
    : undefined;
  if (pieces.some(isHalfOfDay)) parts.hour = parts.hour % 12 || 12;

  const format = (term: string): string => {
    const digits = (value: number) => String(value).padStart(term.startsWith('Z') ? 0 : term.length, '0');
    const plain = PLAIN_TERMS[term];
    if (plain) return digits(parts[plain]);
    if (term === '<JJJJ>') return era?.name ?? '';
    if (term.endsWith('Y')) return digits(parts.year - (era ? era.year - 1 : 0)).slice(-term.length);
    if (term === 'DDD') return digits(Math.floor((date.getTime() - Date.UTC(parts.year, 0, 0)) / DAY));
    if (term.startsWith('9')) return String(parts.millisecond).padStart(3, '0').slice(0, term.length);
    if (term.startsWith('M')) return spell(MONTHS[parts.month - 1], term);
    if (term.startsWith('R')) return spell(ROMAN_MONTHS[parts.month - 1], term);
    if (term.startsWith('W')) return spell(WEEKDAYS[date.getUTCDay()], term);
    const half = (isMorning ? 'AM' : 'PM').replace(/./g, term.includes('.') ? '$&.' : '$&');
    return term.startsWith('a') ? half.toLowerCase() : half;
  };
  return pieces.map((piece, index) => (index % 2 === 1 ? format(piece) : piece)).join('');
}

/** A year of two digits lies in the hundred years from `firstYear`. A time that the text lacks is zero. */
export function parseMoment(text: string, picture: string, firstYear: number, mismatch: ConditionName): number {
  const pieces = piecesOf(picture.trimEnd());
  const found: Partial<Parts> = {};
  let era: (typeof ERAS)[number] | undefined;
  let dayOfYear: number | undefined;
  let isAfternoon: boolean | undefined;
  let hasShortYear = false;
  let rest = picture.startsWith(' ') ? text.trimEnd() : text.trim();

  const take = (pattern: RegExp, otherwise: ConditionName): string => {
    const [taken] = pattern.exec(rest) ?? signal(otherwise);
    rest = rest.slice(taken.length);
    return taken.trim();
  };
  // Leading zeros may be left out before a delimiter.
  const number = (most: number) => Number(take(new RegExp(`^ ?\\d{1,${most}}`), mismatch));
  const name = (term: string) =>
    take(/z$/i.test(term) ? /^[a-z]+/i : new RegExp(`^[a-z ]{1,${term.length}}`, 'i'), mismatch);
  const month = (names: readonly string[], term: string) => {
    const written = name(term).toUpperCase();
    return names.findIndex(each => spell(each, term).trim().toUpperCase() === written) + 1 || signal('month');
  };
  const read = (term: string): void => {
    const plain = PLAIN_TERMS[term];
    if (plain) found[plain] = number(2);
    else if (term === 'DDD') dayOfYear = number(3);
    else if (term.startsWith('9')) found.millisecond = number(term.length) * 10 ** (3 - term.length);
    else if (term.startsWith('M')) found.month = month(MONTHS, term);
    else if (term.startsWith('R')) found.month = month(ROMAN_MONTHS, term);
    else if (term.startsWith('W')) name(term);
    else if (isHalfOfDay(term)) isAfternoon = /^p/i.test(take(/^[ap]\.?m\.?/i, mismatch));
    else if (term === '<JJJJ>') {
      const written = take(/^../, 'era');
      era = ERAS.find(each => each.name === written) ?? signal('era');
    } else {
      if (term !== 'YYYY' && term !== 'YY' && !pieces.includes('<JJJJ>')) signal('picture');
      hasShortYear = term === 'YY';
      found.year = number(term.length);
    }
  };
  pieces.forEach((piece, index) => {
    if (index % 2 === 0) rest = rest.slice(piece.length);
    else if (rest !== '') read(piece);
  });

  const { hour = 0, minute = 0, second = 0, millisecond = 0 } = found;
  let year = found.year ?? signal('insufficient');
  if (era) year = year === 0 ? signal('eraYear') : era.year + year - 1;
  else if (hasShortYear) year = firstYear + ((year - (firstYear % 100) + 100) % 100);
  if (dayOfYear !== undefined) {
    const day = partsOf(momentOfTime(Date.UTC(year, 0, dayOfYear)));
    Object.assign(found, { month: day.year === year ? day.month : signal('date'), day: day.day });
  }
  if (isAfternoon !== undefined && (hour < 1 || hour > 12)) signal('hour');
  const date = { year, month: found.month ?? signal('insufficient'), day: found.day ?? signal('insufficient') };
  const time = {
    hour: isAfternoon === undefined ? hour : (hour % 12) + (isAfternoon ? 12 : 0),
    minute,
    second,
    millisecond,
  };
  return momentOf({ ...date, ...time }, 'date');
}

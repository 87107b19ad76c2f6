/** Numbers as people and spreadsheets write them. Where a mark could mean two things, nothing is guessed. */
import { Decimal } from '@cobol-studio/data-types';
import { hexOf, RecordFault } from '../data-error';
import type { FieldCodec } from '../records/field-codec';
import type { DecimalMark } from '../types/settings';

const PLAIN_INTEGER = /^-?\d+$/;
const SPELLINGS: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^([+-]?)(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  comma: /^([+-]?)(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d*))?$/,
};

function readAs(text: string, mark: DecimalMark): string | undefined {
  const signFirst = text
    .normalize('NFKC')
    .trim()
    .replace('−', '-')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^([\d.,].*?) ?([+-])$/, '$2$1');
  const [, sign, whole, fraction] = SPELLINGS[mark].exec(signFirst) ?? [];
  if (!whole && !fraction) return undefined;
  return (sign === '-' ? '-' : '') + whole.replace(/\D/g, '') + (fraction ? `.${fraction}` : '');
}

/** The decimal mark that these numbers show, if only one of the two can read them all. */
export function evidentMark(numbers: readonly string[]): DecimalMark | undefined {
  const shows = (mark: DecimalMark, other: DecimalMark) =>
    numbers.some(text => readAs(text, mark) && !readAs(text, other));
  const [point, comma] = [shows('point', 'comma'), shows('comma', 'point')];
  return point === comma ? undefined : point ? 'point' : 'comma';
}

export class NumberSpelling {
  /** As the user gave it, or as the file shows it. */
  mark: DecimalMark | undefined;
  /** Whether `1.234` has three decimals even where nothing shows the mark. */
  isPointUsual = true;

  constructor(given: DecimalMark | undefined) {
    this.mark = given;
  }

  readonly plain = (text: string, { field }: FieldCodec): string => {
    if (PLAIN_INTEGER.test(text)) return text;
    const refuse = (cause: string) =>
      new RecordFault(`${JSON.stringify(text)} ${cause}`, field.name, hexOf(Buffer.from(text.slice(0, 64))));
    if (/^\s*[+-]?\d+([.,]\d+)?e[+-]?\d+\s*$/i.test(text)) {
      if (field.type.kind === 'float') return text.trim().replace(',', '.');
      const number = Decimal.parse(text.trim().replace(',', '.'));
      // An exponent that only moves the point among the digits that are written hides none.
      if (number && number.scale >= 0) return number.toString();
      throw refuse('has an exponent, so a spreadsheet may have rounded it. Save the column with all its digits');
    }
    const readings = { point: readAs(text, 'point'), comma: readAs(text, 'comma') };
    const { point, comma } = readings;
    if (point === undefined && comma === undefined) throw refuse('is not a number');
    if (this.mark) {
      const reading = readings[this.mark];
      if (reading === undefined) throw refuse(`is not a number with a decimal ${this.mark}. --decimal names the mark`);
      return reading;
    }
    if (point === undefined || comma === undefined || point === comma) return point ?? comma ?? text;
    if (this.isPointUsual && !text.includes(',')) return point;
    throw refuse(`is ${point} with --decimal point, and ${comma} with --decimal comma. Say which`);
  };
}

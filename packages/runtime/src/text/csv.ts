/** STRING and UNSTRING BY CSV-FORMAT: one row, a field at a time, within a program's own items. */
import {
  Decimal,
  decodeText,
  encodeNational,
  encodeText,
  findUnmappable,
  type NationalEncoding,
  NOT_A_CHARACTER,
  type TextEncoding,
  toFullWidth,
} from '@cobol-studio/data-types';
import { netcobolVariable } from '../checks/run-options';
import { appendMessage } from '../console/message-file';
import { writeError } from '../console/streams';
import { describeError } from '../control/error-report';
import { fail, RunError } from '../run-error';
import { withoutTrailingSpaces } from './conversion';

export interface CsvCoding {
  readonly encoding: TextEncoding;
  readonly national: NationalEncoding | false;
}

/** The coding is that of the item that holds the row. */
export interface CsvFormat extends CsvCoding {
  readonly separator: string;
  readonly point: string;
  /** There is an ON OVERFLOW phrase, so that a fault only ends the statement. */
  readonly isHandled: boolean;
  /** The n of TYPE IS MODE-n. */
  readonly mode?: number;
}

function encode(text: string, { encoding, national }: CsvCoding): Uint8Array {
  return national ? encodeNational(text, national) : encodeText(text, encoding);
}

function isLegal(text: string, { encoding, national }: CsvCoding): boolean {
  return !text.includes(NOT_A_CHARACTER) && !findUnmappable(text, national || encoding);
}

/** As many whole characters as there is room for. */
function encodeWithin(text: string, coding: CsvCoding, room: number): Uint8Array {
  let used = 0;
  const kept = [...text].filter(character => (used += encode(character, coding).length) <= room);
  return encode(kept.join(''), coding);
}

abstract class CsvRow {
  /** In bytes. */
  position: number;
  overflowed = false;
  protected readonly quote: string;
  protected readonly separator: string;

  protected constructor(
    protected readonly format: CsvFormat,
    private readonly verb: 'STRING' | 'UNSTRING',
    start: number,
  ) {
    this.position = start;
    this.quote = this.asStored('"');
    this.separator = this.asStored(format.separator);
  }

  /** National text in Shift_JIS has only full-width characters. */
  protected asStored(text: string): string {
    return this.format.national === 'shift_jis' ? toFullWidth(text) : text;
  }

  protected refuse(cause: string): false {
    if (!this.format.isHandled) fail(`${this.verb} cannot go on: ${cause}`);
    this.overflowed = true;
    return false;
  }

  protected warn(cause: string): void {
    if (this.format.isHandled || netcobolVariable('CBR_CSV_OVERFLOW_MESSAGE')?.toUpperCase() === 'NO') return;
    const messageNumber = this.verb === 'STRING' ? 'JMP0262I-W' : 'JMP0263I-W';
    const report = describeError(new RunError(`${messageNumber} ${cause}`)).replace(
      'run-time error',
      'run-time warning',
    );
    writeError(report);
    appendMessage(report);
  }
}

function modeOfEnvironment(): number {
  const setting = netcobolVariable('CBR_CSV_TYPE') ?? 'MODE-1';
  const digit = /^MODE-([1-4])$/i.exec(setting.trim())?.[1];
  return digit ? Number(digit) : fail(`@CBR_CSV_TYPE is ${setting}, but must be MODE-1, MODE-2, MODE-3 or MODE-4`);
}

export class CsvWriter extends CsvRow {
  private readonly mode: number;
  private isFirst = true;

  constructor(
    format: CsvFormat,
    private readonly row: Uint8Array,
    start: number,
  ) {
    super(format, 'STRING', start);
    this.mode = format.mode ?? modeOfEnvironment();
    if (start < 0) this.refuse('its POINTER is less than 1');
  }

  addText(name: string, bytes: Uint8Array, offset: number, length: number, encoding: TextEncoding): void {
    if (this.overflowed) return;
    const text = withoutTrailingSpaces(decodeText(bytes, offset, length, encoding));
    if (!isLegal(text, this.format)) this.refuse(`${name} holds something that is no character of the receiving item`);
    else this.add(name, text, text === '' ? this.mode === 4 : this.mode > 1);
  }

  /** No number is given where the item's bytes are not one. */
  addNumber(name: string, number: Decimal | undefined, isSigned: boolean): void {
    if (this.overflowed) return;
    if (!number) return void this.refuse(`${name} does not hold a number`);
    const digits = number
      .toString()
      .replace(/(\.\d*?)0*$/, '$1')
      .replace(/\.$/, '')
      .replace('.', this.format.point);
    this.add(name, isSigned && number.unscaled >= 0n ? `+${digits}` : digits, this.mode === 2);
  }

  private add(name: string, written: string, isAlwaysQuoted: boolean): void {
    const { quote, separator, row, format } = this;
    const text = this.asStored(written);
    const isQuoted = isAlwaysQuoted || text.includes(separator) || text.includes(quote);
    const field =
      (this.isFirst ? '' : separator) + (isQuoted ? quote + text.replaceAll(quote, quote + quote) + quote : text);
    this.isFirst = false;
    let bytes = encode(field, format);
    const room = row.length - this.position;
    if (bytes.length > room) {
      this.overflowed = true;
      this.warn(`the receiving item of STRING has no room for ${name}`);
      bytes = encodeWithin(field, format, room);
    }
    if (bytes.length > 0) row.set(bytes, this.position);
    this.position += bytes.length;
  }
}

export class CsvReader extends CsvRow {
  /** Those that have been moved. */
  fieldCount = 0;
  text: Uint8Array = new Uint8Array(0);
  number = Decimal.of(0);

  /** Absent after the last field. */
  private rest: string | undefined;
  private readonly end: number;
  /** Of the field at hand, as it is written. */
  private length = 0;

  constructor(format: CsvFormat, row: Uint8Array, start: number) {
    super(format, 'UNSTRING', start);
    this.end = row.length;
    if (start < 0 || start >= row.length) this.refuse('its POINTER lies outside the sending item');
    else
      this.rest = withoutTrailingSpaces(decodeText(row, start, row.length - start, format.national || format.encoding));
  }

  /** Whether `text` is now to be moved. `room` is in bytes. */
  nextText(name: string, coding: CsvCoding, room: number): boolean {
    const field = this.peek(name);
    if (field === undefined) return false;
    if (!isLegal(field, coding)) return this.refuse(`the field for ${name} has a character that it cannot hold`);
    const text = withoutTrailingSpaces(field) || ' ';
    this.text = encode(text, coding);
    const fits = this.text.length <= room;
    if (!fits) this.text = encodeWithin(text, coding, room);
    return this.take(name, fits);
  }

  /** Whether `number` is now to be moved. */
  nextNumber(name: string, integerDigits: number): boolean {
    const field = this.peek(name)?.normalize('NFKC').trim();
    if (field === undefined) return false;
    const parts = field.split(this.format.point);
    const isNumber = parts.length <= 2 && /^[+-]?\d*$/.test(parts[0]) && /^\d*$/.test(parts[1] ?? '');
    const number = field === '' ? Decimal.of(0) : isNumber && Decimal.parse(parts.join('.'));
    if (!number) return this.refuse(`the field for ${name}, "${field}", is not a number`);
    this.number = number;
    return this.take(name, parts[0].replace(/^[+-]?0*/, '').length <= Math.max(integerDigits, 0));
  }

  finish(): void {
    if (this.overflowed || this.rest === undefined) return;
    this.overflowed = true;
    this.warn('UNSTRING has more fields than items to receive them');
  }

  private peek(name: string): string | undefined {
    const { rest, quote, separator } = this;
    if (this.overflowed || rest === undefined) return undefined;
    if (!rest.startsWith(quote)) {
      this.length = (rest + separator).indexOf(separator);
      return rest.slice(0, this.length);
    }
    let close = rest.indexOf(quote, 1);
    while (close > 0 && rest[close + 1] === quote) close = rest.indexOf(quote, close + 2);
    this.length = close + 1;
    if (close > 0 && (rest[this.length] ?? separator) === separator) {
      return rest.slice(1, close).replaceAll(quote + quote, quote);
    }
    this.refuse(`the field for ${name} begins with a quotation mark, but does not end with one`);
    return undefined;
  }

  /** With ON OVERFLOW, the pointer stays at a field that does not fit. */
  private take(name: string, fits: boolean): boolean {
    if (!fits && this.format.isHandled) return this.refuse(`the field for ${name} does not fit`);
    if (!fits) this.warn(`UNSTRING cut the field for ${name}`);
    const { rest = '', length } = this;
    const isLast = length >= rest.length;
    this.position = isLast ? this.end : this.position + encode(rest.slice(0, length + 1), this.format).length;
    this.rest = isLast ? undefined : rest.slice(length + 1);
    this.fieldCount++;
    return true;
  }
}

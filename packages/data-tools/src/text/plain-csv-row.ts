/** The common CSV row, written from the record's bytes straight into the output's, with no strings between. */
import type { OutputBuffer } from '../files/output-buffer';
import type { Charset } from '../records/charsets';
import type { FieldCodec } from '../records/field-codec';
import { NumberField } from '../records/number-field';
import { TextField } from '../records/text-field';
import type { ViewCodec } from '../records/view-codec';

/** Writes a cell at a position and gives its end, or NOT_PLAIN. */
type CellWriter = (record: Buffer, output: Buffer, at: number) => number;

const NOT_PLAIN = -1;
const [LINE_FEED, QUOTE, MINUS, POINT, ZERO] = Buffer.from('\n"-.0');
/** One byte of a record becomes at most this many: three in UTF-8, or a quotation mark doubled. */
const GROWTH = 4;
const LONGEST_NUMBER = 400;

export class PlainCsvRow {
  private readonly cells: readonly CellWriter[];
  private readonly delimiter: number;
  private readonly longestRow: number;
  private readonly shortestRecord: number;

  /** The charset must extend ASCII. */
  constructor(view: ViewCodec, slots: readonly (FieldCodec | undefined)[], delimiter: string, charset: Charset) {
    this.delimiter = delimiter.charCodeAt(0);
    this.longestRow = slots.reduce((sum, codec) => sum + GROWTH * (codec?.field.size ?? 0) + LONGEST_NUMBER, 0);
    this.shortestRecord = slots.reduce((end, codec) => Math.max(end, codec?.end ?? 0), 0);
    this.cells = slots.map((codec): CellWriter => {
      if (!codec) return (_record, _output, at) => at;
      const write = cellWriter(codec, delimiter, charset);
      if (codec.field.variableTables.length === 0) return write;
      return (record, output, at) => (view.has(codec, record, record.length) ? write(record, output, at) : at);
    });
  }

  /** False, with nothing written, for a row that needs the general writer. */
  write(record: Buffer, length: number, output: OutputBuffer): boolean {
    if (length < this.shortestRecord) return false;
    output.reserve(this.longestRow);
    const { cells, delimiter } = this;
    const { bytes } = output;
    let at = output.length;
    for (let index = 0; index < cells.length; index++) {
      at = cells[index](record, bytes, at);
      if (at === NOT_PLAIN) return false;
      bytes[at++] = delimiter;
    }
    if (at - output.length === cells.length) return false;
    bytes[at - 1] = LINE_FEED;
    output.length = at;
    return true;
  }
}

function cellWriter(codec: FieldCodec, delimiter: string, charset: Charset): CellWriter {
  const general: CellWriter = (record, output, at) => {
    const text = codec.read(record, record.length);
    const bytes = /["\r\n\ufeff]/.test(text) ? undefined : charset.encode(text);
    if (!bytes) return NOT_PLAIN;
    const quotes = text.includes(delimiter) ? 1 : 0;
    output[at] = output[at + bytes.length + 1] = QUOTE;
    output.set(bytes, at + quotes);
    return at + bytes.length + 2 * quotes;
  };
  if (codec instanceof NumberField && codec.type.scale >= 0) return numberWriter(codec, general);
  const isPlainText = codec instanceof TextField && !codec.isJustified && codec.field.type.kind !== 'national';
  return isPlainText ? textWriter(codec, delimiter, general) : general;
}

function textWriter({ offset, end, charset }: TextField, delimiter: string, general: CellWriter): CellWriter {
  const space = charset.fromAscii[0x20];
  const plain = charset.toAscii.map(code => (`"\r\n${delimiter}`.includes(String.fromCharCode(code)) ? -1 : code));
  return (record, output, start) => {
    let last = end;
    while (last > offset && record[last - 1] === space) last--;
    let at = start;
    for (let from = offset; from < last; from++) {
      const character = plain[record[from]];
      if (character < 0) return general(record, output, start);
      output[at++] = character;
    }
    return at;
  };
}

function numberWriter(codec: NumberField, general: CellWriter): CellWriter {
  const { scale } = codec.type;
  return (record, output, start) => {
    const value = codec.value(record);
    if (typeof value !== 'number') return general(record, output, start);
    let at = start;
    if (value < 0 || Object.is(value, -0)) output[at++] = MINUS;
    let rest = Math.abs(value);
    let count = 1;
    for (let power = 10; power <= rest; power *= 10) count++;
    const digits = Math.max(count, scale + 1);
    const end = at + digits + (scale > 0 ? 1 : 0);
    at = end;
    for (let place = 0; place < digits; place++) {
      if (place === scale && scale > 0) output[--at] = POINT;
      // Dividing integers is several times faster than dividing doubles.
      const higher = rest < 2 ** 31 ? ((rest | 0) / 10) | 0 : Math.floor(rest / 10);
      output[--at] = ZERO + (rest - higher * 10);
      rest = higher;
    }
    return end;
  };
}

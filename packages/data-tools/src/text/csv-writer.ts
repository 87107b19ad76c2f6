/** CSV with a column for each field of each view, quoted only where it must be. */
import type { FieldCodec } from '../records/field-codec';
import type { ViewCodec } from '../records/view-codec';
import { PlainCsvRow } from './plain-csv-row';
import { type TextTarget, TextWriter } from './text-writer';

/** What a spreadsheet may run. An apostrophe is among them so that reading can take exactly one away. */
const FORMULA_START = /^(?:['\t\r\n]|[\s\0]*[=+\-@＝＋－＠])/;

export class CsvWriter extends TextWriter {
  private readonly delimiter: string;
  private readonly lineEnd: string;
  private readonly isForSpreadsheet: boolean;
  private readonly hasDecimalComma: boolean;
  /** For each view, its field in each column. */
  private readonly slots: readonly (readonly (FieldCodec | undefined)[])[];
  private readonly plainRows: readonly (PlainCsvRow | undefined)[];

  constructor(target: TextTarget) {
    super(target);
    const { settings, codec, fillers } = target;
    this.hasDecimalComma = settings.decimal === 'comma';
    const usualDelimiter = this.hasDecimalComma ? ';' : ',';
    this.delimiter = settings.delimiter ?? (/\.tsv$/i.test(settings.path) ? '\t' : usualDelimiter);
    this.isForSpreadsheet = settings.spreadsheet ?? false;
    this.lineEnd = this.isForSpreadsheet ? '\r\n' : '\n';
    const columns = [...codec.layout.columns.entries()].filter(([, field]) => fillers || !field.isFiller);
    this.slots = codec.views.map(view => {
      const byColumn = new Map(view.fields.map((field, index) => [view.columns[index], field]));
      return columns.map(([column]) => byColumn.get(column));
    });
    const isPlain = !this.isForSpreadsheet && !this.hasDecimalComma && this.charset.fromAscii[0x41] === 0x41;
    this.plainRows = codec.views.map(view =>
      isPlain && settings.codeTable === undefined && /^[,;|\t]$/.test(this.delimiter)
        ? new PlainCsvRow(view, this.slots[view.index], this.delimiter, this.charset)
        : undefined,
    );
    if (settings.header !== false) this.writeFrame(this.row(columns.map(([, field]) => this.quoted(field.name))));
  }

  override write(view: ViewCodec, record: Buffer, length: number): void {
    if (!this.plainRows[view.index]?.write(record, length, this.output)) super.write(view, record, length);
  }

  protected format(view: ViewCodec, record: Buffer, length: number): string {
    const cells = this.slots[view.index].map(codec => {
      if (!codec || !view.has(codec, record, length)) return '';
      const text = codec.read(record, length);
      if (codec.isNumeric) return this.quoted(this.hasDecimalComma ? text.replace('.', ',') : text);
      if (!this.isForSpreadsheet || text === '') return this.quoted(text);
      // Always quoted, since the spreadsheet may part cells at another character than the delimiter.
      return inQuotes(FORMULA_START.test(text) ? `'${text}` : text);
    });
    return this.row(cells);
  }

  private row(cells: string[]): string {
    // Otherwise a blank record would be an empty row, which readers pass over.
    return (cells.some(Boolean) ? '' : '""') + cells.join(this.delimiter) + this.lineEnd;
  }

  private quoted(text: string): string {
    return /["\r\n]|^\ufeff/.test(text) || text.includes(this.delimiter) ? inQuotes(text) : text;
  }
}

function inQuotes(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

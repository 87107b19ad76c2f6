/** What the CSV, JSON and XML writers share. */
import { DataError, hexOf, RecordFault } from '../data-error';
import type { OutputBuffer } from '../files/output-buffer';
import { type Charset, charsetOf, describeUnmappable, encodingName, unitSize } from '../records/charsets';
import type { FieldCodec } from '../records/field-codec';
import type { RecordCodec } from '../records/record-codec';
import type { ViewCodec } from '../records/view-codec';
import type { FileSettings } from '../types/settings';

export interface TextTarget {
  readonly settings: FileSettings;
  readonly codec: RecordCodec;
  readonly output: OutputBuffer;
  readonly fillers: boolean;
}

export abstract class TextWriter {
  protected readonly charset: Charset;
  protected readonly output: OutputBuffer;
  /** For each view, the fields that are exported. */
  protected readonly exported: readonly (readonly FieldCodec[])[];

  constructor({ settings, codec, output, fillers }: TextTarget) {
    this.charset = charsetOf(encodingName(settings.encoding ?? 'utf8'), settings.codeTable);
    this.output = output;
    this.exported = codec.views.map(view => view.fields.filter(({ field }) => fillers || !field.isFiller));
    // A spreadsheet takes UTF-8 without the mark for a legacy code page.
    const isMarked = unitSize(this.charset.name) > 1 || (settings.spreadsheet && this.charset.name === 'utf8');
    if (isMarked) this.writeFrame('\ufeff');
  }

  /** Throws a RecordFault, and writes nothing, if the record cannot be written whole. */
  write(view: ViewCodec, record: Buffer, length: number): void {
    const text = this.format(view, record, length);
    const bytes = this.charset.encode(text);
    if (bytes) return this.output.append(bytes);
    const culprit = this.exported[view.index].find(
      codec => view.has(codec, record, length) && !this.charset.encode(codec.read(record, length)),
    );
    const shown = culprit && hexOf(record.subarray(culprit.offset, culprit.end));
    throw new RecordFault(describeUnmappable(text, this.charset), culprit?.field.name, shown);
  }

  finish(): void {}

  protected abstract format(view: ViewCodec, record: Buffer, length: number): string;

  /** Text that is no record's. */
  protected writeFrame(text: string): void {
    const bytes = this.charset.encode(text);
    if (!bytes)
      throw new DataError('invalid', `In the names of the fields, ${describeUnmappable(text, this.charset)}.`);
    this.output.append(bytes);
  }
}

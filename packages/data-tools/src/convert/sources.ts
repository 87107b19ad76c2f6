/** Whatever the input is, a conversion sees records in the bytes of their layout. */
import { asFault, type RecordFault } from '../data-error';
import { openReader } from '../files/open-reader';
import { type FileShape, keepsLengths } from '../files/record-file';
import { RecordBuilder } from '../records/record-builder';
import type { RecordCodec } from '../records/record-codec';
import { NumberSpelling } from '../text/number-spelling';
import type { Row, RowRequest } from '../text/row-reader';
import { TextInput } from '../text/text-input';
import type { ConversionJob, TextFormat } from '../types/settings';
import type { Report } from './report';

export interface RecordSource {
  readonly record: SourceRecord;
  /** False where a record is padded to the longest, whatever its layout. */
  readonly keepsLengths: boolean;
  next(): boolean | Promise<boolean>;
  close(): void | Promise<void>;
}

export interface SourceRecord {
  readonly bytes: Buffer;
  readonly length: number;
  readonly relativeKey?: number;
  readonly line?: number;
  readonly fault?: RecordFault;
  readonly fraction?: number;
}

export function fileSource(shape: FileShape): RecordSource {
  const reader = openReader(shape);
  return { record: reader, keepsLengths: keepsLengths(shape), next: () => reader.next(), close: () => reader.close() };
}

export async function textSource(
  format: TextFormat,
  job: ConversionJob,
  codec: RecordCodec,
  report: Report,
): Promise<RecordSource> {
  const { from, allowMissing, ignoreUnknown, fillers } = job;
  const input = new TextInput(from, report.notify);
  const spelling = new NumberSpelling(from.decimal);
  const rows = (await readerOf(format))({
    input,
    layout: codec.layout,
    spelling,
    allowMissing,
    ignoreUnknown,
    fillers,
  });
  const builder = new RecordBuilder(codec, { allowMissing, plainNumber: spelling.plain });
  const record: { -readonly [Key in keyof SourceRecord]: SourceRecord[Key] } = { bytes: builder.bytes, length: 0 };
  return {
    record,
    keepsLengths: true,
    async next() {
      const { done, value: row } = await rows.next();
      if (done) return false;
      record.line = row.line;
      record.fraction = input.fraction;
      record.fault = row.fault;
      try {
        if (!row.fault) builder.build(row.cells);
      } catch (error) {
        record.fault = asFault(error);
      }
      record.length = builder.length;
      return true;
    },
    async close() {
      if (builder.emptyNumbers > 0) report.notify(`${builder.emptyNumbers} empty number(s) became zero.`);
      await rows.return();
    },
  };
}

async function readerOf(format: TextFormat): Promise<(request: RowRequest) => AsyncGenerator<Row, void>> {
  switch (format) {
    case 'csv':
      return (await import('../text/csv-reader')).readCsv;
    case 'json':
      return (await import('../text/json-reader')).readJson;
    case 'xml':
      return (await import('../text/xml-reader')).readXml;
  }
}

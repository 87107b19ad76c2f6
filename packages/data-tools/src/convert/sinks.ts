/** Where a conversion's records go. */
import { statSync, truncateSync } from 'node:fs';
import { DataError } from '../data-error';
import type { DraftFile } from '../files/draft-file';
import { KeyedFile } from '../files/keyed-file';
import { type Extent, extentOf, lineEndOf } from '../files/line-ends';
import { OutputBuffer } from '../files/output-buffer';
import { type FileShape, isKeyed, type RecordWriter } from '../files/record-file';
import { StreamReader } from '../files/stream-reader';
import { StreamWriter, usualLineEnd } from '../files/stream-writer';
import { CsvWriter } from '../text/csv-writer';
import { JsonWriter } from '../text/json-writer';
import { XmlWriter } from '../text/xml-writer';
import type { ConversionJob, TextFormat } from '../types/settings';
import type { Side } from './plan';
import type { Report } from './report';
import type { LaidOutRecord } from './translators';

export interface RecordSink {
  write(record: LaidOutRecord, relativeKey: number | undefined): void;
  close(): void;
}

const TEXT_WRITERS = { csv: CsvWriter, json: JsonWriter, xml: XmlWriter };

export function textSink(format: TextFormat, { codec }: Side, job: ConversionJob, draft: DraftFile, report: Report) {
  const { to: settings, fillers = false } = job;
  const output = new OutputBuffer(draft);
  let writer: CsvWriter | JsonWriter | XmlWriter;
  try {
    writer = new TEXT_WRITERS[format]({ settings, codec, output, fillers });
  } catch (error) {
    output.close();
    throw error;
  }
  const dropped = codec.views.map(view => (fillers ? [] : view.fields.filter(({ field }) => field.isFiller)));
  let hasWarned = false;
  return {
    write({ view, bytes, length }) {
      writer.write(view, bytes, length);
      if (hasWarned) return;
      for (const filler of dropped[view.index]) {
        const end = Math.min(filler.end, length);
        let at = filler.offset;
        while (at < end && bytes[at] === view.blank[at]) at++;
        if (at >= end || !view.has(filler, bytes, length)) continue;
        report.notify(`The FILLER at byte ${filler.offset + 1} holds data, which was left out. --fillers exports it.`);
        hasWarned = true;
      }
    },
    close() {
      writer.finish();
      output.close();
    },
  } satisfies RecordSink;
}

export async function fileSink(shape: FileShape, job: ConversionJob, draft: DraftFile): Promise<RecordSink> {
  if (job.existing === 'extend') await draft.copyTarget();
  const isExtended = job.existing === 'extend' && !draft.isDirect && statSync(draft.path).size > 0;
  const keepsKeys = !isExtended && !job.sortBy?.length;
  const writer = isKeyed(shape) ? keyedWriter(shape, draft, isExtended) : streamWriter(shape, draft, isExtended);
  return {
    write: ({ bytes, length }, relativeKey) => writer.write(bytes, length, keepsKeys ? relativeKey : undefined),
    close: () => writer.close(),
  };
}

function keyedWriter(shape: FileShape, draft: DraftFile, isExtended: boolean): RecordWriter {
  if (draft.isDirect) throw new DataError('usage', `A file that is ${shape.format} must be a file on a disk.`);
  const file = new KeyedFile({ ...shape, path: draft.path }, isExtended ? 'i-o' : 'output');
  // Writing goes on from the record last read.
  if (isExtended && shape.format === 'relative') file.lastRelativeKey();
  return file;
}

function streamWriter(shape: FileShape, draft: DraftFile, isExtended: boolean): RecordWriter {
  if (isExtended && shape.format === 'line') return lineExtender(shape, draft);
  // Otherwise the new records would be out of step.
  if (isExtended && shape.format === 'variable') readThrough(shape);
  if (isExtended && shape.format === 'fixed' && statSync(shape.path).size % shape.recordLength !== 0) {
    throw new DataError('damaged', `${shape.path} does not hold whole records of ${shape.recordLength} bytes.`);
  }
  return new StreamWriter(shape, new OutputBuffer(draft));
}

/** New lines end as the first does. A final Ctrl-Z goes, since it would become a record or hide those after it. */
function lineExtender(shape: FileShape, draft: DraftFile): RecordWriter {
  const { first, last, end } = readThrough(shape);
  const lineEnd = lineEndOf(shape, first) ?? usualLineEnd(shape);
  const isOpen = last !== undefined && !lineEndOf(shape, last);
  truncateSync(draft.path, isOpen ? last.start + last.storedLength : end);
  const output = new OutputBuffer(draft);
  if (isOpen) output.append(lineEnd);
  return new StreamWriter(shape, output, lineEnd);
}

/** Throws if a record is damaged. */
function readThrough(shape: FileShape): { first?: Extent; last?: Extent; end: number } {
  const reader = new StreamReader(shape);
  try {
    const first = reader.next() ? extentOf(reader) : undefined;
    let last = first;
    while (last && reader.next()) last = extentOf(reader);
    return { first, last, end: reader.end };
  } finally {
    reader.close();
  }
}

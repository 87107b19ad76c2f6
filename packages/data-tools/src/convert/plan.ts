/** Settles, before anything is written, what a job's input and output are. */
import { existsSync } from 'node:fs';
import type { KeyDescription } from '@cobol-studio/runtime/data-access';
import { DataError } from '../data-error';
import { requireFile } from '../files/connect';
import type { FileShape } from '../files/record-file';
import {
  descriptionsOf,
  formatByExtension,
  formatOfSelect,
  keysFor,
  layoutOf,
  organizationOf,
  readHeader,
  resolveFile,
  shapeOf,
} from '../files/resolve';
import type { Layout } from '../layout/layout';
import { encodingName, isEbcdic, unitSize } from '../records/charsets';
import { RecordCodec } from '../records/record-codec';
import {
  type ConversionJob,
  type FileSettings,
  isTextFormat,
  type RecordFormat,
  type TextFormat,
} from '../types/settings';
import type { Report } from './report';

export interface Side {
  /** For a text file, that of the records through which its fields pass. */
  readonly codec: RecordCodec;
  readonly file: FileShape | TextFormat;
}

export interface Plan {
  readonly input: Side;
  readonly output: Side;
}

export function planConversion(job: ConversionJob, report: Report): Plan {
  requireFile(job.from.path);
  for (const { delimiter } of [job.from, job.to]) {
    if (delimiter !== undefined && !/^[^"\r\n]$/u.test(delimiter)) {
      throw new DataError('usage', 'A delimiter is one character, and no quotation mark or line end.');
    }
  }
  const namedOutput = job.to.format ?? formatByExtension(job.to.path);
  const input = planInput(job, isTextFormat(namedOutput));
  const { layout } = input.codec;
  const { outputLayout, to } = job;
  const newLayout = outputLayout && layoutOf(descriptionsOf(outputLayout, to.encoding), outputLayout, to.recordLength);
  if (!newLayout && job.mapping) throw new DataError('usage', '--map needs an output layout: give --to-copybook.');
  const format = namedOutput ?? usualOutputFormat(input, newLayout);
  if (isTextFormat(format) && !job.layout) throw needsLayout();
  newLayout?.requireRules();

  if (isTextFormat(format)) {
    if (job.existing === 'extend') throw new DataError('usage', `A ${format} file cannot be extended.`);
    layout.requireRules();
    const codec = newLayout ? new RecordCodec(newLayout, passingThrough(job.from)) : input.codec;
    return { input, output: { codec, file: format } };
  }
  // The input's encoding has shaped the layout, but says nothing about the output's.
  const encoding = to.encoding ?? (job.from.encoding && !outputLayout?.program ? 'utf8' : undefined);
  const codec = new RecordCodec(newLayout ?? layout, { ...to, encoding });
  if (!job.layout && codec.representation.text !== input.codec.representation.text) {
    report.notify('With no layout, whole records were converted as text. That spoils packed and binary items.');
  }
  return { input, output: { codec, file: outputShape(job, format, input, codec, report) } };
}

function planInput({ from, to, layout, outputLayout }: ConversionJob, isOutputText: boolean): Side {
  const format = from.format ?? (organizationOf(from.path) ? undefined : formatByExtension(from.path));
  if (!isTextFormat(format)) {
    const { shape, codec } = resolveFile({ file: from, layout });
    return { codec, file: shape };
  }
  if (!layout) throw needsLayout();
  // Where it can, a record is built as the output will hold it, so that text has to fit only there.
  const settings = isOutputText || outputLayout ? passingThrough(from) : to;
  const built = layoutOf(descriptionsOf(layout, settings.encoding), layout, outputLayout ? undefined : to.recordLength);
  built.requireRules();
  return { codec: new RecordCodec(built, settings), file: format };
}

/** For records that are neither read nor written as such. */
function passingThrough({ encoding, codeTable }: FileSettings): Omit<FileSettings, 'path'> {
  return { encoding, codeTable, byteOrder: encoding && isEbcdic(encodingName(encoding)) ? 'big' : undefined };
}

function usualOutputFormat(input: Side, newLayout: Layout | undefined): RecordFormat {
  if (newLayout?.file) return formatOfSelect(newLayout.file);
  if (typeof input.file !== 'string') return input.file.format;
  if (input.codec.layout.file) return formatOfSelect(input.codec.layout.file);
  throw new DataError('usage', 'Say what to convert to, with --to.');
}

function outputShape(
  job: ConversionJob,
  format: RecordFormat,
  input: Side,
  codec: RecordCodec,
  report: Report,
): FileShape {
  const { to } = job;
  const { layout } = codec;
  const header = job.existing === 'extend' && existsSync(to.path) ? readHeader(to.path, format) : { keys: [] };
  const recordLength = header.recordLength ?? to.recordLength ?? layout.recordLength;
  if (format !== 'indexed' && to.keys?.length) throw new DataError('usage', 'Only an indexed file has keys.');
  if (format !== 'indexed' || header.keys.length > 0) return shapeOf(to, format, layout, recordLength, header.keys);
  const inherited = typeof input.file === 'string' || job.outputLayout ? [] : input.file.keys;
  if (!job.layout && inherited.length === 0 && !to.keys?.length) {
    throw new DataError('usage', 'An indexed file needs a key: give --key POSITION:LENGTH, or a layout.');
  }
  const keys = keysFor(to, layout, inherited, report.notify).map(key => orderedAsByProgram(key, codec));
  return shapeOf(to, format, layout, recordLength, keys);
}

/** A program orders a national key item by its codes, which in little-endian text is not the order of the bytes. */
function orderedAsByProgram(key: KeyDescription, { layout, representation }: RecordCodec): KeyDescription {
  const parts = key.parts.map(part => {
    const [field, ...others] = layout.fieldsIn(part) ?? [];
    if (field?.type.kind !== 'national' || others.length > 0) return part;
    const encoding = representation.national?.name ?? encodingName(field.type.encoding);
    return { ...part, littleEndianUnit: encoding.endsWith('le') ? unitSize(encoding) : undefined };
  });
  return { ...key, parts };
}

function needsLayout(): DataError {
  return new DataError('usage', 'CSV, JSON and XML need a layout: give --copybook or --program.');
}

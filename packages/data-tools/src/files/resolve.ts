/** From what the user said about a file, and what the file and its SELECT say, to all that is needed to use it. */
import { statSync } from 'node:fs';
import path from 'node:path';
import type { CobolFile } from '@cobol-studio/language';
import {
  type KeyDescription,
  readIndexedLayout,
  recognizeOrganization,
  relativeRecordLength,
} from '@cobol-studio/runtime/data-access';
import { DataError } from '../data-error';
import { Layout } from '../layout/layout';
import { plainDescription, readDescriptions, type RecordDescriptions } from '../layout/read-source';
import { encodingName, isEbcdic, unitSize } from '../records/charsets';
import { RecordCodec } from '../records/record-codec';
import { programEncodingFor } from '../records/representation';
import {
  type DataFile,
  type FileSettings,
  isTextFormat,
  type LayoutSource,
  type RecordFormat,
} from '../types/settings';
import { explaining, requireFile, whileLocked } from './connect';
import { type FileShape, isKeyed } from './record-file';
import { StreamReader } from './stream-reader';

export interface ResolvedFile {
  readonly shape: FileShape;
  readonly codec: RecordCodec;
}

export interface FileHeader {
  readonly recordLength?: number;
  readonly keys: readonly KeyDescription[];
}

const EXTENSIONS: Readonly<Record<string, FileSettings['format']>> = {
  '.csv': 'csv',
  '.tsv': 'csv',
  '.json': 'json',
  '.jsonl': 'json',
  '.ndjson': 'json',
  '.xml': 'xml',
};

export function formatByExtension(file: string): FileSettings['format'] {
  return EXTENSIONS[path.extname(file).toLowerCase()];
}

export function formatOfSelect({ organization, minimumLength, maximumLength }: CobolFile): RecordFormat {
  if (organization === 'sequential') return minimumLength === maximumLength ? 'fixed' : 'variable';
  return organization === 'line-sequential' ? 'line' : organization;
}

function keysOfSelect({ keys }: CobolFile): KeyDescription[] {
  return keys.map(({ parts, duplicates }) => ({
    parts: parts.map(({ offset, size }) => ({ offset, length: size })),
    duplicates,
  }));
}

export function descriptionsOf(source: LayoutSource, encoding: string | undefined): RecordDescriptions {
  return readDescriptions(source, encoding === undefined ? undefined : programEncodingFor(encoding));
}

export function layoutOf(descriptions: RecordDescriptions, source: LayoutSource = {}, recordLength?: number): Layout {
  const described = describedLength(descriptions);
  if (recordLength !== undefined && recordLength < described) {
    throw new DataError('usage', `The records have at most ${recordLength} bytes, but the layout has ${described}.`);
  }
  return new Layout(descriptions, source.rules ?? [], recordLength ?? described);
}

function describedLength({ records, file }: RecordDescriptions): number {
  return Math.max(file?.maximumLength ?? 0, ...records.map(record => record.size));
}

/** A record file that exists. */
export function resolveFile({ file, layout: source }: DataFile): ResolvedFile {
  requireFile(file.path);
  const given = source && descriptionsOf(source, file.encoding);
  const format = recordFormatOf(file, given?.file);
  const header = readHeader(file.path, format);
  const stated = header.recordLength ?? file.recordLength;
  if (given && file.recordLength === undefined && stated !== undefined && stated > describedLength(given)) {
    const lengths = `has records of ${stated} bytes, but the layout has ${describedLength(given)}`;
    throw new DataError('usage', `${file.path} ${lengths}. If the layout is right, give --record-length ${stated}.`);
  }
  const descriptions =
    given ?? plainDescription(stated ?? longestRecord(file, format), programEncodingFor(file.encoding ?? 'utf8'));
  const layout = layoutOf(descriptions, source, stated);
  const keys = header.keys.length > 0 || format !== 'indexed' ? header.keys : keysFor(file, layout);
  return { shape: shapeOf(file, format, layout, layout.recordLength, keys), codec: new RecordCodec(layout, file) };
}

export function shapeOf(
  file: FileSettings,
  format: RecordFormat,
  layout: Layout | undefined,
  recordLength: number,
  keys: readonly KeyDescription[],
): FileShape {
  const encoding = encodingName(file.encoding ?? 'utf8');
  if (format === 'line' && unitSize(encoding) > 1) {
    throw new DataError('usage', `A line sequential file cannot be in ${encoding}. Use utf8.`);
  }
  const conventions = layout?.program.options.dialect.fileConventions ?? 'netcobol';
  const framing = file.framing ?? (isEbcdic(encoding) ? 'rdw' : conventions);
  const trimsLines = conventions === 'gnucobol';
  return { path: file.path, format, recordLength, framing, keys, isEbcdic: isEbcdic(encoding), trimsLines };
}

/** Those that the user names, or else those of the SELECT or of another file, or else the first field. */
export function keysFor(
  file: FileSettings,
  layout: Layout,
  inherited: readonly KeyDescription[] = [],
  notify?: (notice: string) => void,
): readonly KeyDescription[] {
  if (file.keys?.length) {
    return file.keys.map(({ parts, duplicates = false }) => ({
      parts: parts.map(part => layout.rangeNamed(part)).map(({ offset, length }) => ({ offset, length })),
      duplicates,
    }));
  }
  if (inherited.length > 0) return inherited;
  if (layout.file?.keys.length) return keysOfSelect(layout.file);
  const { name, offset, size } = layout.columns.find(field => !field.isFiller) ?? layout.columns[0];
  notify?.(`The record key is ${name}, the first field. --key names another.`);
  return [{ parts: [{ offset, length: size }], duplicates: false }];
}

export function readHeader(file: string, format: RecordFormat): FileHeader {
  if (!isKeyed({ format }) || statSync(file).size === 0) return { keys: [] };
  return whileLocked(file, 'input', grant => {
    if (format === 'relative') return { recordLength: relativeRecordLength(grant.file), keys: [] };
    return readIndexedLayout(grant) ?? { keys: [] };
  });
}

export function organizationOf(file: string): 'relative' | 'indexed' | undefined {
  return explaining(file, () => (statSync(file).isFile() ? recognizeOrganization(file) : undefined));
}

function recordFormatOf(file: FileSettings, select: CobolFile | undefined): RecordFormat {
  const found = organizationOf(file.path);
  const format = file.format ?? found ?? (select && formatOfSelect(select));
  if (format === undefined || isTextFormat(format)) {
    throw new DataError(
      'usage',
      `Say how ${file.path} is organized: --from fixed, variable, line, relative or indexed.`,
    );
  }
  if (found && found !== format) throw new DataError('usage', `${file.path} is ${found}, not ${format}.`);
  return format;
}

/** For a file with no layout, whose records mark their own ends. */
function longestRecord(file: FileSettings, format: RecordFormat): number {
  if (isKeyed({ format })) return 1;
  if (format === 'fixed' || !statSync(file.path).isFile()) {
    throw new DataError(
      'usage',
      `The length of the records of ${file.path} is unknown. Give --copybook or --record-length.`,
    );
  }
  const shape = shapeOf(file, format, undefined, 1, []);
  const reader = new StreamReader(shape);
  try {
    let longest = 1;
    while (reader.next()) longest = Math.max(longest, reader.storedLength);
    return longest;
  } finally {
    reader.close();
  }
}

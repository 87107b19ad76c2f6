/** Records as text for a person: field by field, or in hexadecimal. */
import { asFault, DataError } from '../data-error';
import { openReader } from '../files/open-reader';
import { resolveFile } from '../files/resolve';
import type { RecordCodec } from '../records/record-codec';
import type { DataFile } from '../types/settings';

export interface PrintRequest extends DataFile {
  readonly where?: string;
  /** The number of the first record to look at, from 1. */
  readonly start?: number;
  readonly count?: number;
  /** Adds the bytes. A file without a layout is always shown so. */
  readonly hex?: boolean;
}

export interface PrintedRecord {
  readonly text: string;
  readonly isValid: boolean;
}

const BYTES_PER_LINE = 16;

export function* printRecords(request: PrintRequest): Generator<PrintedRecord> {
  const { shape, codec } = resolveFile(request);
  const { where, start = 1, hex, layout } = request;
  const isSelected = where === undefined ? undefined : codec.condition(where);
  const reader = openReader(shape);
  try {
    for (let number = 1, left = request.count ?? Infinity; left > 0 && reader.next(); number++) {
      try {
        if (number < start || isSelected?.(reader.bytes) === false) continue;
      } catch (error) {
        throw new DataError('invalid', `record ${number}: ${asFault(error).message}`);
      }
      left--;
      const bytes = reader.bytes.subarray(0, reader.length);
      const fields = layout && fieldLines(codec, bytes);
      const problem = reader.fault?.message ?? fields?.problem;
      const title = [`Record ${number}`, reader.relativeKey && `key ${reader.relativeKey}`, fields?.view];
      const lines = [
        [...title, `${reader.storedLength} bytes`].filter(Boolean).join(', ') + (problem ? `  ! ${problem}` : ''),
        ...(fields?.lines ?? []),
        ...(hex || !layout ? hexLines(codec, bytes) : []),
      ];
      yield { text: lines.join('\n'), isValid: !problem && (fields?.isValid ?? true) };
    }
  } finally {
    reader.close();
  }
}

function fieldLines(codec: RecordCodec, bytes: Buffer) {
  const { view, cells, problem } = codec.decode(bytes);
  const { name, fields } = codec.layout.views[view];
  const width = fields.reduce((most, field) => Math.max(most, field.name.length), 0);
  const lines = fields.flatMap((field, index) => {
    const cell = cells[index];
    if (!cell || (field.isFiller && cell.text === '')) return [];
    return `  ${field.name.padEnd(width)}  ${visible(cell.text)}${cell.problem ? `  ! ${cell.problem}` : ''}`.trimEnd();
  });
  return {
    view: name,
    lines,
    problem,
    isValid: fields.every((field, index) => field.isFiller || !cells[index]?.problem),
  };
}

/** Control characters in data must not reach the terminal. */
function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, character => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

function hexLines({ representation }: RecordCodec, bytes: Buffer): string[] {
  return Array.from({ length: Math.ceil(bytes.length / BYTES_PER_LINE) }, (_, line) => {
    const part = [...bytes.subarray(line * BYTES_PER_LINE, (line + 1) * BYTES_PER_LINE)];
    const digits = part.map(byte => byte.toString(16).toUpperCase().padStart(2, '0')).join(' ');
    const codes = part.map(byte => representation.text.toAscii[byte]);
    const text = codes.map(code => (code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : '.')).join('');
    return `  ${String(line * BYTES_PER_LINE + 1).padStart(5)}  ${digits.padEnd(3 * BYTES_PER_LINE)} ${text}`;
  });
}

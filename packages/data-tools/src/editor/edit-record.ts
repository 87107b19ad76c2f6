/** New bytes for a record, from values typed for some of its fields. All other bytes stay as they are. */
import { asFault, RecordFault } from '../data-error';
import { type FileShape, keepsLengths } from '../files/record-file';
import type { ResolvedFile } from '../files/resolve';
import { lineOf } from '../files/stream-writer';
import type { ViewCodec } from '../records/view-codec';

/** By the names of the fields. A number is in plain notation. */
export type FieldValues = Readonly<Record<string, string>>;

export function blankRecord({ shape }: ResolvedFile, view: ViewCodec): Buffer {
  const record = Buffer.from(view.blank);
  for (const codec of view.fields) {
    const table = view.tableCountedBy(codec);
    if (table) codec.write(record, String(table.occurs?.minimum));
  }
  return keepsLengths(shape) ? record.subarray(0, view.describedLength(record, record.length)) : record;
}

export function withValues(file: ResolvedFile, bytes: Buffer, values: FieldValues, forced?: ViewCodec): Buffer {
  const { shape, codec } = file;
  const record = codec.padded(bytes);
  const view = forced ?? codec.views[codec.decode(bytes).view];
  const edits = Object.entries(values).map(([name, text]) => {
    const field = view.fields[view.columns.indexOf(codec.layout.columnOf(name) ?? NaN)];
    if (!field) throw new RecordFault(`its layout, ${view.view.name}, has no such field`, name);
    return { field, text: field.isNumeric ? text.trim() : text };
  });
  let { length } = bytes;
  // In the order of the record, so that a count is changed before the elements that it counts.
  for (const { field, text } of edits.sort((one, other) => one.field.offset - other.field.offset)) {
    if (!view.has(field, record, record.length))
      throw new RecordFault('it lies beyond the count of its table', field.field.name);
    const absent = view.tableCountedBy(field) ? absentFields(view, record) : undefined;
    field.write(record, text);
    for (const each of absent ?? []) if (view.has(each, record, record.length)) each.clear(record);
    if (absent && keepsLengths(shape)) length = view.describedLength(record, record.length);
    else if (field.end > length)
      length = field.isNumeric ? field.end : Math.max(length, lastFilled(record, field.end, codec.space));
  }
  return checked(shape, record.subarray(0, length));
}

export function fromHex(shape: FileShape, hex: string): Buffer {
  const digits = hex.replace(/\s/g, '');
  if (!/^([\da-f]{2})*$/i.test(digits)) throw new RecordFault('each byte is two hexadecimal digits');
  const bytes = Buffer.from(digits, 'hex');
  if (keepsLengths(shape) ? bytes.length <= shape.recordLength : bytes.length === shape.recordLength) {
    return checked(shape, bytes);
  }
  throw new RecordFault(
    `these are ${bytes.length} bytes, but a record has ${keepsLengths(shape) ? 'at most ' : ''}${shape.recordLength}`,
  );
}

function checked(shape: FileShape, bytes: Buffer): Buffer {
  if (shape.format === 'line') lineOf(shape, bytes, bytes.length, 0);
  const isShort = shape.keys.some(key => key.parts.some(part => part.offset + part.length > bytes.length));
  if (isShort) throw new RecordFault('it is too short to hold its keys');
  return bytes;
}

function lastFilled(record: Buffer, end: number, space: number): number {
  return record.subarray(0, end).findLastIndex(byte => byte !== space) + 1;
}

/** Under a count that is invalid no element is known to be unused, so none may be cleared. */
function absentFields(view: ViewCodec, record: Buffer): ViewCodec['fields'] {
  try {
    return view.fields.filter(field => !view.has(field, record, record.length));
  } catch (error) {
    asFault(error);
    return [];
  }
}

/** Finds a row by its key, among the file's records and the unsaved ones. */
import { DataError } from '../data-error';
import { KeyedFile, keyOf } from '../files/keyed-file';
import type { ResolvedFile } from '../files/resolve';
import { gap } from '../layout/fields';
import type { Control } from '../pacer';
import { codecOf } from '../records/codec-of';
import type { Changes } from './changes';
import type { RecordIndex } from './record-index';

export interface KeySearch {
  /** One for each of the key's fields, or for the first of them. In a file without keys, the record's number. */
  readonly values: readonly string[];
  /** Its position in the file's keys. The record key by default. */
  readonly key?: number;
  /** Whether the next higher key will do. */
  readonly orNext?: boolean;
}

export interface Searched {
  readonly file: ResolvedFile;
  readonly index: RecordIndex;
  readonly changes: Changes;
}

/** Gives the row's id. */
export async function findKey(search: KeySearch, searched: Searched, control: Control): Promise<number | undefined> {
  const { format } = searched.file.shape;
  if (format === 'indexed') return findIndexed(search, searched, control);
  if (!/^\s*[1-9]\d*\s*$/.test(search.values[0] ?? '')) throw new DataError('usage', 'A record number is 1 or more.');
  const number = Number(search.values[0]);
  if (format === 'relative') return findRelative(number, search.orNext, searched, control);
  let found: number | undefined;
  await searched.index.scanOnly([number - 1], (_, ordinal) => (found = ordinal), control);
  return found;
}

async function findRelative(key: number, orNext: boolean | undefined, { index, changes }: Searched, control: Control) {
  const candidates = [...changes.byId].flatMap(([id, { relativeKey = 0, isDeleted }]) =>
    relativeKey >= key && !isDeleted ? [{ id, relativeKey }] : [],
  );
  await index.scan(
    index.startFor(place => (place as number) <= key),
    ({ relativeKey = 0 }, id) => {
      if (relativeKey < key || changes.byId.has(id)) return id + 1;
      candidates.push({ id, relativeKey });
      return undefined;
    },
    control,
  );
  const [first] = candidates.sort((one, other) => one.relativeKey - other.relativeKey);
  return first && (orNext || first.relativeKey === key) ? first.id : undefined;
}

async function findIndexed(search: KeySearch, searched: Searched, control: Control): Promise<number | undefined> {
  const { file, changes } = searched;
  const keyIndex = search.key ?? 0;
  const key = file.shape.keys[keyIndex];
  if (!key) throw new DataError('usage', `The file has ${file.shape.keys.length} key(s).`);
  const { bound, length } = boundOf(search.values, keyIndex, file);
  const wanted = keyOf(key, bound);
  const stored = firstStored(bound, keyIndex, searched);
  const edited = [...changes.byId].filter(([, { isDeleted }]) => !isDeleted).map(([id, { bytes }]) => ({ id, bytes }));
  const [first] = [...(stored ? [{ id: undefined, bytes: stored }] : []), ...edited]
    .map(candidate => ({ ...candidate, key: keyOf(key, candidate.bytes) }))
    .filter(candidate => candidate.key.compare(wanted) >= 0)
    .sort((one, other) => one.key.compare(other.key));
  if (!first || (!search.orNext && first.key.compare(wanted, 0, length, 0, length) !== 0)) return undefined;
  return first.id ?? ordinalOf(first.bytes, searched, control);
}

/** A record that holds the values, with the rest of the key at its lowest; and how many bytes of the key they fill. */
function boundOf(values: readonly string[], keyIndex: number, { shape, codec }: ResolvedFile) {
  const { layout, representation } = codec;
  const fields = shape.keys[keyIndex].parts.flatMap(part => layout.fieldsIn(part) ?? gap(part.offset, part.length));
  if (values.length < 1 || values.length > fields.length) {
    throw new DataError('usage', `The key's fields are ${fields.map(field => field.name).join(', ')}.`);
  }
  const bound = Buffer.alloc(shape.recordLength);
  const codecs = values.map((_, index) => codecOf(fields[index], representation));
  codecs.forEach((each, index) => each.write(bound, each.isNumeric ? values[index].trim() : values[index]));
  return { bound, length: codecs.reduce((sum, each) => sum + each.field.size, 0) };
}

/** The first record from the bound on that has not been edited. */
function firstStored(bound: Buffer, keyIndex: number, { file, changes }: Searched): Buffer | undefined {
  const replaced = new Set([...changes.byId.values()].map(({ original }) => original?.toString('latin1')));
  const reader = new KeyedFile(file.shape, 'input');
  try {
    reader.bytes.set(bound);
    for (const isStarted = reader.start('>=', keyIndex); isStarted && reader.next();) {
      const bytes = reader.bytes.subarray(0, reader.length);
      if (!replaced.has(bytes.toString('latin1'))) return bytes;
    }
    return undefined;
  } finally {
    reader.close();
  }
}

async function ordinalOf(record: Buffer, { file, index }: Searched, control: Control): Promise<number | undefined> {
  const [prime] = file.shape.keys;
  const key = keyOf(prime, record);
  let found: number | undefined;
  await index.scan(
    index.startFor(place => typeof place !== 'number' && keyOf(prime, place.record).compare(key) < 0),
    ({ bytes, length }, ordinal) => {
      if (record.compare(bytes, 0, length) === 0) found = ordinal;
      return found === undefined ? ordinal + 1 : undefined;
    },
    control,
  );
  return found;
}

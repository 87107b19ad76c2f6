/** What an indexed file says about itself: its format version, record length and keys. It is stored as JSON. */
import type { FileDescription, KeyDescription } from '../file-description';
import { FileError, Status } from '../file-status';
import type { OrderedTable } from './ordered-table';

const FORMAT = 'cobol-studio-indexed';
/** Version 2 adds keys that are ordered by little-endian codes. A file without such a key is still of version 1. */
const FORMAT_VERSIONS = [1, 2];
const LAYOUT_KEY = Uint8Array.of(0, 0);
/** LMDB takes 1,978 bytes, of which an entry needs 7 for itself. */
const LONGEST_KEY = 1970;
/** An entry's first byte says which key it belongs to. */
const MOST_KEYS = 254;

export interface Layout {
  readonly format: string;
  readonly version: number;
  readonly recordLength: number;
  readonly keys: readonly KeyDescription[];
}

export function keyLengthOf(key: KeyDescription): number {
  return key.parts.reduce((sum, part) => sum + part.length, 0);
}

export function checkKeysAreSupported({ keys }: FileDescription): void {
  if (keys.length < 1 || keys.length > MOST_KEYS) {
    throw new FileError(Status.notPermitted, `it has ${keys.length} keys, but must have from 1 to ${MOST_KEYS}`);
  }
  const longest = Math.max(...keys.map(keyLengthOf));
  if (longest > LONGEST_KEY) {
    throw new FileError(Status.notPermitted, `it has a key of ${longest} bytes, but the limit is ${LONGEST_KEY}`);
  }
}

export function writeLayout(table: OrderedTable, description: FileDescription): Layout {
  const { maximumLength: recordLength, keys } = description;
  const version = keys.some(key => key.parts.some(part => part.littleEndianUnit)) ? 2 : 1;
  const layout = { format: FORMAT, version, recordLength, keys };
  table.put(LAYOUT_KEY, Buffer.from(JSON.stringify(layout)));
  table.commit();
  return layout;
}

export function readStoredLayout(table: OrderedTable): Layout {
  const layout = parse(table.get(LAYOUT_KEY));
  if (layout?.format !== FORMAT) throw conflict('it is not an indexed file of COBOL Studio');
  if (!FORMAT_VERSIONS.includes(layout.version))
    throw conflict(`its format is version ${layout.version}, not ${FORMAT_VERSIONS.join(' or ')}`);
  return layout;
}

export function readLayout(table: OrderedTable, description: FileDescription): Layout {
  const layout = readStoredLayout(table);
  if (layout.recordLength !== description.maximumLength) {
    throw conflict(`its record length is ${layout.recordLength}, but the program's is ${description.maximumLength}`);
  }
  return layout;
}

/** Which of the file's keys each of the program's is. A program may leave alternate keys out, or order them otherwise. */
export function matchKeys(layout: Layout, description: FileDescription): number[] {
  const stored = layout.keys.map(describeKey);
  return description.keys.map(describeKey).map((key, index) => {
    if (index === 0 && key !== stored[0]) throw conflict(`its record key is ${stored[0]}, but the program's is ${key}`);
    const position = stored.indexOf(key, Math.min(index, 1));
    if (position < 0) throw conflict(`it has no alternate key that is ${key}`);
    return position;
  });
}

/** Adjacent parts are joined, so that two ways to declare the same bytes are described alike. */
function describeKey({ parts, duplicates }: KeyDescription): string {
  const ranges: { first: number; last: number }[] = [];
  for (const { offset, length } of parts) {
    const previous = ranges.at(-1);
    if (previous?.last === offset) previous.last += length;
    else ranges.push({ first: offset + 1, last: offset + length });
  }
  const bytes = ranges.map(({ first, last }) => `${first}-${last}`).join(' and ');
  return `bytes ${bytes}${duplicates ? ' with duplicates' : ''}`;
}

function parse(bytes: Uint8Array | undefined): Layout | undefined {
  try {
    return bytes && (JSON.parse(Buffer.from(bytes.subarray(0, bytes.length)).toString()) as Layout);
  } catch {
    return undefined;
  }
}

function conflict(cause: string): FileError {
  return new FileError(Status.conflictingAttributes, cause);
}

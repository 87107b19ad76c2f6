/** Walks every key of an indexed file. A damaged page can end the process, so this runs in one of its own. */
import { readIndexedLayout } from '@cobol-studio/runtime/data-access';
import { whileLocked } from '../files/connect';
import { KeyedFile, keyOf } from '../files/keyed-file';
import { DataError } from '../data-error';
import type { FileShape } from '../files/record-file';

export type IndexReport = { readonly damage: string[] } | { readonly refusal: Pick<DataError, 'kind' | 'message'> };

export function checkIndexes(path: string): IndexReport {
  try {
    const layout = whileLocked(path, 'input', readIndexedLayout);
    if (!layout) return { damage: [] };
    return {
      damage: walkKeys({ ...layout, path, format: 'indexed', framing: 'netcobol', isEbcdic: false, trimsLines: false }),
    };
  } catch (error) {
    const { message } = error as Error;
    if (error instanceof DataError && error.kind !== 'damaged') return { refusal: { kind: error.kind, message } };
    return { damage: [message] };
  }
}

function walkKeys(shape: FileShape): string[] {
  const file = new KeyedFile(shape, 'input');
  const damage: string[] = [];
  try {
    const counts = shape.keys.map((key, index) => {
      let count = 0;
      let previous: Buffer | undefined;
      for (const hasRecords = file.start('first', index); hasRecords && file.next(); count++) {
        const value = keyOf(key, file.bytes);
        const order = previous ? previous.compare(value) : -1;
        previous = value;
        if (order < 0 || (order === 0 && key.duplicates)) continue;
        damage.push(`${keyName(index)} is out of order after ${count} records.`);
        break;
      }
      return count;
    });
    counts.forEach((count, index) => {
      if (count !== counts[0])
        damage.push(`${keyName(index)} leads to ${count} records, but the record key to ${counts[0]}.`);
    });
    return damage;
  } finally {
    file.close();
  }
}

function keyName(index: number): string {
  return index === 0 ? 'The record key' : `Alternate key ${index}`;
}

/** The marks by which relative and indexed files are told from each other, and from files with no header. */
import { peek } from './blocking-io';

export const RELATIVE_SIGNATURE = 'COBOL-RELATIVE\n\0';
export const LMDB_MAGIC = 0xbeefc0de;
export const LMDB_MAGIC_OFFSET = 24;

export function recognizeOrganization(path: string): 'relative' | 'indexed' | undefined {
  const start = peek(path, 0, LMDB_MAGIC_OFFSET + 4);
  if (start.toString('latin1').startsWith(RELATIVE_SIGNATURE)) return 'relative';
  const isLmdb = start.length > LMDB_MAGIC_OFFSET + 3 && start.readUInt32LE(LMDB_MAGIC_OFFSET) === LMDB_MAGIC;
  return isLmdb ? 'indexed' : undefined;
}

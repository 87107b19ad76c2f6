/** The file in which LMDB lists the programs that have an indexed file open. Each of them must be able to write it. */
import { closeSync, existsSync, fchmodSync, fchownSync, fstatSync, openSync, rmSync } from 'node:fs';
import { peek } from '../blocking-io';
import { FileError, Status } from '../file-status';
import { LMDB_MAGIC } from '../signatures';

/** LMDB's own limit is 126, which the terminals of one office could reach. */
export const MOST_READERS = 2046;

const SAME_OWNER = -1;

/** For a file that nobody has open. Left to LMDB, the table would follow the first user's umask and lock out the rest. */
export function renewReaderTable(path: string, indexedFile: number): void {
  removeOldTable(path);
  const { uid, gid, mode } = fstatSync(indexedFile);
  const table = openSync(path, 'wx', 0o600);
  try {
    // Where everyone may write the file, its group does not matter.
    if ((mode & 0o002) === 0) fchownSync(table, process.geteuid?.() === 0 ? uid : SAME_OWNER, gid);
    fchmodSync(table, 0o600 | (mode & 0o066));
  } catch {
    // The user is not in the file's group, or the disk has no permissions. The table still serves this user.
  } finally {
    closeSync(table);
  }
}

/** LMDB would overwrite whatever has the table's name. */
function removeOldTable(path: string): void {
  if (!existsSync(path)) return;
  const start = peek(path, 0, 4);
  const isTable = start.every(byte => byte === 0) || (start.length === 4 && start.readUInt32LE() === LMDB_MAGIC);
  if (!isTable)
    throw new FileError(Status.notPermitted, `it needs the name ${path} while open, which another file has`);
  rmSync(path);
}

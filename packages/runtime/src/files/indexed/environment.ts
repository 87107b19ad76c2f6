/**
 * Opens and closes LMDB on a file. LMDB keeps its table of readers in `FILE-lock`; the last program to close the file
 * removes that. Where the file or its folder cannot be written, the table goes to a temporary folder and is not shared.
 */
import { copyFileSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type * as Lmdb from 'lmdb';
import { loadLibrary } from '../../libraries';
import { mayAccess } from '../blocking-io';
import type { FileLock } from '../locks/file-lock';
import type { GrantedRequest } from '../open-request';
import { MOST_READERS, renewReaderTable } from './reader-table';

const READER_TABLE_SUFFIX = '-lock';
/** Only address space. LMDB enlarges the map when the file outgrows it. */
const INITIAL_MAP_SIZE = process.platform === 'win32' ? undefined : 2 ** 30;

export type Database = Lmdb.RootDatabase<Uint8Array, Uint8Array>;

export function canShareIndexedFile(path: string): boolean {
  return mayAccess(path, 'write') && mayAccess(dirname(realpathSync(path)), 'write');
}

export class Environment {
  readonly database: Database;
  private readonly path: string;
  private readonly lock: FileLock | undefined;
  private privateFolder: string | undefined;

  constructor({ file, lock, mode }: GrantedRequest) {
    const lmdb = loadLibrary<typeof Lmdb>('lmdb');
    this.lock = lock;
    this.path = realpathSync(file.path);
    if (!lock || !canShareIndexedFile(this.path)) this.path = this.linkPrivately(mode === 'input');
    else if (lock.isAlone) renewReaderTable(this.path + READER_TABLE_SUFFIX, file.descriptor);
    try {
      this.database = lmdb.open({
        path: this.path,
        noSubdir: true,
        encoding: 'binary',
        keyEncoding: 'binary',
        mapSize: INITIAL_MAP_SIZE,
        maxReaders: MOST_READERS,
        overlappingSync: false,
        // Not simply for INPUT: connectors in one process share an environment, and the next one may want to write.
        readOnly: !mayAccess(this.path, 'write'),
      });
    } catch (error) {
      this.removeReaderTable();
      throw error;
    }
  }

  /** In a turn: LMDB's last user takes its mutexes down, and would do so under a program that is just opening. */
  close(): void {
    const close = () => {
      // With no asynchronous work pending, this has finished when it returns.
      void this.database.close();
      this.removeReaderTable();
      // Still within the turn, so that of two programs that close together the second finds itself alone.
      this.lock?.release();
    };
    if (this.lock) this.lock.inTurn(close);
    else close();
  }

  private linkPrivately(onlyReads: boolean): string {
    this.privateFolder = mkdtempSync(join(tmpdir(), 'cobol-studio-indexed-'));
    const link = join(this.privateFolder, 'file');
    try {
      symlinkSync(this.path, link);
    } catch (error) {
      // Windows lets few users make links.
      if (!onlyReads) throw error;
      copyFileSync(this.path, link);
    }
    return link;
  }

  private removeReaderTable(): void {
    try {
      if (this.privateFolder) rmSync(this.privateFolder, { recursive: true });
      else if (this.lock?.isAlone) rmSync(this.path + READER_TABLE_SUFFIX);
    } catch {
      // The data is safe, and the next OPEN removes the table.
    }
  }
}

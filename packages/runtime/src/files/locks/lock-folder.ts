/**
 * Node cannot ask the system for a file lock, so locks are entries in one folder that all users of a machine share.
 * An entry is named `FILE.PROCESS.CONNECTOR.PURPOSE`. Only its owner ever creates a given name, so the entry of a
 * process that has ended can be ignored or removed by anyone without a race.
 */
import { chmodSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isRunning } from './lock-owner';

export const LOCK_FOLDER_VARIABLE = 'COBSTUDIO_LOCK_FOLDER';

/** The digit is the version of this protocol. */
const FOLDER_NAME = 'cobol-studio-locks-1';
const ENTRY_NAME = /^(\d+-\d+)\.([1-9]\d*-\d+)\.([a-z\d]+)\.([a-z+-]+)$/;
const SHARED_BY_ALL_USERS = 0o1777;

export interface LockEntry {
  readonly path: string;
  readonly owner: string;
  readonly connector: string;
  readonly purpose: string;
}

let hasSwept = false;

/** Not the user's own temporary folder: that differs between users, and between a shell and a service. */
export function lockFolderPath(): string {
  const parent = process.platform === 'win32' ? (process.env.ProgramData ?? 'C:\\ProgramData') : '/tmp';
  return process.env[LOCK_FOLDER_VARIABLE] || join(parent, FOLDER_NAME);
}

export function prepareLockFolder(folder: string): void {
  if (mkdirSync(folder, { recursive: true }) !== undefined) chmodSync(folder, SHARED_BY_ALL_USERS);
  if (!hasSwept) liveEntries(folder, '');
  hasSwept = true;
}

/** The entries whose names begin with the prefix. Those of processes that have ended are cleared away. */
export function liveEntries(folder: string, prefix: string): LockEntry[] {
  const entries: LockEntry[] = [];
  for (const name of readdirSync(folder)) {
    const match = name.startsWith(prefix) && ENTRY_NAME.exec(name);
    if (!match) continue;
    const [, , owner, connector, purpose] = match;
    const path = join(folder, name);
    if (isRunning(owner)) entries.push({ path, owner, connector, purpose });
    else removeEntry(path);
  }
  return entries;
}

export function removeEntry(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // It is another user's, or the folder is gone. Either way it stops counting when its process ends.
  }
}

/**
 * One connector's locks on one file. The name of its claim says whether it writes and what it lets others do. The
 * claim of a writer that shares is a folder, with an empty file for each record that it has locked. All of these are
 * taken only during a turn, which one connector has at a time.
 */
import { chmodSync, existsSync, mkdirSync, rmSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sleep } from '../../console/streams';
import { mayAccess } from '../blocking-io';
import type { Sharing } from '../file-description';
import { FileError, Status, toFileError } from '../file-status';
import type { OpenRequest } from '../open-request';
import {
  liveEntries,
  LOCK_FOLDER_VARIABLE,
  type LockEntry,
  lockFolderPath,
  prepareLockFolder,
  removeEntry,
} from './lock-folder';
import { thisProcess } from './lock-owner';

const TURN = 'turn';
/** A turn lasts one statement, so only a process that has been suspended keeps one this long. */
const LONGEST_WAIT_MILLISECONDS = 30_000;
const VISIBLE_TO_ALL_USERS = 0o755;

export class FileLock {
  private readonly connector = Math.random().toString(36).slice(2).padEnd(1, '0');
  private readonly lockedRecords = new Set<string>();
  private claimPath: string | undefined;
  /** The other connectors' claims, as the current turn found them. */
  private others: LockEntry[] = [];
  private hasTurn = false;

  private constructor(
    private readonly folder: string,
    private readonly identity: string,
    private readonly request: OpenRequest,
  ) {}

  /** Where no lock can be kept, a file may still be read, which gives undefined, but not written. */
  static create(identity: string, request: OpenRequest): FileLock | undefined {
    const folder = lockFolderPath();
    try {
      prepareLockFolder(folder);
      if (mayAccess(folder, 'write')) return new FileLock(folder, identity, request);
    } catch {
      // Reported below, with the remedy.
    }
    if (request.mode === 'input') return undefined;
    const cause = `it cannot be locked, since ${folder} is not writable; name another folder in ${LOCK_FOLDER_VARIABLE}`;
    throw new FileError(Status.permanentError, cause);
  }

  /** During a turn: whether no other connector has the file open. */
  get isAlone(): boolean {
    return this.others.length === 0;
  }

  inTurn<Result>(action: () => Result): Result {
    if (this.hasTurn) return action();
    const path = this.pathFor(TURN);
    this.awaitTurn(path);
    this.hasTurn = true;
    try {
      return action();
    } finally {
      this.hasTurn = false;
      unlinkSync(path);
    }
  }

  /** During a turn. Throws if the file's other users and this one cannot share it. */
  claim(sharing: Sharing): void {
    const { mode, conventions, description } = this.request;
    const use = mode === 'input' ? 'reads' : 'writes';
    const ignoresOwnProcess = !conventions.locksOutOwnProcess && description.organization !== 'indexed';
    for (const other of this.others) {
      if (ignoresOwnProcess && other.owner === thisProcess()) continue;
      const [otherUse, otherSharing] = other.purpose.split('+');
      if (!allows(sharing, otherUse) || !allows(otherSharing, use)) {
        throw new FileError(conventions.fileLockedStatus, `it is in use by ${describeOwner(other)}`);
      }
    }
    const path = this.pathFor(`${use}+${sharing}`);
    const mayLockRecords = use === 'writes' && sharing !== 'none';
    if (mayLockRecords) mkdirSync(path);
    else createEmptyFile(path);
    this.claimPath = path;
    if (mayLockRecords) chmodSync(path, VISIBLE_TO_ALL_USERS);
  }

  /** During a turn. Throws if another connector has locked the record. */
  checkRecord(record: string): void {
    const holder = this.others.find(other => existsSync(join(other.path, record)));
    if (!holder) return;
    throw new FileError(
      this.request.conventions.recordLockedStatus,
      `the record is locked by ${describeOwner(holder)}`,
    );
  }

  /** During a turn. */
  lockRecord(record: string): void {
    if (!this.claimPath || this.lockedRecords.has(record)) return;
    this.checkRecord(record);
    createEmptyFile(join(this.claimPath, record));
    this.lockedRecords.add(record);
  }

  unlockRecords(): void {
    if (!this.claimPath) return;
    for (const record of this.lockedRecords) rmSync(join(this.claimPath, record), { force: true });
    this.lockedRecords.clear();
  }

  release(): void {
    if (this.claimPath) removeEntry(this.claimPath);
    this.claimPath = undefined;
  }

  /** Each contender shows itself before it looks, so of any two at least one sees the other and steps back. */
  private awaitTurn(path: string): void {
    const deadline = Date.now() + LONGEST_WAIT_MILLISECONDS;
    for (let attempt = 1; ; attempt++) {
      try {
        createEmptyFile(path);
      } catch (error) {
        const { status, message } = toFileError(error);
        throw new FileError(status, `it cannot be locked in ${this.folder}: ${message}`);
      }
      this.others = liveEntries(this.folder, `${this.identity}.`).filter(entry => entry.connector !== this.connector);
      const rival = this.others.find(entry => entry.purpose === TURN);
      if (!rival) return;
      unlinkSync(path);
      if (Date.now() > deadline) {
        throw new FileError(this.request.conventions.fileLockedStatus, `it is held by ${describeOwner(rival)}`);
      }
      sleep(Math.random() * Math.min(attempt, 10));
    }
  }

  private pathFor(purpose: string): string {
    return join(this.folder, `${this.identity}.${thisProcess()}.${this.connector}.${purpose}`);
  }
}

/** Unlike a folder, it takes no space, so files can still be locked and read when the disk is full. */
function createEmptyFile(path: string): void {
  writeFileSync(path, '', { flag: 'wx' });
}

function allows(sharing: string, use: string): boolean {
  return sharing === 'all' || (sharing === 'read-only' && use === 'reads');
}

function describeOwner({ owner }: LockEntry): string {
  return owner === thisProcess() ? 'another file of this run' : `process ${parseInt(owner)}`;
}

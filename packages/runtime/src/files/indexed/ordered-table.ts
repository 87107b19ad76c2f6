/**
 * The ordered table of byte strings behind an indexed file. Changes gather in one LMDB transaction, which is committed
 * only between statements, so whatever moment a writer dies at, all keys agree.
 */
import { fsyncSync } from 'node:fs';
import { constants } from 'node:os';
import type { TransactionFlags } from 'lmdb';
import { FileError, Status, toFileError } from '../file-status';
import type { GrantedRequest } from '../open-request';
import { type Database, Environment } from './environment';

/** Each commit copies every page that was touched, so commits are only as frequent as these limits demand. */
const MILLISECONDS_PER_TRANSACTION = 5000;
const BYTES_PER_TRANSACTION = 64 * 1024 * 1024;
/** Touched pages stay in memory until the commit. In a file larger than this, each change may touch a new one. */
const LARGE_FILE = 128 * 1024 * 1024;
const CHANGES_PER_TRANSACTION_IN_LARGE_FILE = 50_000;
const APPEND = { append: true };
const DURABLE_COMMIT: TransactionFlags = 0x2;
const UNSYNCED_COMMIT = 0x10002 as TransactionFlags;

export interface Entry {
  readonly key: Uint8Array;
  readonly value: Uint8Array;
}

export class OrderedTable {
  private readonly environment: Environment;
  private readonly database: Database;
  private endTransaction: { commit(): void; abort(): void } | undefined;
  private scanner: Iterator<Entry> | undefined;
  private changes = 0;
  private changedBytes = 0;
  private changeLimit = Infinity;
  private deadline = Infinity;
  private lastSeenTransaction = 0;
  /** Once changes are lost, nothing more is accepted: the program's idea of the file is no longer true. */
  private failure: FileError | undefined;

  constructor(private readonly request: GrantedRequest) {
    this.environment = new Environment(request);
    this.database = this.environment.database;
  }

  get isScanning(): boolean {
    return this.scanner !== undefined;
  }

  /** The bytes are good only until the next call. */
  get(key: Uint8Array): Uint8Array | undefined {
    this.prepare();
    return this.database.getBinaryFast(key);
  }

  /** `isLast`: the key is higher than any in the table. Pages are then filled, rather than split in half. */
  put(key: Uint8Array, value: Uint8Array, isLast = false): void {
    this.prepareChange(key.length + value.length);
    try {
      if (!isLast) this.database.putSync(key, value);
      // lmdb refuses to append a key that is out of order, and says so only by a result that its types leave out.
      else if ((this.database.putSync(key, value, APPEND) as unknown) === false)
        throw new FileError(Status.permanentError, 'it is damaged: its keys are out of order');
    } catch (error) {
      throw this.abandon(error);
    }
  }

  remove(key: Uint8Array): void {
    this.prepareChange(key.length);
    try {
      this.database.removeSync(key);
    } catch (error) {
      throw this.abandon(error);
    }
  }

  /** Starts a scan at the key, or else at the nearest one in that direction. Any change ends the scan. */
  scan(from: Uint8Array, backward: boolean): void {
    this.endScan();
    this.prepare();
    this.scanner = this.database.getRange({ start: from, reverse: backward })[Symbol.iterator]();
  }

  nextEntry(): Entry | undefined {
    return this.scanner?.next().value;
  }

  endScan(): void {
    this.scanner?.return?.();
    this.scanner = undefined;
  }

  /** Called after each statement that changed something. */
  commitIfDue(): void {
    const isLarge = this.changes >= this.changeLimit || this.changedBytes >= BYTES_PER_TRANSACTION;
    if (isLarge || Date.now() >= this.deadline) this.commit();
  }

  commit(): void {
    this.endScan();
    const transaction = this.endTransaction;
    this.endTransaction = undefined;
    this.changes = this.changedBytes = 0;
    try {
      transaction?.commit();
    } catch (error) {
      throw this.abandon(error);
    }
  }

  /** Lets a reader see what others have committed. A writer does anyway, with each new transaction. */
  refresh(): void {
    this.endScan();
    if (this.request.mode !== 'input') return;
    // Each new snapshot leaves a timer behind, which a program that never yields would pile up.
    const { lastTxnId } = this.database.getStats() as { lastTxnId: number };
    if (lastTxnId !== this.lastSeenTransaction) this.database.resetReadTxn();
    this.lastSeenTransaction = lastTxnId;
  }

  close(): void {
    const { isShared, mode, file } = this.request;
    try {
      if (this.failure) throw this.failure;
      this.commit();
      if (isShared && mode !== 'input') fsyncSync(file.descriptor);
    } finally {
      this.environment.close();
    }
  }

  private prepare(): void {
    if (this.failure) throw this.failure;
    if (!this.endTransaction && this.request.mode !== 'input') this.beginTransaction();
  }

  private prepareChange(bytes: number): void {
    this.endScan();
    this.prepare();
    this.changes++;
    this.changedBytes += bytes;
  }

  /** lmdb keeps a transaction open until its callback's promise settles. This one settles when told, synchronously. */
  private beginTransaction(): void {
    this.changeLimit = this.request.file.size() > LARGE_FILE ? CHANGES_PER_TRANSACTION_IN_LARGE_FILE : Infinity;
    this.deadline = Date.now() + MILLISECONDS_PER_TRANSACTION;
    const promise = {
      then: (commit: () => void, reject: (reason: unknown) => void) => {
        this.endTransaction = { commit, abort: () => reject(this.failure) };
      },
    };
    this.database.transactionSync(() => promise, this.request.isShared ? UNSYNCED_COMMIT : DURABLE_COMMIT);
  }

  private abandon(error: unknown): FileError {
    const { status, message } = translate(error);
    this.failure = new FileError(status, `${message}; the changes since the last commit are undone`);
    try {
      this.endTransaction?.abort();
    } catch {
      // lmdb throws the reason back once it has aborted.
    }
    this.endTransaction = undefined;
    return this.failure;
  }
}

/** lmdb gives system errors by number, and a write that stopped short, as on a full disk, as EIO. */
function translate(error: unknown): FileError {
  const { ENOSPC, EDQUOT, EFBIG, EIO } = constants.errno;
  const { code } = error as { code?: number };
  if (code === ENOSPC || code === EDQUOT || code === EFBIG || code === EIO) {
    return new FileError(Status.diskFull, 'the disk is full, or did not take the data');
  }
  return toFileError(error);
}

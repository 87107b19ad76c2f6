/** A file that other programs use at the same time: each statement takes a turn, sees their changes and shows its own. */
import type { StartRelation } from '../file-description';
import type { OpenRequest } from '../open-request';
import { RecordStore } from '../record-store';
import type { FileLock } from './file-lock';

export class SharedStore extends RecordStore {
  private readonly mayLock: boolean;
  private readonly locksEveryRead: boolean;
  private readonly keepsLocks: boolean;

  constructor(
    private readonly store: RecordStore,
    private readonly lock: FileLock,
    { description, mode }: OpenRequest,
  ) {
    super();
    this.mayLock = mode === 'i-o';
    this.locksEveryRead = description.lockMode === 'automatic';
    this.keepsLocks = description.locksMultipleRecords || description.lockMode === 'manual';
  }

  override readNext(lock?: boolean): number {
    return this.read(lock, () => this.store.readNext());
  }

  override readPrevious(lock?: boolean): number {
    return this.read(lock, () => this.store.readPrevious());
  }

  override readByKey(keyIndex: number, lock?: boolean): number {
    return this.read(lock, () => this.store.readByKey(keyIndex));
  }

  override start(relation: StartRelation, keyIndex: number, keyLength: number): number {
    return this.run(() => this.store.start(relation, keyIndex, keyLength));
  }

  override write(length: number): number {
    return this.run(() => this.store.write(length));
  }

  override writeAdvancing(length: number, before: boolean, lines: number): number {
    return this.run(() => this.store.writeAdvancing(length, before, lines));
  }

  override rewrite(length: number): number {
    return this.change(() => this.store.rewrite(length));
  }

  override delete(): number {
    return this.change(() => this.store.delete());
  }

  override unlock(): void {
    this.lock.unlockRecords();
  }

  override close(): void {
    this.store.close();
  }

  private read(lock: boolean | undefined, statement: () => number): number {
    const locks = this.mayLock && (lock ?? this.locksEveryRead);
    return this.run(statement, locks ? record => this.lock.lockRecord(record) : undefined);
  }

  private change(statement: () => number): number {
    return this.run(statement, record => this.lock.checkRecord(record));
  }

  private run(statement: () => number, guardRecord?: (record: string) => void): number {
    return this.lock.inTurn(() => {
      // No one else has a turn, so the record cannot be taken between this and a REWRITE of it.
      if (!this.keepsLocks) this.lock.unlockRecords();
      this.store.guardRecord = guardRecord;
      this.store.refresh();
      try {
        return statement();
      } finally {
        this.store.flush();
      }
    });
  }
}

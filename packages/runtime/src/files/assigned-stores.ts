/** The files that an assignment makes up: DUMMY, and CONCAT. */
import type { Connection } from './connection';
import { Status } from './file-status';
import { AbsentStore, RecordStore } from './record-store';

/** It is always empty, and takes whatever is written. */
export class DummyStore extends AbsentStore {
  override write(): number {
    return Status.success;
  }

  override writeAdvancing(): number {
    return Status.success;
  }

  override start(): number {
    return Status.success;
  }

  override rewrite(): number {
    return Status.notFound;
  }

  override delete(): number {
    return Status.notFound;
  }
}

/** Sequential files that are read one after another. Only one is open at a time. */
export class ConcatenatedStore extends RecordStore {
  private current: Connection | undefined;
  private nextPart = 1;

  /** `connect` gives nothing for an OPTIONAL file that is absent. */
  constructor(
    private readonly paths: readonly string[],
    private readonly connect: (path: string) => Connection | undefined,
  ) {
    super();
    // OPEN must fail for any of them, or a job would find out halfway through.
    for (const path of paths.slice(1)) connect(path)?.close();
    this.current = connect(paths[0]);
  }

  override readNext(lock?: boolean): number {
    for (;;) {
      const status = this.current?.store.readNext(lock) ?? Status.atEnd;
      if (status !== Status.atEnd || this.nextPart === this.paths.length) return status;
      this.close();
      this.current = this.connect(this.paths[this.nextPart++]);
    }
  }

  override rewrite(length: number): number {
    return this.current?.store.rewrite(length) ?? Status.notRead;
  }

  override unlock(): void {
    this.current?.store.unlock();
  }

  override close(): void {
    const { current } = this;
    this.current = undefined;
    current?.close();
  }
}

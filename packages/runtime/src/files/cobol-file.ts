/**
 * A program's file connector. It holds the rules that all organizations share: which statement may follow which, in
 * which open mode. Every statement gives its file status and never throws.
 */
import { netcobolVariable } from '../checks/run-options';
import type { PrintLayout } from '../printing/messages';
import { RunError } from '../run-error';
import { resolveAssignment } from './assignment';
import { ByteBlock } from './byte-block';
import { type AssignedFile, connectAssigned } from './connect-assigned';
import { type Conventions, conventionsOf } from './conventions';
import { DiskFile } from './disk-file';
import type {
  Assignment,
  CloseOption,
  FileDescription,
  OpenMode,
  OpenOptions,
  StartRelation,
} from './file-description';
import { FileError, isSuccessful, Status, toFileError, usualCause } from './file-status';
import { checkKeysAreSupported } from './indexed/layout';
import { AbsentStore, RecordArea, type RecordStore } from './record-store';
import { Linage } from './sequential/linage';

export type { Assignment, FileDescription, OpenMode } from './file-description';

const openFiles = new Set<CobolFile>();

/** Closes whatever the run left open. Throws once all are closed, if the data of any could not be written. */
export function closeAllFiles(): void {
  const failed = [...openFiles].filter(file => !isSuccessful(file.close()));
  if (failed.length > 0) throw new RunError(failed.map(file => file.describeFailure()).join('\n'));
}

/** Hands what the open files hold back to the operating system, so that it outlives a killed process. */
export function flushAllFiles(): void {
  for (const file of openFiles) file.flush();
}

export class CobolFile {
  status: number = Status.success;
  /** The current mode, or that of the latest OPEN. It selects the USE procedure. */
  mode: OpenMode | undefined = undefined;

  private readonly conventions: Conventions;
  private readonly area: RecordArea;
  private readonly isSequentialAccess: boolean;
  private linage: Linage | undefined = undefined;
  private connection: AssignedFile['connection'] = undefined;
  private store: RecordStore = new AbsentStore();
  private openMode: OpenMode | undefined = undefined;
  private path: string | undefined = undefined;
  private cause: string | undefined = undefined;
  private isClosedWithLock = false;
  private followsRead = false;
  private hasNext = false;
  private hasPrevious = false;

  constructor(
    readonly description: FileDescription,
    bytes: Uint8Array,
    recordOffset: number,
  ) {
    this.conventions = conventionsOf(description);
    const record = bytes.subarray(recordOffset, recordOffset + description.maximumLength);
    this.area = new RecordArea(new ByteBlock(record), description);
    this.isSequentialAccess = description.access === 'sequential';
  }

  get isOpen(): boolean {
    return this.openMode !== undefined;
  }

  /** Of the record last read. */
  get recordLength(): number {
    return this.area.length;
  }

  get relativeKey(): number {
    return this.area.relativeKey;
  }

  set relativeKey(value: number) {
    this.area.relativeKey = value;
  }

  get linageCounter(): number {
    return this.linage?.counter ?? 0;
  }

  /** Whether the last WRITE reached the footing or overflowed the page. */
  get atEndOfPage(): boolean {
    return this.linage?.atEndOfPage ?? false;
  }

  /** The values take effect at OPEN and at each new page. `footing` is 0 when the clause has none. */
  setLinage(lines: number, footing: number, top: number, bottom: number): void {
    (this.linage ??= new Linage()).setNextPage(lines, footing, top, bottom);
  }

  /** Of the record that the next WRITE prints. */
  setLayout(layout: PrintLayout): void {
    this.area.layout = layout;
  }

  open(mode: OpenMode, assignment: Assignment, options: OpenOptions = {}): number {
    try {
      if (this.isOpen) return this.finish(Status.alreadyOpen);
      if (this.isClosedWithLock) return this.finish(Status.closedWithLock);
      return this.finish(this.connect(mode, assignment, options));
    } catch (error) {
      return this.fail(error);
    } finally {
      this.mode = mode;
    }
  }

  close(option?: CloseOption): number {
    if (!this.isOpen)
      return this.finish(netcobolVariable('CBR_FILE_DUP_CLOSE') === 'YES' ? Status.success : Status.notOpen);
    if (option === 'reel') return this.finish(Status.notAReel);
    const { connection } = this;
    this.mode = this.openMode;
    this.connection = this.openMode = undefined;
    this.store = new AbsentStore();
    this.isClosedWithLock = option === 'lock';
    openFiles.delete(this);
    try {
      connection?.close();
      return this.finish(option === 'no-rewind' ? Status.notAReel : Status.success);
    } catch (error) {
      const { status, message } = toFileError(error);
      return this.fail(new FileError(status, `it could not be closed, and its last changes are lost: ${message}`));
    }
  }

  /** No statement asks for this, so a failure has no status to go to, and ends the run. */
  flush(): void {
    try {
      this.store.flush();
    } catch (error) {
      this.fail(error);
      throw new RunError(this.describeFailure());
    }
  }

  readNext(lock?: boolean): number {
    if (!this.mayRead()) return this.finish(Status.notOpenToRead);
    if (!this.hasNext) return this.finish(Status.noNextRecord);
    try {
      const status = this.store.readNext(lock);
      this.hasNext = isSuccessful(status);
      this.hasPrevious = true;
      return this.finishRead(status);
    } catch (error) {
      return this.failToPosition(error);
    }
  }

  readPrevious(lock?: boolean): number {
    if (!this.mayRead()) return this.finish(Status.notOpenToRead);
    if (!this.hasPrevious) return this.finish(Status.noNextRecord);
    try {
      const status = this.store.readPrevious(lock);
      this.hasPrevious = isSuccessful(status);
      this.hasNext = true;
      return this.finishRead(status);
    } catch (error) {
      return this.failToPosition(error);
    }
  }

  readByKey(keyIndex: number, lock?: boolean): number {
    if (!this.mayRead()) return this.finish(Status.notOpenToRead);
    try {
      const status = this.store.readByKey(keyIndex, lock);
      if (isSuccessful(status)) this.setPositioned(true);
      else if (!this.conventions.readsOnAfterMiss) this.setPositioned(false);
      return this.finishRead(status);
    } catch (error) {
      return this.failToPosition(error);
    }
  }

  start(relation: StartRelation, keyIndex: number, keyLength: number): number {
    if (!this.mayRead()) return this.finish(Status.notOpenToRead);
    try {
      const status = this.store.start(relation, keyIndex, keyLength);
      this.setPositioned(isSuccessful(status));
      return this.finish(status);
    } catch (error) {
      return this.failToPosition(error);
    }
  }

  write(length: number, printed?: Uint8Array): number {
    this.area.printed = printed;
    const refusal = this.refuseWrite(length);
    if (refusal !== Status.success) return this.finish(refusal);
    try {
      return this.finish(this.store.write(length));
    } catch (error) {
      return this.failToWrite(error);
    }
  }

  /** `lines` is -1 for PAGE. */
  writeAdvancing(length: number, before: boolean, lines: number, printed?: Uint8Array): number {
    this.area.printed = printed;
    const refusal = this.refuseWrite(length);
    if (refusal !== Status.success) return this.finish(refusal);
    try {
      return this.finish(this.store.writeAdvancing(length, before, lines));
    } catch (error) {
      return this.failToWrite(error);
    }
  }

  rewrite(length: number): number {
    const refusal = this.refuseUpdate();
    if (refusal !== Status.success) return this.finish(refusal);
    if (!this.allowsLength(length)) return this.finish(Status.lengthOutOfRange);
    try {
      return this.finish(this.store.rewrite(length));
    } catch (error) {
      return this.fail(error);
    }
  }

  delete(): number {
    const refusal = this.refuseUpdate();
    if (refusal !== Status.success) return this.finish(refusal);
    try {
      return this.finish(this.store.delete());
    } catch (error) {
      return this.fail(error);
    }
  }

  deleteFile(assignment: Assignment): number {
    if (this.isOpen) return this.finish(Status.alreadyOpen);
    if (this.isClosedWithLock) return this.finish(Status.closedWithLock);
    if (assignment.kind === 'device') return this.finish(Status.notPermitted);
    try {
      const { path, isDummy, parts } = resolveAssignment(assignment, this.conventions);
      this.path = path;
      if (parts) throw new FileError(Status.notPermitted, 'files that CONCAT joins cannot be deleted');
      return this.finish(isDummy || DiskFile.remove(path) ? Status.success : Status.missing);
    } catch (error) {
      return this.fail(error);
    }
  }

  unlock(): number {
    try {
      this.store.unlock();
      return this.finish(Status.success);
    } catch (error) {
      return this.fail(error);
    }
  }

  /** Why the last statement failed, as in `file ORDERS (orders.dat), status 35: the file does not exist`. */
  describeFailure(): string {
    const place = this.path === undefined ? '' : ` (${this.path})`;
    const status = String(this.status).padStart(2, '0');
    return `file ${this.description.name}${place}, status ${status}: ${this.cause ?? usualCause(this.status)}`;
  }

  private connect(mode: OpenMode, assignment: Assignment, options: OpenOptions): number {
    const { description, conventions, area, linage } = this;
    this.path = undefined;
    // These come first, so that an OPEN OUTPUT that cannot succeed empties nothing.
    if (description.organization === 'indexed') checkKeysAreSupported(description);
    if (mode !== 'input') linage?.startFirstPage();
    const request = { description, conventions, mode, area, linage };
    const assigned = connectAssigned(assignment, request, options.sharing, path => (this.path = path));
    this.connection = assigned.connection;
    this.store = assigned.store;
    this.openMode = mode;
    this.setPositioned(true);
    openFiles.add(this);
    if (assigned.wasAbsent) return Status.optionalAbsent;
    return options.noRewind ? conventions.openNoRewindStatus : Status.success;
  }

  private mayRead(): boolean {
    return this.openMode === 'input' || this.openMode === 'i-o';
  }

  private refuseWrite(length: number): number {
    const mayWrite = this.openMode === 'output' || this.openMode === (this.isSequentialAccess ? 'extend' : 'i-o');
    if (!mayWrite) return Status.notOpenToWrite;
    return this.allowsLength(length) ? Status.success : Status.lengthOutOfRange;
  }

  private refuseUpdate(): number {
    if (this.openMode !== 'i-o') return Status.notOpenToUpdate;
    return this.isSequentialAccess && !this.followsRead ? Status.notRead : Status.success;
  }

  private allowsLength(length: number): boolean {
    const { minimumLength, maximumLength, organization, isPrintFile } = this.description;
    if (length > maximumLength || length < 0) return false;
    return length >= minimumLength || isPrintFile || organization === 'line-sequential';
  }

  private setPositioned(isPositioned: boolean): void {
    this.hasNext = this.hasPrevious = isPositioned;
  }

  private finish(status: number): number {
    this.followsRead = false;
    this.cause = undefined;
    this.mode = this.openMode ?? this.mode;
    return (this.status = status);
  }

  private finishRead(status: number): number {
    this.finish(status);
    this.followsRead = isSuccessful(status);
    return status;
  }

  private fail(error: unknown): number {
    const { status, message } = toFileError(error);
    this.finish(status);
    this.cause = message;
    return status;
  }

  /** A READ that met a lock may be tried again; any other fault loses the position. */
  private failToPosition(error: unknown): number {
    const status = this.fail(error);
    const { recordLockedStatus, fileLockedStatus } = this.conventions;
    if (status !== recordLockedStatus && status !== fileLockedStatus) this.setPositioned(false);
    return status;
  }

  /** For relative and indexed files, the standard counts a full disk as an invalid key. */
  private failToWrite(error: unknown): number {
    const { organization } = this.description;
    const isKeyed = organization === 'relative' || organization === 'indexed';
    if (this.fail(error) === Status.diskFull && isKeyed) this.status = Status.beyondBoundary;
    return this.status;
  }
}

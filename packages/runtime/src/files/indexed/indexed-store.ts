/** Indexed files: the COBOL statements, in terms of the entries of each key. */
import { ftruncateSync } from 'node:fs';
import type { StartRelation } from '../file-description';
import { FileError, Status } from '../file-status';
import type { GrantedRequest } from '../open-request';
import { AbsentStore, type RecordArea, RecordStore } from '../record-store';
import { IndexCursor } from './index-cursor';
import { compareRange, KeyIndex, SERIAL_SIZE } from './key-index';
import { type Layout, matchKeys, readLayout, writeLayout } from './layout';
import { inspectLmdbFile } from './lmdb-file';
import { OrderedTable } from './ordered-table';
import { recordLockName } from './record-lock-name';
import { StoredRecord } from './stored-record';

/** The entry that holds the last serial number given out. */
const SERIAL_KEY = Uint8Array.of(0, 1);

export function openIndexed(request: GrantedRequest): RecordStore {
  const { file, description, mode } = request;
  if (file.kind !== 'regular') throw new FileError(Status.notPermitted, 'an indexed file must be a file on a disk');
  const isBlank = inspectLmdbFile(file) === 'blank';
  if (isBlank && mode === 'input') return new AbsentStore();
  if (isBlank) ftruncateSync(file.descriptor);
  const table = new OrderedTable(request);
  try {
    const store = new IndexedStore(table, (isBlank ? writeLayout : readLayout)(table, description), request);
    table.commit();
    return store;
  } catch (error) {
    table.close();
    throw error;
  }
}

class IndexedStore extends RecordStore {
  private readonly area: RecordArea;
  private readonly prime: KeyIndex;
  private readonly alternates: readonly KeyIndex[];
  /** In the program's order. */
  private readonly declared: readonly KeyIndex[];
  private readonly cursor: IndexCursor;
  private readonly isSequentialAccess: boolean;
  private readonly reportsDuplicates: boolean;
  private readonly shortestRecord: number;
  private readonly incoming: StoredRecord;
  private readonly existing: StoredRecord;
  /** The prime entry key of the record that the last statement read. */
  private readonly lastRead: Uint8Array;
  private followsRead = false;
  private readonly serial = Buffer.alloc(SERIAL_SIZE);
  /** No prime entry key is higher than this. Found by the first WRITE. */
  private highestKey: Uint8Array | undefined;

  constructor(
    private readonly table: OrderedTable,
    layout: Layout,
    { description, conventions, area }: GrantedRequest,
  ) {
    super();
    const indexes = KeyIndex.forKeys(layout.keys);
    [this.prime, ...this.alternates] = indexes;
    this.declared = matchKeys(layout, description).map(position => indexes[position]);
    this.area = area;
    this.cursor = new IndexCursor(table, this.prime, Math.max(...indexes.map(index => index.entryKey.length)));
    this.isSequentialAccess = description.access === 'sequential';
    this.reportsDuplicates = conventions.readReportsDuplicates;
    this.shortestRecord = Math.max(...indexes.map(index => index.reach));
    this.incoming = new StoredRecord(this.prime.recordOffset + layout.recordLength);
    this.existing = new StoredRecord(this.prime.recordOffset + layout.recordLength);
    this.lastRead = new Uint8Array(this.prime.entryKey.length);
  }

  override readNext(): number {
    return this.readAdjacent(false);
  }

  override readPrevious(): number {
    return this.readAdjacent(true);
  }

  override readByKey(keyIndex: number): number {
    const index = this.declared[keyIndex];
    this.followsRead = false;
    let entryKey = index.composeBound(this.area.block.bytes, index.keyEnd - 1, 0);
    if (index.duplicates) {
      const first = this.findFirst(index, entryKey, index.keyEnd);
      if (!first) return Status.notFound;
      entryKey = first;
    }
    const value = this.table.get(entryKey);
    if (!value) return Status.notFound;
    this.fetch(index, value);
    this.cursor.moveTo(index, entryKey, false);
    return this.deliver(false);
  }

  override start(relation: StartRelation, keyIndex: number, keyLength: number): number {
    const index = this.declared[keyIndex];
    const length = relation === 'first' || relation === 'last' ? 0 : Math.min(keyLength || Infinity, index.keyEnd - 1);
    const passesEqualKeys = relation === '>' || relation === '<=' || relation === 'last';
    const bound = index.composeBound(this.area.block.bytes, length, passesEqualKeys ? 0xff : 0);
    const backward = relation === '<' || relation === '<=' || relation === 'last';
    const found =
      relation === '='
        ? this.findFirst(index, bound, 1 + length)
        : this.cursor.seek(index, bound, backward, relation !== '>' && relation !== '<')?.key;
    this.followsRead = false;
    if (!found) return Status.notFound;
    this.cursor.moveTo(index, found, true);
    return Status.success;
  }

  override write(length: number): number {
    const { prime, table } = this;
    this.followsRead = false;
    if (length < this.shortestRecord) return Status.lengthOutOfRange;
    const stored = this.stage(length);
    const order = this.compareWithHighest(prime.compose(stored));
    if (this.isSequentialAccess && (order < 0 || (order === 0 && !prime.duplicates))) return Status.outOfSequence;
    const isHighest = order > 0;
    let status = isHighest ? Status.success : this.checkKey(prime);
    for (const index of this.alternates) status = Math.max(status, this.checkKey(index));
    if (status === Status.duplicateKey) return status;

    if (prime.recordOffset > 0) this.takeSerial();
    for (let offset = 0; offset < prime.recordOffset; offset += SERIAL_SIZE) stored.set(this.serial, offset);
    const primeKey = prime.compose(stored);
    table.put(primeKey, this.incoming.contents, isHighest);
    for (const index of this.alternates) table.put(index.compose(stored), primeKey);
    if (isHighest) this.highestKey?.set(primeKey);
    table.commitIfDue();
    return status;
  }

  override rewrite(length: number): number {
    const { prime, table } = this;
    if (length < this.shortestRecord) return Status.lengthOutOfRange;
    let status = this.loadTarget(true);
    if (status !== Status.success) return status;
    const old = this.existing.bytes;
    const stored = this.stage(length);
    for (const index of this.alternates) {
      if (!index.agrees(old, stored)) status = Math.max(status, this.checkKey(index));
    }
    if (status === Status.duplicateKey) return status;

    this.incoming.copyFrom(this.existing, 0, 0, prime.recordOffset);
    const primeKey = prime.compose(stored);
    for (const index of this.alternates) {
      if (index.agrees(old, stored)) continue;
      table.remove(index.compose(old));
      if (index.duplicates) stored.set(this.takeSerial(), index.serialOffset);
      table.put(index.compose(stored), primeKey);
    }
    table.put(primeKey, this.incoming.contents);
    table.commitIfDue();
    return status;
  }

  override delete(): number {
    const status = this.loadTarget(this.prime.duplicates);
    if (status !== Status.success) return status;
    for (const index of this.alternates) this.table.remove(index.compose(this.existing.bytes));
    this.table.remove(this.prime.compose(this.existing.bytes));
    this.table.commitIfDue();
    return Status.success;
  }

  override refresh(): void {
    this.highestKey = undefined;
    this.table.refresh();
  }

  override flush(): void {
    this.table.commit();
  }

  override close(): void {
    this.table.close();
  }

  private readAdjacent(backward: boolean): number {
    const { cursor } = this;
    this.followsRead = false;
    const entry = cursor.peek(backward);
    if (!entry) {
      cursor.moveTo(cursor.index, backward ? cursor.index.lowest : cursor.index.highest, true);
      return Status.atEnd;
    }
    this.fetch(cursor.index, entry.value);
    cursor.advance(entry);
    return this.deliver(backward);
  }

  /** Loads the record that an entry's value is, or points to, into `existing`. */
  private fetch(index: KeyIndex, value: Uint8Array): void {
    const { prime, lastRead } = this;
    if (index !== prime) for (let at = 0; at < lastRead.length; at++) lastRead[at] = value[at];
    const stored = index === prime ? value : this.table.get(lastRead);
    if (!stored) throw new FileError(Status.permanentError, 'it is damaged: an alternate key leads to no record');
    this.existing.load(stored);
    if (index === prime) lastRead.set(prime.compose(this.existing.bytes));
    this.guardRecord?.(recordLockName(lastRead));
  }

  private deliver(backward: boolean): number {
    const { existing, cursor } = this;
    const { recordOffset } = this.prime;
    const status = this.area.receive(existing, recordOffset, existing.contents.length - recordOffset);
    this.followsRead = true;
    const mayRepeat = status === Status.success && this.reportsDuplicates && cursor.index.duplicates;
    return mayRepeat && cursor.isBeforeDuplicate(backward) ? Status.duplicateAllowed : status;
  }

  /** Loads the record that a REWRITE or DELETE is about into `existing`. */
  private loadTarget(keyMustBeUnchanged: boolean): number {
    const { prime, followsRead } = this;
    this.followsRead = false;
    let primeKey = prime.composeBound(this.area.block.bytes, prime.keyEnd - 1, 0);
    if (this.isSequentialAccess || prime.duplicates) {
      if (!followsRead) return Status.notRead;
      if (keyMustBeUnchanged && compareRange(primeKey, this.lastRead, 1, prime.keyEnd) !== 0)
        return Status.outOfSequence;
      primeKey = this.lastRead;
    }
    const value = this.table.get(primeKey);
    if (!value) return Status.notFound;
    this.existing.load(value);
    this.guardRecord?.(recordLockName(primeKey));
    return Status.success;
  }

  /** Copies the record area into `incoming`, whose serial numbers are left for the caller. */
  private stage(length: number): Uint8Array {
    const { incoming, prime } = this;
    incoming.resize(prime.recordOffset + length);
    incoming.copyFrom(this.area.block, 0, prime.recordOffset, length);
    return incoming.bytes;
  }

  /** The status that the incoming record earns for one of its keys. */
  private checkKey(index: KeyIndex): number {
    const entryKey = index.composeBound(this.area.block.bytes, index.keyEnd - 1, 0);
    if (!index.duplicates) return this.table.get(entryKey) ? Status.duplicateKey : Status.success;
    const isRepeated = this.findFirst(index, entryKey, index.keyEnd) !== undefined;
    return isRepeated ? Status.duplicateAllowed : Status.success;
  }

  /** The first entry key that begins with the first `length` bytes of the bound. */
  private findFirst(index: KeyIndex, bound: Uint8Array, length: number): Uint8Array | undefined {
    const found = this.cursor.seek(index, bound, false, true)?.key;
    return found && compareRange(found, bound, 1, length) === 0 ? found : undefined;
  }

  private compareWithHighest(primeKey: Uint8Array): number {
    const { prime } = this;
    // Until there is a record, tag 0 makes this lower than any key.
    this.highestKey ??= this.cursor.seek(prime, prime.highest, true, false)?.key ?? new Uint8Array(primeKey.length);
    return compareRange(primeKey, this.highestKey, 0, prime.keyEnd);
  }

  private takeSerial(): Uint8Array {
    const last = this.table.get(SERIAL_KEY);
    for (let at = 0; at < SERIAL_SIZE; at++) this.serial[at] = last?.[at] ?? 0;
    this.serial.writeUIntBE(this.serial.readUIntBE(0, SERIAL_SIZE) + 1, 0, SERIAL_SIZE);
    this.table.put(SERIAL_KEY, this.serial);
    return this.serial;
  }
}

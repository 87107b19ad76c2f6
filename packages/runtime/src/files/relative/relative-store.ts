/** Relative files: a header, then one slot of the same size for each record number. */
import { readFully, writeFully } from '../blocking-io';
import type { DiskFile } from '../disk-file';
import type { StartRelation } from '../file-description';
import { FileError, Status } from '../file-status';
import type { GrantedRequest } from '../open-request';
import { type RecordArea, RecordStore } from '../record-store';
import { RELATIVE_SIGNATURE } from '../signatures';
import { EMPTY, HEADER_SIZE, SlotCache } from './slot-cache';

const FORMAT_VERSION = 1;
const VERSION_OFFSET = 16;
const RECORD_LENGTH_OFFSET = 20;
/** Common file systems hold files of 8 TB, so a WRITE within this will not fail later for its position alone. */
const LARGEST_FILE = 2 ** 43;
const NO_SLOT = 0;

export function openRelative(request: GrantedRequest): RecordStore {
  if (request.file.kind === 'pipe' || request.file.kind === 'console') {
    throw new FileError(Status.notPermitted, 'a relative file must be a file on a disk');
  }
  if (request.file.size() > 0) checkHeader(request);
  else if (request.mode !== 'input') writeHeader(request);
  return new RelativeStore(request);
}

function writeHeader({ file, description }: GrantedRequest): void {
  const header = Buffer.alloc(HEADER_SIZE);
  header.write(RELATIVE_SIGNATURE, 'latin1');
  header.writeUInt32LE(FORMAT_VERSION, VERSION_OFFSET);
  header.writeUInt32LE(description.maximumLength, RECORD_LENGTH_OFFSET);
  writeFully(file.descriptor, header, 0, HEADER_SIZE, 0);
}

/** The longest record that the header allows. */
export function relativeRecordLength(file: DiskFile): number {
  const header = Buffer.alloc(HEADER_SIZE);
  if (
    readFully(file.descriptor, header, 0) < HEADER_SIZE ||
    !header.toString('latin1').startsWith(RELATIVE_SIGNATURE)
  ) {
    throw conflict('it is not a relative file of COBOL Studio');
  }
  const version = header.readUInt32LE(VERSION_OFFSET);
  if (version !== FORMAT_VERSION) throw conflict(`its format is version ${version}, not ${FORMAT_VERSION}`);
  return header.readUInt32LE(RECORD_LENGTH_OFFSET);
}

function checkHeader({ file, description }: GrantedRequest): void {
  const length = relativeRecordLength(file);
  if (length !== description.maximumLength) {
    throw conflict(`its record length is ${length}, but the program's is ${description.maximumLength}`);
  }
}

function conflict(cause: string): FileError {
  return new FileError(Status.conflictingAttributes, cause);
}

class RelativeStore extends RecordStore {
  private readonly slots: SlotCache;
  private readonly area: RecordArea;
  private readonly isSequentialAccess: boolean;
  private readonly isShared: boolean;
  private readonly keyLimit: number;
  private readonly slotLimit: number;
  /** The file position indicator: where the search for the next and for the previous record begins. */
  private nextSlot = 1;
  private previousSlot = NO_SLOT;
  private lastRead = NO_SLOT;
  private lastWritten = NO_SLOT;

  constructor({ file, description, area, mode, isShared }: GrantedRequest) {
    super();
    this.slots = new SlotCache(file, description.maximumLength);
    // Writing further on would fill the cut record up with zeros, and hide the damage.
    if (mode !== 'input' && this.slots.isCutShort) throw conflict('its last record is cut short');
    this.area = area;
    this.isSequentialAccess = description.access === 'sequential';
    this.isShared = isShared;
    this.keyLimit = description.relativeKeyLimit ?? Infinity;
    this.slotLimit = Math.floor(LARGEST_FILE / this.slots.slotSize);
    if (mode === 'extend') this.lastWritten = this.findBackward(Infinity);
  }

  override readNext(): number {
    const slot = this.findForward(this.nextSlot);
    if (slot !== NO_SLOT) return this.readFound(slot);
    this.previousSlot = Infinity;
    return Status.atEnd;
  }

  override readPrevious(): number {
    const slot = this.findBackward(this.previousSlot);
    if (slot !== NO_SLOT) return this.readFound(slot);
    this.nextSlot = 1;
    return Status.atEnd;
  }

  override readByKey(): number {
    const slot = this.area.relativeKey;
    if (this.holdsRecord(slot)) return this.read(slot);
    this.nextSlot = this.previousSlot = slot;
    return Status.notFound;
  }

  override start(relation: StartRelation): number {
    const slot = this.find(relation, this.area.relativeKey);
    if (slot === NO_SLOT) return Status.notFound;
    this.nextSlot = this.previousSlot = slot;
    return Status.success;
  }

  override write(length: number): number {
    if (this.isSequentialAccess && this.isShared) this.lastWritten = this.findBackward(Infinity);
    const slot = this.isSequentialAccess ? this.lastWritten + 1 : this.area.relativeKey;
    if (slot < 1 || slot > this.slotLimit) return Status.beyondBoundary;
    if (this.isSequentialAccess && slot > this.keyLimit) return Status.beyondBoundary;
    if (this.holdsRecord(slot)) return Status.duplicateKey;
    this.slots.store(slot, this.area.block, length);
    this.area.relativeKey = this.lastWritten = slot;
    return Status.success;
  }

  override rewrite(length: number): number {
    const slot = this.isSequentialAccess ? this.lastRead : this.area.relativeKey;
    if (!this.holdsRecord(slot)) return Status.notFound;
    this.guardRecord?.(String(slot));
    this.slots.store(slot, this.area.block, length);
    return Status.success;
  }

  override delete(): number {
    return this.rewrite(EMPTY);
  }

  override refresh(): void {
    this.slots.refresh();
  }

  override flush(): void {
    this.slots.flush();
  }

  private readFound(slot: number): number {
    if (slot > this.keyLimit) return Status.relativeKeyTooSmall;
    const status = this.read(slot);
    this.area.relativeKey = slot;
    return status;
  }

  private read(slot: number): number {
    this.guardRecord?.(String(slot));
    const length = this.slots.visit(slot);
    this.lastRead = slot;
    this.nextSlot = slot + 1;
    this.previousSlot = slot - 1;
    return this.area.receive(this.slots.block, this.slots.offset, length);
  }

  private holdsRecord(slot: number): boolean {
    return slot >= 1 && slot <= this.slots.slotCount && this.slots.visit(slot) !== EMPTY;
  }

  private find(relation: StartRelation, key: number): number {
    switch (relation) {
      case '=':
        return this.holdsRecord(key) ? key : NO_SLOT;
      case '>':
        return this.findForward(key + 1);
      case '>=':
        return this.findForward(key);
      case 'first':
        return this.findForward(1);
      case '<':
        return this.findBackward(key - 1);
      case '<=':
        return this.findBackward(key);
      case 'last':
        return this.findBackward(Infinity);
    }
  }

  private findForward(from: number): number {
    for (let slot = Math.max(from, 1); slot <= this.slots.slotCount; slot++) {
      if (this.slots.visit(slot) !== EMPTY) return slot;
    }
    return NO_SLOT;
  }

  private findBackward(from: number): number {
    for (let slot = Math.min(from, this.slots.slotCount); slot >= 1; slot--) {
      if (this.slots.visit(slot) !== EMPTY) return slot;
    }
    return NO_SLOT;
  }
}

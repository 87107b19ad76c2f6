/** Files and sorts under the debugger: they announce the records that they deliver, their state and their failures. */
import { storeFileStatus as storeStatus } from '../file-statements';
import { CobolFile } from '../files/cobol-file';
import { Sorter } from '../sort/sorter';
import { agent } from './running-agent';

const FIRST_INVALID_KEY = 20;
const FIRST_ERROR = 30;

type Operands<Name extends keyof CobolFile> = CobolFile[Name] extends (...operands: infer List) => number
  ? List
  : never;

export class RecordedFile extends CobolFile {
  private readonly recordAddress: number;
  private readonly stateAddress: number;

  constructor(...operands: ConstructorParameters<typeof CobolFile>) {
    super(...operands);
    this.recordAddress = operands[2];
    this.stateAddress = agent.files.add(this.description.name, this.recordAddress);
  }

  override open(...operands: Operands<'open'>): number {
    const assignedTo = this.isOpen ? undefined : operands[1].name;
    return this.noted(super.open(...operands), assignedTo);
  }

  override close(...operands: Operands<'close'>): number {
    return this.noted(super.close(...operands));
  }

  override readNext(...operands: Operands<'readNext'>): number {
    this.announceRecord();
    return this.noted(super.readNext(...operands));
  }

  override readPrevious(...operands: Operands<'readPrevious'>): number {
    this.announceRecord();
    return this.noted(super.readPrevious(...operands));
  }

  override readByKey(...operands: Operands<'readByKey'>): number {
    this.announceRecord();
    return this.noted(super.readByKey(...operands));
  }

  override start(...operands: Operands<'start'>): number {
    return this.noted(super.start(...operands));
  }

  override write(...operands: Operands<'write'>): number {
    return this.noted(super.write(...operands));
  }

  override writeAdvancing(...operands: Operands<'writeAdvancing'>): number {
    return this.noted(super.writeAdvancing(...operands));
  }

  override rewrite(...operands: Operands<'rewrite'>): number {
    return this.noted(super.rewrite(...operands));
  }

  override delete(): number {
    return this.noted(super.delete());
  }

  override deleteFile(...operands: Operands<'deleteFile'>): number {
    return this.noted(super.deleteFile(...operands));
  }

  override unlock(): number {
    return this.noted(super.unlock());
  }

  private announceRecord(): void {
    agent.recordOwnWrite(this.recordAddress, this.description.maximumLength);
  }

  private noted(status: number, assignedTo?: string): number {
    agent.files.update(this.stateAddress, status, this.isOpen ? this.mode : undefined, assignedTo);
    if (status >= FIRST_INVALID_KEY)
      agent.fileFailed(status >= FIRST_ERROR ? 'file-error' : 'invalid-key', this.describeFailure());
    return status;
  }
}

export class RecordedSorter extends Sorter {
  private readonly recordAddress: number;
  private readonly recordSize: number;

  constructor(...operands: ConstructorParameters<typeof Sorter>) {
    super(...operands);
    this.recordSize = operands[0].maximumLength;
    this.recordAddress = operands[2];
  }

  override next(): boolean {
    agent.recordOwnWrite(this.recordAddress, this.recordSize);
    return super.next();
  }
}

export function storeFileStatus(bytes: Uint8Array, offset: number, status: number): void {
  storeStatus(bytes, offset, status);
  agent.fileStatusStored();
}

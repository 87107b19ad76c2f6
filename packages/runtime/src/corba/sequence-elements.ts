/** The elements of a sequence object, in a block of storage that grows. */
import { adoptReferences, allocateBlock, fail, freeBlock, memory, releaseReferences } from '../extensions/host';
import { array } from './layouts/groups';
import type { Layout } from './layouts/layout';
import { ObjectState } from './supplied-class';

export class Elements {
  address = 0;
  length = 0;
  private capacity = 0;

  /** A bound of 0 means that there is none. */
  constructor(
    readonly element: Layout,
    readonly bound: number,
  ) {}

  /** Counted from 1. */
  addressOf(position: number): number {
    if (position < 1 || position > this.length) fail(`there is no element ${position}: SEQ-LENGTH is ${this.length}`);
    return this.address + (position - 1) * this.element.size;
  }

  resize(length: number): void {
    if (this.bound > 0 && length > this.bound) fail(`SEQ-LENGTH cannot be ${length}: the maximum is ${this.bound}`);
    if (length > this.capacity) this.moveTo(Math.max(length, this.capacity * 2));
    const changed = array(this.element, Math.abs(length - this.length));
    const start = this.address + Math.min(length, this.length) * this.element.size;
    releaseReferences(start, changed.references);
    memory.fill(0, start, start + changed.size);
    changed.initialize?.(start);
    this.length = length;
  }

  copyFrom(address: number): void {
    const all = array(this.element, this.length);
    memory.copyWithin(this.address, address, address + all.size);
    adoptReferences(this.address, all.references);
  }

  free(): void {
    this.resize(0);
    freeBlock(this.address);
    this.address = this.capacity = 0;
  }

  private moveTo(capacity: number): void {
    const earlier = this.address;
    this.address = allocateBlock(capacity * this.element.size) || fail(`there is no storage for ${capacity} elements`);
    this.capacity = capacity;
    this.copyFrom(earlier);
    releaseReferences(earlier, array(this.element, this.length).references);
    freeBlock(earlier);
  }
}

export const sequences = new ObjectState<Elements>();

/**
 * Reaches a record by its ordinal. Fixed records are found by arithmetic; for the others, the place of every 256th is
 * noted as it is passed. The file is open only during a scan, so programs can use it in between.
 */
import { statSync } from 'node:fs';
import { changedOutside, stampOf } from '../files/draft-file';
import { withReader } from '../files/open-reader';
import type { FileShape, Place, RecordReader } from '../files/record-file';
import { type Control, Pacer } from '../pacer';

const STRIDE = 256;

/** Gives the ordinal of the next record that is wanted, or undefined to stop. */
export type Visitor = (reader: RecordReader, ordinal: number) => number | undefined;

export class RecordIndex {
  readonly stamp: string;
  /** Known once the end has been reached. */
  total: number | undefined;
  private readonly places: Place[] = [];

  constructor(readonly shape: FileShape) {
    this.stamp = stampOf(shape.path);
    if (shape.format === 'fixed') this.total = Math.ceil(statSync(shape.path).size / shape.recordLength);
  }

  get isChangedOutside(): boolean {
    return stampOf(this.shape.path) !== this.stamp;
  }

  async scan(first: number, visit: Visitor, control: Control): Promise<void> {
    const pacer = new Pacer(control);
    await withReader(this.shape, async reader => {
      if (this.isChangedOutside) throw changedOutside(this.shape.path);
      let ordinal = 0;
      for (
        let wanted: number | undefined = first;
        wanted !== undefined && wanted < (this.total ?? Infinity);
        ordinal++
      ) {
        if (wanted > ordinal) ordinal = this.leap(reader, ordinal, wanted);
        if (!reader.next()) return void (this.total = ordinal);
        if (ordinal === this.places.length * STRIDE) this.places.push(reader.place());
        if (ordinal === wanted) wanted = visit(reader, ordinal);
        if (pacer.step()) await pacer.pause(this.total ? ordinal / this.total : reader.fraction);
      }
    });
  }

  /** The ordinals must ascend. */
  scanOnly(
    ordinals: readonly number[],
    visit: (reader: RecordReader, ordinal: number) => void,
    control: Control,
  ): Promise<void> {
    let next = 1;
    const step: Visitor = (reader, ordinal) => {
      visit(reader, ordinal);
      return ordinals.at(next++);
    };
    return ordinals.length > 0 ? this.scan(ordinals[0], step, control) : Promise.resolve();
  }

  async count(control: Control): Promise<number> {
    if (this.total === undefined) await this.scan(Number.MAX_SAFE_INTEGER, () => undefined, control);
    return this.total ?? 0;
  }

  /** The last known ordinal at which a search in key order may begin. */
  startFor(isBefore: (place: Place) => boolean): number {
    return Math.max(0, this.places.findLastIndex(isBefore)) * STRIDE;
  }

  /** Gives the ordinal of the record that the reader will read next. */
  private leap(reader: RecordReader, ordinal: number, wanted: number): number {
    if (this.shape.format === 'fixed') {
      if (wanted - ordinal < STRIDE) return ordinal;
      reader.seek(wanted * this.shape.recordLength);
      return wanted;
    }
    const block = Math.min(Math.floor(wanted / STRIDE), this.places.length - 1);
    if (block * STRIDE <= ordinal) return ordinal;
    reader.seek(this.places[block]);
    return block * STRIDE;
  }
}

/** What the four organizations have in common. */
import type { KeyDescription } from '@cobol-studio/runtime/data-access';
import { RecordFault } from '../data-error';
import type { Framing, RecordFormat } from '../types/settings';

export interface FileShape {
  readonly path: string;
  readonly format: RecordFormat;
  /** Of the longest record. */
  readonly recordLength: number;
  readonly framing: Framing;
  readonly keys: readonly KeyDescription[];
  readonly isEbcdic: boolean;
  /** Whether lines are written without their trailing blanks. */
  readonly trimsLines: boolean;
}

/** Where a record is: a byte position, a relative key, or its own key and how many before it have the same. */
export type Place = number | { readonly record: Buffer; readonly duplicatesBefore: number };

export interface RecordReader {
  /** The current record, padded with blanks to the longest. */
  readonly bytes: Buffer;
  readonly length: number;
  /** As the file has it, without a frame or a line end. */
  readonly storedLength: number;
  readonly relativeKey?: number;
  /** Set when the record is not whole in `bytes`. */
  readonly fault?: RecordFault;
  /** How much of the file has been read, where that is known. */
  readonly fraction?: number;
  next(): boolean;
  place(): Place;
  /** The next record read is the one at this place. */
  seek(place: Place): void;
  close(): void;
}

export interface RecordWriter {
  /** Throws a RecordFault, and writes nothing, if the file cannot hold the record. */
  write(bytes: Buffer, length: number, relativeKey?: number): void;
  close(): void;
}

export function spaceOf({ isEbcdic }: FileShape): number {
  return isEbcdic ? 0x40 : 0x20;
}

export function isKeyed({ format }: Pick<FileShape, 'format'>): boolean {
  return format === 'relative' || format === 'indexed';
}

/** Whether each record has a length of its own, rather than being padded to the longest. */
export function keepsLengths({ format }: FileShape): boolean {
  return format !== 'fixed' && format !== 'line';
}

/** Copies a record into a writer's area, padded, and gives its length there. Only blanks may be cut off. */
export function stageRecord(bytes: Buffer, length: number, area: Buffer, space: number): number {
  for (let at = area.length; at < length; at++) {
    if (bytes[at] !== space) throw new RecordFault(`it has ${length} bytes, but the output allows ${area.length}`);
  }
  const kept = bytes.copy(area, 0, 0, length);
  if (kept < area.length) area.fill(space, kept);
  return kept;
}

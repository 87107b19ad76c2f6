import { hexOf, RecordFault } from '../data-error';
import type { Field } from '../layout/fields';

/** Between one field's bytes and its text. Both ways throw a RecordFault rather than lose anything. */
export abstract class FieldCodec {
  readonly offset: number;
  readonly end: number;
  abstract readonly isNumeric: boolean;

  constructor(readonly field: Field) {
    this.offset = field.offset;
    this.end = field.offset + field.size;
  }

  /** `length` is the record's, which may end inside the field. */
  abstract read(record: Buffer, length: number): string;

  /** A number is in plain notation. */
  abstract write(record: Buffer, text: string, length?: number): void;

  /** Blanks, or zero. */
  clear(record: Buffer): void {
    this.write(record, this.isNumeric ? '0' : '');
  }

  protected invalidBytes(record: Buffer, length: number, cause: string): RecordFault {
    return new RecordFault(cause, this.field.name, hexOf(record.subarray(this.offset, Math.min(this.end, length))));
  }

  protected invalidText(text: string, cause: string): RecordFault {
    return new RecordFault(cause, this.field.name, hexOf(Buffer.from(text.slice(0, 64))));
  }
}

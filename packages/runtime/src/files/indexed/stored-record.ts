import { ByteBlock } from '../byte-block';
import { FileError, Status } from '../file-status';

/** Room for one record as the prime index holds it: serial numbers, and then the data. */
export class StoredRecord extends ByteBlock {
  /** The part in use. */
  contents: Uint8Array;

  constructor(capacity: number) {
    super(new Uint8Array(capacity));
    this.contents = this.bytes;
  }

  resize(length: number): void {
    if (length !== this.contents.length) this.contents = this.bytes.subarray(0, length);
  }

  /** LMDB's shared buffer reports the value's length but is really longer, so `set` cannot take it whole. */
  load(value: Uint8Array): void {
    if (value.length > this.bytes.length) throw new FileError(Status.permanentError, 'a record in it is damaged');
    this.resize(value.length);
    this.bytes.set(new Uint8Array(value.buffer, value.byteOffset, value.length));
  }
}

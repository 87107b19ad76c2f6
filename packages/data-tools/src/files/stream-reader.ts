/** Reads fixed, variable and line sequential files. Unlike a program's READ, it never cuts or splits a record unseen. */
import { type Connection, LENGTH_SIZE, ReadBuffer, readLength } from '@cobol-studio/runtime/data-access';
import { DataError, hexOf, RecordFault } from '../data-error';
import { connect } from './connect';
import { type FileShape, type Place, type RecordReader, spaceOf } from './record-file';

export const CARRIAGE_RETURN = 0x0d;
const END_OF_FILE = 0x1a;
const BYTE_ORDER_MARK = Buffer.of(0xef, 0xbb, 0xbf);

/** The first is the one that is written. Mainframes end a line with either LF or NL. */
export function lineEndsOf({ isEbcdic }: FileShape): readonly [number, number] {
  return isEbcdic ? [0x25, 0x15] : [0x0a, 0x0a];
}

export class StreamReader implements RecordReader {
  readonly bytes: Buffer;
  length = 0;
  storedLength = 0;
  /** In the file: where the record begins, and where the next one does. */
  start = 0;
  end = 0;

  private readonly connection: Connection;
  private readonly input: ReadBuffer;
  private readonly size: number;
  private readonly space: number;
  /** The record's length, if more than blanks lie beyond `bytes`. */
  private excessLength = 0;

  constructor(private readonly shape: FileShape) {
    this.space = spaceOf(shape);
    this.bytes = Buffer.alloc(shape.recordLength, this.space);
    const { file, connection } = connect(shape, 'input', this.bytes);
    this.connection = connection;
    this.input = new ReadBuffer(file, shape.recordLength + 2 * LENGTH_SIZE);
    this.size = file.size();
  }

  get fraction(): number | undefined {
    return this.size > 0 ? this.end / this.size : undefined;
  }

  get fault(): RecordFault | undefined {
    const { bytes, length, excessLength } = this;
    if (excessLength > 0) {
      return new RecordFault(
        `it has ${excessLength} bytes, but the layout has ${bytes.length}. --record-length allows more`,
      );
    }
    if (length === bytes.length || this.shape.format !== 'fixed') return undefined;
    const cause =
      `the file ends after ${length} of its ${bytes.length} bytes. ` +
      'The file is cut short, has line ends (--from line), or has another layout';
    return new RecordFault(cause, undefined, hexOf(bytes.subarray(0, Math.min(length, 16))));
  }

  next(): boolean {
    const { input, shape } = this;
    this.excessLength = 0;
    if (shape.format === 'line' && input.position === 0) this.skipByteOrderMark();
    this.start = this.end = input.position;
    if (input.fill(1) === 0) return false;
    if (shape.format === 'fixed') this.readFixed();
    else if (shape.format === 'variable') this.readVariable();
    else if (!this.readLine()) return false;
    this.end = input.position;
    return true;
  }

  place(): Place {
    return this.start;
  }

  seek(place: Place): void {
    this.input.seek(place as number);
  }

  close(): void {
    this.connection.close();
  }

  private take(length: number): void {
    const { input, bytes } = this;
    bytes.set(input.block.bytes.subarray(input.start, input.start + length));
    if (length < bytes.length) bytes.fill(this.space, length);
    this.length = length;
  }

  private readFixed(): void {
    const { input, bytes } = this;
    this.take(input.fill(bytes.length));
    input.start += this.length;
    this.storedLength = this.length;
  }

  private readVariable(): void {
    const { input, bytes } = this;
    const { framing } = this.shape;
    const frame = framing === 'netcobol' ? 'both-ends' : 'header';
    if (input.fill(LENGTH_SIZE) < LENGTH_SIZE) throw this.damaged('is cut short');
    const length = readLength(frame, input.block, input.start) - (framing === 'rdw' ? LENGTH_SIZE : 0);
    const hasStrayBits = frame === 'header' && input.block.view.getUint16(input.start + 2) !== 0;
    if (length < 0 || hasStrayBits) throw this.damaged('has no valid length');
    input.start += LENGTH_SIZE;
    this.take(input.fill(Math.min(length, bytes.length)));
    if (!input.skip(length)) throw this.damaged('is cut short');
    if (frame === 'both-ends') {
      if (input.fill(LENGTH_SIZE) < LENGTH_SIZE) throw this.damaged('is cut short');
      if (readLength(frame, input.block, input.start) !== length) throw this.damaged('has two different lengths');
      input.start += LENGTH_SIZE;
    }
    this.storedLength = length;
    if (length > bytes.length) this.excessLength = length;
  }

  private readLine(): boolean {
    const { input, bytes, space } = this;
    const [lineFeed, newLine] = lineEndsOf(this.shape);
    const source = input.block.bytes;
    let count = 0;
    let filled = 0;
    let filledBefore = 0;
    let last = -1;
    let isEnded = false;
    while (!isEnded && input.fill(1) > 0) {
      let at = input.start;
      for (; at < input.end && source[at] !== lineFeed && source[at] !== newLine; at++) {
        last = source[at];
        if (count < bytes.length) bytes[count] = last;
        count++;
        filledBefore = filled;
        if (last !== space) filled = count;
      }
      isEnded = at < input.end;
      input.start = isEnded ? at + 1 : at;
    }
    if (last === CARRIAGE_RETURN || (last === END_OF_FILE && !isEnded)) {
      count--;
      filled = filledBefore;
    }
    if (count < bytes.length) bytes.fill(space, count);
    this.length = bytes.length;
    this.storedLength = count;
    if (filled > bytes.length) this.excessLength = filled;
    return isEnded || count > 0;
  }

  private skipByteOrderMark(): void {
    const { input } = this;
    const start = Buffer.from(input.block.bytes.subarray(0, input.fill(BYTE_ORDER_MARK.length)));
    if (start.equals(BYTE_ORDER_MARK)) input.start += BYTE_ORDER_MARK.length;
    else if (/^(fffe|feff)/.test(start.toString('hex'))) {
      throw new DataError(
        'invalid',
        `${this.shape.path} is UTF-16, which a line sequential file cannot be. Save it as UTF-8.`,
      );
    }
  }

  private damaged(fault: string): DataError {
    const { path, framing } = this.shape;
    const causes = `The file is damaged, or its records are not variable with the framing ${framing} (--from-framing).`;
    return new DataError('damaged', `${path}: the record at byte ${this.start} ${fault}. ${causes}`);
  }
}

/** A record sequential file that is open for INPUT or I-O. */
import { FileError, Status } from '../file-status';
import type { GrantedRequest } from '../open-request';
import { type RecordArea, RecordStore } from '../record-store';
import { ReadBuffer } from './read-buffer';
import { LENGTH_SIZE, readLength, type RecordFrame, recordFrameOf } from './record-frame';

export class RecordReader extends RecordStore {
  private readonly input: ReadBuffer;
  private readonly area: RecordArea;
  private readonly frame: RecordFrame;
  private readonly maximumLength: number;
  /** The record last read, as the file holds it. */
  private currentPosition = 0;
  private currentLength = 0;

  constructor(request: GrantedRequest) {
    super();
    this.area = request.area;
    this.frame = recordFrameOf(request);
    this.maximumLength = request.description.maximumLength;
    this.input = new ReadBuffer(request.file, this.maximumLength + 2 * LENGTH_SIZE);
  }

  override readNext(): number {
    return this.frame === 'fixed' ? this.readFixed() : this.readVariable();
  }

  override rewrite(length: number): number {
    if (length !== this.currentLength) return Status.lengthOutOfRange;
    this.guardRecord?.(String(this.currentPosition));
    this.input.overwrite(this.currentPosition, this.area.block, length);
    return Status.success;
  }

  override refresh(): void {
    this.input.discard();
  }

  override flush(): void {
    this.input.flush();
  }

  private readFixed(): number {
    const { input } = this;
    const length = input.fill(this.maximumLength);
    if (length === 0) return Status.atEnd;
    this.makeCurrent(input.position, length);
    input.start += length;
    return this.area.receive(input.block, input.start - length, length);
  }

  private readVariable(): number {
    const { input, frame } = this;
    const headerSize = input.fill(LENGTH_SIZE);
    if (headerSize === 0) return Status.atEnd;
    const position = input.position;
    if (headerSize < LENGTH_SIZE) throw damaged(position, 'is cut short');
    const length = readLength(frame, input.block, input.start);
    const wanted = Math.min(length, this.maximumLength);
    const available = input.fill(LENGTH_SIZE + wanted) - LENGTH_SIZE;
    this.makeCurrent(position + LENGTH_SIZE, length);
    const status = this.area.receive(input.block, input.start + LENGTH_SIZE, available);
    const isWhole = input.skip(LENGTH_SIZE + length);
    if (frame === 'both-ends') {
      if (!isWhole || input.fill(LENGTH_SIZE) < LENGTH_SIZE) throw damaged(position, 'is cut short');
      if (readLength(frame, input.block, input.start) !== length) throw damaged(position, 'has two different lengths');
      input.start += LENGTH_SIZE;
    }
    return available === length ? status : Status.wrongLength;
  }

  private makeCurrent(position: number, length: number): void {
    this.guardRecord?.(String(position));
    this.currentPosition = position;
    this.currentLength = length;
  }
}

function damaged(position: number, fault: string): FileError {
  const cause = `the record at byte ${position} ${fault}: the file is damaged, or its records are not variable`;
  return new FileError(Status.permanentError, cause);
}

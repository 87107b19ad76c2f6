/** A sequential file that is open for OUTPUT or EXTEND. On its own it writes plain records; subclasses print. */
import { lengthBeforeSpaces } from '../../text/move';
import type { ByteBlock } from '../byte-block';
import { Status } from '../file-status';
import type { GrantedRequest } from '../open-request';
import { RecordStore } from '../record-store';
import { CARRIAGE_RETURN, LINE_FEED } from './control-characters';
import { appendFramed, type RecordFrame, recordFrameOf } from './record-frame';
import { WriteBuffer } from './write-buffer';

export class SequentialWriter extends RecordStore {
  protected readonly output: WriteBuffer;
  protected readonly record: ByteBlock;
  protected readonly frame: RecordFrame;
  /** Whether the last line printed has not been ended yet. */
  protected isLineOpen = false;
  private readonly endsLinesWithReturn = process.platform === 'win32';

  constructor(request: GrantedRequest) {
    super();
    this.output = new WriteBuffer(request.file, request.description.maximumLength);
    this.record = request.area.block;
    this.frame = recordFrameOf(request);
  }

  override write(length: number): number {
    this.output.beginRecord();
    appendFramed(this.output, this.frame, this.record, length);
    this.output.endRecord();
    return Status.success;
  }

  override flush(): void {
    this.output.flush();
  }

  override close(): void {
    if (this.isLineOpen) this.feedLines(1);
    this.flush();
  }

  protected feedLines(count: number): void {
    for (let line = 0; line < count; line++) {
      if (this.endsLinesWithReturn) this.appendControl(CARRIAGE_RETURN);
      this.appendControl(LINE_FEED);
    }
  }

  protected appendControl(code: number): void {
    this.output.appendByte(code);
  }

  protected withoutTrailingSpaces(length: number): number {
    return lengthBeforeSpaces(this.record.bytes, this.record.view, 0, length);
  }
}

/** Line sequential and print files, byte for byte as cobc writes them. */
import { Status } from '../file-status';
import type { GrantedRequest } from '../open-request';
import { CARRIAGE_RETURN, FORM_FEED } from './control-characters';
import { type Linage, PAGE } from './linage';
import { appendFramed } from './record-frame';
import { SequentialWriter } from './sequential-writer';

export class RawPrintWriter extends SequentialWriter {
  private readonly linage: Linage | undefined;
  /** Otherwise records keep their length and their frame, and ADVANCING only puts controls between them. */
  private readonly isText: boolean;

  constructor(request: GrantedRequest) {
    super(request);
    this.linage = request.linage;
    this.isText = request.description.organization === 'line-sequential' || request.linage !== undefined;
  }

  override write(length: number): number {
    return this.isText ? this.writeAdvancing(length, true, 1) : super.write(length);
  }

  override writeAdvancing(length: number, before: boolean, lines: number): number {
    const { output, linage } = this;
    output.beginRecord();
    if (linage) this.feedLines(linage.takeTopMargin());
    if (!before) this.advance(lines);
    if (this.isText) output.append(this.record, this.withoutTrailingSpaces(length));
    else appendFramed(output, this.frame, this.record, length);
    if (linage) this.feedLines(1);
    if (before) this.advance(lines);
    this.isLineOpen = !before && !linage;
    output.endRecord();
    return Status.success;
  }

  private advance(lines: number): void {
    // With LINAGE every record ends its own line, which counts as one of those advanced.
    if (this.linage) this.feedLines(this.linage.advance(lines) - 1);
    else if (lines === PAGE) this.output.appendByte(FORM_FEED);
    else if (lines === 0) this.output.appendByte(CARRIAGE_RETURN);
    else this.feedLines(lines);
  }
}

/** Line sequential and print files as text that shows what a printer would: each record on the line that it reaches. */
import { Status } from '../file-status';
import type { GrantedRequest } from '../open-request';
import { CARRIAGE_RETURN, FORM_FEED } from './control-characters';
import { type Linage, PAGE } from './linage';
import { SequentialWriter } from './sequential-writer';

export class PrintWriter extends SequentialWriter {
  private readonly linage: Linage | undefined;
  private readonly isLineSequential: boolean;
  private readonly keepsTrailingSpaces: boolean;
  private isAtStartOfFile: boolean;

  /** `endsMidLine`: the file being extended lacks its last line end. */
  constructor(
    request: GrantedRequest,
    private endsMidLine: boolean,
  ) {
    super(request);
    this.linage = request.linage;
    this.isLineSequential = request.description.organization === 'line-sequential' && !request.linage;
    const removesSpaces =
      (process.env['@CBR_TRAILING_BLANK_RECORD'] ?? process.env.CBR_TRAILING_BLANK_RECORD) === 'REMOVE';
    this.keepsTrailingSpaces = this.isLineSequential && !removesSpaces;
    this.isAtStartOfFile = request.file.size() === 0;
  }

  override write(length: number): number {
    if (!this.isLineSequential) return this.writeAdvancing(length, false, 1);
    if (this.isLineOpen) this.advance(1);
    return this.writeAdvancing(length, true, 1);
  }

  override writeAdvancing(length: number, before: boolean, lines: number): number {
    this.output.beginRecord();
    if (this.endsMidLine) this.feedLines(1);
    this.endsMidLine = false;
    if (this.linage) this.feedLines(this.linage.takeTopMargin());
    if (!before) this.advance(lines);
    this.print(length);
    if (before) this.advance(lines);
    this.output.endRecord();
    return Status.success;
  }

  private print(length: number): void {
    const printed = this.keepsTrailingSpaces ? length : this.withoutTrailingSpaces(length);
    if (this.isLineOpen && printed > 0) this.output.appendByte(CARRIAGE_RETURN);
    this.output.append(this.record, printed);
    this.isLineOpen = true;
    this.isAtStartOfFile = false;
  }

  private advance(lines: number): void {
    const distance = this.linage ? this.linage.advance(lines) : lines;
    if (distance === PAGE) {
      if (this.isLineOpen) this.feedLines(1);
      if (!this.isAtStartOfFile) this.output.appendByte(FORM_FEED);
    } else if (distance > 0) {
      this.feedLines(distance);
    } else {
      return;
    }
    this.isLineOpen = false;
  }
}

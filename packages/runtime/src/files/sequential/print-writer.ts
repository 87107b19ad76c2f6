/** Line sequential and print files as text that shows what a printer would: each record on the line that it reaches. */
import { isShiftJisLead, readCodeUnit, SHIFT_JIS_SPACE } from '@cobol-studio/data-types';
import { SPACE } from '../../text/move';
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
    private readonly request: GrantedRequest,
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
    if (this.request.area.layout?.isControlRecord) return Status.success;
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

  /** In Shift_JIS the full-width space goes too. Its bytes can be told only by reading from the start. */
  protected override withoutTrailingSpaces(length: number): number {
    const end = super.withoutTrailingSpaces(length);
    const { bytes } = this.record;
    if (
      !this.request.description.isShiftJis ||
      end < 2 ||
      readCodeUnit(bytes, end - 2, 'shift_jis') !== SHIFT_JIS_SPACE
    )
      return end;
    let kept = 0;
    for (let at = 0; at < end;) {
      const size = isShiftJisLead(bytes[at]) && at + 1 < end ? 2 : 1;
      const isSpace = size === 1 ? bytes[at] === SPACE : readCodeUnit(bytes, at, 'shift_jis') === SHIFT_JIS_SPACE;
      at += size;
      if (!isSpace) kept = at;
    }
    return kept;
  }

  private print(length: number): void {
    const { printed } = this.request.area;
    const text =
      printed && this.keepsTrailingSpaces
        ? printed
        : printed?.subarray(0, printed.findLastIndex(byte => byte !== SPACE) + 1);
    const size = text?.length ?? (this.keepsTrailingSpaces ? length : this.withoutTrailingSpaces(length));
    if (this.isLineOpen && size > 0) this.appendControl(CARRIAGE_RETURN);
    if (text) for (const byte of text) this.output.appendByte(byte);
    else this.output.append(this.record, size);
    this.isLineOpen = true;
    this.isAtStartOfFile = false;
  }

  private advance(lines: number): void {
    const distance = this.linage ? this.linage.advance(lines) : lines;
    if (distance === PAGE) {
      if (this.isLineOpen) this.feedLines(1);
      if (!this.isAtStartOfFile) this.appendControl(FORM_FEED);
    } else if (distance > 0) {
      this.feedLines(distance);
    } else {
      return;
    }
    this.isLineOpen = false;
  }
}

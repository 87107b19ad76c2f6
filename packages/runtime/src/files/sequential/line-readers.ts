/** Text files that are open for INPUT, one class for each convention. Both pad the record area with spaces. */
import { netcobolVariable } from '../../checks/run-options';
import { SPACE, WORD } from '../../text/move';
import { fillNational } from '../../text/national';
import type { NationalText } from '../file-description';
import { Status } from '../file-status';
import type { GrantedRequest } from '../open-request';
import { type RecordArea, RecordStore } from '../record-store';
import { CARRIAGE_RETURN, END_OF_FILE, FORM_FEED, LINE_FEED, TAB } from './control-characters';
import { ReadBuffer } from './read-buffer';

const NO_BYTE = -1;
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
/** Tab stops are at columns 8, 12, 16 and so on to 72; here they count from 0. */
const FIRST_TAB_STOP = 7;
const LAST_TAB_STOP = 71;

export abstract class LineReader extends RecordStore {
  protected readonly input: ReadBuffer;
  protected readonly area: RecordArea;
  private readonly nationalText: NationalText | undefined;

  constructor(request: GrantedRequest) {
    super();
    this.input = new ReadBuffer(request.file, 0);
    this.area = request.area;
    this.nationalText = request.description.nationalText;
  }

  protected get mayBeAtMark(): boolean {
    return this.input.position === 0 && netcobolVariable('CBR_FILE_BOM_READ') !== 'DATA';
  }

  protected peekByte(): number {
    return this.input.fill(1) === 0 ? NO_BYTE : this.input.block.bytes[this.input.start];
  }

  /** Copies buffered bytes until a control character or the end of the record area, and gives the new length. */
  protected copyPlainText(length: number): number {
    const { input } = this;
    const source = input.block.bytes;
    const record = this.area.block.bytes;
    const end = Math.min(input.end, input.start + record.length - length);
    let from = input.start;
    let to = length;
    for (; from + WORD <= end; from += WORD, to += WORD) {
      const word = input.block.view.getInt32(from, true);
      if (hasControlCharacter(word)) break;
      this.area.block.view.setInt32(to, word, true);
    }
    while (from < end && source[from] >= SPACE) record[to++] = source[from++];
    input.start = from;
    return to;
  }

  protected deliver(length: number): number {
    const record = this.area.block.bytes.fill(SPACE, length);
    if (this.nationalText) {
      // Half-width text in Shift_JIS may end in the middle of a position.
      const end = length + (length % 2);
      fillNational(record, end, record.length - end, this.nationalText.encoding, this.nationalText.space);
    }
    this.area.length = length;
    return Status.success;
  }
}

/** As cobc reads: only a line feed ends a line, carriage returns vanish, and the rest of a long line is dropped. */
export class RawLineReader extends LineReader {
  override readNext(): number {
    const record = this.area.block.bytes;
    for (let length = 0; ;) {
      length = this.copyPlainText(length);
      const byte = this.peekByte();
      if (byte === NO_BYTE) return length === 0 ? Status.atEnd : this.deliver(length);
      this.input.start++;
      if (byte === LINE_FEED) return this.deliver(length);
      if (byte !== CARRIAGE_RETURN && length < record.length) record[length++] = byte;
    }
  }
}

/** As NetCOBOL reads: any printer control ends a line, tabs are expanded, and a long line continues in the next READ. */
export class PrinterLineReader extends LineReader {
  /** Its partner is looked for only by the next READ, so that a line from a terminal arrives at once. */
  private lastDelimiter = NO_BYTE;

  override readNext(): number {
    if (this.mayBeAtMark) this.skipByteOrderMark();
    this.skipRestOfDelimiter();
    const record = this.area.block.bytes;
    for (let length = 0; ;) {
      length = this.copyPlainText(length);
      const byte = this.peekByte();
      if (byte === NO_BYTE || byte === END_OF_FILE) return length === 0 ? Status.atEnd : this.deliver(length);
      if (byte === LINE_FEED || byte === CARRIAGE_RETURN || byte === FORM_FEED) {
        this.input.start++;
        this.lastDelimiter = byte;
        return this.deliver(length);
      }
      if (length === record.length) return this.deliver(length);
      this.input.start++;
      if (byte === TAB) length = expandTab(record, length);
      else record[length++] = byte;
    }
  }

  private skipByteOrderMark(): void {
    const { input } = this;
    if (this.peekByte() !== BYTE_ORDER_MARK[0] || input.fill(BYTE_ORDER_MARK.length) < BYTE_ORDER_MARK.length) return;
    if (BYTE_ORDER_MARK.every((byte, index) => input.block.bytes[index] === byte)) input.start = BYTE_ORDER_MARK.length;
  }

  /** CR LF and LF CR are one delimiter, and a form feed belongs to the delimiter before it. */
  private skipRestOfDelimiter(): void {
    if (this.lastDelimiter === NO_BYTE) return;
    const partner = this.lastDelimiter === CARRIAGE_RETURN ? LINE_FEED : CARRIAGE_RETURN;
    this.lastDelimiter = NO_BYTE;
    if (this.peekByte() === partner) this.input.start++;
    while (this.peekByte() === FORM_FEED) this.input.start++;
  }
}

/** Subtracting a space from each byte sets a high bit that was clear only if some byte is below it. */
function hasControlCharacter(word: number): boolean {
  return ((word - 0x20202020) & ~word & 0x80808080) !== 0;
}

function expandTab(record: Uint8Array, length: number): number {
  const stop = length >= LAST_TAB_STOP ? length + 1 : Math.max(FIRST_TAB_STOP, (length + 1) | 3);
  const end = Math.min(stop, record.length);
  record.fill(SPACE, length, end);
  return end;
}

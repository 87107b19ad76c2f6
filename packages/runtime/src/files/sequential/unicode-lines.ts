/** Line sequential files in UTF-16 or UTF-32. They begin with a byte-order mark, and their line ends are whole codes. */
import {
  codeUnitBytes,
  codeUnitSize,
  isNationalSpace,
  type NationalEncoding,
  readCodeUnit,
  writeCodeUnit,
} from '@cobol-studio/data-types';
import { peek } from '../blocking-io';
import type { DiskFile } from '../disk-file';
import { FileError, Status } from '../file-status';
import type { GrantedRequest } from '../open-request';
import { CARRIAGE_RETURN, END_OF_FILE, FORM_FEED, LINE_FEED } from './control-characters';
import { LineReader } from './line-readers';
import { PrintWriter } from './print-writer';

const BYTE_ORDER_MARK = 0xfeff;
const NO_CODE = -1;
const SAMPLE_SIZE = 4096;
/** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
const MARKS = [
  ['utf-8', 'efbbbf'],
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];

/** A file without a mark is taken on trust, unless its size or its line ends show that it is something else. */
export function checkUnicodeText(file: DiskFile, encoding: NationalEncoding): void {
  const sample = peek(file.path, 0, Math.min(file.size(), SAMPLE_SIZE));
  const marked = MARKS.find(([, mark]) => sample.toString('hex', 0, 4).startsWith(mark))?.[0];
  const hasOtherLineEnds =
    sample.includes(LINE_FEED) && !sample.includes(Buffer.from(codeUnitBytes(LINE_FEED, encoding)));
  const isWhole = file.size() % codeUnitSize(encoding) === 0;
  if (marked ? marked === encoding && isWhole : isWhole && !hasOtherLineEnds) return;
  const found =
    marked && marked !== encoding ? `its text is in ${marked}` : 'its text is in another encoding, or is cut short';
  throw new FileError(Status.conflictingAttributes, `its records are national, in ${encoding}, but ${found}`);
}

/** A long line continues in the next READ. */
export class UnicodeLineReader extends LineReader {
  private readonly unit: number;
  private followsReturn = false;

  constructor(
    request: GrantedRequest,
    private readonly encoding: NationalEncoding,
  ) {
    super(request);
    this.unit = codeUnitSize(encoding);
  }

  override readNext(): number {
    const { input, unit } = this;
    if (this.mayBeAtMark) this.skip(BYTE_ORDER_MARK);
    if (this.followsReturn) this.skip(LINE_FEED);
    if (input.position > unit) this.skip(FORM_FEED);
    this.followsReturn = false;
    const record = this.area.block.bytes;
    for (let length = 0; ; length += unit) {
      const code = this.peekCode();
      if (code === NO_CODE || code === END_OF_FILE) return length === 0 ? Status.atEnd : this.deliver(length);
      if (code === LINE_FEED || code === CARRIAGE_RETURN || code === FORM_FEED) {
        input.start += unit;
        this.followsReturn = code === CARRIAGE_RETURN;
        return this.deliver(length);
      }
      if (length + unit > record.length) return this.deliver(length);
      writeCodeUnit(record, length, this.encoding, code);
      input.start += unit;
    }
  }

  private peekCode(): number {
    const { input, unit } = this;
    return input.fill(unit) < unit ? NO_CODE : readCodeUnit(input.block.bytes, input.start, this.encoding);
  }

  private skip(code: number): void {
    if (this.peekCode() === code) this.input.start += this.unit;
  }
}

export class UnicodeLineWriter extends PrintWriter {
  /** `mayRead`: the end of a file that is being extended can be looked at. */
  constructor(
    request: GrantedRequest,
    private readonly encoding: NationalEncoding,
    mayRead: boolean,
  ) {
    super(request, mayRead && endsMidLine(request.file, encoding));
    if (request.file.size() === 0) this.appendControl(BYTE_ORDER_MARK);
  }

  protected override appendControl(code: number): void {
    for (const byte of codeUnitBytes(code, this.encoding)) this.output.appendByte(byte);
  }

  protected override withoutTrailingSpaces(length: number): number {
    const { encoding } = this;
    const unit = codeUnitSize(encoding);
    let end = length;
    while (end >= unit && isNationalSpace(readCodeUnit(this.record.bytes, end - unit, encoding), encoding)) end -= unit;
    return end;
  }
}

function endsMidLine(file: DiskFile, encoding: NationalEncoding): boolean {
  const unit = codeUnitSize(encoding);
  const last = readCodeUnit(peek(file.path, file.size() - unit, unit), 0, encoding);
  return ![LINE_FEED, FORM_FEED, BYTE_ORDER_MARK].includes(last);
}

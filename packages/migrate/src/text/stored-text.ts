/** A file as lines, and back to bytes with the encoding, byte-order mark and line ends that it had. */
import { type DecodedSource, decodeSource, loadIconv, type SourceEncoding } from '@cobol-studio/language';

export interface OutputLine {
  readonly text: string;
  /** The number of the original line that it was made from, or added at. */
  readonly origin: number;
}

export class StoredText {
  readonly encoding: SourceEncoding;
  readonly doubt: DecodedSource['doubt'];
  readonly lines: string[] = [];
  private readonly lineEnds: string[] = [];
  private readonly hasByteOrderMark: boolean;
  /** What follows the last line: line ends, Ctrl-Z and padding. */
  private readonly ending: string;
  private readonly usualLineEnd: string;

  constructor(
    readonly path: string,
    readonly bytes: Uint8Array,
    expected?: SourceEncoding,
  ) {
    const { text, encoding, hasByteOrderMark, doubt } = decodeSource(bytes, expected);
    this.doubt = doubt;
    this.encoding = encoding;
    this.hasByteOrderMark = hasByteOrderMark;
    let end = text.length;
    while (end > 0 && '\x1a\r\n\0'.includes(text[end - 1])) end--;
    this.ending = text.slice(end);
    for (const [index, part] of text
      .slice(0, end)
      .split(/(\r\n?|\n)/)
      .entries()) {
      (index % 2 === 0 ? this.lines : this.lineEnds).push(part);
    }
    this.usualLineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  }

  textOf(lines: readonly OutputLine[]): string {
    return lines.map((line, index) => line.text + this.endOf(lines, index)).join('');
  }

  /** Gives the first line that the encoding cannot hold, if there is one. */
  encode(lines: readonly OutputLine[]): Uint8Array | OutputLine {
    const written = this.writtenBytes();
    const parts: Uint8Array[] = this.hasByteOrderMark ? [loadIconv().encode('\ufeff', this.encoding)] : [];
    for (const [index, line] of lines.entries()) {
      const kept = line.text === this.lines[line.origin - 1] ? written?.[line.origin - 1] : undefined;
      const bytes = kept ?? loadIconv().encode(line.text, this.encoding);
      if (!kept && (line.text.includes('\ufffd') || loadIconv().decode(bytes, this.encoding) !== line.text))
        return line;
      parts.push(bytes, loadIconv().encode(this.endOf(lines, index), this.encoding));
    }
    return Buffer.concat(parts);
  }

  private endOf(lines: readonly OutputLine[], index: number): string {
    return index === lines.length - 1 ? this.ending : (this.lineEnds[lines[index].origin - 1] ?? this.usualLineEnd);
  }

  /** A line that stays keeps its very bytes, since Shift_JIS has characters with two codes, and bytes with no character. */
  private writtenBytes(): Uint8Array[] | undefined {
    if (this.encoding.startsWith('utf16')) return undefined;
    const raw = Buffer.from(this.bytes).toString('latin1', this.hasByteOrderMark ? 3 : 0);
    const lines = raw.slice(0, raw.length - this.ending.length).split(/\r\n?|\n/);
    return lines.length === this.lines.length ? lines.map(line => Buffer.from(line, 'latin1')) : undefined;
  }
}

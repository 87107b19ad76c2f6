/** The text of a CSV, JSON or XML file, a piece at a time. Bytes that are no text stop it; none is replaced. */
import { createReadStream, statSync } from 'node:fs';
import { decodeSource } from '@cobol-studio/language';
import { DataError, hexOf } from '../data-error';
import { explain } from '../files/connect';
import { type Charset, charsetOf, encodingName, isEbcdic, unitSize } from '../records/charsets';
import type { FileSettings } from '../types/settings';
import { RECORD_CHARACTERS, TOO_LONG } from './limits';

const PIECE_SIZE = 256 * 1024;
const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf8'],
  ['fffe0000', 'utf32le'],
  ['0000feff', 'utf32be'],
  ['fffe', 'utf16le'],
  ['feff', 'utf16be'],
];
const XML_DECLARATION = /^\s*<\?xml[^>]*\bencoding\s*=\s*["']([\w.-]+)/;

export class TextInput {
  private bytesRead = 0;
  private line = 1;
  private readonly size: number;

  constructor(
    readonly settings: FileSettings,
    readonly notify: (notice: string) => void,
  ) {
    this.size = statSync(settings.path).size;
  }

  get fraction(): number | undefined {
    return this.size > 0 ? this.bytesRead / this.size : undefined;
  }

  refuse(cause: string, line?: number): DataError {
    return new DataError('invalid', `${this.settings.path}${line ? `:${line}` : ''}: ${cause}`);
  }

  /** Without a byte-order mark or a final Ctrl-Z. */
  async *pieces(): AsyncGenerator<string> {
    let charset: Charset | undefined;
    let rest = Buffer.alloc(0);
    let isFirst = true;
    const decode = (bytes: Buffer, charset: Charset) => {
      const text = this.decode(bytes, charset);
      const mark = isFirst ? /^\ufeff*/.exec(text)?.[0].length : 0;
      isFirst &&= text === '';
      return text.slice(mark);
    };
    try {
      for await (const chunk of createReadStream(this.settings.path, { highWaterMark: PIECE_SIZE })) {
        this.bytesRead += (chunk as Buffer).length;
        rest = Buffer.concat([rest, chunk as Buffer]);
        if (rest.length < PIECE_SIZE) continue;
        charset ??= this.chooseCharset(rest);
        const end = wholeCharacters(rest, charset.name);
        yield decode(rest.subarray(0, end), charset);
        rest = rest.subarray(end);
        if (rest.length > RECORD_CHARACTERS) throw this.refuse(`a value here has no end, or ${TOO_LONG}.`, this.line);
      }
    } catch (error) {
      throw explain(this.settings.path, error);
    }
    const last = decode(rest, charset ?? this.chooseCharset(rest));
    yield last.endsWith('\x1a') ? last.slice(0, -1) : last;
  }

  /** A byte-order mark decides, then the user, then an XML declaration, then what the bytes leave no doubt about. */
  private chooseCharset(start: Buffer): Charset {
    const { encoding, codeTable } = this.settings;
    const marked = BYTE_ORDER_MARKS.find(([mark]) => start.toString('hex', 0, 4).startsWith(mark))?.[1];
    const declared = XML_DECLARATION.exec(start.toString('latin1', 0, 200))?.[1].replace(/^utf-?16.*/i, 'utf8');
    const named = marked ?? encoding ?? declared;
    if (named) return charsetOf(encodingName(named), codeTable);
    const { text, encoding: likely } = decodeSource(start.subarray(0, wholeCharacters(start, 'utf8') || undefined));
    // LOW-VALUES in a UTF-8 file are zeros too, but do not come first.
    const isWide = likely.startsWith('utf16') && start.subarray(0, 64).includes(0);
    const hasKana =
      (likely === 'shift_jis' || likely === 'euc-jp') && /[ぁ-ヶ]{2}/.test(text) && !text.includes('\ufffd');
    if (hasKana) this.notify(`${this.settings.path} was read as ${likely}. --from-encoding names another encoding.`);
    return charsetOf(isWide || hasKana ? likely : 'utf8', codeTable);
  }

  private decode(bytes: Buffer, charset: Charset): string {
    const text = charset.decode(bytes, 0, bytes.length);
    if (text === undefined) throw this.describeUndecodable(bytes, charset);
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.line++;
    return text;
  }

  private describeUndecodable(bytes: Buffer, charset: Charset): DataError {
    let at = 0;
    let { line } = this;
    for (let size = 1; size <= 4 && at + size <= bytes.length; size++) {
      const character = charset.decode(bytes, at, at + size);
      if (character === undefined) continue;
      if (character === '\n') line++;
      at += size;
      size = 0;
    }
    const { encoding: likely, doubt } = decodeSource(bytes);
    const example = likely === charset.name || likely.startsWith('utf') ? 'windows-1252' : likely;
    const others = doubt?.kind === 'unlikely-encoding' ? ', windows-1251, gbk or cp949' : '';
    const remedy = `Name the file's encoding, as in --from-encoding ${example}${others}.`;
    return this.refuse(`the bytes ${hexOf(bytes.subarray(at, at + 2))} are not ${charset.name} text. ${remedy}`, line);
  }
}

/** Where the bytes can be cut without parting a character. At least one byte is left over, for a final Ctrl-Z. */
function wholeCharacters(bytes: Buffer, encoding: string): number {
  const unit = unitSize(encoding);
  let end = Math.max(0, (Math.ceil(bytes.length / unit) - 1) * unit);
  if (unit === 2 && (bytes[end - (encoding === 'utf16le' ? 1 : 2)] & 0xfc) === 0xd8) end -= 2;
  if (unit > 1) return end;
  // No second byte of a character is below 0x40, and in EBCDIC only shift-out leaves a state behind.
  while (end > 0 && (bytes[end - 1] >= 0x40 || (isEbcdic(encoding) && bytes[end - 1] === 0x0e))) end--;
  return end;
}

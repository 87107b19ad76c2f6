/** A local file's bytes as the server is to have them. Its lines keep their numbers. */
import type { DecodedSource, SourceEncoding } from '@cobol-studio/language';
import { encodeText, type Problem, type ProjectEncoding, readBytes, readText } from '@cobol-studio/project';
import { RemoteError } from '../remote-error';
import type { Server } from '../servers/server';

const LINE_END = /\r\n|[\r\n]/g;
const UTF8_MARK_LENGTH = 3;
const END_OF_FILE = '\x1a';

export interface Converted {
  /** Absent when there are problems. */
  readonly bytes?: Buffer;
  readonly problems: readonly Problem[];
}

export function convertFile(file: string, expected: ProjectEncoding | undefined, server: Server): Converted {
  const bytes = readBytes(file);
  const source = readText(file, expected);
  if (!bytes || !source) throw new RemoteError('failed', `${file} was removed while it was being sent.`);
  const isWide = source.encoding.startsWith('utf16');
  const encoding = server.encoding ?? (isWide ? 'utf8' : source.encoding);
  if (encoding === source.encoding) {
    // Not decoded, since Shift_JIS has several codes for some characters, and a literal may hold any bytes.
    const raw = bytes.toString('latin1', source.hasByteOrderMark ? UTF8_MARK_LENGTH : 0);
    return { bytes: Buffer.from(withLineEnds(raw, server), 'latin1'), problems: [] };
  }
  const isDamaged = source.text.includes('\ufffd');
  const converted = isDamaged ? undefined : encodeText(withLineEnds(source.text, server), encoding);
  return { bytes: converted, problems: converted ? [] : lostCharacters(file, source, encoding) };
}

function withLineEnds(text: string, { lineEnds }: Server): string {
  if (lineEnds === 'keep') return text;
  const body = text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text;
  return body.replace(LINE_END, lineEnds === 'lf' ? '\n' : '\r\n');
}

/** The first of each line. */
function lostCharacters(file: string, source: DecodedSource, encoding: SourceEncoding): Problem[] {
  const isLost = (text: string) => text.includes('\ufffd') || !encodeText(text, encoding);
  return source.text.split(LINE_END).flatMap((line, index) => {
    const character = isLost(line) ? [...line].find(isLost) : undefined;
    if (character === undefined) return [];
    const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    const message =
      character === '\ufffd'
        ? `These bytes are no character of ${source.encoding}, so the file cannot be converted to ${encoding}.`
        : `The server's encoding, ${encoding}, has no ${character} (U+${code}).`;
    return {
      file,
      line: index + 1,
      column: line.indexOf(character) + 1,
      severity: 'error',
      code: 'not-convertible',
      message,
    };
  });
}

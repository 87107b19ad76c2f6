import type { ReadingDoubt } from '@cobol-studio/data-types';
import type { SourceEncoding } from './decode';
import { fileLimits } from './limits';
import type { SourceLine, Token } from './token';

export interface SourceFile {
  readonly path: string;
  readonly text: string;
  /** What the text was decoded from, which columns depend on. UTF-8 where absent. */
  readonly encoding?: SourceEncoding;
  readonly doubt?: ReadingDoubt;
}

export interface PhysicalLine extends SourceLine {
  /** Printable ASCII only, so that offsets are columns. */
  readonly isPlain: boolean;
  /** Set where a later parse may use the line again. */
  readonly keepsTokens: boolean;
  /** Its tokens when it was last scanned, and a key to the areas that they were scanned in. */
  tokens: readonly Token[] | undefined;
  scannedAreas: number;
}

/** Splits files into lines, and gives back the same line objects for what an edit left alone. */
export class LineStore {
  private readonly files = new Map<string, { text: string; lines: readonly PhysicalLine[] }>();

  constructor(private readonly keepsTokens = false) {}

  linesOf({ path, text }: SourceFile): readonly PhysicalLine[] {
    const known = this.files.get(path);
    if (known?.text === text) return known.lines;
    const lines = reuseLines(path, splitLines(text), known?.lines ?? [], this.keepsTokens);
    this.files.set(path, { text, lines });
    return lines;
  }
}

function splitLines(text: string): string[] {
  const start = text.startsWith('\ufeff') ? 1 : 0;
  let end = text.length;
  while (end > start && '\x1a\r\n\0'.includes(text[end - 1])) end--;
  const content = text.slice(start, end);
  // One line too many is enough for the file to be refused.
  return content.split(content.includes('\r') ? /\r\n?|\n/ : '\n', fileLimits.lines + 1);
}

/** Keeps the lines before the first change and after the last. */
function reuseLines(
  path: string,
  texts: readonly string[],
  old: readonly PhysicalLine[],
  keepsTokens: boolean,
): PhysicalLine[] {
  const shorter = Math.min(texts.length, old.length);
  let head = 0;
  while (head < shorter && texts[head] === old[head].text) head++;
  let tail = 0;
  while (head + tail < shorter && texts[texts.length - 1 - tail] === old[old.length - 1 - tail].text) tail++;

  return texts.map((text, index) => {
    if (index < head) return old[index];
    if (index < texts.length - tail) {
      return {
        path,
        number: index + 1,
        text,
        isPlain: !/[^ -~]/.test(text),
        keepsTokens,
        tokens: undefined,
        scannedAreas: 0,
      };
    }
    const line = old[index + old.length - texts.length];
    line.number = index + 1;
    return line;
  });
}

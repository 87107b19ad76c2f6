/** The lines of a source with its copybooks in place, and what a listing calls each: `12`, or `3-7` in the third copybook. */
import { copyChain, type CopyReference, type Location, locate, type Span } from '@cobol-studio/language';

export interface ListedLine {
  readonly label: string;
  readonly file: string;
  readonly number: number;
  readonly text: string;
  readonly isCopied: boolean;
}

const SEQUENCE_AREA = 6;

export class ListedLines {
  readonly all: ListedLine[] = [];
  /** By the chain of COPY statements that led to a file. */
  private readonly labels = new Map<string, string[]>();
  private nextCopy = 0;
  private copiesListed = 0;

  constructor(
    source: string,
    private readonly copies: readonly CopyReference[],
    private readonly read: (file: string) => string | undefined,
    private readonly usesSequenceNumbers: boolean,
  ) {
    this.add(source, []);
  }

  /** Undefined for text that is in no file of the listing. */
  labelOf(span: Span): string | undefined {
    // What REPLACING or REPLACE put in is listed where the text that it replaced stands.
    if (span.first.replaces) return this.labelOf(span.first.replaces);
    const { file, line } = locate(span);
    return this.labels.get(keyOf(file, copyChain(span)))?.[line - 1];
  }

  private add(file: string, chain: readonly Location[]): void {
    const prefix = chain.length > 0 ? `${++this.copiesListed}-` : '';
    const labels: string[] = [];
    this.labels.set(keyOf(file, chain), labels);
    let shown = 0;
    linesOf(this.read(file) ?? '').forEach((text, index) => {
      const area = text.slice(0, SEQUENCE_AREA);
      const sequence = this.usesSequenceNumbers && /^\d{6}$/.test(area) ? Number(area) : 0;
      shown = Math.max(sequence, shown + 1);
      labels.push(prefix + shown);
      this.all.push({ label: prefix + shown, file, number: index + 1, text, isCopied: chain.length > 0 });
      this.addCopybooks(chain, index + 1);
    });
  }

  /** Those whose COPY statement ends on this line. */
  private addCopybooks(chain: readonly Location[], line: number): void {
    while (this.nextCopy < this.copies.length) {
      const { span, path } = this.copies[this.nextCopy];
      const depth = copyChain(span).length;
      if (depth < chain.length || (depth === chain.length && locate(span).endLine > line)) return;
      this.nextCopy++;
      if (depth === chain.length && path !== undefined) this.add(path, [locate(span), ...chain]);
    }
  }
}

function keyOf(file: string, chain: readonly Location[]): string {
  return [file, ...chain.map(({ line, column }) => `${line}:${column}`)].join(' ');
}

function linesOf(text: string): string[] {
  const lines = text.replaceAll('\x1a', '').split(/\r\n?|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/** Lines of JavaScript, each knowing the COBOL statement that it came from. */
export const NO_SITE = -1;

/** A line is a tree of small strings until it is joined, and joining soon lets the trees die young. */
const LINES_IN_CHUNK = 500;

export class CodeWriter {
  /** Pairs of a line's index and the site that begins there. */
  readonly siteChanges: number[] = [];
  site = NO_SITE;

  private readonly chunks: string[] = [];
  private lines: string[] = [];
  /** The first line is kept for the heading. */
  private lineCount = 1;
  private lastSite = NO_SITE;
  private indent = '';

  line(text: string): void {
    if (this.site !== this.lastSite) this.siteChanges.push(this.lineCount, (this.lastSite = this.site));
    this.lineCount++;
    if (this.lines.push(this.indent + text) < LINES_IN_CHUNK) return;
    this.chunks.push(this.lines.join('\n'));
    this.lines = [];
  }

  /** The heading is one line, which can be known only at the end. */
  textUnder(heading: string): string {
    return [heading, ...this.chunks, ...this.lines].join('\n');
  }

  indented(write: () => void): void {
    const outer = this.indent;
    this.indent += ' ';
    write();
    this.indent = outer;
  }

  braces(head: string, write: () => void): void {
    this.line(`${head} {`);
    this.indented(write);
    this.line('}');
  }

  inSite(site: number, write: () => void): void {
    const outer = this.site;
    this.site = site;
    write();
    this.site = outer;
  }
}

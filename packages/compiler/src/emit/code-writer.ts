/** Lines of JavaScript, each knowing the COBOL statement that it came from. */
export const NO_SITE = -1;

export class CodeWriter {
  readonly lines: string[] = [];
  /** Pairs of a line's index and the site that begins there. */
  readonly siteChanges: number[] = [];
  site = NO_SITE;

  private lastSite = NO_SITE;
  private indent = '';

  line(text: string): void {
    if (this.site !== this.lastSite) this.siteChanges.push(this.lines.length, (this.lastSite = this.site));
    this.lines.push(this.indent + text);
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

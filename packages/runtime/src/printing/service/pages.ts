/** The paper as it moves through the printer. */
import type { PrinterHost } from '../messages';
import { defaultForm, type Form } from './form';
import type { Run } from './typesetting';

export interface Page {
  readonly form: Form;
  /** Where the page begins. */
  readonly firstLine: number;
  readonly lines: Map<number, Run[]>;
}

export class Pages {
  readonly printed: Page[] = [];
  private form: Form;
  private page: Page;
  private line: number;
  private followsLinage = false;
  /** Nothing has been printed since OPEN or a control record, so PAGE wastes no sheet. */
  private isFresh = true;

  constructor(private readonly host: PrinterHost) {
    this.form = defaultForm(host);
    this.page = this.blankPage();
    this.line = this.page.firstLine;
  }

  print(runs: readonly Run[]): void {
    const { page, line } = this;
    if (this.printed.at(-1) !== page) this.printed.push(page);
    page.lines.set(line, [...(page.lines.get(line) ?? []), ...runs]);
    this.isFresh = false;
  }

  feed(lines: number): void {
    this.line += Math.max(lines, 0);
    if (!this.followsLinage && this.line > this.form.lineBottoms.length) this.newPage();
  }

  newPage(topMargin?: number): void {
    if (!this.isFresh && this.printed.at(-1) !== this.page) this.printed.push(this.page);
    this.followsLinage ||= topMargin !== undefined;
    this.page = this.blankPage();
    this.line = this.page.firstLine + (topMargin ?? 0);
  }

  skipToChannel(channel: number): void {
    const lines = this.form.channels.get(channel) ?? this.host.fail(`the FCB has no line for channel ${channel}`);
    const ahead = lines.find(line => line > this.line);
    if (ahead === undefined) this.newPage();
    this.line = ahead ?? lines[0];
  }

  changeForm(form: Form): void {
    this.form = form;
    this.isFresh = true;
    this.newPage();
  }

  private blankPage(): Page {
    const firstLine = this.followsLinage ? 1 : (this.form.channels.get(1)?.[0] ?? 1);
    return { form: this.form, firstLine, lines: new Map() };
  }
}

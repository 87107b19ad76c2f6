/** Turns "this line on line 12" and "a new page" into records. */
import { conventionsOf } from '../files/conventions';
import { PAGE } from '../files/sequential/linage';
import type { LineDescription, ReportDescription, Steps } from './report-description';

export class Paper {
  private readonly usesFormFeeds: boolean;
  /** The line that the next record lands on. */
  private position = 1;
  private isPageFresh = true;

  constructor(private readonly report: ReportDescription) {
    const isPrinter = conventionsOf(report).text === 'printer';
    // Reports with a CODE share a file until they are sorted out by it, and a form feed would belong to none.
    this.usesFormFeeds = isPrinter && report.page !== undefined && report.codeLength === 0;
  }

  /** `staysOnLine` when the next line is to be printed over this one. */
  *print(lineNumber: number, line: LineDescription, staysOnLine: boolean): Steps {
    while (this.position < lineNumber) yield* this.write(undefined, 1);
    yield* this.write(line, staysOnLine ? 0 : 1);
  }

  *endPage(): Steps {
    const limit = this.report.page?.limit ?? 0;
    while (!this.usesFormFeeds && this.position <= limit) yield* this.write(undefined, 1);
    this.position = 1;
    this.isPageFresh = true;
  }

  private *write(line: LineDescription | undefined, lines: number): Steps {
    const { report } = this;
    report.clearRecord();
    line?.fill();
    const length = line?.length ?? report.codeLength;
    if (this.isPageFresh && this.usesFormFeeds) {
      yield { length, before: false, lines: PAGE };
      yield { length: 0, before: true, lines };
    } else {
      yield { length, before: true, lines };
    }
    this.isPageFresh = false;
    this.position += lines;
  }
}

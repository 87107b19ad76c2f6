/** INITIATE, GENERATE and TERMINATE: control breaks and sums, and so which groups are presented in what order. */
import { fail } from '../run-error';
import { Presenter } from './presenter';
import type { GroupDescription, ReportDescription, Steps, WriteRequest } from './report-description';

/** What `proceed` returns besides the index of a group. */
export const REPORT_DONE = -1;
export const REPORT_WRITE = -2;

export class Report {
  /** What to write, after `proceed` has asked for it. */
  request?: WriteRequest;
  presenter: Presenter;

  private state: 'inactive' | 'initiated' | 'begun' = 'inactive';
  /** The rest of the GENERATE or TERMINATE that is under way. */
  private steps?: Steps;
  private readonly minorLevel: number;

  constructor(private readonly description: ReportDescription) {
    this.presenter = new Presenter(description);
    this.minorLevel = description.resetSums.length - 1;
  }

  /** For a program that is in its initial state again. */
  reset(): void {
    this.state = 'inactive';
    this.steps = undefined;
  }

  initiate(): void {
    const { name, resetSums } = this.description;
    if (this.state !== 'inactive') fail(`INITIATE of report ${name}, which is active already: TERMINATE it first`);
    this.state = 'initiated';
    this.presenter = new Presenter(this.description);
    for (const reset of resetSums) reset();
  }

  /** Without a detail, for a summary. `proceed` does the work. */
  generate(detail?: number): void {
    this.requireReady('GENERATE');
    this.steps = this.generateSteps(detail === undefined ? undefined : this.description.groups[detail]);
  }

  terminate(): void {
    this.requireReady('TERMINATE');
    this.steps = this.terminateSteps();
  }

  suppress(): void {
    this.presenter.isSuppressed = true;
  }

  /** Goes on until the statement has something to do. The program may have changed LINE-COUNTER meanwhile. */
  proceed(lineCounter: number): number {
    this.presenter.lineCounter = lineCounter;
    const step = this.steps?.next().value;
    if (typeof step === 'number') return step;
    if (step) {
      this.request = step;
      return REPORT_WRITE;
    }
    this.steps = undefined;
    return REPORT_DONE;
  }

  /** Whether the GROUP INDICATE items of a detail are printed this time. */
  indicates(detail: number): boolean {
    return !this.presenter.indicated.has(detail);
  }

  private requireReady(verb: string): void {
    const { name } = this.description;
    if (this.state === 'inactive') fail(`${verb} of report ${name}, which is not active: INITIATE it first`);
    if (this.steps) fail(`${verb} of report ${name} from a declarative that has interrupted the same report`);
  }

  private *generateSteps(detail: GroupDescription | undefined): Steps {
    const { description, presenter } = this;
    if (this.state === 'initiated') {
      this.state = 'begun';
      yield* presenter.begin();
      yield* this.headings(0);
    } else {
      const level = description.findBreak();
      if (level > 0) {
        description.showPriorControls();
        yield* this.footings(level);
        description.restoreControls();
        yield* this.headings(level);
      }
    }
    (detail?.addToSums ?? description.addToSummary)();
    yield* presenter.presentBody(detail);
  }

  private *terminateSteps(): Steps {
    if (this.state === 'begun') {
      this.description.showPriorControls();
      yield* this.footings(0);
      yield* this.presenter.end();
      this.description.restoreControls();
    }
    this.state = 'inactive';
  }

  private *headings(breakLevel: number): Steps {
    const { presenter } = this;
    this.description.saveControls();
    presenter.indicated.clear();
    for (let level = breakLevel; level <= this.minorLevel; level++) {
      yield* presenter.presentBody(presenter.groupOf('control-heading', level));
    }
  }

  /** Only the footing at the level of the break has its NEXT GROUP heeded. */
  private *footings(breakLevel: number): Steps {
    const { presenter } = this;
    for (let level = this.minorLevel; level >= breakLevel; level--) {
      const footing = presenter.groupOf('control-footing', level);
      footing?.addToSums();
      yield* presenter.presentBody(footing, level === breakLevel);
      this.description.resetSums[level]();
    }
  }
}

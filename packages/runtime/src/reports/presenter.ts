/**
 * The presentation rules: on which line and page each group is printed, from one INITIATE to its TERMINATE. The
 * compiler has made sure that every group fits its region of the page.
 */
import { Paper } from './paper';
import type { GroupDescription, PageRegions, ReportDescription, Steps } from './report-description';

export class Presenter {
  lineCounter = 0;
  /** Set by SUPPRESS. */
  isSuppressed = false;
  /** The details that have been printed since the last control break or new page. GROUP INDICATE skips these. */
  readonly indicated = new Set<number>();

  private readonly paper: Paper;
  private hasBodyOnPage = false;
  /** An absolute NEXT GROUP that had been passed already, and so applies to the next page. */
  private savedNextGroup = 0;

  constructor(private readonly report: ReportDescription) {
    this.paper = new Paper(report);
  }

  *begin(): Steps {
    this.setLine(0);
    const heading = this.groupOf('report-heading');
    const isPrinted = yield* this.presentFrame(heading, this.report.page?.heading);
    if (isPrinted && heading?.nextGroup === 'page') yield* this.turnPage();
    yield* this.presentFrame(this.groupOf('page-heading'), this.report.page?.heading);
  }

  *end(): Steps {
    const { page } = this.report;
    const footing = this.groupOf('report-footing');
    yield* this.presentPageFooting();
    if (footing && (yield* this.announce(footing))) {
      if (footing.startsPage) yield* this.turnPage();
      yield* this.printFrame(footing, page && (footing.startsPage ? page.heading : page.footing + 1));
    }
    yield* this.paper.endPage();
  }

  /** A control heading, a detail or a control footing. */
  *presentBody(group: GroupDescription | undefined, heedsNextGroup = true): Steps {
    if (!group || !(yield* this.announce(group))) return;
    const { page } = this.report;
    if (page) yield* this.makeRoom(group, page);
    yield* this.printLines(group, this.firstBodyLine(group));
    this.hasBodyOnPage = true;
    this.indicated.add(group.index);
    if (heedsNextGroup) this.spaceAfterBody(group);
  }

  groupOf(type: GroupDescription['type'], level?: number): GroupDescription | undefined {
    return this.report.groups.find(group => group.type === type && group.level === level);
  }

  /** Lets USE BEFORE REPORTING run, and tells whether there is then anything to print. */
  private *announce(group: GroupDescription): Generator<number, boolean, void> {
    this.isSuppressed = false;
    yield group.index;
    return !this.isSuppressed && group.lines.length > 0;
  }

  private *makeRoom(group: GroupDescription, page: PageRegions): Steps {
    if (this.hasBodyOnPage && (group.startsPage || !this.fits(group, page))) yield* this.advancePage();
    if (this.savedNextGroup === 0) return;
    this.setLine(this.savedNextGroup);
    this.savedNextGroup = 0;
    if (!this.fits(group, page)) yield* this.advancePage();
  }

  private fits(group: GroupDescription, page: PageRegions): boolean {
    const [first, ...others] = group.lines;
    if (!first.relative) return this.lineCounter < first.number;
    const last = others.reduce((line, { number }) => line + number, this.firstBodyLine(group));
    return last <= (group.type === 'control-footing' ? page.footing : page.lastDetail);
  }

  private firstBodyLine({ lines: [first] }: GroupDescription): number {
    const { page } = this.report;
    if (!first.relative) return first.number;
    if (page && !this.hasBodyOnPage) return Math.max(page.firstDetail, this.lineCounter + 1);
    return this.lineCounter + first.number;
  }

  private spaceAfterBody({ nextGroup }: GroupDescription): void {
    if (!nextGroup) return;
    const footing = this.report.page?.footing ?? Infinity;
    if (nextGroup === 'page') return this.setLine(footing);
    if (nextGroup.relative) return this.setLine(Math.min(this.lineCounter + nextGroup.number, footing));
    if (this.lineCounter < nextGroup.number) return this.setLine(nextGroup.number);
    this.savedNextGroup = nextGroup.number;
    this.setLine(footing);
  }

  private *advancePage(): Steps {
    yield* this.presentPageFooting();
    yield* this.turnPage();
    yield* this.presentFrame(this.groupOf('page-heading'), this.report.page?.heading);
  }

  private *presentPageFooting(): Steps {
    const { page } = this.report;
    if (!page) return;
    // The program may have raised LINE-COUNTER to force this page to end.
    this.setLine(Math.min(this.lineCounter, page.footing));
    yield* this.presentFrame(this.groupOf('page-footing'), page.footing + 1);
  }

  private *turnPage(): Steps {
    yield* this.paper.endPage();
    this.report.countPage();
    this.setLine(0);
    this.hasBodyOnPage = false;
    this.indicated.clear();
  }

  /** A heading or footing of the report or the page, whose region begins at `top`. Tells whether it was printed. */
  private *presentFrame(group: GroupDescription | undefined, top: number | undefined) {
    if (!group || !(yield* this.announce(group))) return false;
    yield* this.printFrame(group, top);
    return true;
  }

  private *printFrame(group: GroupDescription, top = 1): Steps {
    const { lines, nextGroup } = group;
    const { number, relative } = lines[0];
    yield* this.printLines(group, relative ? Math.max(this.lineCounter, top - 1) + number : number);
    if (nextGroup && nextGroup !== 'page') this.setLine(nextGroup.number + (nextGroup.relative ? this.lineCounter : 0));
  }

  private *printLines({ lines }: GroupDescription, firstLine: number): Steps {
    for (const [index, line] of lines.entries()) {
      this.setLine(index === 0 ? firstLine : line.number + (line.relative ? this.lineCounter : 0));
      yield* this.paper.print(this.lineCounter, line, lines.at(index + 1)?.number === 0);
    }
  }

  private setLine(line: number): void {
    this.lineCounter = line;
    this.report.storeLineCounter();
  }
}

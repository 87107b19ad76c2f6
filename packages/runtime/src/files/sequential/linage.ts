/** The logical page of a file with a LINAGE clause. It counts lines; the writers print them. */
import { FileError, Status } from '../file-status';

/** Stands for PAGE where a number of lines is expected. */
export const PAGE = -1;

export class Linage {
  /** The line of the page body that the printer is on. */
  counter = 0;
  atEndOfPage = false;
  private readonly page = { lines: 0, footing: 0, top: 0, bottom: 0 };
  private readonly nextPage = { ...this.page };
  private owedTopMargin = 0;

  setNextPage(lines: number, footing: number, top: number, bottom: number): void {
    this.nextPage.lines = lines;
    this.nextPage.footing = footing;
    this.nextPage.top = top;
    this.nextPage.bottom = bottom;
  }

  startFirstPage(): void {
    this.startPage();
    this.atEndOfPage = false;
    this.owedTopMargin = this.page.top;
  }

  get topMargin(): number {
    return this.page.top;
  }

  /** The first page's top margin, once: a file that gets no record stays empty. */
  takeTopMargin(): number {
    const margin = this.owedTopMargin;
    this.owedTopMargin = 0;
    return margin;
  }

  /** Moves down, or to the next page if the lines do not fit, and gives how many lines the paper moves. */
  advance(lines: number): number {
    const { page } = this;
    if (lines !== PAGE && this.counter + lines <= page.lines) {
      this.counter += lines;
      this.atEndOfPage = page.footing > 0 && this.counter >= page.footing;
      return lines;
    }
    const restOfPage = page.lines - this.counter + page.bottom;
    this.atEndOfPage = lines !== PAGE;
    this.startPage();
    return restOfPage + page.top + 1;
  }

  private startPage(): void {
    const { lines, footing, top, bottom } = this.nextPage;
    if (lines < 1 || footing < 0 || footing > lines || top < 0 || bottom < 0) {
      const clause = `LINAGE ${lines}, FOOTING ${footing}, TOP ${top}, BOTTOM ${bottom}`;
      throw new FileError(Status.invalidLinage, `${clause} does not describe a page`);
    }
    Object.assign(this.page, this.nextPage);
    this.counter = 1;
  }
}

/** The problems and notices of one run. */
import type { RecordFault } from '../data-error';
import type { DataProblem } from '../types/results';

const PROBLEMS_KEPT = 100;

export class Report {
  readonly problems: DataProblem[] = [];
  problemCount = 0;
  private readonly seen = new Set<string>();

  get notices(): string[] {
    return [...this.seen];
  }

  get isFull(): boolean {
    return this.problemCount >= PROBLEMS_KEPT;
  }

  readonly notify = (notice: string): void => void this.seen.add(notice);

  add({ field, bytes, message }: RecordFault, record: number, line?: number): void {
    if (this.problemCount++ >= PROBLEMS_KEPT) return;
    this.problems.push({ record, ...(line && { line }), ...(field && { field }), ...(bytes && { bytes }), message });
  }
}

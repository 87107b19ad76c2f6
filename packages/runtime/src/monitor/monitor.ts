/** Counts the statements, paragraphs and branches of a unit compiled with TRACE, COUNT, PROFILE or COVERAGE. */
import { includeInCount } from './count';
import { type Stopwatch, startProfile } from './profile';
import type { MonitorSettings, StatementTable, UnitCounts } from './statement-table';
import { startTrace, type Trace } from './trace';

/** A power of two. */
const STATEMENTS_PER_TICK = 1024;

export const monitors: Monitor[] = [];
let onTick: (() => void) | undefined;

/** Runs every so many statements, in the midst of the program. */
export function watchProgress(listener: () => void): void {
  onTick = listener;
}

export class Monitor {
  readonly table: StatementTable;
  private readonly statements: Float64Array;
  private readonly paragraphs: Float64Array;
  private readonly branches: Float64Array;
  private readonly trace: Trace | undefined;
  private readonly stopwatch: Stopwatch | undefined;
  private sinceTick = 0;

  constructor(json: string, { trace, count, profile }: MonitorSettings) {
    this.table = JSON.parse(json) as StatementTable;
    this.statements = new Float64Array(this.table.statements.length);
    this.paragraphs = new Float64Array(this.table.paragraphs.length);
    this.branches = new Float64Array(this.table.branchCount);
    this.trace = trace === undefined ? undefined : startTrace(trace);
    this.stopwatch = profile ? startProfile(this) : undefined;
    if (count) includeInCount(this);
    monitors.push(this);
  }

  statement(index: number): void {
    this.statements[index]++;
    this.trace?.add(this.table, index);
    this.stopwatch?.(this.table.statements[index].paragraph);
    this.sinceTick = (this.sinceTick + 1) & (STATEMENTS_PER_TICK - 1);
    if (this.sinceTick === 0) onTick?.();
  }

  paragraph(index: number): void {
    this.paragraphs[index]++;
  }

  branch(index: number): void {
    this.branches[index]++;
  }

  counts(): UnitCounts {
    const { table, statements, paragraphs, branches } = this;
    return { unit: table.unit, statements: [...statements], paragraphs: [...paragraphs], branches: [...branches] };
  }
}

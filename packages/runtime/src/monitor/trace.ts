/** TRACE: the last statements that ran, in two generations. They are kept in memory until the run ends. */
import { rmSync } from 'node:fs';
import path from 'node:path';
import { hasRunOption, netcobolVariable, programFileName, runOptionNumber, timeStamp } from '../checks/run-options';
import { runObservers } from '../control/run-observers';
import { saveOutput } from './output-file';
import type { StatementTable } from './statement-table';

let trace: Trace | undefined;

/** The first unit to ask decides the size, unless the run's options do. */
export function startTrace(size: number): Trace | undefined {
  if (hasRunOption('nor')) return undefined;
  return (trace ??= new Trace(runOptionNumber('r') || size));
}

export class Trace {
  /** A ring of both generations. */
  private readonly tables: StatementTable[] = [];
  private readonly statements: number[] = [];
  private total = 0;

  constructor(private readonly size: number) {
    const stem = fileStem();
    runObservers.push({ ended: failure => this.save(stem, failure?.report) });
  }

  add(table: StatementTable, statement: number): void {
    const slot = this.total++ % (2 * this.size);
    this.tables[slot] = table;
    this.statements[slot] = statement;
  }

  private save(stem: string, report: string | undefined): void {
    const start = Math.floor(Math.max(this.total - 1, 0) / this.size) * this.size;
    saveOutput('trace', `${stem}.TRC`, [
      ...this.lines(start, this.total),
      report?.trimEnd() ?? 'The run ended normally.',
    ]);
    if (start > 0) saveOutput('trace', `${stem}.TRO`, this.lines(start - this.size, start));
    else removeOlder(`${stem}.TRO`);
  }

  private lines(from: number, to: number): string[] {
    const lines = [`COBOL Studio trace, version 1  ${timeStamp('-')}  PID=${process.pid}`];
    for (let number = from; number < to; number++) {
      const slot = number % (2 * this.size);
      const { files, paragraphs, statements } = this.tables[slot];
      const { verb, file, line, place, paragraph } = statements[this.statements[slot]];
      const { program, name } = paragraphs[paragraph];
      const where = `${path.basename(files[file])}:${line}.${place}`;
      lines.push(`${String(number + 1).padStart(10)}  ${where}  ${program}  ${name && `${name}  `}${verb}`);
    }
    return lines;
  }
}

/** An earlier run's would be taken for this one's. */
function removeOlder(file: string): void {
  try {
    rmSync(file, { force: true });
  } catch {
    // The newer file lies in the same folder, so the trouble has been told.
  }
}

function fileStem(): string {
  const chosen = netcobolVariable('CBR_TRACE_FILE')?.replace(/\.TR[CO]$/i, '') ?? programFileName();
  const isUnique = netcobolVariable('CBR_TRACE_PROCESS_MODE')?.toUpperCase() === 'MULTI';
  const processId = process.pid.toString(16).toUpperCase().padStart(8, '0');
  return path.resolve(isUnique ? `${chosen}-${processId}_${timeStamp('_')}` : chosen);
}

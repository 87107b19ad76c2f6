/** COUNT: how often each statement ran, then totals by verb and by program, in the file that SYSCOUNT names. */
import path from 'node:path';
import { timeStamp } from '../checks/run-options';
import { writeError } from '../console/streams';
import { runObservers } from '../control/run-observers';
import type { Monitor } from './monitor';
import { saveOutput } from './output-file';

interface Row {
  readonly program: string;
  readonly paragraph: string;
  readonly where: string;
  readonly verb: string;
  readonly count: number;
}

const counted: Monitor[] = [];

export function includeInCount(monitor: Monitor): void {
  if (counted.push(monitor) === 1) runObservers.push({ ended: failure => save(failure !== undefined) });
}

function save(hasFailed: boolean): void {
  const file = process.env.SYSCOUNT;
  if (!file) return writeError('The counts were not written: set SYSCOUNT to the name of a file.\n');
  const programs = groupBy(counted.flatMap(rowsOf), row => row.program);
  const lines = [
    `COBOL Studio counts, version 1 (${hasFailed ? 'ABNORMAL END' : 'END OF RUN UNIT'})  ${timeStamp('-')}`,
  ];
  for (const [program, rows] of programs) {
    const total = sum(rows);
    lines.push('', `Statements of ${program}`, columns('Place', 'Verb', 'Runs', '%'));
    rows.forEach(({ paragraph, where, verb, count }, index) => {
      if (paragraph !== (rows[index - 1]?.paragraph ?? '')) lines.push(paragraph);
      lines.push(columns(`  ${where}`, verb, count, percentage(count, total)));
    });
    lines.push(
      '',
      `Verbs of ${program}`,
      ...summary(
        'Verb',
        groupBy(rows, row => row.verb),
      ),
    );
  }
  saveOutput('counts', file, [...lines, '', 'Programs', ...summary('Program', programs)]);
}

function rowsOf(monitor: Monitor): Row[] {
  const { files, paragraphs, statements } = monitor.table;
  const counts = monitor.counts().statements;
  return statements.map(({ verb, file, line, place, paragraph }, index) => ({
    program: paragraphs[paragraph].program,
    paragraph: paragraphs[paragraph].name,
    where: `${path.basename(files[file])}:${line}.${place}`,
    verb,
    count: counts[index],
  }));
}

function summary(title: string, groups: ReadonlyMap<string, readonly Row[]>): string[] {
  const total = sum([...groups.values()].flat());
  const lines = [...groups].map(([name, rows]) => {
    const reached = rows.filter(row => row.count > 0).length;
    const share = percentage(sum(rows), total);
    return columns(name, `${reached} of ${rows.length}`, sum(rows), share);
  });
  return [columns(title, 'Reached', 'Runs', '%'), ...lines.sort()];
}

function groupBy(rows: readonly Row[], keyOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>(rows.map(row => [keyOf(row), []]));
  for (const row of rows) groups.get(keyOf(row))?.push(row);
  return groups;
}

function sum(rows: readonly Row[]): number {
  return rows.reduce((total, row) => total + row.count, 0);
}

function percentage(part: number, whole: number): string {
  return (whole === 0 ? 0 : (100 * part) / whole).toFixed(4);
}

function columns(first: string, second: string, count: string | number, share: string): string {
  return `${first.padEnd(32)} ${second.padEnd(14)} ${String(count).padStart(14)} ${share.padStart(9)}`;
}

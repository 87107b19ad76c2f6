import type { SourceFormat } from '@cobol-studio/language';
import { areaA, areaB, indicatorColumn, rightMargin } from './line-parts';

const areaMarks: Record<SourceFormat, Record<number, string | undefined>> = {
  FIX: { [indicatorColumn]: '*', [areaA]: 'A', [areaB]: 'B', [rightMargin + 1]: 'I' },
  VAR: { [indicatorColumn]: '*', [areaA]: 'A', [areaB]: 'B' },
  FREE: {},
};

/** One character for each column: the tens, a `+` between them, and a letter where each area begins. */
export function rulerText(format: SourceFormat): string {
  const mark = (column: number) => {
    if (column % 10 === 0) return String((column / 10) % 10);
    return column % 5 === 0 ? '+' : '-';
  };
  const length = format === 'FIX' ? 80 : 251;
  return Array.from({ length }, (_, index) => areaMarks[format][index + 1] ?? mark(index + 1)).join('');
}

/** The columns after which a line is drawn down the editor. */
export function areaBoundaries(format: SourceFormat): number[] {
  return Object.keys(areaMarks[format]).map(column => Number(column) - 1);
}

/** Rows of a listing, laid out in columns and on pages. */
import { columnAt } from '@cobol-studio/language';

const SHORTEST_PAGE = 13;
const HEADING_LINES = 2;

function widthOf(text: string): number {
  return columnAt(text, text.length, { tabWidth: 8, columnUnit: 'width', encoding: 'utf8' }) - 1;
}

/** The first row is the heading. The columns in `rightAligned` hold numbers. */
export function tabulate(rows: readonly (readonly string[])[], rightAligned: readonly number[]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, widthOf(row[column])), 0));
  return rows.map(row => {
    const cells = row.map((cell, column) => {
      const padding = ' '.repeat(widths[column] - widthOf(cell));
      return rightAligned.includes(column) ? padding + cell : cell + padding;
    });
    return cells.join('  ').trimEnd();
  });
}

/** A length or a width of 0 means no limit. */
export function paginate(heading: string, lines: readonly string[], length: number, width: number): string {
  const folded = width > 0 ? lines.flatMap(line => fold(line, width)) : lines;
  if (length < SHORTEST_PAGE) return [heading, '', ...folded, ''].join('\n');
  const pages: string[] = [];
  for (let start = 0; start < folded.length; start += length - HEADING_LINES) {
    const body = folded.slice(start, start + length - HEADING_LINES);
    pages.push([`${heading}  PAGE ${pages.length + 1}`, '', ...body, ''].join('\n'));
  }
  return pages.join('\f');
}

function fold(line: string, width: number): string[] {
  if (widthOf(line) <= width) return [line];
  const parts = [''];
  for (const character of line) {
    if (widthOf(parts[parts.length - 1] + character) > width) parts.push('');
    parts[parts.length - 1] += character;
  }
  return parts;
}

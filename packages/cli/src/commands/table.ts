/** Figures aligned to the right, then a name. It comes last, since its width on a terminal may not be its length. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].slice(0, -1).map((_, column) => Math.max(...rows.map(row => row[column].length)));
  return rows.map(row => row.map((cell, column) => cell.padStart(widths.at(column) ?? 0)).join('  ')).join('\n');
}

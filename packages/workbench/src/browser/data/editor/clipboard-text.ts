import type { EditorRow, ViewDescription } from '@cobol-studio/data-tools';

const FORMULA_START = /^[\s\0]*[=+\-@＝＋－＠]/;

/** Rows as a spreadsheet pastes them: with tabs between the fields, and no text that it would run as a formula. */
export function clipboardText(rows: readonly EditorRow[], views: readonly ViewDescription[]): string {
  const lineOf = ({ cells, view }: EditorRow) =>
    cells.map((cell, index) => {
      const text = cell?.text ?? '';
      const harmless = !views[view].fields[index].isNumeric && FORMULA_START.test(text) ? `'${text}` : text;
      return /[\t\r\n"]/.test(harmless) ? `"${harmless.replaceAll('"', '""')}"` : harmless;
    });
  return rows.map(row => `${lineOf(row).join('\t')}\n`).join('');
}

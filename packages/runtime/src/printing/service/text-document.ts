/** Pages as UTF-8 text, with a form feed between them. Sizes and pitches are lost; positions become columns. */
import { cellWidth } from '@cobol-studio/data-types';
import type { Page } from './pages';
import { COLUMN, type Run } from './typesetting';

export function textDocument(pages: readonly Page[]): Uint8Array {
  return Buffer.from(pages.map(pageText).join('\f'));
}

function pageText({ firstLine, lines }: Page): string {
  let text = '';
  const last = Math.max(0, ...lines.keys());
  for (let line = Math.min(firstLine, ...lines.keys()); line <= last; line++)
    text += `${lineText(lines.get(line) ?? [])}\n`;
  return text;
}

function lineText(runs: readonly Run[]): string {
  const cells: (string | undefined)[] = [];
  let reached = { left: 0, column: 0 };
  for (const { left, characters, isWide } of runs) {
    // Narrow type takes more columns than paper, and pushes what follows. A run further left is overprinting.
    let column = Math.max(Math.round(left / COLUMN), left > reached.left ? reached.column : 0);
    for (const character of characters) {
      const width = cellWidth(character, isWide);
      if (character.trim() !== '') cells[column] = character;
      if (character.trim() !== '' && width === 2) cells[column + 1] = '';
      column += width;
    }
    reached = { left, column };
  }
  return Array.from(cells, cell => cell ?? ' ').join('');
}

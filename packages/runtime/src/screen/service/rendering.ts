/** Cells as a terminal's control sequences. */
import type { Cell, Look } from './grid';

export const CSI = '\x1b[';

/** COBOL numbers its colours black, blue, green, cyan, red, magenta, brown, white. */
const ANSI_COLORS = [0, 4, 2, 6, 1, 5, 3, 7];
const FOREGROUND = 30;
const BACKGROUND = 40;
const BRIGHT = 60;

function colorCodes(color: number | undefined, base: number): number[] {
  return color === undefined ? [] : [base + ANSI_COLORS[color & 7] + (color & 8 ? BRIGHT : 0)];
}

function rendition({ foreground, background, effects }: Look): string {
  return `${CSI}${[0, ...effects, ...colorCodes(foreground, FOREGROUND), ...colorCodes(background, BACKGROUND)].join(';')}m`;
}

export function renderRow(cells: readonly Cell[]): string {
  let text = '';
  let current = '';
  cells.forEach(({ character, look }, index) => {
    if (character === '' && index > 0) return;
    const wanted = rendition(look);
    if (wanted !== current) text += current = wanted;
    if (character < '\x80') return void (text += character || ' ');
    // Terminals disagree on the width of such characters as ○, so the next column is named outright.
    const width = cells.at(index + 1)?.character === '' ? 2 : 1;
    text += `${' '.repeat(width)}${CSI}${index + 1}G${character}${CSI}${index + 1 + width}G`;
  });
  return text;
}

/** From a record to runs of characters, each with its place on the line. Distances are in points. */
import { cellWidth, decodeGroup, type NationalEncoding } from '@cobol-studio/data-types';
import type { PrintedItem, PrintLayout, PrintStyle } from '../messages';
import { POINTS_PER_INCH } from './form';

/** Characters that are all as wide as each other. */
export interface Run {
  readonly left: number;
  readonly characters: readonly string[];
  /** From one character to the next. */
  readonly step: number;
  readonly isWide: boolean;
  readonly size: number;
  readonly style: PrintStyle;
}

/** One column at 10 characters to the inch. */
export const COLUMN = POINTS_PER_INCH / 10;
const USUAL_SIZE = 12;

export function rightOf({ left, characters, step }: Run): number {
  return left + characters.length * step;
}

export function typeset(record: Uint8Array, { encoding, items }: PrintLayout): Run[] {
  const runs: Run[] = [];
  let left = 0;
  const end = items.reduce((reached, { offset, size }) => Math.max(reached, offset + size), 0);
  const rest: PrintedItem = { offset: end, size: record.length - end };
  for (const { offset, size, national, style = {}, position } of [...items, rest]) {
    if (offset >= record.length) continue;
    if (position !== undefined) left = position * POINTS_PER_INCH;
    const parts = national ? [{ offset: 0, size, encoding: national as NationalEncoding }] : [];
    const text = decodeGroup(record.subarray(offset, offset + size), parts, encoding).replace(/\p{Cc}/gu, ' ');
    const metrics = metricsOf(style, national !== undefined);
    // Every position of a national item has the same pitch, whatever it holds.
    const characters = national ? [...text].slice(0, size / (national.startsWith('utf-32') ? 4 : 2)) : [...text];
    let run: (Run & { characters: string[] }) | undefined;
    for (const character of characters) {
      const isWide = national !== undefined || cellWidth(character, encoding === 'shift_jis') === 2;
      const step = isWide && !national ? 2 * metrics.step : metrics.step;
      if (run?.isWide !== isWide) run = undefined;
      if (!run && character.trim() !== '')
        runs.push((run = { left, characters: [], step, isWide, size: metrics.size, style }));
      // Japanese printers show this code as a yen sign.
      run?.characters.push(character === '\\' && encoding === 'shift_jis' ? '¥' : character);
      left += step;
    }
  }
  return runs.map(run => ({ ...run, characters: [...run.characters.join('').trimEnd()] }));
}

/** The size follows from the pitch, or the pitch from the size, where only one is given. */
function metricsOf({ size, pitch, widthFactor = 1 }: PrintStyle, isNational: boolean): { size: number; step: number } {
  const widthPerPoint = (isNational ? 1 : 0.6) * widthFactor;
  if (pitch) return { step: POINTS_PER_INCH / pitch, size: size ?? POINTS_PER_INCH / pitch / widthPerPoint };
  if (size) return { size, step: size * widthPerPoint };
  return { size: USUAL_SIZE, step: (isNational ? 2 : 1) * COLUMN * widthFactor };
}

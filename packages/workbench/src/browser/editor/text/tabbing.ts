/** Tab and Shift+Tab. They move code only: columns 1-7 and a card identifier stay where they are. */
import { columnAt, offsetAt } from '@cobol-studio/language/source-text';
import {
  areaA,
  codeStart,
  firstCodeColumn,
  hasCodeInMargin,
  indentStep,
  indicatorColumn,
  type LineStyle,
  marginsOf,
  padTo,
  rightMargin,
  splitIdentifier,
  widthOf,
  withIdentifier,
} from './line-parts';

export interface LineWithCursor {
  readonly text: string;
  readonly offset: number;
}

export function nextStop(column: number, style: LineStyle): number {
  const first = firstCodeColumn(style);
  if (column < first) return column < indicatorColumn ? indicatorColumn : areaA;
  return column + indentStep - ((column - first) % indentStep);
}

function previousStop(column: number, style: LineStyle): number {
  const first = firstCodeColumn(style);
  return column <= first ? column : column - 1 - ((column - 1 - first) % indentStep);
}

/** Undefined if code would be pushed past the margin, where the compiler would no longer read it. */
export function tab({ text, offset }: LineWithCursor, style: LineStyle): LineWithCursor | undefined {
  const column = columnAt(text, offset, style);
  const stop = nextStop(column, style);
  if (column < firstCodeColumn(style)) {
    const padded = padTo(text, stop - 1, style);
    return { text: padded, offset: offsetAt(padded, stop, style) };
  }
  const head = padTo(text.slice(0, offset), stop - 1, style);
  const moved = replaceHead(text, offset, head, style);
  return moved === undefined ? undefined : { text: moved, offset: head.length };
}

/** Moves the code of a line to the previous stop. On a line without code, the cursor goes there. */
export function outdent({ text, offset }: LineWithCursor, style: LineStyle): LineWithCursor {
  const start = codeStart(text, style);
  const column = start?.column ?? columnAt(text, offset, style);
  const stop = !start && column === areaA && style.format !== 'FREE' ? indicatorColumn : previousStop(column, style);
  if (!start) {
    const target = offsetAt(text, stop, style);
    return { text: text.slice(target).trim() ? text : text.slice(0, target), offset: target };
  }
  const moved = shift(text, stop - column, style) ?? text;
  const movedStart = codeStart(moved, style)?.offset ?? 0;
  return {
    text: moved,
    offset: offset < start.offset ? Math.min(offset, movedStart) : offset + movedStart - start.offset,
  };
}

/** Moves a line's code by some columns, but not left of area A. Undefined if it would pass the margin. */
export function shift(text: string, columns: number, style: LineStyle): string | undefined {
  const start = codeStart(text, style);
  const isFree = style.format === 'FREE';
  if (!start || (!isFree && hasCodeInMargin(text))) return text;
  const { sequence, indicator, rest } = marginsOf(text, style);
  if (!isFree && indicator === '*' && rest.startsWith('>')) return text;
  const head = padTo(isFree ? '' : sequence + indicator, start.column + columns - 1, style);
  return replaceHead(text, start.offset, head, style);
}

function replaceHead(text: string, end: number, head: string, style: LineStyle): string | undefined {
  const { code, identifier } = splitIdentifier(text, style);
  if (end > code.length) return head + text.slice(end);
  const moved = head + code.slice(end);
  const overflows = (line: string) => widthOf(line.trimEnd(), style) > rightMargin;
  if (style.format === 'FIX' && overflows(moved) && !overflows(code)) return undefined;
  return withIdentifier(moved, identifier, style);
}

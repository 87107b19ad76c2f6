/** Breakpoints on lines, and on single statements within a line. */
import path from 'node:path';
import type { Anchor, ProgramMap } from '../program-map';
import { refuse } from '../refusal';
import type { Placement } from './statement-breakpoints';

export interface SourcePosition {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

/**
 * The first statement on the line, or with a column the one that it falls in; on a line without any, the next below.
 * A copybook has that statement once for each COPY of it.
 */
export function placeOnLine(map: ProgramMap, { file, line, column }: SourcePosition): Placement {
  const anchors = map.anchorsIn(file);
  if (anchors.length === 0) refuse(`${path.basename(file)} has no statement in the program that is being debugged.`);
  const pointedAt = anchors.findLast(({ location }) => location.line === line && location.column <= (column ?? 0));
  const { location } =
    pointedAt ??
    anchors.find(anchor => isBlockAround(anchor, line)) ??
    anchors.find(anchor => anchor.location.line >= line) ??
    refuse(`There is no statement on or after line ${line}.`);

  const byInclusion = new Map<string, Anchor>();
  for (const anchor of anchors) {
    const isThere = anchor.location.line === location.line && anchor.location.column === location.column;
    if (isThere && !byInclusion.has(anchor.inclusion)) byInclusion.set(anchor.inclusion, anchor);
  }
  return { location, statements: [...byInclusion.values()].map(anchor => anchor.statement) };
}

/** The line that says what an EXEC block does is seldom its first. */
function isBlockAround({ statement, location }: Anchor, line: number): boolean {
  return statement.span.first.text === 'EXEC' && location.line < line && line <= location.endLine;
}

/** Where breakpoints can be, from one position up to and including another. */
export function positionsBetween(map: ProgramMap, from: SourcePosition, to: Omit<SourcePosition, 'file'>) {
  const positions = new Map<string, { line: number; column: number }>();
  for (const { line, column } of map.anchorsIn(from.file).map(anchor => anchor.location)) {
    const isAfterStart = line > from.line || (line === from.line && column >= (from.column ?? 0));
    const isBeforeEnd = line < to.line || (line === to.line && column <= (to.column ?? Infinity));
    if (isAfterStart && isBeforeEnd) positions.set(`${line}:${column}`, { line, column });
  }
  return [...positions.values()];
}

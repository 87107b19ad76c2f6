/** Formatting indents lines. It never joins or splits them, so sequence numbers and comments stay with their code. */
import type { syntax, WrittenLine } from '@cobol-studio/language';
import { type FileEdit, type LineChanges, Refusal } from '../../rewriting/file-edit';
import {
  AREA_A,
  AREA_B,
  columnOf,
  identificationOf,
  MARGIN,
  padTo,
  textFrom,
  widthOf,
  writtenLinesOf,
} from '../../rewriting/line-parts';
import { placeName, requireSameProgram } from '../../rewriting/trial';
import type { View } from '../../workspace/view';
import type { Workspace } from '../../workspace/workspace';
import { type Indentation, indentations } from './indentation';

/** Both ends are included. */
export interface LineRange {
  readonly line: number;
  readonly endLine: number;
}

export function formatView(workspace: Workspace, view: View, range?: LineRange): FileEdit {
  const { file, analysis } = view;
  const mistake = analysis.syntax.diagnostics.find(
    ({ severity, code, span }) =>
      severity === 'error' && code !== 'missing-copybook' && span.first.line.path === file.path,
  );
  if (mistake) throw new Refusal(`Formatting needs the error at ${placeName(mistake.span)} mended: ${mistake.message}`);
  const edit = { file, lines: format(analysis.syntax.tree, file.path, writtenLinesOf(workspace, view), range) };
  if (edit.lines.size > 0) requireSameProgram(workspace, view, [edit]);
  return edit;
}

export function format(
  tree: syntax.CompilationGroup,
  file: string,
  lines: readonly WrittenLine[],
  range: LineRange = { line: 1, endLine: lines.length },
): LineChanges {
  const wanted = indentations(tree, file, lines);
  const freeMargin = freeMarginOf(lines, wanted);
  const changes: LineChanges = new Map();
  const shifts = new Map<number, number>();

  const moveTo = (line: WrittenLine, column: number, keepsClauses = false) => {
    const moved = moveLine(line, column, keepsClauses);
    if (moved.column === columnOf(line)) return;
    shifts.set(line.number, moved.column - columnOf(line));
    changes.set(line.number, [moved.text]);
  };

  const inRange = lines.slice(range.line - 1, range.endLine);
  for (const line of inRange) {
    const indentation = wanted.get(line.number);
    if (!indentation || !isMovable(line)) continue;
    if ('offset' in indentation) {
      moveTo(line, (line.format === 'FREE' ? freeMargin : AREA_A) + indentation.offset, indentation.kind === 'entry');
      continue;
    }
    const shift = shifts.get(indentation.firstLine) ?? 0;
    const firstColumn = columnOf(lines[indentation.firstLine - 1]) + shift;
    const staysWithClauses = indentation.kind === 'rest-of-entry' && columnOf(line) > firstColumn;
    if (shift !== 0 && !staysWithClauses)
      moveTo(line, Math.max(columnOf(line) + shift, line.format === 'FREE' ? 1 : AREA_B));
  }

  // A floating comment that is lined up with the code below it moves with that.
  for (const line of inRange.reverse()) {
    const below = lines.at(line.number);
    const shift = below && shifts.get(below.number);
    if (shift && line.kind === 'comment' && columnOf(line) === columnOf(below)) moveTo(line, columnOf(line) + shift);
  }
  return changes;
}

/** A continued literal depends on the columns that it fills. */
function isMovable({ kind, format, continuations, isSkipped, text }: WrittenLine): boolean {
  const isCode = kind === 'code' || (kind === 'debugging' && format !== 'FREE' && !text.includes('>>'));
  return isCode && continuations.length === 0 && !isSkipped;
}

/** In FREE, area A is wherever the file's outermost code begins. */
function freeMarginOf(lines: readonly WrittenLine[], wanted: ReadonlyMap<number, Indentation>): number {
  const placed = [...wanted].flatMap(([number, indentation]) => {
    const line = lines[number - 1];
    const counts = 'offset' in indentation && line.format === 'FREE' && isMovable(line);
    return counts ? { offset: indentation.offset, column: columnOf(line) } : [];
  });
  const [outermost] = placed.sort((one, other) => one.offset - other.offset || one.column - other.column);
  return outermost ? outermost.column - outermost.offset : 1;
}

/** It goes as far towards the column as the margin allows. */
function moveLine(line: WrittenLine, wanted: number, keepsClauses: boolean): { text: string; column: number } {
  const prefix = line.text.slice(0, line.start).trimEnd();
  const code = textFrom(line, line.start);
  const identification = identificationOf(line);
  const clause = keepsClauses ? line.tokens.find(token => /^(PIC|PICTURE|VALUES?)$/.test(token.text)) : undefined;
  const cut = clause ? clause.start - line.start : 0;
  const isAligned = /\s\s$|\t$/.test(code.slice(0, cut));

  const current = columnOf(line);
  for (let column = wanted; column !== current && column >= Math.min(wanted, current); column--) {
    const indent = padTo(prefix, column, line);
    const text =
      clause && isAligned
        ? padTo(`${indent}${code.slice(0, cut).trimEnd()} `, columnOf(line, clause.start), line) + code.slice(cut)
        : indent + code;
    if (line.format === 'FIX' && widthOf(text, line) > MARGIN && (column > current || identification)) continue;
    return { column, text: identification ? padTo(text, MARGIN + 1, line) + identification : text };
  }
  return { column: current, text: line.text };
}

import { type Location, walkWrittenStatements } from '@cobol-studio/language';
import { distinct, standingPlace } from '../names/places';
import { Lines } from '../workspace/lines';
import type { View } from '../workspace/view';
import type { Workspace } from '../workspace/workspace';
import { outline, type OutlineNode } from './outline';

export interface Fold {
  readonly line: number;
  readonly endLine: number;
  readonly isComment: boolean;
}

/** In order. Of those that begin on one line, only the largest is kept, as an editor can show no more. */
export function folds(workspace: Workspace, view: View): Fold[] {
  const found = commentFolds(new Lines(workspace, view));
  const add = ({ file, line, endLine }: Location) => {
    if (file === view.file.path && endLine > line) found.push({ line, endLine, isComment: false });
  };
  const addNode = ({ extent, children }: OutlineNode) => {
    add(extent);
    children.forEach(addNode);
  };
  outline(view).forEach(addNode);
  const { tree } = view.analysis.syntax;
  for (const unit of tree.units) {
    if (unit.kind !== 'program') continue;
    for (const division of [unit.environment, unit.data]) if (division) add(standingPlace(division.span));
  }
  walkWrittenStatements(tree, ({ span }) => {
    if (span.first.line === span.last.endLine) return;
    const place = standingPlace(span);
    // A scope terminator stays in sight, like a closing brace.
    add(span.last.text.startsWith('END-') ? { ...place, endLine: place.endLine - 1 } : place);
  });
  found.sort((one, other) => one.line - other.line || other.endLine - one.endLine);
  return distinct(found, ({ line }) => String(line));
}

function commentFolds(lines: Lines): Fold[] {
  const found: Fold[] = [];
  const isComment = (line: number) => /[*/]/.test(lines.texts[line - 1] ?? '') && lines.read(line).kind === 'comment';
  for (let line = 1; line <= lines.texts.length; line++) {
    if (!isComment(line)) continue;
    const first = line;
    while (isComment(line + 1)) line++;
    if (line > first) found.push({ line: first, endLine: line, isComment: true });
  }
  return found;
}

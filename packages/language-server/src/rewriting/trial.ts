/** Every rewriting is tried on a copy of the workspace, and refused unless the compiler reads what was intended. */
import path from 'node:path';
import { type Analysis, locate, type Span, type Token } from '@cobol-studio/language';
import type { View } from '../workspace/view';
import type { Workspace } from '../workspace/workspace';
import { editedFile, type FileEdit, Refusal } from './file-edit';

/** `main.cob:3`. */
export function placeName(span: Span): string {
  const { file, line } = locate(span);
  return `${path.basename(file)}:${line}`;
}

export function analyseEdited(workspace: Workspace, view: View, edits: readonly FileEdit[]): Analysis {
  const trial = workspace.withFiles(edits.map(editedFile));
  return view.role === 'lone-copybook'
    ? trial.folders.analyseAlone(trial.read(view.source))
    : trial.folders.analyse(view.source);
}

/** The first token that is read differently afterwards. */
export function firstChange(
  before: readonly Token[],
  after: readonly Token[],
  isSame = (old: Token, now: Token) => old.image === now.image,
): Token | undefined {
  return before.find((token, index) => !after[index] || !isSame(token, after[index])) ?? after.at(before.length);
}

export function refuseNewErrors(before: Analysis, after: Analysis): void {
  const [old, now] = [before, after].map(({ diagnostics }) => diagnostics.filter(each => each.severity === 'error'));
  if (now.length <= old.length) return;
  const { message, span } = now.find(error => old.every(other => other.message !== error.message)) ?? now[0];
  throw new Refusal(`This would cause an error at ${placeName(span)}: ${message}`);
}

/** For edits that only move text about. */
export function requireSameProgram(workspace: Workspace, view: View, edits: readonly FileEdit[]): void {
  const after = analyseEdited(workspace, view, edits);
  const changed = firstChange(view.analysis.syntax.tokens, after.syntax.tokens);
  if (changed) {
    throw new Refusal(
      `This would change how the program is read, from ${placeName({ first: changed, last: changed })} on.`,
    );
  }
  refuseNewErrors(view.analysis, after);
}

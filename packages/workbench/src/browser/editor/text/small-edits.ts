import type * as monaco from '@theia/monaco-editor-core';
import { linesDiffComputers } from '@theia/monaco-editor-core/esm/vs/editor/common/diff/linesDiffComputers';

/** Past the time limit the edits are larger, and still right. */
const options = { ignoreTrimWhitespace: false, computeMoves: false, maxComputationTimeMs: 5000 };

function textIn(lines: readonly string[], range: monaco.IRange): string {
  const covered = lines.slice(range.startLineNumber - 1, range.endLineNumber);
  const lastLine = covered.pop() ?? '';
  return [...covered, lastLine.slice(0, range.endColumn - 1)].join('\n').slice(range.startColumn - 1);
}

/** Edits that turn the lines into the text. Replacing it whole would tear breakpoints and bookmarks from their lines. */
export function smallEdits(lines: string[], text: string): { range: monaco.IRange; text: string }[] {
  const wanted = text.split(/\r\n|\r|\n/);
  const { changes } = linesDiffComputers.getDefault().computeDiff(lines, wanted, options);
  return changes
    .flatMap(change => change.innerChanges ?? [])
    .map(({ originalRange, modifiedRange }) => ({ range: originalRange, text: textIn(wanted, modifiedRange) }));
}

/** As one step of Undo. */
export function replaceText(model: monaco.editor.ITextModel, text: string): void {
  model.pushStackElement();
  model.pushEditOperations(null, smallEdits(model.getLinesContent(), text), () => null);
  model.pushStackElement();
}

import type { SourceStyle } from '@cobol-studio/language-server';
import * as monaco from '@theia/monaco-editor-core';
import type { LineStyle } from './text/line-parts';
import type { LineChanges, StyledText } from './text/sequence-numbers';

/** An editor whose source the language server has read, as the plain functions in `text/` see it. */
export class CobolEditor implements StyledText {
  constructor(
    readonly control: monaco.editor.ICodeEditor,
    readonly model: monaco.editor.ITextModel,
    readonly style: SourceStyle,
  ) {}

  private cached?: { version: number; lines: string[] };

  get lines(): readonly string[] {
    const version = this.model.getVersionId();
    if (this.cached?.version !== version) this.cached = { version, lines: this.model.getLinesContent() };
    return this.cached.lines;
  }

  get isWritable(): boolean {
    return !this.control.getOption(monaco.editor.EditorOption.readOnly);
  }

  get selections(): monaco.Selection[] {
    return this.control.getSelections() ?? [];
  }

  get styleAtCursor(): LineStyle {
    return this.styleAt((this.control.getPosition()?.lineNumber ?? 1) - 1);
  }

  styleAt(index: number): LineStyle {
    const { formats, columns } = this.style;
    return { ...columns, format: (formats.findLast(({ line }) => line <= index) ?? formats[0]).format };
  }

  /** The indexes of the selected lines. A selection that ends at the start of a line leaves that line out. */
  selectedLines(): number[] {
    const indexes = this.selections.flatMap(({ startLineNumber, endLineNumber, endColumn }) => {
      const last = endColumn === 1 && endLineNumber > startLineNumber ? endLineNumber - 1 : endLineNumber;
      return Array.from({ length: last - startLineNumber + 1 }, (_, rank) => startLineNumber - 1 + rank);
    });
    return [...new Set(indexes)].sort((one, other) => one - other);
  }

  /** Replaces only what differs in each line, so that breakpoints and selections stay. It adds no undo stop. */
  change(changes: LineChanges, cursors?: readonly monaco.IPosition[]): void {
    const edits = [...changes].flatMap(([index, text]) => smallestEdit(index + 1, this.lines[index], text) ?? []);
    this.control.executeEdits(
      'cobol',
      edits,
      cursors?.map(cursor => monaco.Selection.fromPositions(cursor)),
    );
  }

  asOneUndoStep(edit: () => void): void {
    this.control.pushUndoStop();
    edit();
    this.control.pushUndoStop();
  }
}

function smallestEdit(line: number, from: string, to: string): monaco.editor.ISingleEditOperation | undefined {
  if (from === to) return undefined;
  const [before, after] = [[...from], [...to]];
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const columnAfter = (count: number) => before.slice(0, count).join('').length + 1;
  return {
    range: new monaco.Range(line, columnAfter(head), line, columnAfter(before.length - tail)),
    text: after.slice(head, after.length - tail).join(''),
  };
}

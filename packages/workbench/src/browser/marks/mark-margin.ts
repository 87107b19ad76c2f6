import { codicon, type FrontendApplicationContribution } from '@theia/core/lib/browser';
import { Emitter } from '@theia/core/lib/common';
import { MarkdownStringImpl } from '@theia/core/lib/common/markdown-rendering';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import type { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { marksFormat, type Line, type Mark } from '../../common/marks/marks-format';
import { MarkStore } from './mark-store';

/** Draws marks in the editors' margins. There they move with the text, and a save stores where they have got to. */
@injectable()
export class MarkMargin implements FrontendApplicationContribution {
  @inject(MarkStore) private readonly store!: MarkStore;
  @inject(MonacoWorkspace) private readonly documents!: MonacoWorkspace;

  private readonly moved = new Emitter<void>();
  readonly onDidMove = this.moved.event;

  /** By document, the decoration of each mark. */
  private readonly decorations = new Map<string, Map<string, string>>();

  onStart(): void {
    this.store.file.onDidChange(() => this.documents.textDocuments.forEach(document => this.draw(document)));
    this.documents.onDidOpenTextDocument(document => this.draw(document));
    this.documents.onDidCloseTextDocument(({ uri }) => {
      if (this.decorations.delete(uri)) this.moved.fire();
    });
    this.documents.onDidSaveTextDocument(({ uri }) => this.storeLines(uri));
    this.documents.onDidChangeTextDocument(({ model }) => {
      if (this.decorations.has(model.uri)) this.moved.fire();
    });
  }

  /** With unsaved edits counted. */
  placeOf(at: Line, id: string): Line {
    const decoration = this.decorations.get(at.uri)?.get(id);
    const range = decoration && this.documents.getTextDocument(at.uri)?.textEditorModel.getDecorationRange(decoration);
    return range ? { ...at, line: range.startLineNumber } : at;
  }

  private async storeLines(uri: string): Promise<void> {
    if (!this.decorations.has(uri)) return;
    await this.store.relocate((at, id) => (at.uri === uri ? this.placeOf(at, id) : at));
  }

  private async draw(document: MonacoEditorModel): Promise<void> {
    // The views say why the file cannot be read.
    const { bookmarks, tasks } = await this.store.file.read().catch(() => marksFormat.empty);
    const { uri, textEditorModel: model } = document;
    if (model.isDisposed()) return;
    const wanted = [
      ...bookmarks.map(mark => ({ mark, glyph: `${codicon('bookmark')} cobol-bookmark-glyph` })),
      ...tasks.filter(task => !task.isDone).map(mark => ({ mark, glyph: `${codicon('tasklist')} cobol-task-glyph` })),
    ].flatMap(({ mark, glyph }) =>
      mark.at?.uri === uri ? { id: mark.id, ...decorationOf(mark, this.placeOf(mark.at, mark.id).line, glyph) } : [],
    );
    const drawn = model.deltaDecorations([...(this.decorations.get(uri)?.values() ?? [])], wanted);
    if (drawn.length === 0) this.decorations.delete(uri);
    else this.decorations.set(uri, new Map(wanted.map(({ id }, index) => [id, drawn[index]])));
  }
}

function decorationOf({ text }: Mark, line: number, glyph: string): monaco.editor.IModelDeltaDecoration {
  return {
    range: new monaco.Range(line, 1, line, 1),
    options: {
      glyphMarginClassName: glyph,
      // Breakpoints have the middle lane.
      glyphMargin: { position: monaco.editor.GlyphMarginLane.Left },
      glyphMarginHoverMessage: { value: new MarkdownStringImpl().appendText(text).value },
      stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
    },
  };
}

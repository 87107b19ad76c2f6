import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import {
  type CommandContribution,
  type CommandRegistry,
  MessageService,
  nls,
  PreferenceService,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import type { CobolEditor } from './cobol-editor';
import { CobolEditors } from './cobol-editors';
import { automaticNumbersPreference, incrementPreference } from './editor-preferences';
import { toggleComments } from './text/comments';
import { breakLine } from './text/line-break';
import { indentStep } from './text/line-parts';
import { type LineChanges, numberAddedLines } from './text/sequence-numbers';
import { outdent, shift, tab } from './text/tabbing';

/** Gives Tab, Enter, pasting and commenting their COBOL meaning. The commands keep their ids, and so the user's keys. */
@injectable()
export class ColumnKeys implements CommandContribution, FrontendApplicationContribution {
  @inject(CobolEditors) private readonly editors!: CobolEditors;
  @inject(PreferenceService) private readonly preferences!: PreferenceService;
  @inject(MessageService) private readonly messages!: MessageService;

  initialize(): void {
    this.editors.onDidOpen(({ editor, disposables }) => {
      const control = editor.getControl();
      disposables.pushAll([
        // Enter is no command in Monaco. A key that a binding or an input method has taken never arrives as Enter.
        control.onKeyDown(event => {
          const cobol = this.editors.of(editor);
          if (!event.equals(monaco.KeyCode.Enter) || !cobol?.isWritable || !control.hasTextFocus()) return;
          if (cobol.selections.length !== 1) return;
          event.preventDefault();
          cobol.asOneUndoStep(() => this.enter(cobol));
        }),
        control.onDidPaste(({ range }) => {
          const cobol = this.editors.of(editor);
          if (cobol?.selections.length === 1) this.numberPasted(cobol, range);
        }),
      ]);
    });
  }

  registerCommands(commands: CommandRegistry): void {
    const take = (id: string, edit: (editor: CobolEditor) => void) =>
      commands.registerHandler(id, {
        isEnabled: () => this.target !== undefined,
        execute: () => {
          const editor = this.target;
          editor?.asOneUndoStep(() => edit(editor));
        },
      });
    take('tab', editor => this.moveToStop(editor, tab, indentStep));
    take('outdent', editor => this.moveToStop(editor, outdent, -indentStep));
    take('editor.action.indentLines', editor => this.shiftLines(editor, indentStep));
    take('editor.action.outdentLines', editor => this.shiftLines(editor, -indentStep));
    take('editor.action.commentLine', editor => {
      const indexes = editor.selectedLines();
      const texts = toggleComments(indexes.map(index => ({ text: editor.lines[index], style: editor.styleAt(index) })));
      editor.change(new Map(indexes.map((index, rank) => [index, texts[rank]])));
    });
  }

  /** Peek views, the debug console and the like are editors too, and keep their own keys. */
  private get target(): CobolEditor | undefined {
    const editor = this.editors.current;
    if (!editor?.isWritable) return undefined;
    const isElsewhere = !editor.control.hasTextFocus() && document.activeElement?.closest('.monaco-editor');
    return isElsewhere ? undefined : editor;
  }

  private moveToStop(editor: CobolEditor, move: typeof tab, columns: number): void {
    const { selections } = editor;
    const isOneCursorALine = selections.length === editor.selectedLines().length;
    if (!isOneCursorALine || selections.some(each => !each.isEmpty())) return this.shiftLines(editor, columns);
    const changes: LineChanges = new Map();
    const cursors: monaco.IPosition[] = [];
    for (const { startLineNumber: lineNumber, startColumn } of selections) {
      const index = lineNumber - 1;
      const moved = move({ text: editor.lines[index], offset: startColumn - 1 }, editor.styleAt(index));
      if (!moved) return this.refuseToPassMargin(index);
      changes.set(index, moved.text);
      cursors.push({ lineNumber, column: moved.offset + 1 });
    }
    editor.change(changes);
    editor.control.setSelections(cursors.map(cursor => monaco.Selection.fromPositions(cursor)));
  }

  private shiftLines(editor: CobolEditor, columns: number): void {
    const changes: LineChanges = new Map();
    for (const index of editor.selectedLines()) {
      const text = shift(editor.lines[index], columns, editor.styleAt(index));
      if (text === undefined) return this.refuseToPassMargin(index);
      changes.set(index, text);
    }
    editor.change(changes);
  }

  private refuseToPassMargin(index: number): void {
    const message = nls.localize('cobol-studio/editor/pastMargin', 'Line {0} would pass column 72.', index + 1);
    this.messages.warn(message, { timeout: 4000 });
  }

  private enter(editor: CobolEditor): void {
    const [selection] = editor.selections;
    if (!selection.isEmpty()) editor.control.executeEdits('cobol', [{ range: selection, text: '' }]);
    const index = selection.startLineNumber - 1;
    const broken = breakLine(editor.lines, index, selection.startColumn - 1, editor.styleAt(index));
    const cursor = { lineNumber: index + 2, column: broken.offset + 1 };
    editor.change(new Map([[index, `${broken.upper}\n${broken.lower}`]]), [cursor]);
    const added = broken.added === 'upper' ? index : index + 1;
    // Enter on the empty last line makes two lines of the file out of none.
    const isFromEnd = broken.upper === '' && added === editor.lines.length - 1;
    editor.change(this.numbersFor(editor, isFromEnd ? index : added, added), [cursor]);
    editor.control.setPosition(cursor);
    editor.control.revealPosition(cursor);
  }

  private numberPasted(editor: CobolEditor, range: monaco.IRange): void {
    const { startLineNumber, startColumn, endLineNumber, endColumn } = range;
    if (startLineNumber === endLineNumber) return;
    const from = startColumn === 1 ? startLineNumber - 1 : startLineNumber;
    const to = startColumn === 1 && endColumn === 1 ? endLineNumber - 2 : endLineNumber - 1;
    const changes = this.numbersFor(editor, from, to);
    if (changes.size === 0) return;
    // The numbers join the paste's undo step.
    editor.control.popUndoStop();
    editor.change(changes);
    editor.control.pushUndoStop();
  }

  private numbersFor(editor: CobolEditor, from: number, to: number): LineChanges {
    if (!this.preferences.get(automaticNumbersPreference, true)) return new Map();
    return numberAddedLines(editor, from, to, this.preferences.get(incrementPreference, 10));
  }
}

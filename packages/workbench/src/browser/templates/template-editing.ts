import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { nls } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import * as monaco from '@theia/monaco-editor-core';
import type { SnippetController2 } from '@theia/monaco-editor-core/esm/vs/editor/contrib/snippet/browser/snippetController2';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { builtInTemplates } from '../../common/templates/built-in-templates';
import { alignPattern, fillPattern, looksFreeFormat, toSnippet, type Template } from '../../common/templates/template';
import { cobolLanguageId } from '../cobol-language';
import { TemplateStore } from './template-store';

/** A template starts a line: only blanks, or a sequence number and blanks, come before the word being typed. */
const firstWordOfLine = /^((?:\d{6})?\s*)[^\s*/"']*$/;
const linesThatShowFormat = 100;

function isFreeFormat(model: monaco.editor.ITextModel): boolean {
  return looksFreeFormat(model.getValueInRange(new monaco.Range(1, 1, linesThatShowFormat, 1)));
}

/** Puts templates into the editor, on request and by completion. */
@injectable()
export class TemplateEditing implements FrontendApplicationContribution {
  @inject(TemplateStore) private readonly store!: TemplateStore;
  @inject(EditorManager) private readonly editors!: EditorManager;

  onStart(): void {
    monaco.languages.registerCompletionItemProvider(cobolLanguageId, {
      provideCompletionItems: (model, position) => this.complete(model, position),
    });
  }

  insert({ pattern }: Pick<Template, 'pattern'>, values?: ReadonlyMap<string, string>): void {
    const control = MonacoEditor.getCurrent(this.editors)?.getControl();
    const model = control?.getModel();
    const start = control?.getSelection()?.getStartPosition();
    if (!control || !model || !start) {
      throw new Error(nls.localize('cobol-studio/templates/noEditor', 'Open the file to insert the code into.'));
    }
    const before = model.getLineContent(start.lineNumber).slice(0, start.column - 1);
    const snippet = toSnippet(alignPattern(pattern, before, isFreeFormat(model)), values);
    control.focus();
    control.getContribution<SnippetController2>('snippetController2')?.insert(snippet, { adjustWhitespace: false });
  }

  private async complete(
    model: monaco.editor.ITextModel,
    { lineNumber, column }: monaco.Position,
  ): Promise<monaco.languages.CompletionList> {
    const before = firstWordOfLine.exec(model.getLineContent(lineNumber).slice(0, column - 1))?.[1];
    if (before === undefined) return { suggestions: [] };
    const { CompletionItemKind, CompletionItemInsertTextRule } = monaco.languages;
    const isFree = isFreeFormat(model);
    // The Templates view says why the user's own cannot be read.
    const templates = await this.store.all().catch(() => builtInTemplates);
    const suggestions = templates.map(({ name, description, pattern }) => ({
      label: { label: name, description },
      kind: CompletionItemKind.Snippet,
      documentation: { value: `~~~~cobol\n${fillPattern(pattern)}\n~~~~` },
      // After the program's own names and the language's words.
      sortText: `~${name}`,
      insertText: toSnippet(alignPattern(pattern, before, isFree)),
      insertTextRules: CompletionItemInsertTextRule.InsertAsSnippet | CompletionItemInsertTextRule.KeepWhitespace,
      range: new monaco.Range(lineNumber, before.length + 1, lineNumber, column),
    }));
    return { suggestions };
  }
}

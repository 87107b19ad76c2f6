import type { SourceStyle } from '@cobol-studio/language-server';
import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { Disposable, DisposableCollection, Emitter } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, type EditorWidget, type EncodingMode } from '@theia/editor/lib/browser';
import { MonacoDiffEditor } from '@theia/monaco/lib/browser/monaco-diff-editor';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { cobolLanguageId } from '../cobol-language';
import { CobolEditor } from './cobol-editor';
import { LanguageServer } from './language-server';
import { theiaNames } from './source-encoding-service';

const pauseInTyping = 600;
const maxAttempts = 5;
/** A bundler cannot read Theia's const enum. The type checks the value. */
const decodeAgain: EncodingMode.Decode = 1;

export interface OpenedEditor {
  readonly editor: MonacoEditor;
  /** Disposed when the editor closes. */
  readonly disposables: DisposableCollection;
}

/** Knows, for each open COBOL file, how the analysis reads it. Until the server has said, an editor is a plain one. */
@injectable()
export class CobolEditors implements FrontendApplicationContribution {
  @inject(EditorManager) private readonly editors!: EditorManager;
  @inject(LanguageServer) private readonly server!: LanguageServer;

  private readonly known = new WeakMap<MonacoEditor, CobolEditor>();
  private readonly opened = new Emitter<OpenedEditor>();
  private readonly styleChanged = new Emitter<MonacoEditor>();
  /** For every editor of a file, since its language can change. */
  readonly onDidOpen = this.opened.event;
  readonly onDidChangeStyle = this.styleChanged.event;

  get current(): CobolEditor | undefined {
    const editor = MonacoEditor.getCurrent(this.editors);
    return editor && this.of(editor);
  }

  of(editor: MonacoEditor): CobolEditor | undefined {
    return this.known.get(editor);
  }

  initialize(): void {
    this.editors.onCreated(widget => this.follow(widget));
  }

  private follow(widget: EditorWidget): void {
    const editor = MonacoEditor.get(widget);
    if (!editor || editor instanceof MonacoDiffEditor || editor.uri.scheme !== 'file') return;
    let timer: number | undefined;
    const refreshAfter = (delay: number, attempt = 1) => {
      window.clearTimeout(timer);
      // A request can fail while the extension is starting. The server tells the user of lasting failures itself.
      const tryAgain = (error: unknown) =>
        attempt < maxAttempts && !widget.isDisposed ? refreshAfter(pauseInTyping, attempt + 1) : console.warn(error);
      timer = window.setTimeout(() => this.refresh(editor, widget).catch(tryAgain), delay);
    };
    const disposables = new DisposableCollection(
      Disposable.create(() => window.clearTimeout(timer)),
      editor.onLanguageChanged(() => refreshAfter(0)),
      editor.onDocumentContentChanged(() => refreshAfter(pauseInTyping)),
      editor.document.onDidSaveModel(() => refreshAfter(pauseInTyping)),
      this.server.onDidChangeSettings(() => refreshAfter(0)),
    );
    widget.onDidDispose(() => disposables.dispose());
    this.opened.fire({ editor, disposables });
    refreshAfter(0);
  }

  private async refresh(editor: MonacoEditor, widget: EditorWidget): Promise<void> {
    const isCobol = editor.document.languageId === cobolLanguageId;
    const textDocument = { uri: editor.uri.toString() };
    const style = isCobol ? await this.server.request('cobol/sourceStyle', { textDocument }) : undefined;
    const previous = this.of(editor)?.style;
    if (widget.isDisposed || JSON.stringify(style) === JSON.stringify(previous)) return;
    if (style) this.known.set(editor, new CobolEditor(editor.getControl(), editor.document.textEditorModel, style));
    else this.known.delete(editor);
    this.styleChanged.fire(editor);
    if (style?.projectEncoding !== previous?.projectEncoding) await adoptProjectEncoding(editor, style);
  }
}

/** A file that is all ASCII so far gives no sign of the encoding that its project will read it in. */
async function adoptProjectEncoding(editor: MonacoEditor, style?: SourceStyle): Promise<void> {
  if (!style?.projectEncoding || editor.document.dirty) return;
  const encoding = theiaNames[style.projectEncoding];
  if (!editor.getEncoding().startsWith(encoding)) await editor.setEncoding(encoding, decodeAgain);
}

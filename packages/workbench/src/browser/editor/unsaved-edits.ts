import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { FrontendApplicationStateService } from '@theia/core/lib/browser/frontend-application-state';
import { MessageService, nls, UntitledResourceResolver, URI } from '@theia/core/lib/common';
import { hash } from '@theia/core/lib/common/hash';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import type { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { messageOf } from '../../common/message-of';
import { replaceText } from './text/small-edits';

interface UnsavedEdit {
  readonly uri: string;
  /** Absent if the browser had no room for it. */
  readonly text?: string;
  /** Of the file's text before the edit. */
  readonly savedHash?: number;
}

/** Carries unsaved text over a reload. The tab's own storage needs no backend, and no other window sees it. */
@injectable()
export class UnsavedEdits implements FrontendApplicationContribution {
  @inject(MonacoTextModelService) private readonly models!: MonacoTextModelService;
  @inject(EditorManager) private readonly editors!: EditorManager;
  @inject(FileService) private readonly files!: FileService;
  @inject(UntitledResourceResolver) private readonly untitled!: UntitledResourceResolver;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;
  @inject(FrontendApplicationStateService) private readonly application!: FrontendApplicationStateService;
  @inject(MessageService) private readonly messages!: MessageService;

  private readonly savedHashes = new WeakMap<MonacoEditorModel, number>();

  initialize(): void {
    this.models.onDidCreate(model => {
      const noteSavedText = () => model.dirty || this.savedHashes.set(model, hash(model.getText()));
      void model.load().then(noteSavedText, () => undefined);
      model.onDirtyChanged(noteSavedText);
      model.onDidChangeContent(noteSavedText);
    });
    void this.application.reachedState('ready').then(() => this.restoreAll());
  }

  private async restoreAll(): Promise<void> {
    const key = `cobol-studio:unsaved-edits:1:${this.workspace.workspace?.resource.toString() ?? ''}`;
    let waiting = JSON.parse(sessionStorage.getItem(key) ?? '[]') as UnsavedEdit[];
    window.addEventListener('pagehide', () => keep(key, [...waiting, ...this.currentEdits()]));
    for (const edit of waiting) {
      try {
        await this.restore(edit);
        waiting = waiting.filter(other => other !== edit);
      } catch (error) {
        const message = nls.localize(
          'cobol-studio/unsaved/failed',
          'The unsaved changes to {0} could not be put back ({1}). A reload tries again.',
          new URI(edit.uri).path.base,
          messageOf(error),
        );
        void this.messages.error(message);
      }
    }
  }

  private currentEdits(): UnsavedEdit[] {
    return this.models.models
      .filter(model => model.dirty)
      .map(model => ({ uri: model.uri, text: model.getText(), savedHash: this.savedHashes.get(model) }));
  }

  private async restore({ uri, text, savedHash }: UnsavedEdit): Promise<void> {
    const file = new URI(uri);
    const name = file.path.base;
    if (text === undefined) {
      const lost = nls.localize(
        'cobol-studio/unsaved/lost',
        'The unsaved changes to {0} were too large to keep.',
        name,
      );
      void this.messages.warn(lost);
      return;
    }
    const isOnDisk = file.scheme !== 'untitled' && (await this.files.exists(file));
    const target = isOnDisk ? file : this.untitled.createUntitledURI(file.path.ext);
    const model = MonacoEditor.get(await this.editors.open(target, { mode: 'open' }))?.document.textEditorModel;
    if (!model) throw new Error(nls.localize('cobol-studio/unsaved/notText', 'it did not open as text'));
    if (model.getValue() === text) return;

    if (isOnDisk && hash(model.getValue()) !== savedHash) {
      const changed = nls.localize(
        'cobol-studio/unsaved/changed',
        '{0} has changed on disk since you edited it. The editor shows your text, and Undo shows the file.',
        name,
      );
      void this.messages.warn(changed);
    }
    replaceText(model, text);
  }
}

/** What does not fit is kept by name, the longest first, so that the user hears of it. */
function keep(key: string, edits: readonly UnsavedEdit[]): void {
  const longestFirst = [...edits].sort((one, other) => (other.text?.length ?? 0) - (one.text?.length ?? 0));
  for (let dropped = 0; dropped <= edits.length; dropped++) {
    const kept = longestFirst.map((edit, index) => (index < dropped ? { uri: edit.uri } : edit));
    try {
      sessionStorage.setItem(key, JSON.stringify(kept));
      return;
    } catch {
      // The quota is exceeded.
    }
  }
}

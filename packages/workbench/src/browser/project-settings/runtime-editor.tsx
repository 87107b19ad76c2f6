import { codicon, type Message, type Navigatable, ReactWidget, type SaveableSource } from '@theia/core/lib/browser';
import { nls, type Reference, type URI } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import type { RuntimeDocument } from './runtime-document';
import { RuntimeForm } from './runtime-form';

/** The tab of the form for a COBOL85.CBR. */
export class RuntimeEditor extends ReactWidget implements SaveableSource, Navigatable {
  static readonly factoryId = 'cobol-runtime-editor';
  readonly saveable: MonacoEditorModel;

  constructor(
    private readonly uri: URI,
    reference: Reference<MonacoEditorModel>,
    private readonly document: RuntimeDocument,
    private readonly openAsText: () => void,
  ) {
    super();
    this.id = `${RuntimeEditor.factoryId}:${uri}`;
    this.addClass(RuntimeEditor.factoryId);
    this.node.tabIndex = -1;
    this.scrollOptions = undefined;
    Object.assign(this.title, {
      // Two tabs of one name would both be lengthened by their paths.
      label: nls.localize('cobol-studio/project-settings/formTab', '{0} (Form)', uri.path.base),
      caption: uri.path.fsPath(),
      iconClass: codicon('settings'),
      closable: true,
    });

    const model = (this.saveable = reference.object);
    // Theia would open a text editor as soon as the form changed something.
    model.suppressOpenEditorWhenDirty = true;
    this.toDispose.pushAll([
      reference,
      { dispose: () => (model.suppressOpenEditorWhenDirty = false) },
      model.onDidChangeContent(() => document.parse()),
      model.onModelWillSaveModel(() => this.finishTyping()),
      document.onDidChange(() => this.update()),
    ]);
    document.parse();
  }

  getResourceUri(): URI {
    return this.uri;
  }

  createMoveToUri(resourceUri: URI): URI {
    return resourceUri;
  }

  protected override onActivateRequest(message: Message): void {
    super.onActivateRequest(message);
    if (!this.node.contains(this.node.ownerDocument.activeElement)) this.node.focus();
  }

  protected render(): React.ReactNode {
    const { content } = this.document;
    return (
      content && (
        <RuntimeForm
          content={content}
          isReadOnly={Boolean(this.saveable.readOnly)}
          edit={edit => this.document.edit(edit)}
          openAsText={this.openAsText}
        />
      )
    );
  }

  private finishTyping(): Promise<void> {
    const field = this.node.querySelector<HTMLElement>('[data-kept-on-blur]:focus');
    field?.blur();
    field?.focus();
    return this.document.settle();
  }
}

import { JsonSchemaDataStore } from '@theia/core/lib/browser/json-schema-store';
import { DisposableCollection, type URI } from '@theia/core/lib/common';
import type { IJSONSchema } from '@theia/core/lib/common/json-schema';
import { injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { HostedPluginSupport } from '@theia/plugin-ext/lib/hosted/browser/hosted-plugin';

const jsonLanguages = ['json', 'jsonc'];

/** Theia reads its own keymaps.json as a document, which would start the JSON language server in every window. */
@injectable()
export class JsonHelpOnDemand extends HostedPluginSupport {
  override async activateByLanguage(languageId: string): Promise<void> {
    if (jsonLanguages.includes(languageId)) await untilAnEditorShows(languageId);
    return super.activateByLanguage(languageId);
  }
}

function untilAnEditorShows(languageId: string): Promise<void> {
  return new Promise(resolve => {
    const listeners = new DisposableCollection();
    const check = () => {
      if (!monaco.editor.getEditors().some(editor => editor.getModel()?.getLanguageId() === languageId)) return;
      listeners.dispose();
      resolve();
    };
    const follow = (editor: monaco.editor.ICodeEditor) =>
      listeners.pushAll([editor.onDidChangeModel(check), editor.onDidChangeModelLanguage(check)]);
    monaco.editor.getEditors().forEach(follow);
    listeners.push(monaco.editor.onDidCreateEditor(follow));
    check();
  });
}

/** The schemas of the settings are megabytes of text, and change several times during a start. */
@injectable()
export class SchemasOnDemand extends JsonSchemaDataStore {
  private readonly schemas = new Map<string, IJSONSchema | string>();

  override hasSchema(uri: URI): boolean {
    return this.schemas.has(uri.toString());
  }

  override getSchema(uri: URI): string | undefined {
    const schema = this.schemas.get(uri.toString());
    return typeof schema === 'object' ? JSON.stringify(schema) : schema;
  }

  override setSchema(uri: URI, schema: IJSONSchema | string): void {
    this.schemas.set(uri.toString(), schema);
    this.notifySchemaUpdate(uri);
  }

  override deleteSchema(uri: URI): void {
    if (this.schemas.delete(uri.toString())) this.notifySchemaUpdate(uri);
  }
}

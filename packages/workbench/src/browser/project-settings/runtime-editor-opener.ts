import { type NavigatableWidgetOptions, NavigatableWidgetOpenHandler } from '@theia/core/lib/browser';
import { nls, URI } from '@theia/core/lib/common';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, type EditorOpenerOptions } from '@theia/editor/lib/browser';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { ProjectSettingsService } from '../../common/project-settings/project-settings-service';
import { RuntimeDocument } from './runtime-document';
import { RuntimeEditor } from './runtime-editor';

const aboveTextEditor = 500;

@injectable()
export class RuntimeEditorOpener extends NavigatableWidgetOpenHandler<RuntimeEditor> {
  @inject(MonacoTextModelService) private readonly models!: MonacoTextModelService;
  @inject(EditorManager) private readonly editors!: EditorManager;
  @inject(EncodingService) private readonly encodings!: EncodingService;
  @inject(ProjectSettingsService) private readonly service!: ProjectSettingsService;

  readonly id = RuntimeEditor.factoryId;
  readonly label = nls.localize('cobol-studio/project-settings/runtimeTitle', 'Runtime environment');

  /** A search result or a problem leads to a line, which only the text has. */
  canHandle(uri: URI, options?: EditorOpenerOptions): number {
    const isRuntimeFile = uri.scheme === 'file' && /^COBOL(85)?\.CBR$/i.test(uri.path.base);
    return isRuntimeFile && !options?.selection && !uri.fragment ? aboveTextEditor : 0;
  }

  async createWidget(options: NavigatableWidgetOptions): Promise<RuntimeEditor> {
    const uri = new URI(options.uri);
    const reference = await this.models.createModelReference(uri);
    const document = new RuntimeDocument(reference.object, this.service, this.encodings);
    return new RuntimeEditor(uri, reference, document, () => this.editors.open(uri));
  }
}

import { codicon } from '@theia/core/lib/browser';
import { CancellationToken, nls, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import debounce from '@theia/core/shared/lodash.debounce';
import { SymbolKinds, type DocumentSymbol } from '@theia/monaco-editor-core/esm/vs/editor/common/languages';
import { ILanguageFeaturesService } from '@theia/monaco-editor-core/esm/vs/editor/common/services/languageFeatures';
import { StandaloneServices } from '@theia/monaco-editor-core/esm/vs/editor/standalone/browser/standaloneServices';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { KeptAnswer } from '../../common/kept-answer';
import { WorkspaceProjects } from '../building/workspace-projects';
import type { Item, ItemAction } from '../item-views/item';
import { ItemView } from '../item-views/item-view';
import { ProjectActions } from './project-actions';
import { ProjectItems, type Part } from './project-items';
import { noProjectsText } from './project-labels';

const typingPauseMs = 400;

const symbolProviders = () => StandaloneServices.get(ILanguageFeaturesService).documentSymbolProvider;

function itemOfSymbol(uri: URI, symbol: DocumentSymbol, isOutermost = false): Item<Part> {
  const { name, detail, kind, selectionRange, children = [] } = symbol;
  return {
    key: name,
    label: name,
    description: detail,
    icon: codicon(SymbolKinds.toIcon(kind).id),
    uri,
    opens: { uri, line: selectionRange.startLineNumber, column: selectionRange.startColumn },
    startsExpanded: isOutermost,
    children: children.length > 0 ? () => children.map(child => itemOfSymbol(uri, child)) : undefined,
  };
}

/** Projects and their files, with the programs, data and paragraphs of each source, as the language server reads them. */
@injectable()
export class StructureView extends ItemView<Part> {
  @inject(WorkspaceProjects) private readonly workspace!: WorkspaceProjects;
  @inject(ProjectItems) private readonly projectItems!: ProjectItems;
  @inject(ProjectActions) private readonly projectActions!: ProjectActions;
  @inject(MonacoTextModelService) private readonly models!: MonacoTextModelService;
  @inject(MonacoWorkspace) private readonly documents!: MonacoWorkspace;

  private readonly structures = new Map<string, KeptAnswer<Item<Part>[]>>();

  constructor() {
    super({
      id: 'cobol-structure',
      label: nls.localize('cobol-studio/views/structure', 'Structure'),
      icon: 'list-tree',
      area: 'left',
      rank: 120,
      emptyText: noProjectsText,
      sharesSelection: true,
    });
  }

  onStart(): void {
    const forgetAll = () => {
      this.structures.clear();
      this.refresh();
    };
    this.workspace.onDidChange(forgetAll);
    symbolProviders().onDidChange(forgetAll);
    const refreshSoon = debounce(() => this.refresh(), typingPauseMs);
    this.documents.onDidChangeTextDocument(({ model }) => {
      this.structures.delete(model.uri);
      refreshSoon();
    });
  }

  protected items(): Promise<Item<Part>[]> {
    return this.projectItems.roots(source => {
      const uri = URI.fromFilePath(source);
      const structure = this.structures.get(uri.toString()) ?? new KeptAnswer(() => this.structureOf(uri));
      this.structures.set(uri.toString(), structure);
      return structure.get();
    });
  }

  protected actions(): ItemAction<Part>[] {
    return this.projectActions.all();
  }

  private async structureOf(uri: URI): Promise<Item<Part>[]> {
    const reference = await this.models.createModelReference(uri);
    try {
      const model = reference.object.textEditorModel;
      const [provider] = symbolProviders().ordered(model);
      const symbols = (await provider?.provideDocumentSymbols(model, CancellationToken.None)) ?? [];
      return symbols.map(symbol => itemOfSymbol(uri, symbol, true));
    } finally {
      reference.dispose();
    }
  }
}

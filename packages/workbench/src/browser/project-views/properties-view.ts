import type { Project } from '@cobol-studio/project';
import { ClipboardService } from '@theia/core/lib/browser/clipboard-service';
import { CommandRegistry, nls, SelectionService, URI, UriSelection } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { projectAround } from '../../common/building/project-graph';
import { WorkspaceProjects } from '../building/workspace-projects';
import type { Item, ItemAction } from '../item-views/item';
import { ItemView } from '../item-views/item-view';
import { mainSourceOf } from './project-items';
import { kindLabels } from './project-labels';

type Row = [label: string, value: string | undefined | false];

function section(key: string, label: string, rows: readonly Row[]): Item<string> {
  const children = rows.flatMap(([name, value]) =>
    value ? { key: name, label: name, description: value, tooltip: value, subject: value, tone: 'faint' as const } : [],
  );
  return { key, label, tone: 'strong', startsExpanded: true, children: () => children };
}

/** Facts about the file or project that was last selected, in a view or as an editor. */
@injectable()
export class PropertiesView extends ItemView<string> {
  @inject(SelectionService) private readonly selection!: SelectionService;
  @inject(WorkspaceProjects) private readonly workspace!: WorkspaceProjects;
  @inject(FileService) private readonly fileService!: FileService;
  @inject(ClipboardService) private readonly clipboard!: ClipboardService;
  @inject(CommandRegistry) private readonly commands!: CommandRegistry;

  private uri?: URI;
  private project?: Project;

  constructor() {
    super({
      id: 'cobol-properties',
      label: nls.localize('cobol-studio/properties/title', 'Properties'),
      icon: 'table',
      area: 'bottom',
      rank: 130,
      emptyText: nls.localize('cobol-studio/properties/empty', 'Select a file or a project to see its properties.'),
    });
  }

  onStart(): void {
    this.workspace.onDidChange(() => this.refresh());
    this.selection.onSelectionChanged(selection => {
      const uri = UriSelection.getUri(selection);
      if (uri?.scheme !== 'file' || this.uri?.isEqual(uri)) return;
      this.uri = uri;
      this.refresh();
    });
  }

  protected async items(): Promise<Item<string>[]> {
    const { uri } = this;
    if (!uri || !(await this.fileService.exists(uri))) return [];
    const path = uri.path.fsPath();
    const project = projectAround(path, await this.workspace.projects());
    this.project = project;
    const ofProject = project ? [await this.projectSection(project)] : [];
    return project?.folder === path ? ofProject : [await this.fileSection(uri), ...ofProject];
  }

  protected actions(): ItemAction<string>[] {
    return [
      {
        id: 'copy',
        label: nls.localizeByDefault('Copy Value'),
        group: '1_value',
        prepare: value => value !== undefined && (() => this.clipboard.writeText(value)),
      },
      {
        id: 'editProject',
        label: nls.localize('cobol-studio/views/projectProperties', 'Project Properties'),
        group: '2_project',
        icon: 'settings-gear',
        prepare: () => {
          const folder = this.project && URI.fromFilePath(this.project.folder);
          return folder && (() => this.commands.executeCommand('cobol.project.properties', folder));
        },
      },
    ];
  }

  private async fileSection(uri: URI): Promise<Item<string>> {
    const path = uri.path.fsPath();
    const { isFile, isReadonly, size, mtime } = await this.fileService.resolve(uri, { resolveMetadata: true });
    const scanned = (await this.workspace.files()).find(file => file.path === path);
    const content = scanned && (await this.fileService.read(uri, { autoGuessEncoding: true }).catch(() => undefined));
    const locale = nls.locale ?? 'en';
    return section('file', uri.path.base, [
      [nls.localize('cobol-studio/properties/location', 'Location'), path],
      [nls.localize('cobol-studio/properties/defines', 'Defines'), scanned?.defines.join(', ')],
      [nls.localize('cobol-studio/properties/size', 'Size in bytes'), isFile && size.toLocaleString(locale)],
      [nls.localize('cobol-studio/properties/encoding', 'Encoding'), content?.encoding],
      [nls.localize('cobol-studio/properties/modified', 'Modified'), new Date(mtime).toLocaleString(locale)],
      [nls.localize('cobol-studio/properties/readOnly', 'Read-only'), isReadonly && nls.localizeByDefault('Yes')],
    ]);
  }

  private async projectSection(project: Project): Promise<Item<string>> {
    const { name, kind, effective } = project;
    const paths = (list: readonly (string | undefined)[]) =>
      list.flatMap(path => (path === undefined ? [] : this.workspace.shortPath(path))).join(', ');
    const hasCode = kind !== 'resource';
    const main = mainSourceOf(project, await this.workspace.files()) ?? project.main;
    return section('project', nls.localize('cobol-studio/build/project', 'Project {0}', name), [
      [nls.localize('cobol-studio/properties/kind', 'Kind'), kindLabels[kind]],
      [nls.localize('cobol-studio/properties/projectFile', 'Project file'), project.file],
      [nls.localize('cobol-studio/properties/solution', 'Solution'), paths([project.solution])],
      [nls.localize('cobol-studio/properties/target', 'Target'), kind === 'executable' && project.target],
      [nls.localize('cobol-studio/properties/main', 'Main'), paths([main])],
      [nls.localize('cobol-studio/properties/mode', 'Build mode'), hasCode && effective.mode],
      [nls.localize('cobol-studio/properties/toolchain', 'Toolchain'), hasCode && effective.toolchain],
      [nls.localize('cobol-studio/properties/dialect', 'Dialect'), effective.dialect],
      [nls.localize('cobol-studio/properties/options', 'Compile options'), effective.options.join(', ')],
      [
        nls.localize('cobol-studio/project-settings/debugOptions', 'Options for debug builds'),
        hasCode && effective.debugOptions.join(', '),
      ],
      [nls.localize('cobol-studio/properties/encoding', 'Encoding'), effective.encoding],
      [nls.localize('cobol-studio/properties/copybookFolders', 'Copybook folders'), paths(effective.copybookFolders)],
      [nls.localize('cobol-studio/views/references', 'References'), paths(project.references.map(each => each.path))],
      [nls.localize('cobol-studio/properties/precompiler', 'Precompiler'), effective.precompiler?.command],
    ]);
  }
}

import type { Dependency } from '@cobol-studio/project';
import { codicon } from '@theia/core/lib/browser';
import { nls } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { BuildServer } from '../../common/building/build-server';
import { WorkspaceProjects } from '../building/workspace-projects';
import type { Item, ItemAction } from '../item-views/item';
import { ItemView } from '../item-views/item-view';
import { ProjectActions } from './project-actions';
import { ProjectItems, type Part } from './project-items';
import { noProjectsText, notFoundLabel } from './project-labels';

/** Projects and their files, with what each source copies and calls. A source is analysed only while it is expanded. */
@injectable()
export class DependencyView extends ItemView<Part> {
  @inject(WorkspaceProjects) private readonly workspace!: WorkspaceProjects;
  @inject(ProjectItems) private readonly projectItems!: ProjectItems;
  @inject(ProjectActions) private readonly projectActions!: ProjectActions;
  @inject(BuildServer) private readonly server!: BuildServer;

  constructor() {
    super({
      id: 'cobol-dependency',
      label: nls.localize('cobol-studio/views/dependency', 'Dependency'),
      icon: 'type-hierarchy-sub',
      area: 'left',
      rank: 110,
      emptyText: noProjectsText,
      sharesSelection: true,
    });
  }

  onStart(): void {
    this.workspace.onDidChange(() => this.refresh());
  }

  protected items(): Promise<Item<Part>[]> {
    return this.projectItems.roots(source => this.dependenciesOf(source));
  }

  protected actions(): ItemAction<Part>[] {
    return this.projectActions.all();
  }

  private async dependenciesOf(source: string): Promise<Item<Part>[]> {
    const [found] = await this.server.dependencies(source, await this.workspace.overridesFor([source]));
    const items = [
      ...(found?.copybooks ?? []).map(copybook => this.copybook(copybook)),
      ...(found?.callees ?? []).map(callee => this.callee(callee)),
      ...(found?.classes ?? []).map(used =>
        this.definition(used, used.isParent ? 'INHERITS' : 'CLASS', 'symbol-class'),
      ),
      ...(found?.methods ?? []).map(method =>
        this.definition(method, method.line ? 'METHOD' : 'PROTOTYPE', 'symbol-method'),
      ),
    ];
    const label = nls.localize('cobol-studio/views/noDependencies', 'Copies and calls nothing');
    return items.length > 0 ? items : [{ key: 'none', label, tone: 'faint' }];
  }

  private copybook({ name, file }: Dependency): Item<Part> {
    if (file !== undefined) return { ...this.projectItems.file(file), description: 'COPY', subject: undefined };
    return { key: name, label: name, description: `COPY · ${notFoundLabel}`, icon: codicon('error'), tone: 'error' };
  }

  private definition({ name, file, line }: Dependency & { line?: number }, relation: string, icon: string): Item<Part> {
    const row = { key: `${relation} ${name}`, label: name, icon: codicon(icon) };
    if (file === undefined) return { ...row, description: `${relation} · ${notFoundLabel}`, tone: 'error' };
    const { label, uri } = this.projectItems.file(file);
    const description = line ? relation : `${relation} · ${label}`;
    return { ...row, description, opens: uri && { uri, line } };
  }

  private callee({ name, file }: Dependency): Item<Part> {
    const icon = codicon('call-outgoing');
    if (file === undefined) {
      // It may be a built-in routine, or lie in a linking file.
      const description = `CALL · ${nls.localize('cobol-studio/views/noSource', 'no source')}`;
      return { key: name, label: name, description, icon, tone: 'faint' };
    }
    const item = this.projectItems.file(file);
    return { ...item, key: name, label: name, description: `CALL · ${item.label}`, icon, subject: undefined };
  }
}

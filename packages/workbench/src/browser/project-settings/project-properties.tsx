import type { Project } from '@cobol-studio/project';
import { ApplicationShell, NavigatableWidget } from '@theia/core/lib/browser';
import { MessageService, nls, QuickInputService, SelectionService, URI, UriSelection } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { EditorManager } from '@theia/editor/lib/browser';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { ProjectSettingsService } from '../../common/project-settings/project-settings-service';
import { FormDialog } from '../forms/form-dialog';
import { localizeOptionHelp } from '../forms/project-messages';
import { kindNames } from '../forms/setting-choices';
import { Wizards } from '../wizards/wizards';
import { PropertiesForm, type Sequel } from './properties-form';

/** Shows or converts the project around a URI; without one, the project that the user is working in. */
@injectable()
export class ProjectProperties {
  @inject(ProjectSettingsService) private readonly service!: ProjectSettingsService;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;
  @inject(SelectionService) private readonly selection!: SelectionService;
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;
  @inject(EditorManager) private readonly editors!: EditorManager;
  @inject(QuickInputService) private readonly quickInput!: QuickInputService;
  @inject(MessageService) private readonly messages!: MessageService;
  @inject(Wizards) private readonly wizards!: Wizards;

  async show(uri?: URI): Promise<void> {
    const project = await this.findProject(uri);
    if (!project || (await this.isBeingEdited(project))) return;
    const subject = {
      project,
      solution: project.solution === undefined ? undefined : await this.service.projectOf(project.solution),
      others: await this.workspaceProjects(),
      optionHelp: (await this.service.compileOptionHelp()).map(localizeOptionHelp),
    };
    const title = nls.localize('cobol-studio/project-settings/title', 'Properties of {0}', project.name);
    const sequel = await new FormDialog<Sequel>(title, close => (
      <PropertiesForm subject={subject} service={this.service} close={close} />
    )).open();
    if (sequel === 'convert') await this.convert(URI.fromFilePath(project.folder));
    if (sequel === 'open-as-text') {
      const line = project.problems.find(({ file }) => file === project.file)?.line ?? 1;
      await this.editors.open(URI.fromFilePath(project.file), {
        selection: { start: { line: line - 1, character: 0 } },
      });
    }
  }

  async convert(uri?: URI): Promise<void> {
    const project = await this.findProject(uri);
    if (project?.format === 'cobol-studio') {
      this.messages.info(
        nls.localize(
          'cobol-studio/project-settings/notImported',
          '{0} is not a NetCOBOL Studio project, so there is nothing to convert.',
          project.name,
        ),
      );
    } else if (project && (await this.wizards.convert(project.name, project.folder))) {
      await this.show(URI.fromFilePath(project.folder));
    }
  }

  /** The form shows what is on disk, and would be at odds with unsaved text. */
  private async isBeingEdited({ file }: Project): Promise<boolean> {
    const uri = URI.fromFilePath(file);
    const editor = this.editors.all.find(each => each.saveable.dirty && each.getResourceUri()?.isEqual(uri));
    if (!editor) return false;
    await this.shell.revealWidget(editor.id);
    this.messages.warn(nls.localize('cobol-studio/project-settings/unsaved', 'Save {0} first.', uri.path.base));
    return true;
  }

  private async findProject(given?: URI): Promise<Project | undefined> {
    const uri =
      given ??
      UriSelection.getUri(this.selection.selection) ??
      NavigatableWidget.getUri(this.shell.getCurrentWidget('main'));
    const around = uri?.scheme === 'file' ? await this.service.projectOf(uri.path.fsPath()) : undefined;
    if (around) return around;
    const projects = await (given ? this.service.projectsUnder([given.path.fsPath()]) : this.workspaceProjects());
    if (projects.length === 0)
      this.messages.info(
        nls.localize(
          'cobol-studio/project-settings/noProject',
          'There is no project here. Create one with File > New.',
        ),
      );
    if (projects.length <= 1) return projects.at(0);
    const items = projects.map(project => ({ label: project.name, description: kindNames[project.kind], project }));
    return (
      await this.quickInput.showQuickPick(items, {
        placeholder: nls.localize('cobol-studio/project-settings/chooseProject', 'Choose a project'),
      })
    )?.project;
  }

  private workspaceProjects(): Promise<Project[]> {
    return this.service.projectsUnder(this.workspace.tryGetRoots().map(({ resource }) => resource.path.fsPath()));
  }
}

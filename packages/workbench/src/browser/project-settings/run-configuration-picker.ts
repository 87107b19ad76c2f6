import { nls, QuickInputService } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { ProjectSettingsService } from '../../common/project-settings/project-settings-service';

@injectable()
export class RunConfigurationPicker {
  @inject(ProjectSettingsService) private readonly service!: ProjectSettingsService;
  @inject(QuickInputService) private readonly quickInput!: QuickInputService;

  private readonly lastChoices = new Map<string, string>();

  /** Asks only where the project has several, and gives no name otherwise. Undefined if the user backs out. */
  async choose(projectFolder: string): Promise<{ name?: string } | undefined> {
    const project = await this.executableAt(projectFolder);
    const configurations = project?.settings.runConfigurations ?? [];
    if (!project || configurations.length < 2) return {};
    const items = configurations.map(run => ({ label: run.name, description: run.arguments?.join(' ') }));
    const chosen = await this.quickInput.showQuickPick(items, {
      placeholder: nls.localize(
        'cobol-studio/project-settings/chooseRun',
        'Choose a run configuration of {0}',
        project.name,
      ),
      activeItem: items.find(({ label }) => label === this.lastChoices.get(project.folder)),
    });
    if (chosen) this.lastChoices.set(project.folder, chosen.label);
    return chosen && { name: chosen.label };
  }

  private async executableAt(folder: string) {
    const project = await this.service.projectOf(folder);
    if (project?.kind !== 'solution') return project;
    const folders = project.main === undefined ? project.projects.map(({ path }) => path) : [project.main];
    const members = await Promise.all(folders.map(member => this.service.projectOf(member)));
    const executables = members.filter(member => member?.kind === 'executable');
    return executables.length === 1 ? executables[0] : undefined;
  }
}

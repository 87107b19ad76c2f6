import type { NewFile, NewRequest, ProjectKind } from '@cobol-studio/project';
import { MessageService, nls, URI } from '@theia/core/lib/common';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { EditorManager } from '@theia/editor/lib/browser';
import { FileDialogService } from '@theia/filesystem/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { ProjectSettingsService } from '../../common/project-settings/project-settings-service';
import { WizardService } from '../../common/wizards/wizard-service';
import { FormDialog } from '../forms/form-dialog';
import type { Created } from './code-fields';
import { ConversionWizard } from './conversion-wizard';
import { FileWizard } from './file-wizard';
import { FolderOpener } from './folder-opener';
import { ProjectWizard } from './project-wizard';

export const isFileKind = (kind?: NewRequest['kind']): kind is NewFile['kind'] =>
  kind === 'source' || kind === 'class' || kind === 'copybook';

/** Shows the wizards, and opens what they made. */
@injectable()
export class Wizards {
  @inject(WizardService) private readonly service!: WizardService;
  @inject(ProjectSettingsService) private readonly projects!: ProjectSettingsService;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;
  @inject(FileService) private readonly files!: FileService;
  @inject(FileDialogService) private readonly fileDialog!: FileDialogService;
  @inject(EnvVariablesServer) private readonly environment!: EnvVariablesServer;
  @inject(EditorManager) private readonly editors!: EditorManager;
  @inject(MessageService) private readonly messages!: MessageService;
  @inject(FolderOpener) private readonly folders!: FolderOpener;

  /** `near` is the folder to propose, or a file in it. */
  async newProject(title: string, kind?: ProjectKind, near?: URI): Promise<void> {
    const folder = await this.proposeFolder(near);
    const existing = await this.projects.projectsUnder(
      this.workspace.tryGetRoots().map(({ resource }) => resource.path.fsPath()),
    );
    const created = await new FormDialog<Created>(title, close => (
      <ProjectWizard
        kind={kind}
        folder={folder}
        existing={existing}
        service={this.service}
        browse={from => this.browse(from)}
        close={close}
      />
    )).open();
    if (created) await this.showProject(created);
  }

  async newFile(title: string, kind: NewFile['kind'], near?: URI): Promise<void> {
    const folder = await this.proposeFolder(near);
    const created = await new FormDialog<Created>(title, close => (
      <FileWizard kind={kind} folder={folder} service={this.service} browse={from => this.browse(from)} close={close} />
    )).open();
    if (created) await this.editors.open(URI.fromFilePath(created.file));
  }

  /** True if the NetCOBOL Studio project in this folder was converted. */
  async convert(name: string, folder: string): Promise<boolean> {
    const title = nls.localize('cobol-studio/wizards/convertTitle', 'Convert {0}', name);
    const dialog = new FormDialog<true>(title, close => (
      <ConversionWizard folder={folder} service={this.service} close={close} />
    ));
    return (await dialog.open()) ?? false;
  }

  private async showProject({ request, file: path }: Created): Promise<void> {
    const folder = URI.fromFilePath(request.folder).resolve(request.name).normalizePath();
    const file = URI.fromFilePath(path);
    if (!this.workspace.opened || this.folders.isInWorkspace(folder)) return this.folders.open(folder, file);
    await this.editors.open(file);
    const open = nls.localizeByDefault('Open Folder');
    const message = nls.localize(
      'cobol-studio/wizards/outside',
      'The new project lies outside the folder that is open.',
    );
    this.messages.info(message, open).then(answer => (answer === open ? this.folders.open(folder, file) : undefined));
  }

  private async proposeFolder(near?: URI): Promise<string> {
    const stat = near?.scheme === 'file' ? await this.statOf(near) : undefined;
    const nearby = stat?.isDirectory ? stat.resource : stat?.resource.parent;
    const folder =
      nearby ?? this.workspace.tryGetRoots()[0]?.resource ?? new URI(await this.environment.getHomeDirUri());
    return folder.path.fsPath();
  }

  private async browse(from: string): Promise<string | undefined> {
    const props = {
      title: nls.localize('cobol-studio/wizards/chooseLocation', 'Choose a Location'),
      canSelectFiles: false,
      canSelectFolders: true,
    };
    const chosen = await this.fileDialog.showOpenDialog(props, await this.statOf(URI.fromFilePath(from)));
    return chosen?.path.fsPath();
  }

  private statOf(uri: URI) {
    return this.files.resolve(uri).catch(() => undefined);
  }
}

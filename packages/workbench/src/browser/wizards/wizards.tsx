import type { NewFile, NewProject, ProjectKind } from '@cobol-studio/project';
import { MessageService, nls, URI } from '@theia/core/lib/common';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { EditorManager } from '@theia/editor/lib/browser';
import { FileDialogService } from '@theia/filesystem/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { CorbaService } from '../../common/corba/corba-service';
import { ProjectSettingsService } from '../../common/project-settings/project-settings-service';
import { type WizardRequest, WizardService } from '../../common/wizards/wizard-service';
import { FormDialog } from '../forms/form-dialog';
import { ConversionWizard } from './conversion-wizard';
import { CorbaProjectWizard, type NewCorbaProject } from './corba/corba-project-wizard';
import type { IdlSources } from './corba/idl-fields';
import { IdlFileWizard, StubsWizard } from './corba/idl-wizards';
import type { Created } from './creation-wizard';
import { FileWizard } from './file-wizard';
import { FolderOpener } from './folder-opener';
import { ProjectWizard } from './project-wizard';

type FileKind = NewFile['kind'] | 'idl' | 'corba-stubs';

const fileKinds: readonly FileKind[] = ['source', 'class', 'copybook', 'idl', 'corba-stubs'];

export const isFileKind = (kind?: WizardRequest['kind']): kind is FileKind => fileKinds.some(each => each === kind);

/** Shows the wizards, and opens what they made. */
@injectable()
export class Wizards {
  @inject(WizardService) private readonly service!: WizardService;
  @inject(ProjectSettingsService) private readonly projects!: ProjectSettingsService;
  @inject(CorbaService) private readonly corba!: CorbaService;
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
    const existing = await this.projects.projectsUnder(this.roots());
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

  async newCorbaProject(title: string, kind: NewCorbaProject['kind'], near?: URI): Promise<void> {
    const [props, idl] = await Promise.all([this.commonProps(near), this.idlSources()]);
    const created = await new FormDialog<Created<NewCorbaProject>>(title, close => (
      <CorbaProjectWizard {...props} kind={kind} idl={idl} close={close} />
    )).open();
    if (created) await this.showProject(created);
  }

  async newFile(title: string, kind: FileKind, near?: URI): Promise<void> {
    const props = await this.commonProps(near);
    const idl = kind === 'corba-stubs' ? await this.idlSources() : undefined;
    const idlFile = near?.path.ext.toLowerCase() === '.idl' ? near.path.fsPath() : (idl?.files.at(0) ?? '');
    const created = await new FormDialog<Created<unknown>>(title, close => {
      if (kind === 'idl') return <IdlFileWizard {...props} close={close} />;
      if (kind === 'corba-stubs') return idl && <StubsWizard {...props} idl={idl} idlFile={idlFile} close={close} />;
      return <FileWizard {...props} kind={kind} close={close} />;
    }).open();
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

  private async showProject({ request, file: path }: Created<Pick<NewProject, 'folder' | 'name'>>): Promise<void> {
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

  private roots(): string[] {
    return this.workspace.tryGetRoots().map(({ resource }) => resource.path.fsPath());
  }

  private async commonProps(near?: URI) {
    return {
      folder: await this.proposeFolder(near),
      service: this.service,
      browse: (from: string) => this.browse(from),
    };
  }

  private async idlSources(): Promise<IdlSources> {
    return {
      files: await this.corba.idlFilesUnder(this.roots()),
      service: this.corba,
      browse: from => this.browseIdl(from),
    };
  }

  private async browseIdl(from: string): Promise<string | undefined> {
    const props = {
      title: nls.localize('cobol-studio/corba/chooseIdl', 'Choose an IDL File'),
      filters: { IDL: ['idl'] },
    };
    const folder = await this.proposeFolder(from ? URI.fromFilePath(from) : undefined);
    const chosen = await this.fileDialog.showOpenDialog(props, await this.statOf(URI.fromFilePath(folder)));
    return chosen?.path.fsPath();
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

import { ApplicationShell } from '@theia/core/lib/browser';
import {
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  MessageService,
  nls,
  SelectionService,
  URI,
  UriSelection,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { FileDialogService } from '@theia/filesystem/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { NavigatorContextMenu } from '@theia/navigator/lib/browser/navigator-contribution';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { MigrationService } from '../../common/migration/migration-service';
import { FormDialog } from '../forms/form-dialog';
import { cobolMenu } from '../launch/launch-contribution';
import { DataMigrationForm } from './data-migration-form';
import { MigrationForm, type Previewed } from './migration-form';
import { MigrationView } from './migration-view';

const sourcesTitle = nls.localize('cobol-studio/migration/sourcesTitle', 'Migrate from Micro Focus');
const dataTitle = nls.localize('cobol-studio/migration/dataTitle', 'Migrate a Micro Focus Data File');

@injectable()
export class MigrationContribution implements CommandContribution, MenuContribution {
  @inject(MigrationService) private readonly service!: MigrationService;
  @inject(MigrationView) private readonly view!: MigrationView;
  @inject(SelectionService) private readonly selection!: SelectionService;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;
  @inject(FileService) private readonly files!: FileService;
  @inject(FileDialogService) private readonly fileDialog!: FileDialogService;
  @inject(MessageService) private readonly messages!: MessageService;
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;

  registerCommands(commands: CommandRegistry): void {
    commands.registerCommand(
      { id: 'cobol.migrate', category: 'COBOL', label: `${sourcesTitle}...` },
      { execute: () => this.migrateSources() },
    );
    commands.registerCommand(
      { id: 'cobol.migrateData', category: 'COBOL', label: `${dataTitle}...` },
      { execute: () => this.migrateData() },
    );
  }

  registerMenus(menus: MenuModelRegistry): void {
    const sources = { commandId: 'cobol.migrate', label: `${sourcesTitle}...`, order: '1' };
    menus.registerMenuAction([...cobolMenu, '8_migration'], sources);
    menus.registerMenuAction([...cobolMenu, '8_migration'], {
      commandId: 'cobol.migrateData',
      label: `${dataTitle}...`,
      order: '2',
    });
    menus.registerMenuAction(NavigatorContextMenu.COMPARE, { ...sources, order: 'z' });
  }

  private selected(): URI | undefined {
    const uri = UriSelection.getUri(this.selection.selection);
    return uri?.scheme === 'file' ? uri : undefined;
  }

  private async migrateSources(): Promise<void> {
    const uri = this.selected() ?? this.workspace.tryGetRoots().at(0)?.resource;
    const folder = uri && ((await this.files.resolve(uri)).isDirectory ? uri : uri.parent);
    const proposed = { path: uri?.path.fsPath() ?? '', output: folder ? `${folder.path.fsPath()}-migrated` : '' };
    // The migration reads the disk.
    await this.shell.saveAll();
    const previewed = await new FormDialog<Previewed>(sourcesTitle, close => (
      <MigrationForm
        proposed={proposed}
        service={this.service}
        browse={from => this.browse(from, 'folder')}
        close={close}
      />
    )).open();
    if (previewed) await this.view.present(previewed.request, previewed.report);
  }

  private async migrateData(): Promise<void> {
    const uri = this.selected();
    const input = uri && (await this.files.resolve(uri)).isFile ? uri.path.fsPath() : '';
    const outcome = await new FormDialog<string>(dataTitle, close => (
      <DataMigrationForm
        input={input}
        service={this.service}
        browse={from => this.browse(from, 'file')}
        close={close}
      />
    )).open();
    if (outcome) void this.messages.info(outcome);
  }

  private async browse(from: string, kind: 'file' | 'folder'): Promise<string | undefined> {
    const isFile = kind === 'file';
    const uri = from ? URI.fromFilePath(from) : undefined;
    const near = uri && (await this.files.resolve(isFile ? uri.parent : uri).catch(() => undefined));
    const props = { title: isFile ? dataTitle : sourcesTitle, canSelectFiles: isFile, canSelectFolders: !isFile };
    const start = near?.isDirectory ? near : this.workspace.tryGetRoots().at(0);
    return (await this.fileDialog.showOpenDialog(props, start))?.path.fsPath();
  }
}

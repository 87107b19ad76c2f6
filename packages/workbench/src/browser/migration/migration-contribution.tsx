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
import { FormDialog as TextsDialog } from '../item-views/form-dialog';
import { messageOf } from '../item-views/item-view';
import { cobolMenu } from '../launch/launch-contribution';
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
      <MigrationForm proposed={proposed} service={this.service} browse={from => this.browse(from)} close={close} />
    )).open();
    if (previewed) await this.view.present(previewed.request, previewed.report);
  }

  private async browse(from: string): Promise<string | undefined> {
    const start = await this.files.resolve(URI.fromFilePath(from)).catch(() => undefined);
    const props = { title: sourcesTitle, canSelectFiles: false, canSelectFolders: true };
    return (await this.fileDialog.showOpenDialog(props, start?.isDirectory ? start : undefined))?.path.fsPath();
  }

  private async migrateData(): Promise<void> {
    const input = this.selected()?.path.fsPath() ?? '';
    const formats = {
      fixed: nls.localize('cobol-studio/migration/fixed', 'Sequential, fixed length'),
      line: nls.localize('cobol-studio/migration/line', 'Line sequential'),
    };
    const request = await new TextsDialog({
      title: dataTitle,
      fields: [
        { name: 'input', label: nls.localize('cobol-studio/migration/dataFile', 'Data file'), value: input },
        {
          name: 'format',
          label: nls.localize('cobol-studio/migration/organization', 'Organization'),
          value: 'fixed',
          choices: formats,
        },
        { name: 'copybook', label: nls.localize('cobol-studio/migration/copybook', 'Original copybook'), value: '' },
        {
          name: 'rules',
          label: nls.localize('cobol-studio/migration/rules', 'Layout rules'),
          hint: nls.localize(
            'cobol-studio/migration/rulesHint',
            'For several records or REDEFINES: NAME WHEN CONDITION, one on each line.',
          ),
          value: '',
          isCode: true,
        },
        {
          name: 'output',
          label: nls.localize('cobol-studio/migration/newFile', 'New file'),
          value: input && `${input}.migrated`,
        },
      ],
      fault: ({ input, copybook, output }) =>
        input && copybook && output
          ? undefined
          : nls.localize('cobol-studio/migration/threePaths', 'Enter the three paths.'),
    }).open();
    if (!request) return;
    try {
      const remarks = await this.service.convertData(request);
      void this.messages.info(
        nls.localize('cobol-studio/migration/dataWritten', '{0} was written. {1}', request.output, remarks),
      );
    } catch (error) {
      void this.messages.error(messageOf(error));
    }
  }
}

import type { ConversionJob, DataFile } from '@cobol-studio/data-tools';
import { nls, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { FileDialogService } from '@theia/filesystem/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { FormDialog } from '../forms/form-dialog';
import { DataWizard } from './conversion/data-wizard';
import { DataSessions } from './data-session';
import type { FormContext } from './settings/form-context';
import { OpenForm } from './settings/open-form';
import { resolvePath, SourceSettings } from './source-settings';

@injectable()
export class DataDialogs {
  @inject(DataSessions) private readonly sessions!: DataSessions;
  @inject(SourceSettings) private readonly sources!: SourceSettings;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;
  @inject(FileService) private readonly files!: FileService;
  @inject(FileDialogService) private readonly fileDialog!: FileDialogService;

  askHowToRead(initial: DataFile): Promise<DataFile | undefined> {
    const title = nls.localize('cobol-studio/data/openTitle', 'Open as Records');
    return this.withContext(context =>
      new FormDialog<DataFile>(title, close => <OpenForm context={context} initial={initial} close={close} />).open(),
    );
  }

  async convert(initial: ConversionJob): Promise<void> {
    const title = nls.localize('cobol-studio/data/convertTitle', 'Convert Data');
    await this.withContext(context =>
      new FormDialog(title, close => <DataWizard context={context} initial={initial} close={close} />).open(),
    );
  }

  async withContext<Result>(action: (context: FormContext) => Promise<Result>): Promise<Result> {
    const root = this.workspace.tryGetRoots()[0]?.resource ?? URI.fromFilePath('/');
    const shorten = (path: string) => root.relative(resolvePath(root, path))?.toString() || path;
    const shown = (uri?: URI) => uri && shorten(uri.path.fsPath());
    const folderOf = (path: string) =>
      this.files.resolve(path ? resolvePath(root, path).parent : root).catch(() => undefined);
    const session = this.sessions.start(root.path.fsPath());
    return action({
      session,
      shorten,
      absolute: path => resolvePath(root, path).path.fsPath(),
      chooseFile: async (title, from) => shown(await this.fileDialog.showOpenDialog({ title }, await folderOf(from))),
      chooseTarget: async (title, from) =>
        shown(
          await this.fileDialog.showSaveDialog(
            { title, inputValue: resolvePath(root, from).path.base },
            await folderOf(from),
          ),
        ),
      settingsOf: (source, isProgram) => this.sources.of(source, isProgram),
    }).finally(() => session.dispose());
  }
}

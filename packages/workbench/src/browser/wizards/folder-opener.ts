import { type FrontendApplicationContribution, LocalStorageService } from '@theia/core/lib/browser';
import { FrontendApplicationStateService } from '@theia/core/lib/browser/frontend-application-state';
import { URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { WorkspaceService } from '@theia/workspace/lib/browser';

const storageKey = 'cobol-studio.fileToOpen.v1';

/** Opens a folder with one of its files in the editor. A change of folder reloads the page, so the file is noted first. */
@injectable()
export class FolderOpener implements FrontendApplicationContribution {
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;
  @inject(EditorManager) private readonly editors!: EditorManager;
  @inject(FileService) private readonly files!: FileService;
  @inject(LocalStorageService) private readonly storage!: LocalStorageService;
  @inject(FrontendApplicationStateService) private readonly state!: FrontendApplicationStateService;

  isInWorkspace(uri: URI): boolean {
    return this.workspace.tryGetRoots().some(({ resource }) => resource.isEqualOrParent(uri));
  }

  async open(folder: URI, file: URI): Promise<void> {
    if (this.isInWorkspace(folder)) return this.openFile(file);
    await this.storage.setData(storageKey, file.toString());
    this.workspace.open(folder, { preserveWindow: true });
  }

  onStart(): void {
    this.state.reachedState('ready').then(() => this.openNotedFile());
  }

  private async openNotedFile(): Promise<void> {
    const noted = await this.storage.getData<string>(storageKey);
    if (noted === undefined) return;
    await this.storage.setData(storageKey, undefined);
    if (this.isInWorkspace(new URI(noted))) await this.openFile(new URI(noted));
  }

  private async openFile(file: URI): Promise<void> {
    if (await this.files.exists(file)) await this.editors.open(file);
  }
}

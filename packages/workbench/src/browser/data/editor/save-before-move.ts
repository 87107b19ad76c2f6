import { ConfirmDialog, type FrontendApplicationContribution } from '@theia/core/lib/browser';
import { nls, type URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { onWillMoveFile } from '../../storage/file-moves';
import { RecordEditorOpener } from './record-editor-opener';

/** Theia carries unsaved text to a file's new name. Changes to records are in a worker, and cannot be carried. */
@injectable()
export class SaveBeforeMove implements FrontendApplicationContribution {
  @inject(FileService) private readonly files!: FileService;
  @inject(RecordEditorOpener) private readonly editors!: RecordEditorOpener;

  initialize(): void {
    onWillMoveFile(this.files, from => this.offerToSave(from));
  }

  private async offerToSave(moving: URI): Promise<void> {
    for (const editor of this.editors.all) {
      const file = editor.getResourceUri();
      if (!editor.saveable.dirty || !moving.isEqualOrParent(file)) continue;
      const save = nls.localizeByDefault('Save');
      const msg = nls.localize(
        'cobol-studio/data/saveBeforeMove',
        'Save the changes to {0} before it is moved? Otherwise they stay in its tab, under the old name.',
        file.path.base,
      );
      const dialog = new ConfirmDialog({ title: save, msg, ok: save, cancel: nls.localizeByDefault("Don't Save") });
      // The editor shows why a save has failed.
      if (await dialog.open()) await editor.saveable.save().catch(() => undefined);
    }
  }
}

import type { URI } from '@theia/core/lib/common';
import type { FileService } from '@theia/filesystem/lib/browser/file-service';

/** Calls the listener when the user has renamed or moved a file or a folder. */
export function onDidMoveFile(files: FileService, listener: (from: URI, to: URI) => void): void {
  // Theia's names for the operations are a const enum, which a bundler cannot read. Only a move leaves its origin empty.
  files.onDidRunOperation(async ({ resource, target }) => {
    if (!target || target.resource.isEqual(resource)) return;
    if (!(await files.exists(resource))) listener(resource, target.resource);
  });
}

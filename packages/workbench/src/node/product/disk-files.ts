import { readdir } from 'node:fs/promises';
import type { URI } from '@theia/core/lib/common';
import { injectable } from '@theia/core/shared/inversify';
import { FileType } from '@theia/filesystem/lib/common/files';
import { DiskFileSystemProvider } from '@theia/filesystem/lib/node/disk-file-system-provider';

/** Lock files and drafts come and go while a folder is listed. Theia would look at each again, and log an error. */
@injectable()
export class DiskFiles extends DiskFileSystemProvider {
  override async readdir(folder: URI): Promise<[string, FileType][]> {
    const entries = await readdir(this.toFilePath(folder), { withFileTypes: true }).catch(() => undefined);
    // Theia knows how to word a failure, and how to follow links.
    if (!entries?.every(entry => entry.isFile() || entry.isDirectory())) return super.readdir(folder);
    return entries.map(entry => [entry.name, entry.isFile() ? FileType.File : FileType.Directory]);
  }
}

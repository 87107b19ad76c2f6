import path from 'node:path';
import type { SourceEncoding, SourceFile } from '@cobol-studio/language';
import type { FileAccess, FolderListing } from '@cobol-studio/project';

/** The editor's texts laid over the disk. A file that has never been saved is listed like any other. */
export class UnsavedFiles implements FileAccess {
  readonly texts = new Map<string, SourceFile>();

  constructor(private readonly disk: FileAccess) {}

  readSource(file: string, expected?: SourceEncoding): SourceFile | undefined {
    return this.texts.get(file) ?? this.disk.readSource(file, expected);
  }

  listFolder(folder: string): FolderListing {
    const listing = this.disk.listFolder(folder);
    const files = new Set(listing.files);
    const folders = new Set(listing.folders);
    for (const file of this.texts.keys()) {
      if (!isInside(folder, file)) continue;
      const [name, ...below] = path.relative(folder, file).split(path.sep);
      (below.length > 0 ? folders : files).add(name);
    }
    return { files: [...files].sort(), folders: [...folders].sort() };
  }
}

export function isInside(folder: string, file: string): boolean {
  return file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** All reading goes through this, so that an editor can supply unsaved text and a build can note what it depends on. */
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { oversizedSource, type SourceEncoding, type SourceFile } from '@cobol-studio/language';
import { kindOfPath } from './paths';
import { FileTooLarge, readText } from './text-files';

export interface FolderListing {
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

export interface FileAccess {
  /** Undefined when there is no such file. */
  readSource(file: string, expected?: SourceEncoding): SourceFile | undefined;
  /** Names in order. Empty when there is no such folder, or it may not be read. */
  listFolder(folder: string): FolderListing;
}

export const diskAccess: FileAccess = {
  readSource(file, expected) {
    try {
      const decoded = readText(file, expected);
      return decoded && { path: file, text: decoded.text, encoding: decoded.encoding, doubt: decoded.doubt };
    } catch (error) {
      if (error instanceof FileTooLarge) return oversizedSource(file);
      throw error;
    }
  },

  listFolder(folder) {
    const listing = { files: [] as string[], folders: [] as string[] };
    for (const entry of entriesOf(folder)) {
      // A link to a folder is not followed, since it may lead back up the tree.
      if (entry.isDirectory()) listing.folders.push(entry.name);
      else if (entry.isFile() || (entry.isSymbolicLink() && kindOfPath(path.join(folder, entry.name)) === 'file')) {
        listing.files.push(entry.name);
      }
    }
    return { files: listing.files.sort(), folders: listing.folders.sort() };
  },
};

function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

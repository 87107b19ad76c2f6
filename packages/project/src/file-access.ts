/** All reading goes through this, so that an editor can supply unsaved text and a build can note what it depends on. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { decodeSource, type SourceFile } from '@cobol-studio/language';
import { ProjectError } from './project-error';

export interface FolderListing {
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

export interface FileAccess {
  /** Undefined when there is no such file. */
  readSource(file: string): SourceFile | undefined;
  /** Names in order. Empty when there is no such folder, or it may not be read. */
  listFolder(folder: string): FolderListing;
}

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR']);

export const diskAccess: FileAccess = {
  readSource(file) {
    try {
      const { text, encoding } = decodeSource(readFileSync(file));
      return { path: file, text, encoding };
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code && ABSENT.has(code)) return undefined;
      throw new ProjectError(`Cannot read ${file}: ${code === 'EACCES' ? 'permission denied' : message}.`);
    }
  },

  listFolder(folder) {
    const listing = { files: [] as string[], folders: [] as string[] };
    for (const entry of entriesOf(folder)) {
      // A link to a folder is not followed, since it may lead back up the tree.
      if (entry.isDirectory()) listing.folders.push(entry.name);
      else if (entry.isFile() || (entry.isSymbolicLink() && isFile(path.join(folder, entry.name)))) {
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

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

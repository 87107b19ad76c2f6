/** Folders that were written on Windows, as they are on this machine. */
import path from 'node:path';
import type { FolderListings } from '../searching/folder-listings';
import { isAbsoluteAnywhere, kindOfPath } from '../paths';

/**
 * The folder that a path means. An absolute path from another machine is known by its end, if that leads from the
 * workspace: with `from` in the same workspace, `C:\work\DATA` is `../data`.
 */
export function localFolder(written: string, from: string, listings: FolderListings): string | undefined {
  if (!isAbsoluteAnywhere(written)) return listings.find(from, written, 'folders');
  if (path.isAbsolute(written) && kindOfPath(written) === 'folder') return path.resolve(written);
  const steps = written.split(/[\\/]/).filter(Boolean);
  for (let start = 1; start < steps.length; start++) {
    const found = listings.find(path.dirname(from), steps.slice(start).join('/'), 'folders');
    if (found) return found;
  }
  return undefined;
}

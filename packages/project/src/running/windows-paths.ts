/** Paths that were written on Windows, as they are on this machine. */
import path from 'node:path';
import type { FolderListings } from '../folder-listings';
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

/** A value that may be a file's path, with options after a comma. One that leads nowhere is left as it is. */
export function localValue(value: string, from: string, listings: FolderListings): string {
  const [written] = value.split(',');
  if (path.sep === '\\' || written === '' || written.startsWith('/')) return value;
  const { dir, base } = path.win32.parse(written);
  const folder = localFolder(dir, from, listings);
  if (folder === undefined) return value;
  const file = listings.find(folder, base) ?? (dir === '' ? undefined : listings.find(folder, base, 'folders'));
  // Without a backslash it may be no path at all, so only a file that exists can change it.
  if (!written.includes('\\') && (file === undefined || file === path.resolve(from, written))) return value;
  return (file ?? path.join(folder, base)) + value.slice(written.length);
}

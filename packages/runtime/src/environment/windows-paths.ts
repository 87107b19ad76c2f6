/** Paths that were written on Windows, as they are on this machine. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';

/** A value that may be a file's path, with options after a comma. One that leads nowhere is left as it is. */
export function localValue(value: string, from: string): string {
  const [written] = value.split(',');
  return localPath(written, from) + value.slice(written.length);
}

/** Either slash divides it, and letter case does not count. Its folder must exist; the file need not. */
export function localPath(written: string, from: string): string {
  if (path.sep === '\\' || written === '' || written.startsWith('/')) return written;
  if (existsSync(path.resolve(from, written))) return written;
  const { root, dir, base } = path.win32.parse(written);
  const steps = dir.slice(root.length).split(/[\\/]/).filter(Boolean);
  const folder = root === '' ? follow(from, steps) : followEnd(path.dirname(from), steps);
  if (folder === undefined) return written;
  const file = entryIn(folder, base);
  if (written.includes('\\')) return file ?? path.join(folder, base);
  // Without a backslash it may be no path at all, so only a file that exists can change it.
  return file !== undefined && statSync(file, { throwIfNoEntry: false })?.isFile() ? file : written;
}

/** An absolute path from another machine is known by its end: in the workspace, `C:\work\DATA` is `data`. */
function followEnd(workspace: string, steps: readonly string[]): string | undefined {
  for (let start = 0; start < steps.length; start++) {
    const found = follow(workspace, steps.slice(start));
    if (found) return found;
  }
  return undefined;
}

function follow(from: string, steps: readonly string[]): string | undefined {
  let folder: string | undefined = from;
  for (const step of steps) folder &&= step === '.' || step === '..' ? path.join(folder, step) : entryIn(folder, step);
  return folder;
}

/** The exact spelling wins over others. */
function entryIn(folder: string, name: string): string | undefined {
  const fold = (text: string) => text.normalize().toUpperCase();
  try {
    const names = readdirSync(folder);
    const found = names.includes(name) ? name : names.find(each => fold(each) === fold(name));
    return found && path.join(folder, found);
  } catch {
    return undefined;
  }
}

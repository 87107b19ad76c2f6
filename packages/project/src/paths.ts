import { statSync } from 'node:fs';
import path from 'node:path';

/** Undefined when nothing can be reached there. */
export function kindOfPath(place: string): 'file' | 'folder' | undefined {
  try {
    const status = statSync(place, { throwIfNoEntry: false });
    return status && (status.isDirectory() ? 'folder' : 'file');
  } catch {
    return undefined;
  }
}

/** The folder itself, then each one above it. */
export function* upwardsFrom(folder: string): Generator<string> {
  yield folder;
  if (path.dirname(folder) !== folder) yield* upwardsFrom(path.dirname(folder));
}

/** As a project file spells it. */
export function portablePath(from: string, to: string): string {
  return path.relative(from, path.resolve(from, to)).split(path.sep).join('/') || '.';
}

export function isAbsoluteAnywhere(written: string): boolean {
  return /^([\\/]|[A-Za-z]:)/.test(written);
}

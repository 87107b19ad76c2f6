/** Where each local file lies on the server. Those of the project keep their names and folders. */
import { createHash } from 'node:crypto';
import path, { posix } from 'node:path';
import type { Inventory } from '@cobol-studio/project';
import { OWN_FOLDER } from '../ssh/remote-folder';

export const BUILD_FOLDER = `${OWN_FOLDER}/build`;

export function shortDigest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 10);
}

/** With `/`, or undefined when the file is not in the folder. */
export function within(folder: string, file: string): string | undefined {
  const steps = path.relative(folder, file).split(path.sep);
  return steps[0] === '..' || path.isAbsolute(steps[0]) || (steps[0].endsWith(':') && path.sep === '\\')
    ? undefined
    : steps.join('/') || '.';
}

export class Layout {
  readonly home: string;
  /** Outermost first, so that a folder within another stays within it. */
  private readonly outsideRoots: string[];

  constructor(readonly inventory: Inventory) {
    this.home = inventory.parts[0].folder;
    const roots = inventory.parts.flatMap(({ folder, copybookFolders, project }) => [
      folder,
      ...copybookFolders,
      ...Object.values(project?.effective.copybookLibraries ?? {}),
    ]);
    const all = [...roots, ...[...inventory.files.keys()].map(file => path.dirname(file))];
    this.outsideRoots = [...new Set(all)].sort((one, other) => one.length - other.length);
  }

  /** Of a file or a folder. */
  nameOf(file: string): string {
    const inside = within(this.home, file);
    if (inside !== undefined) return inside;
    const root = this.outsideRoots.find(each => within(each, file) !== undefined) ?? path.dirname(file);
    const place = shortDigest(path.relative(this.home, root).replaceAll('\\', '/'));
    return posix.join(OWN_FOLDER, 'outside', place, within(root, file) ?? '.');
  }

  holdsAFile(folder: string): boolean {
    return [...this.inventory.files.keys()].some(file => within(folder, file) !== undefined);
  }
}

/** Finds files by name, whatever their letter case. Nothing is listed until it is needed. */
import path from 'node:path';
import type { FileAccess, FolderListing } from './file-access';
import { ProjectError } from './project-error';

const MAX_FOLDERS = 50_000;

export class FolderIndex {
  private readonly listings = new Map<string, FolderListing>();
  private tree?: string[];

  constructor(
    readonly root: string,
    private readonly access: FileAccess,
  ) {}

  filesIn(folder: string): string[] {
    return this.list(folder).files.map(name => path.join(folder, name));
  }

  /** The root and every folder under it, shallowest first, without hidden ones and `node_modules`. */
  folders(): readonly string[] {
    if (this.tree) return this.tree;
    const tree = [this.root];
    for (const folder of tree) {
      const visible = this.list(folder).folders.filter(name => !name.startsWith('.') && name !== 'node_modules');
      for (const name of visible) tree.push(path.join(folder, name));
      if (tree.length > MAX_FOLDERS)
        throw new ProjectError(`${this.root} has more than ${MAX_FOLDERS} folders to search.`);
    }
    return (this.tree = tree);
  }

  /** The same, beginning with those that share most of their path with `folder`. */
  foldersNear(folder: string): string[] {
    const steps = (other: string) =>
      path
        .relative(folder, other)
        .split(path.sep)
        .filter(step => step === '..').length;
    return this.folders()
      .map(other => ({ other, distance: steps(other) }))
      .sort((one, another) => one.distance - another.distance)
      .map(({ other }) => other);
  }

  /** Follows a relative path, written with either kind of slash. The exact spelling wins over others. */
  find(folder: string, relativePath: string): string | undefined {
    const steps = relativePath.split(/[\\/]/).filter(step => step !== '' && step !== '.');
    let found = folder;
    for (const [position, step] of steps.entries()) {
      const names = this.list(found)[position === steps.length - 1 ? 'files' : 'folders'];
      const name =
        step === '..' || names.includes(step) ? step : names.find(each => each.toUpperCase() === step.toUpperCase());
      if (name === undefined) return undefined;
      found = path.join(found, name);
    }
    return found;
  }

  private list(folder: string): FolderListing {
    const listing = this.listings.get(folder) ?? this.access.listFolder(folder);
    this.listings.set(folder, listing);
    return listing;
  }
}

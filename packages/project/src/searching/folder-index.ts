/** The tree of folders under a root, walked once. */
import path from 'node:path';
import type { FileAccess } from '../file-access';
import { FolderListings } from './folder-listings';
import { ProjectError } from '../project-error';

const MAX_FOLDERS = 50_000;

export class FolderIndex extends FolderListings {
  private readonly trees = new Map<string, string[]>();
  private readonly orders = new Map<string, string[]>();

  constructor(
    readonly root: string,
    access: FileAccess,
  ) {
    super(access);
  }

  /** A folder and every folder under it, shallowest first, without hidden ones and `node_modules`. */
  folders(top = this.root): readonly string[] {
    const known = this.trees.get(top);
    if (known) return known;
    const tree = [top];
    for (const folder of tree) {
      for (const below of this.foldersIn(folder)) tree.push(below);
      if (tree.length > MAX_FOLDERS) throw new ProjectError(`${top} has more than ${MAX_FOLDERS} folders to search.`);
    }
    this.trees.set(top, tree);
    return tree;
  }

  /** The file's own folder, then the others of the root, nearest first. */
  *foldersAround(file: string): Generator<string> {
    const beside = path.dirname(file);
    yield beside;
    yield* this.foldersNear(beside).filter(folder => folder !== beside);
  }

  /** Those of the root, beginning with the ones that share most of their path with `folder`. */
  private foldersNear(folder: string): readonly string[] {
    const steps = (other: string) =>
      path
        .relative(folder, other)
        .split(path.sep)
        .filter(step => step === '..').length;
    const order =
      this.orders.get(folder) ??
      this.folders()
        .map(other => ({ other, distance: steps(other) }))
        .sort((one, another) => one.distance - another.distance)
        .map(({ other }) => other);
    this.orders.set(folder, order);
    return order;
  }
}

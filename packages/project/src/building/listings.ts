/** Where the listings of a build go. */
import path from 'node:path';
import type { SourceFolder } from '../source-folder';
import { readBytes, writeDerived } from '../text-files';
import { buildFolderOf, digest } from './build-cache';

export interface Listing {
  readonly text: string;
  /** What PRINT named: empty for the usual folder. */
  readonly folder: string;
}

export class ListingFiles {
  /** The source of each listing. */
  readonly written = new Map<string, string>();

  /** Gives its path, or nothing if this build has already written it. */
  write(source: string, { root, project }: SourceFolder, listing: Listing): string | undefined {
    const chosen = listing.folder || project?.settings.outputFolder;
    const folder = chosen
      ? path.resolve(project?.folder ?? '.', chosen.replaceAll('\\', '/'))
      : path.join(buildFolderOf(root), 'listings');
    const stem = path.join(folder, path.parse(source).name);
    const isTaken = (this.written.get(`${stem}.lst`) ?? source) !== source;
    const file = isTaken ? `${stem}-${digest(source).slice(0, 8)}.lst` : `${stem}.lst`;
    if (this.written.has(file)) return undefined;
    this.written.set(file, source);
    if (readBytes(file)?.toString() !== listing.text) writeDerived(file, listing.text);
    return file;
  }
}

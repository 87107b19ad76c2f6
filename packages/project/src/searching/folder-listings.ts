/** Finds files by name, whatever their letter case. Nothing is listed until it is needed. */
import path from 'node:path';
import type { FileAccess, FolderListing } from '../file-access';

type EntryKind = keyof FolderListing;

export class FolderListings {
  private readonly listings = new Map<string, FolderListing>();
  private readonly spellings = new Map<readonly string[], Map<string, string[]>>();

  constructor(private readonly access: FileAccess) {}

  filesIn(folder: string): string[] {
    return this.list(folder).files.map(name => path.join(folder, name));
  }

  foldersIn(folder: string): string[] {
    const visible = this.list(folder).folders.filter(name => !name.startsWith('.') && name !== 'node_modules');
    return visible.map(name => path.join(folder, name));
  }

  /** Follows a relative path, written with either kind of slash. The exact spelling wins over others. */
  find(folder: string, relativePath: string, kind: EntryKind = 'files'): string | undefined {
    const steps = relativePath.split(/[\\/]/).filter(step => step !== '' && step !== '.');
    let found = folder;
    for (const [position, step] of steps.entries()) {
      const name = step === '..' ? step : this.spell(found, step, position === steps.length - 1 ? kind : 'folders');
      if (name === undefined) return undefined;
      found = path.join(found, name);
    }
    return found;
  }

  private spell(folder: string, name: string, kind: EntryKind): string | undefined {
    const names = this.list(folder)[kind];
    let spellings = this.spellings.get(names);
    if (!spellings) {
      this.spellings.set(names, (spellings = new Map<string, string[]>()));
      for (const each of names) spellings.set(folded(each), [...(spellings.get(folded(each)) ?? []), each]);
    }
    const candidates = spellings.get(folded(name));
    return candidates?.includes(name) ? name : candidates?.[0];
  }

  private list(folder: string): FolderListing {
    const listing = this.listings.get(folder) ?? this.access.listFolder(folder);
    this.listings.set(folder, listing);
    return listing;
  }
}

/** Names that have been through macOS have their accents and voicing marks apart from their letters. */
export function folded(name: string): string {
  return name.normalize().toUpperCase();
}

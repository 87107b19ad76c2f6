/** Where migrated files go, and writing them so that an interruption loses nothing. */
import {
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { Draft } from '@cobol-studio/runtime/draft';
import type { MigratedFile } from './migrate';
import { MigrationError } from './types';

export interface Destination {
  /** The folder whose layout is repeated in `folder`. */
  readonly root: string;
  /** Absent to replace the originals. */
  readonly folder?: string;
  /** Whether files in `folder` may be replaced. */
  readonly replaces?: boolean;
}

export interface PlannedFile extends MigratedFile {
  readonly target: string;
}

const ORIGINAL_SUFFIX = '.orig';
const OWNER_WRITES = 0o200;

function isWithin(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** Follows links, as far as the path exists. */
function realPath(file: string): string {
  return existsSync(file) ? realpathSync(file) : path.join(realPath(path.dirname(file)), path.basename(file));
}

export function planOutput(files: readonly MigratedFile[], { root, folder }: Destination): PlannedFile[] {
  if (folder === undefined) return files.map(file => ({ ...file, target: file.path }));
  if (isWithin(realPath(root), realPath(folder))) {
    throw new MigrationError(
      `${folder} lies among the originals, where the copies would be taken for them. Choose a folder outside ${root}.`,
    );
  }
  const originals = new Set(files.map(file => realPath(file.path)));
  const origins = new Map<string, string>();
  return files.map(file => {
    // A copybook from elsewhere goes into a folder named like its own.
    const base = isWithin(root, file.path) ? root : path.dirname(path.dirname(file.path));
    const target = path.join(folder, path.relative(base, file.path));
    if (originals.has(realPath(target))) throw new MigrationError(`${target} is an original. Choose another folder.`);
    if (origins.has(target))
      throw new MigrationError(`${origins.get(target)} and ${file.path} would both be written to ${target}.`);
    origins.set(target, file.path);
    return { ...file, target };
  });
}

/** Every file is written beside its target before any is renamed. An original that is replaced stays as `NAME.orig`. */
export function writeOutput(files: readonly PlannedFile[], { folder, replaces }: Destination): void {
  const due = files.filter(({ target, bytes }) => !existsSync(target) || !readFileSync(target).equals(bytes));
  const inTheWay = due.map(({ target }) => (folder ? target : target + ORIGINAL_SUFFIX)).find(existsSync);
  if (inTheWay && !folder)
    throw new MigrationError(`${inTheWay} is left from an earlier migration. Move it away first.`);
  if (inTheWay && !replaces)
    throw new MigrationError(`${inTheWay} exists, with other contents. --replace replaces it.`);

  const drafts = new Map<Draft, string>();
  try {
    for (const { path: original, target, bytes } of due) {
      mkdirSync(path.dirname(target), { recursive: true });
      const draft = new Draft(target, { mode: statSync(original).mode | OWNER_WRITES });
      drafts.set(draft, target);
      writeFileSync(draft.path, bytes);
    }
    // A second name for a file must not take the migrated text for its original.
    for (const target of folder ? [] : drafts.values()) {
      copyFileSync(target, target + ORIGINAL_SUFFIX, constants.COPYFILE_EXCL);
    }
    for (const draft of drafts.keys()) draft.commit();
  } finally {
    for (const draft of drafts.keys()) draft.discard();
  }
}

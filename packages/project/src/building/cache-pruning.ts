/** Removes the builds of folders that nobody builds any more. A build folder's time of change is that of its last use. */
import { readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildFolderOf, buildsFolder } from './build-cache';

const DAY_MILLISECONDS = 24 * 60 * 60 * 1000;
const DAYS_KEPT = 30;
/** The user chooses where the cache is, so nothing else in it is taken for ours. */
const BUILD_FOLDER_NAME = /^[\da-f]{24}$/;

export function markAsUsed(root: string): void {
  const now = new Date();
  ifPossible(() => utimesSync(buildFolderOf(root), now, now));
}

/** It looks at most once a day. */
export function pruneCache(): void {
  const builds = buildsFolder();
  const lastPruning = path.join(builds, 'pruned');
  ifPossible(() => {
    if (daysSinceChange(lastPruning) < 1) return;
    writeFileSync(lastPruning, '');
    for (const name of readdirSync(builds).filter(each => BUILD_FOLDER_NAME.test(each))) {
      const folder = path.join(builds, name);
      if (daysSinceChange(folder) > DAYS_KEPT) ifPossible(() => rmSync(folder, { recursive: true, force: true }));
    }
  });
}

function daysSinceChange(file: string): number {
  return (Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0)) / DAY_MILLISECONDS;
}

/** The cache may be absent, read-only or in use by another process, and none of that must fail a build. */
function ifPossible(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
  }
}

import { readdir, readFile, stat } from 'node:fs/promises';
import * as path from 'node:path';
import {
  COBOL_EXTENSIONS,
  decodeSource,
  defaultOptions,
  hasExtension,
  type SourceSurvey,
  surveySource,
} from '@cobol-studio/language';
import type { ScannedFile, TaskComment } from '../../common/building/build-server';
import { findTaskComments } from './task-comments';

interface Glance extends SourceSurvey {
  readonly stamp: string;
  readonly comments: readonly TaskComment[];
}

/** Lists a folder's COBOL files without analysing them. A file is read again only when it has changed. */
export class FolderScanner {
  private readonly byFolder = new Map<string, Map<string, Glance>>();

  async scan(folder: string): Promise<ScannedFile[]> {
    const earlier = this.byFolder.get(folder);
    const glances = new Map<string, Glance>();
    for await (const file of cobolFilesUnder(folder)) {
      // A file may vanish or be unreadable. A build says so, if it matters.
      const glance = await glanceAt(file, earlier?.get(file)).catch(() => undefined);
      if (glance) glances.set(file, glance);
    }
    this.byFolder.set(folder, glances);

    const called = new Set([...glances.values()].flatMap(({ calls }) => calls.map(name => name.toUpperCase())));
    return [...glances].map(([file, { units, comments }]) => {
      const defines = units.filter(unit => !unit.isNested).map(unit => unit.externalName ?? unit.name);
      const isUncalled = units[0]?.kind === 'program' && !called.has(defines[0].toUpperCase());
      return { path: file, defines, isUncalled, comments };
    });
  }
}

async function* cobolFilesUnder(folder: string): AsyncGenerator<string> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  for (const entry of entries.sort((one, other) => one.name.localeCompare(other.name))) {
    const entryPath = path.join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    if (entry.isDirectory()) yield* cobolFilesUnder(entryPath);
    else if (hasExtension(entry.name, COBOL_EXTENSIONS)) yield entryPath;
  }
}

async function glanceAt(file: string, earlier: Glance | undefined): Promise<Glance | undefined> {
  const status = await stat(file);
  if (!status.isFile()) return undefined;
  const stamp = `${status.size} ${status.mtimeMs} ${status.ctimeMs}`;
  if (earlier?.stamp === stamp) return earlier;
  const { text, encoding } = decodeSource(await readFile(file));
  return { ...surveySource({ path: file, text, encoding }, defaultOptions), stamp, comments: findTaskComments(text) };
}

/** What builds keep for later ones: in memory, and in the user's cache folder, far from the sources. */
import { createHash } from 'node:crypto';
import { readFileSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { ProjectError } from '../project-error';
import { readBytes, writeDerived } from '../text-files';

const VERSION = 2;
/** A file may be written twice within one tick of its file system's clock, and the coarsest tick is FAT's. */
const CLOCK_TICK_MILLISECONDS = 2000;
/** Bundled, this file is the compiler too. */
const PRODUCT = stampOf(__filename);

interface Entry {
  readonly version: number;
  readonly key: string;
  readonly value: unknown;
}

export function digest(value: unknown): string {
  const content = value instanceof Uint8Array ? value : JSON.stringify(value ?? null);
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}

/** It changes whenever the file is written. */
export function stampOf(file: string): string | undefined {
  const status = statusOf(file);
  return status && [status.size, status.mtimeMs, status.ctimeMs, status.ino].join();
}

export function buildsFolder(): string {
  const { COBSTUDIO_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const cache =
    COBSTUDIO_CACHE || path.join(XDG_CACHE_HOME || LOCALAPPDATA || path.join(homedir(), '.cache'), 'cobol-studio');
  return path.resolve(cache, 'builds');
}

/** For all that is built from one project or plain folder. */
export function buildFolderOf(root: string): string {
  return path.join(buildsFolder(), digest(root));
}

export class BuildCache {
  /** One that has just been stored stays text until it is asked for. */
  private readonly entries = new Map<string, Entry | string>();
  private readonly contents = new Map<string, { stamp: string | undefined; digest: string }>();

  /** What was stored in that file under the same key, by this same product. */
  get<Value>(file: string, key: string): Value | undefined {
    const kept = this.entries.get(file) ?? readEntry(file);
    const entry = typeof kept === 'string' ? (JSON.parse(kept) as Entry) : kept;
    if (entry?.version !== VERSION || entry.key !== PRODUCT + key) return undefined;
    this.entries.set(file, entry);
    return entry.value as Value;
  }

  set(file: string, key: string, value: unknown): void {
    const text = JSON.stringify({ version: VERSION, key: PRODUCT + key, value });
    // A name that is a slice of its source would keep all of that in memory. This copy does not.
    this.entries.set(file, text);
    try {
      writeDerived(file, text);
    } catch (error) {
      // A cache that cannot be written only costs a later build its time.
      if (!(error instanceof ProjectError)) throw error;
    }
  }

  remove(folder: string): void {
    for (const file of this.entries.keys()) if (file.startsWith(folder + path.sep)) this.entries.delete(file);
    rmSync(folder, { recursive: true, force: true });
  }

  /** Of a file's bytes, which are read again only if it may have been written since. */
  contentDigest(file: string): string {
    const stamp = stampOf(file);
    const known = this.contents.get(file);
    if (known && known.stamp === stamp) return known.digest;
    const isSettled = Date.now() - (statusOf(file)?.ctimeMs ?? Infinity) > CLOCK_TICK_MILLISECONDS;
    const fresh = digest(readBytes(file));
    if (isSettled) this.contents.set(file, { stamp, digest: fresh });
    return fresh;
  }
}

function statusOf(file: string) {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function readEntry(file: string): Entry | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as Entry;
  } catch {
    // An entry that is missing or damaged only costs a compilation.
    return undefined;
  }
}

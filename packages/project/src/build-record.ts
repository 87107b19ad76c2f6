/** Notes every file and folder that a build looked at, so that a later one can tell whether anything has changed. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { diskAccess, type FileAccess } from './file-access';

const VERSION = 1;

export interface BuildRecord {
  readonly version: number;
  /** Of the request, the product and the output. */
  readonly settings: string;
  /** A digest of what was found at each path. */
  readonly files: Record<string, string>;
  readonly folders: Record<string, string>;
}

export function digest(value: unknown): string {
  return createHash('sha256')
    .update(JSON.stringify(value ?? null))
    .digest('hex')
    .slice(0, 24);
}

export class RecordingAccess implements FileAccess {
  private readonly files: Record<string, string> = {};
  private readonly folders: Record<string, string> = {};

  readSource(file: string) {
    const source = diskAccess.readSource(file);
    this.files[file] = digest(source);
    return source;
  }

  listFolder(folder: string) {
    const listing = diskAccess.listFolder(folder);
    this.folders[folder] = digest(listing);
    return listing;
  }

  hasRead(file: string): boolean {
    return Object.hasOwn(this.files, file);
  }

  record(settings: string): BuildRecord {
    return { version: VERSION, settings, files: this.files, folders: this.folders };
  }
}

export function isUpToDate(recordFile: string, settings: string): boolean {
  try {
    const record = JSON.parse(readFileSync(recordFile, 'utf8')) as BuildRecord;
    return (
      record.version === VERSION &&
      record.settings === settings &&
      Object.entries(record.files).every(([file, known]) => digest(diskAccess.readSource(file)) === known) &&
      Object.entries(record.folders).every(([folder, known]) => digest(diskAccess.listFolder(folder)) === known)
    );
  } catch {
    // A record that is missing or damaged only costs a build.
    return false;
  }
}

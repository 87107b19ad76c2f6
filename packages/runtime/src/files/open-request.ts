import type { Conventions } from './conventions';
import type { DiskFile } from './disk-file';
import type { FileDescription, OpenMode } from './file-description';
import type { FileLock } from './locks/file-lock';
import type { RecordArea } from './record-store';
import type { Linage } from './sequential/linage';

/** What a program brings to an OPEN. */
export interface OpenRequest {
  readonly description: FileDescription;
  readonly conventions: Conventions;
  readonly mode: OpenMode;
  readonly area: RecordArea;
  readonly linage: Linage | undefined;
}

/** A request whose file is open and locked, and empty if the mode is OUTPUT. */
export interface GrantedRequest extends OpenRequest {
  readonly file: DiskFile;
  /** Devices and pipes are not locked. */
  readonly lock: FileLock | undefined;
  /** Whether other programs use the file between this one's statements, so that nothing may stay cached. */
  readonly isShared: boolean;
}

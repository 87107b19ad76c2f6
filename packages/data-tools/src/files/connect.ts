/** Opens files as a program would, with the same checks and locks. */
import { statSync } from 'node:fs';
import {
  Connection,
  conventionsOf,
  DiskFile,
  FileError,
  type GrantedRequest,
  type OpenMode,
  requestForUtility,
  Status,
  toFileError,
  whileHeld,
} from '@cobol-studio/runtime/data-access';
import { DataError, RecordFault } from '../data-error';
import { type FileShape, isKeyed } from './record-file';

const conventions = conventionsOf({ conventions: 'netcobol' });

type Shape = Pick<FileShape, 'path' | 'format' | 'recordLength' | 'keys'>;

export function connect(shape: Shape, mode: OpenMode, record: Uint8Array) {
  const { path, recordLength: maximumLength, keys } = shape;
  const organization = isKeyed(shape) ? (shape.format as 'relative' | 'indexed') : 'sequential';
  return explaining(path, () => {
    const request = requestForUtility({ name: path, organization, maximumLength, keys }, mode, record);
    const file = DiskFile.open(path, mode, request.description) as DiskFile;
    return { file, area: request.area, connection: new Connection(file, request, undefined) };
  });
}

/** Holds a file, whatever is in it: against writers for `input`, and otherwise against everyone. */
export function whileLocked<Result>(path: string, mode: OpenMode, action: (grant: GrantedRequest) => Result): Result {
  return explaining(path, () => whileHeld(path, mode, action));
}

export function requireFile(file: string): void {
  const stats = explaining(file, () => statSync(file, { throwIfNoEntry: false }));
  if (!stats || stats.isDirectory()) throw new DataError('usage', `There is no file ${file}.`);
}

export function explaining<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw explain(path, error);
  }
}

/** Turns what the runtime or the system threw into a message that names the file. */
export function explain(path: string, error: unknown): unknown {
  const isSystemError = error instanceof Error && 'errno' in error;
  const isLmdbError = error instanceof Error && error.message.startsWith('MDB_');
  if (error instanceof RecordFault || !(error instanceof FileError || isSystemError || isLmdbError)) return error;
  const { status, message } = toFileError(error);
  const isDamage = !isSystemError && (status === Status.permanentError || status === Status.conflictingAttributes);
  const kind = status === conventions.fileLockedStatus ? 'locked' : isDamage ? 'damaged' : 'system';
  return new DataError(kind, `${path === '-' ? 'standard output' : path}: ${message}.`);
}

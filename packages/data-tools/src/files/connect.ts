/** Opens files as a program would, with the same checks and locks. */
import {
  ByteBlock,
  Connection,
  conventionsOf,
  DiskFile,
  type FileDescription,
  FileError,
  FileLock,
  type OpenMode,
  type OpenRequest,
  RecordArea,
  Status,
  toFileError,
} from '@cobol-studio/runtime/data-access';
import { DataError, RecordFault } from '../data-error';
import { type FileShape, isKeyed } from './record-file';

const conventions = conventionsOf({ conventions: 'netcobol' });

type Shape = Pick<FileShape, 'path' | 'format' | 'recordLength' | 'keys'>;

/** A reader keeps writers out, so that what it reads is of one moment. */
function requestFor(shape: Shape, mode: OpenMode, record: Uint8Array): OpenRequest {
  const description: FileDescription = {
    name: shape.path,
    organization: isKeyed(shape) ? (shape.format as 'relative' | 'indexed') : 'sequential',
    access: 'dynamic',
    optional: false,
    isPrintFile: false,
    minimumLength: 0,
    maximumLength: shape.recordLength,
    keys: shape.keys,
    locksMultipleRecords: false,
    sharing: mode === 'input' ? 'read-only' : 'none',
    conventions: 'netcobol',
  };
  return {
    description,
    conventions,
    mode,
    area: new RecordArea(new ByteBlock(record), description),
    linage: undefined,
  };
}

function openDisk(path: string, { mode, description }: OpenRequest): DiskFile {
  return DiskFile.open(path, mode, description) as DiskFile;
}

export function connect(shape: Shape, mode: OpenMode, record: Uint8Array) {
  return explaining(shape.path, () => {
    const request = requestFor(shape, mode, record);
    const file = openDisk(shape.path, request);
    return { file, area: request.area, connection: new Connection(file, request, undefined) };
  });
}

export type Grant = OpenRequest & { file: DiskFile; lock: FileLock | undefined; isShared: false };

/** Holds a file, whatever is in it: against writers for `input`, and otherwise against everyone. */
export function whileLocked<Result>(path: string, mode: OpenMode, action: (grant: Grant) => Result): Result {
  return explaining(path, () => {
    const request = requestFor({ path, format: 'indexed', recordLength: 0, keys: [] }, mode, new Uint8Array(0));
    const file = openDisk(path, request);
    let lock: FileLock | undefined;
    try {
      lock = FileLock.create(file.identity, request);
      lock?.inTurn(() => lock?.claim(request.description.sharing ?? 'none'));
      return action({ ...request, file, lock, isShared: false });
    } finally {
      lock?.release();
      file.close();
    }
  });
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

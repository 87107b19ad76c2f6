/** How a utility opens a file that no program describes, with the checks and locks that a program would have. */
import { ByteBlock } from './byte-block';
import { conventionsOf } from './conventions';
import { DiskFile } from './disk-file';
import type { FileDescription, OpenMode } from './file-description';
import { FileLock } from './locks/file-lock';
import type { GrantedRequest, OpenRequest } from './open-request';
import { RecordArea } from './record-store';

export type UtilityShape = Pick<FileDescription, 'name' | 'organization' | 'maximumLength'> & Partial<FileDescription>;

/** A reader keeps writers out, so that what it reads is of one moment. */
export function describeForUtility(shape: UtilityShape, mode: OpenMode): FileDescription {
  return {
    access: 'dynamic',
    optional: false,
    isPrintFile: false,
    minimumLength: 0,
    keys: [],
    locksMultipleRecords: false,
    sharing: mode === 'input' ? 'read-only' : 'none',
    conventions: 'netcobol',
    ...shape,
  };
}

export function requestForUtility(shape: UtilityShape, mode: OpenMode, record: Uint8Array): OpenRequest {
  const description = describeForUtility(shape, mode);
  const area = new RecordArea(new ByteBlock(record), description);
  return { description, conventions: conventionsOf(description), mode, area, linage: undefined };
}

/** Holds a file, whatever is in it: against writers for `input`, and otherwise against everyone. */
export function whileHeld<Result>(path: string, mode: OpenMode, action: (grant: GrantedRequest) => Result): Result {
  const request = requestForUtility({ name: path, organization: 'indexed', maximumLength: 0 }, mode, new Uint8Array(0));
  const file = DiskFile.open(path, mode, request.description) as DiskFile;
  let lock: FileLock | undefined;
  try {
    lock = FileLock.create(file.identity, request);
    lock?.inTurn(() => lock?.claim(request.description.sharing ?? 'none'));
    return action({ ...request, file, lock, isShared: false });
  } finally {
    lock?.release();
    file.close();
  }
}

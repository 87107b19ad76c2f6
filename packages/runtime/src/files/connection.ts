/** One OPEN of a file: its descriptor, its lock and the store for its organization, taken and given back in order. */
import { ftruncateSync } from 'node:fs';
import type { DiskFile } from './disk-file';
import type { Sharing } from './file-description';
import { canShareIndexedFile } from './indexed/environment';
import { openIndexed } from './indexed/indexed-store';
import { FileLock } from './locks/file-lock';
import { SharedStore } from './locks/shared-store';
import type { GrantedRequest, OpenRequest } from './open-request';
import type { RecordStore } from './record-store';
import { openRelative } from './relative/relative-store';
import { openSequential } from './sequential/open-sequential';

export class Connection {
  readonly store: RecordStore;
  private readonly lock: FileLock | undefined;

  /** Takes over the file, and closes it on failure. `requestedSharing` is the OPEN statement's own phrase. */
  constructor(
    private readonly file: DiskFile,
    request: OpenRequest,
    requestedSharing: Sharing | undefined,
  ) {
    try {
      const lock = (this.lock = file.kind === 'regular' ? FileLock.create(file.identity, request) : undefined);
      const declared = requestedSharing ?? declaredSharing(request);
      const sharing = effectiveSharing(declared, file, request);
      const reads = request.mode === 'input';
      const isShared = lock !== undefined && (reads ? sharing === 'all' && declared === 'all' : sharing !== 'none');
      const open = () => {
        lock?.claim(sharing);
        if (request.mode === 'output' && file.size() > 0) ftruncateSync(file.descriptor);
        return openStore({ ...request, file, lock, isShared });
      };
      const store = lock ? lock.inTurn(open) : open();
      this.store = lock && isShared ? new SharedStore(store, lock, request) : store;
    } catch (error) {
      this.release();
      throw error;
    }
  }

  /** The file is closed even if this throws. */
  close(): void {
    try {
      this.store.close();
    } finally {
      this.release();
    }
  }

  private release(): void {
    this.lock?.release();
    this.file.close();
  }
}

function declaredSharing({ description: { sharing, lockMode } }: OpenRequest): Sharing | undefined {
  return sharing ?? (lockMode && (lockMode === 'exclusive' ? 'none' : 'all'));
}

function effectiveSharing(declared: Sharing | undefined, file: DiskFile, request: OpenRequest): Sharing {
  const { mode, description, conventions } = request;
  const wanted = declared ?? (mode === 'input' ? conventions.inputSharing : 'none');
  if (mode === 'output' || wanted === 'none') return 'none';
  if (description.organization !== 'indexed' || canShareIndexedFile(file.path)) return wanted;
  return mode === 'input' ? 'read-only' : 'none';
}

function openStore(request: GrantedRequest): RecordStore {
  switch (request.description.organization) {
    case 'sequential':
    case 'line-sequential':
      return openSequential(request);
    case 'relative':
      return openRelative(request);
    case 'indexed':
      return openIndexed(request);
  }
}

/** Opens whatever an assignment stands for: a device, a file, several files or none. */
import { netcobolVariable } from '../checks/run-options';
import { findPrinter, PrinterStore } from '../printing/printer-store';
import { ConcatenatedStore, DummyStore } from './assigned-stores';
import { resolveAssignment } from './assignment';
import { Connection } from './connection';
import { DiskFile } from './disk-file';
import type { Assignment, Sharing } from './file-description';
import { FileError, Status } from './file-status';
import type { OpenRequest } from './open-request';
import { AbsentStore, type RecordStore } from './record-store';

export interface AssignedFile {
  readonly store: RecordStore;
  readonly connection?: { close(): void };
  /** It is OPTIONAL, and was not there. */
  readonly wasAbsent?: boolean;
}

/** `notePath` hears of each path before it is opened, so that a failure can name it. */
export function connectAssigned(
  assignment: Assignment,
  request: OpenRequest,
  requestedSharing: Sharing | undefined,
  notePath: (path: string) => void,
): AssignedFile {
  const { description, mode } = request;
  const sharing = netcobolVariable('AllFileExclusive') === 'YES' ? 'none' : requestedSharing;
  const connect = (file: DiskFile | undefined, as = request) => {
    const connection = file && new Connection(file, as, sharing);
    return { connection, store: connection?.store ?? new AbsentStore(), wasAbsent: !file || file.wasAbsent };
  };
  if (assignment.kind === 'device') {
    notePath(`standard ${assignment.name}`);
    return connect(DiskFile.console(assignment.name, mode));
  }

  const printer = findPrinter(assignment, request);
  if (printer) {
    const store = new PrinterStore(request, printer.path);
    notePath(store.job.path);
    return { store, connection: store };
  }

  const { path, appends, parts, isDummy } = resolveAssignment(assignment, request.conventions);
  notePath(path);
  if (isDummy) return { store: new DummyStore() };
  if ((appends || parts) && !description.organization.endsWith('sequential')) {
    throw new FileError(Status.notPermitted, `${parts ? 'CONCAT' : 'MOD'} is only for sequential files`);
  }
  if (parts) {
    if (mode === 'output' || mode === 'extend') {
      throw new FileError(Status.notPermitted, `files that CONCAT joins cannot be opened for ${mode.toUpperCase()}`);
    }
    const store = new ConcatenatedStore(parts, part => {
      notePath(part);
      return connect(DiskFile.open(part, mode, description)).connection;
    });
    return { store, connection: store };
  }
  if (!appends || mode !== 'output') return connect(DiskFile.open(path, mode, description));
  const file = DiskFile.open(path, 'extend', { ...description, optional: true });
  return { ...connect(file, { ...request, mode: 'extend' }), wasAbsent: false };
}

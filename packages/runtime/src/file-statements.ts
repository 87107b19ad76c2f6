/** What compiled file statements need besides the file itself. */
import { netcobolVariable } from './checks/run-options';
import { appendMessage } from './console/message-file';
import { writeError } from './console/streams';
import type { CobolFile } from './files/cobol-file';
import { Status } from './files/file-status';
import { fail } from './run-error';

const ZERO = 0x30;
const externalFiles = new Map<string, CobolFile>();

/** The first program to name an EXTERNAL file supplies it for the whole run. */
export function externalFile(name: string, own: CobolFile): CobolFile {
  if (!externalFiles.has(name)) externalFiles.set(name, own);
  return externalFiles.get(name) ?? own;
}

export function storeFileStatus(bytes: Uint8Array, offset: number, status: number): void {
  bytes[offset] = ZERO + Math.floor(status / 10);
  bytes[offset + 1] = ZERO + (status % 10);
}

export function failFile(file: CobolFile): never {
  return fail(file.describeFailure());
}

/** For a failure that the program takes itself. The end of a file and an invalid key are not worth a message. */
export function mentionFileError(file: CobolFile): void {
  if (file.status < Status.permanentError || netcobolVariable('CBR_FILE_USE_MESSAGE') !== 'YES') return;
  const message = `note: ${file.describeFailure()}\n`;
  if (!appendMessage(message)) writeError(message);
}

/** For CANCEL, where no statement is left to take a status. */
export function closeIfOpen(file: CobolFile): void {
  if (file.isOpen && file.close() >= 10) failFile(file);
}

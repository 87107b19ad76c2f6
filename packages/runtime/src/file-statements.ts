/** What compiled file statements need besides the file itself. */
import type { CobolFile } from './files/cobol-file';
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

/** For CANCEL, where no statement is left to take a status. */
export function closeIfOpen(file: CobolFile): void {
  if (file.isOpen && file.close() >= 10) failFile(file);
}

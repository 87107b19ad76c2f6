/** File statuses and their plain causes. Everyday outcomes are returned as a status; faults are thrown as a FileError. */
import { RunError } from '../run-error';

export const Status = {
  success: 0,
  duplicateAllowed: 2,
  wrongLength: 4,
  optionalAbsent: 5,
  notAReel: 7,
  atEnd: 10,
  relativeKeyTooSmall: 14,
  outOfSequence: 21,
  duplicateKey: 22,
  notFound: 23,
  beyondBoundary: 24,
  permanentError: 30,
  invalidName: 31,
  diskFull: 34,
  missing: 35,
  notPermitted: 37,
  closedWithLock: 38,
  conflictingAttributes: 39,
  alreadyOpen: 41,
  notOpen: 42,
  notRead: 43,
  lengthOutOfRange: 44,
  noNextRecord: 46,
  notOpenToRead: 47,
  notOpenToWrite: 48,
  notOpenToUpdate: 49,
  invalidLinage: 57,
} as const;

const causes: Readonly<Record<number, string>> = {
  10: 'there are no more records',
  14: 'the number of the next record does not fit the RELATIVE KEY item',
  21: 'the record key is out of sequence, or is not that of the record last read',
  22: 'a record with this key already exists',
  23: 'no record has this key',
  24: 'the relative record number is out of range',
  35: 'the file does not exist',
  38: 'the file was closed WITH LOCK',
  41: 'the file is already open',
  42: 'the file is not open',
  43: 'the last statement on this file was not a successful READ',
  44: 'the length of the record is not one that the file allows here',
  46: 'there is no next record, since the last READ or START failed',
  47: 'the file is not open for INPUT or I-O',
  48: 'the file is not open in a mode that allows WRITE',
  49: 'the file is not open for I-O',
};

export function usualCause(status: number): string {
  return causes[status] ?? 'the statement succeeded';
}

export function isSuccessful(status: number): boolean {
  return status < Status.atEnd;
}

export class FileError extends Error {
  constructor(
    readonly status: number,
    cause: string,
  ) {
    super(cause);
  }
}

/** It ends the run, whatever FILE STATUS or USE procedure the file has. */
export class FatalFileError extends RunError {}

export function systemErrorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function toFileError(error: unknown): FileError {
  if (error instanceof FileError) return error;
  if (error instanceof FatalFileError) throw error;
  switch (systemErrorCode(error)) {
    case 'ENOSPC':
    case 'EDQUOT':
      return new FileError(Status.diskFull, 'the disk is full');
    case 'EFBIG':
      return new FileError(Status.diskFull, 'the file has reached the largest size allowed');
    case 'EACCES':
    case 'EPERM':
      return new FileError(Status.notPermitted, 'permission is denied');
    case 'EROFS':
      return new FileError(Status.notPermitted, 'the disk is read-only');
    case 'EISDIR':
      return new FileError(Status.notPermitted, 'it is a folder');
    case 'ENOENT':
    case 'ENOTDIR':
      return new FileError(Status.permanentError, 'its folder does not exist');
    default:
      return new FileError(Status.permanentError, error instanceof Error ? error.message : String(error));
  }
}

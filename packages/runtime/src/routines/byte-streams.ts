/**
 * Files as plain bytes. OPEN and CREATE take a name, an access mode, two unused arguments and a handle of four bytes.
 * READ and WRITE take the handle, an offset (PIC X(8) COMP-X), a count (PIC X(4) COMP-X), flags and a buffer.
 */
import { closeSync, constants, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { Status } from '../files/file-status';
import { attempt, pathAt } from './file-system';
import { areaAt, codeAt, type Routines, viewAt } from './parameters';

const FAILED = -1;
const AT_END = 10;
const NOT_WRITTEN = 30;
const HANDLE_SIZE = 4;
const ACCESS_BITS = 0x3f;
const WANTS_SIZE = 0x80;
const ANEW = constants.O_CREAT | constants.O_TRUNC;
const ACCESS_MODES: Readonly<Record<number, number | undefined>> = {
  1: constants.O_RDONLY,
  2: constants.O_WRONLY | ANEW,
  3: constants.O_RDWR,
};

/** A handle that was never opened must not reach a descriptor that belongs to a COBOL file or to Node. */
const openHandles = new Set<number>();

function open(extraFlags: number): number {
  const handle = viewAt(4, HANDLE_SIZE);
  const access = ACCESS_MODES[codeAt(1) & ACCESS_BITS];
  handle.setInt32(0, FAILED, true);
  if (access === undefined) return FAILED;
  return attempt(Status.missing, () => {
    const descriptor = openSync(pathAt(0), access | extraFlags);
    openHandles.add(descriptor);
    handle.setInt32(0, descriptor, true);
  });
}

function withHandle(failure: number, action: (descriptor: number) => number | void): () => number {
  return () => {
    const descriptor = viewAt(0, HANDLE_SIZE).getInt32(0, true);
    return openHandles.has(descriptor) ? attempt(failure, () => action(descriptor)) : FAILED;
  };
}

function transferArguments() {
  return { offset: Number(viewAt(1, 8).getBigUint64(0)), buffer: areaAt(4, viewAt(2, 4).getUint32(0)) };
}

function read(descriptor: number): number {
  const { offset, buffer } = transferArguments();
  const isAtEnd = buffer.length > 0 && readSync(descriptor, buffer, 0, buffer.length, offset) === 0;
  if (codeAt(3) & WANTS_SIZE) viewAt(1, 8).setBigUint64(0, BigInt(fstatSync(descriptor).size));
  return isAtEnd ? AT_END : 0;
}

function write(descriptor: number): number {
  const { offset, buffer } = transferArguments();
  return writeSync(descriptor, buffer, 0, buffer.length, offset) === buffer.length ? 0 : NOT_WRITTEN;
}

export const byteStreamRoutines: Routines = {
  CBL_OPEN_FILE: () => open(0),
  CBL_CREATE_FILE: () => open(ANEW),
  CBL_READ_FILE: withHandle(FAILED, read),
  CBL_WRITE_FILE: withHandle(NOT_WRITTEN, write),
  // Every write has already reached the system.
  CBL_FLUSH_FILE: withHandle(FAILED, () => 0),
  CBL_CLOSE_FILE: withHandle(FAILED, descriptor => {
    openHandles.delete(descriptor);
    closeSync(descriptor);
  }),
};

/** Reads and writes that finish their job, even on a pipe or terminal that is in non-blocking mode. */
import { accessSync, closeSync, constants, openSync, readSync, writeSync } from 'node:fs';
import { sleep } from '../console/streams';
import { systemErrorCode } from './file-status';

/** Gives the number of bytes read, which is 0 only at the end. A null position is the descriptor's own. */
export function readSome(descriptor: number, bytes: Uint8Array, from: number, to: number, position: number | null) {
  for (;;) {
    try {
      return readSync(descriptor, bytes, from, to - from, position);
    } catch (error) {
      if (systemErrorCode(error) === 'EOF') return 0;
      if (systemErrorCode(error) !== 'EAGAIN') throw error;
      sleep(5);
    }
  }
}

export function writeSome(descriptor: number, bytes: Uint8Array, from: number, to: number, position: number | null) {
  for (;;) {
    try {
      return writeSync(descriptor, bytes, from, to - from, position);
    } catch (error) {
      if (systemErrorCode(error) !== 'EAGAIN') throw error;
      sleep(1);
    }
  }
}

/** Gives the number of bytes read, which falls short only at the end of the file. */
export function readFully(descriptor: number, bytes: Uint8Array, position: number): number {
  let done = 0;
  while (done < bytes.length) {
    const count = readSome(descriptor, bytes, done, bytes.length, position + done);
    if (count === 0) break;
    done += count;
  }
  return done;
}

export function writeFully(descriptor: number, bytes: Uint8Array, from: number, to: number, position: number): void {
  for (let at = from; at < to;) at += writeSome(descriptor, bytes, at, to, position + at - from);
}

/** Up to `length` bytes of a file, through a descriptor of its own. */
export function peek(path: string, position: number, length: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, readFully(descriptor, bytes, position));
  } finally {
    closeSync(descriptor);
  }
}

export function mayAccess(path: string, purpose: 'read' | 'write'): boolean {
  try {
    accessSync(path, purpose === 'read' ? constants.R_OK : constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** The temporary file that holds sorted runs. It has no name once open, so it vanishes however the program ends. */
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readFully, writeFully } from '../files/blocking-io';
import { ByteBlock } from '../files/byte-block';
import { toFileError } from '../files/file-status';
import { RunError } from '../run-error';
import type { EntryFormat } from './entry-format';

const WRITE_SIZE = 256 * 1024;

export interface Run {
  readonly start: number;
  readonly end: number;
}

export class WorkFile {
  readonly runs: Run[] = [];
  private readonly descriptor: number;
  private readonly output: ByteBlock;
  private size = 0;

  constructor(private readonly format: EntryFormat) {
    this.output = ByteBlock.ofSize(WRITE_SIZE + format.largestSize);
    this.descriptor = reportingFailure(() => {
      const folder = mkdtempSync(join(tmpdir(), 'cobol-studio-sort-'));
      try {
        return openSync(join(folder, 'runs'), 'wx+');
      } finally {
        rmSync(folder, { recursive: true });
      }
    });
  }

  writeRun(entries: ByteBlock, offsets: Uint32Array, count: number): void {
    const start = this.size;
    let length = 0;
    for (let index = 0; index < count; index++) {
      const size = this.format.sizeAt(entries, offsets[index]);
      this.output.copyFrom(entries, offsets[index], length, size);
      length += size;
      if (length < WRITE_SIZE) continue;
      this.append(length);
      length = 0;
    }
    this.append(length);
    this.runs.push({ start, end: this.size });
  }

  read(target: Uint8Array, position: number): void {
    reportingFailure(() => {
      if (readFully(this.descriptor, target, position) < target.length) throw new Error('it is cut short');
    });
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private append(length: number): void {
    reportingFailure(() => writeFully(this.descriptor, this.output.bytes, 0, length, this.size));
    this.size += length;
  }
}

function reportingFailure<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new RunError(`SORT could not use its work file in ${tmpdir()}: ${toFileError(error).message}`);
  }
}

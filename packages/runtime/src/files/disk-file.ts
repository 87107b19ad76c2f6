/** An open descriptor, with what OPEN learnt about it. */
import { closeSync, constants, fstatSync, openSync, unlinkSync } from 'node:fs';
import type { FileDescription, OpenMode } from './file-description';
import { FileError, Status, systemErrorCode } from './file-status';

const STANDARD_INPUT = 0;
const STANDARD_OUTPUT = 1;

export class DiskFile {
  private constructor(
    readonly path: string,
    readonly descriptor: number,
    readonly kind: 'regular' | 'device' | 'pipe' | 'console',
    /** The same for every path that leads to this file. */
    readonly identity = '',
    /** Whether this is an OPTIONAL file that OPEN had to create. */
    readonly wasAbsent = false,
  ) {}

  /** Never empties the file, since it is not locked yet. Undefined for an absent OPTIONAL input file. */
  static open(path: string, mode: OpenMode, description: FileDescription): DiskFile | undefined {
    const flags = openFlags(mode, description);
    try {
      return DiskFile.inspect(path, openSync(path, flags), false);
    } catch (error) {
      const code = systemErrorCode(error);
      if (mode === 'output' || (code !== 'ENOENT' && code !== 'ENOTDIR')) throw error;
    }
    if (!description.optional) throw new FileError(Status.missing, 'the file does not exist');
    return mode === 'input' ? undefined : DiskFile.inspect(path, openSync(path, flags | constants.O_CREAT), true);
  }

  /** False when there is no such file. */
  static remove(path: string): boolean {
    try {
      unlinkSync(path);
      return true;
    } catch (error) {
      if (systemErrorCode(error) === 'ENOENT') return false;
      throw error;
    }
  }

  static console(device: string, mode: OpenMode): DiskFile {
    const isInput = device === 'input';
    if (mode === 'i-o' || isInput !== (mode === 'input')) {
      throw new FileError(Status.notPermitted, `standard ${device} cannot be opened for ${mode.toUpperCase()}`);
    }
    return new DiskFile(`standard ${device}`, isInput ? STANDARD_INPUT : STANDARD_OUTPUT, 'console');
  }

  private static inspect(path: string, descriptor: number, wasAbsent: boolean): DiskFile {
    const stats = fstatSync(descriptor, { bigint: true });
    if (stats.isDirectory()) {
      closeSync(descriptor);
      throw new FileError(Status.notPermitted, 'it is a folder');
    }
    const kind = stats.isFile() ? 'regular' : stats.isFIFO() || stats.isSocket() ? 'pipe' : 'device';
    return new DiskFile(path, descriptor, kind, `${stats.dev}-${stats.ino}`, wasAbsent);
  }

  size(): number {
    return this.kind === 'regular' ? fstatSync(this.descriptor).size : 0;
  }

  close(): void {
    if (this.kind !== 'console') closeSync(this.descriptor);
  }
}

function openFlags(mode: OpenMode, { organization }: FileDescription): number {
  const isStream = organization === 'sequential' || organization === 'line-sequential';
  switch (mode) {
    case 'input':
      return constants.O_RDONLY;
    case 'output':
      return constants.O_CREAT | (isStream ? constants.O_WRONLY : constants.O_RDWR);
    case 'extend':
      return isStream ? constants.O_WRONLY | constants.O_APPEND : constants.O_RDWR;
    case 'i-o':
      return constants.O_RDWR;
  }
}

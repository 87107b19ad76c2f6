/** What each file organization provides. `CobolFile` has already checked the open mode and the order of statements. */
import type { PrintLayout } from '../printing/messages';
import type { ByteBlock } from './byte-block';
import type { FileDescription, StartRelation } from './file-description';
import { FileError, Status } from './file-status';

/** The program's side of a file: its record area, and the numbers that travel with a record. */
export class RecordArea {
  /** Of the record last read. */
  length = 0;
  relativeKey = 0;
  /** What the record being written looks like in print, where that is not its own bytes. */
  printed: Uint8Array | undefined = undefined;
  layout: PrintLayout | undefined = undefined;

  constructor(
    readonly block: ByteBlock,
    private readonly description: FileDescription,
  ) {}

  /** Takes a record that was read, or as much of it as fits, and gives the status of that READ. */
  receive(source: ByteBlock, offset: number, length: number): number {
    const { minimumLength, maximumLength } = this.description;
    this.length = Math.min(length, maximumLength);
    this.block.copyFrom(source, offset, 0, this.length);
    return length < minimumLength || length > maximumLength ? Status.wrongLength : Status.success;
  }
}

export abstract class RecordStore {
  /**
   * Set on a shared file. It is told which record a statement is about to read or change, before anything has
   * happened, and throws if another program has locked that record.
   */
  guardRecord?: (identity: string) => void;

  readNext(_lock?: boolean): number {
    throw unsupported('READ');
  }

  readPrevious(_lock?: boolean): number {
    throw unsupported('READ PREVIOUS');
  }

  readByKey(_keyIndex: number, _lock?: boolean): number {
    throw unsupported('READ by key');
  }

  start(_relation: StartRelation, _keyIndex: number, _keyLength: number): number {
    throw unsupported('START');
  }

  write(_length: number): number {
    throw unsupported('WRITE');
  }

  writeAdvancing(_length: number, _before: boolean, _lines: number): number {
    throw unsupported('WRITE with ADVANCING');
  }

  rewrite(_length: number): number {
    throw unsupported('REWRITE');
  }

  delete(): number {
    throw unsupported('DELETE');
  }

  unlock(): void {}

  /** Forgets what is cached, since another program may have changed the file. */
  refresh(): void {}

  /** Hands all changes to the operating system. */
  flush(): void {}

  close(): void {
    this.flush();
  }
}

/** An OPTIONAL input file that is not there. */
export class AbsentStore extends RecordStore {
  override readNext(): number {
    return Status.atEnd;
  }

  override readPrevious(): number {
    return Status.atEnd;
  }

  override readByKey(): number {
    return Status.notFound;
  }

  override start(): number {
    return Status.notFound;
  }
}

function unsupported(statement: string): FileError {
  return new FileError(Status.notPermitted, `${statement} is not possible on this kind of file`);
}

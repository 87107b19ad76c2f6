/** File statements, one file each. A FROM phrase has become a move before the statement. */
import type { SortKey } from '../data';
import type { Expression, Reference } from '../expressions';
import type { CobolFile, OpenMode, Sharing } from '../files';
import type { PerformRange } from '../program';
import type { Outcomes } from './statement';

export interface Open {
  readonly kind: 'open';
  readonly file: CobolFile;
  readonly mode: OpenMode;
  readonly noRewind: boolean;
  /** WITH LOCK is `none`. */
  readonly sharing?: Sharing;
}

export interface Close {
  readonly kind: 'close';
  readonly file: CobolFile;
  readonly option?: 'lock' | 'no-rewind' | 'reel';
}

export interface Read {
  readonly kind: 'read';
  readonly file: CobolFile;
  readonly direction: 'next' | 'previous' | 'by-key';
  /** A position in the file's `keys`. */
  readonly keyIndex: number;
  readonly into?: Reference;
  /** WITH LOCK or WITH NO LOCK. */
  readonly lock?: boolean;
  /** AT END, or INVALID KEY when reading by key. */
  readonly outcomes: Outcomes;
}

export interface Advancing {
  readonly when: 'before' | 'after';
  readonly lines: Expression | 'page';
  /** A printer skips to it. Any other file advances by `lines`. */
  readonly channel?: number;
  /** The record holds orders for the printer, and is not printed. */
  readonly isControlRecord?: boolean;
}

export interface Write {
  readonly kind: 'write';
  readonly file: CobolFile;
  readonly record: Reference;
  /** The item of a FROM phrase, whose move comes first. Its description says which printed bytes are national. */
  readonly from?: Reference;
  readonly advancing?: Advancing;
  readonly invalidKey: Outcomes;
  /** `onFailure` is AT END-OF-PAGE. */
  readonly endOfPage: Outcomes;
}

export interface Rewrite {
  readonly kind: 'rewrite';
  readonly file: CobolFile;
  readonly record: Reference;
  readonly invalidKey: Outcomes;
}

export interface Delete {
  readonly kind: 'delete';
  readonly file: CobolFile;
  readonly invalidKey: Outcomes;
}

export interface Start {
  readonly kind: 'start';
  readonly file: CobolFile;
  readonly relation: '=' | '>' | '>=' | '<' | '<=' | 'first' | 'last';
  readonly keyIndex: number;
  /** The leading bytes of the key that are compared; 0 for a relative file. */
  readonly keyLength: number;
  readonly invalidKey: Outcomes;
}

export interface DeleteFile {
  readonly kind: 'delete-file';
  readonly file: CobolFile;
}

export interface Unlock {
  readonly kind: 'unlock';
  readonly file: CobolFile;
}

/** SORT or MERGE of files. */
export interface Sort {
  readonly kind: 'sort';
  readonly isMerge: boolean;
  readonly file: CobolFile;
  readonly keys: readonly SortKey[];
  /** The statement's own, or else the program's. */
  readonly collatingSequence?: Uint8Array;
  readonly using: readonly CobolFile[];
  readonly inputProcedure?: PerformRange;
  readonly giving: readonly CobolFile[];
  readonly outputProcedure?: PerformRange;
}

export interface Release {
  readonly kind: 'release';
  readonly file: CobolFile;
  readonly record: Reference;
}

export interface Return {
  readonly kind: 'return';
  readonly file: CobolFile;
  readonly into?: Reference;
  readonly atEnd: Outcomes;
}

export type FileAction =
  Open | Close | Read | Write | Rewrite | Delete | DeleteFile | Start | Unlock | Sort | Release | Return;

/** A file, from its SELECT and its FD or SD together. */
import type { NationalEncoding } from '@cobol-studio/data-types';
import type { Span } from '../source/span';
import type { DataItem, StorageArea } from './data';
import type { Expression, Reference } from './expressions';

export type Organization = 'sequential' | 'line-sequential' | 'relative' | 'indexed';
export type OpenMode = 'input' | 'output' | 'i-o' | 'extend';

export type Assignment =
  | { readonly kind: 'literal'; readonly path: string }
  /** A word that names no data item. */
  | { readonly kind: 'word'; readonly name: string }
  | { readonly kind: 'data-item'; readonly reference: Reference }
  | { readonly kind: 'device'; readonly device: 'input' | 'output' };

export interface RecordKey {
  /** More than one for a split key. */
  readonly parts: readonly DataItem[];
  readonly duplicates: boolean;
}

export interface Linage {
  readonly lines: Expression;
  readonly footing?: Expression;
  readonly top?: Expression;
  readonly bottom?: Expression;
  readonly counter: DataItem;
}

export interface CobolFile {
  readonly kind: 'file';
  readonly name: string;
  /** The name in its SELECT. */
  readonly span: Span;
  readonly isSortFile: boolean;
  readonly organization: Organization;
  readonly access: 'sequential' | 'random' | 'dynamic';
  readonly assignment: Assignment;
  readonly optional: boolean;
  readonly external: boolean;
  readonly global: boolean;
  /** Assigned to a printer, or has LINAGE or reports, or some WRITE to it has ADVANCING. */
  readonly isPrintFile: boolean;
  /** Of a line sequential file whose records are all national. */
  readonly nationalEncoding?: NationalEncoding;
  /** At least `maximumLength` bytes. */
  readonly area: StorageArea;
  readonly records: readonly DataItem[];
  /** Equal when the records are of fixed length. */
  readonly minimumLength: number;
  readonly maximumLength: number;
  readonly lengthItem?: Reference;
  readonly statusItem?: Reference;
  readonly relativeKey?: Reference;
  /** The prime key, then the alternate keys. */
  readonly keys: readonly RecordKey[];
  readonly linage?: Linage;
  readonly lockMode?: 'exclusive' | 'automatic' | 'manual';
  /** WITH LOCK ON MULTIPLE RECORDS. */
  readonly locksMultipleRecords: boolean;
  readonly sharing?: Sharing;
}

export type Sharing = 'all' | 'none' | 'read-only';

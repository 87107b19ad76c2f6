/** What a compiled program knows about a file, from its SELECT and its FD. All of it is plain data. */
import type { NationalEncoding } from '@cobol-studio/data-types';

export type Organization = 'sequential' | 'line-sequential' | 'relative' | 'indexed';
export type OpenMode = 'input' | 'output' | 'i-o' | 'extend';
export type Sharing = 'all' | 'none' | 'read-only';
export type StartRelation = '=' | '>' | '>=' | '<' | '<=' | 'first' | 'last';
export type CloseOption = 'lock' | 'no-rewind' | 'reel';

export interface KeyPart {
  readonly offset: number;
  readonly length: number;
  /** For little-endian national text, which is ordered by its codes: the size of one. */
  readonly littleEndianUnit?: number;
}

export interface NationalText {
  readonly encoding: NationalEncoding;
  /** The code that pads a short line. */
  readonly space: number;
}

export interface KeyDescription {
  /** More than one for a split key. Offsets count from the start of the record. */
  readonly parts: readonly KeyPart[];
  readonly duplicates: boolean;
}

export interface FileDescription {
  readonly name: string;
  readonly organization: Organization;
  readonly access: 'sequential' | 'random' | 'dynamic';
  readonly optional: boolean;
  readonly isPrintFile: boolean;
  /** Equal when the records are of fixed length. */
  readonly minimumLength: number;
  readonly maximumLength: number;
  /** The prime key, then the alternate keys. */
  readonly keys: readonly KeyDescription[];
  /** The largest value of the RELATIVE KEY item. */
  readonly relativeKeyLimit?: number;
  readonly lockMode?: 'exclusive' | 'automatic' | 'manual';
  readonly locksMultipleRecords: boolean;
  readonly sharing?: Sharing;
  readonly conventions: 'netcobol' | 'gnucobol';
  readonly isShiftJis?: boolean;
  /** For a line sequential file whose records are all national. */
  readonly nationalText?: NationalText;
}

export interface Assignment {
  readonly kind: 'literal' | 'word' | 'data-item' | 'device';
  /** For a device, `input` or `output`. */
  readonly name: string;
}

export interface OpenOptions {
  readonly noRewind?: boolean;
  readonly sharing?: Sharing;
}

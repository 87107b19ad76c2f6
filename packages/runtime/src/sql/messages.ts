/** What the compiler says of an EXEC SQL statement, and what passes between a program and the SQL service. */
import type { DataType } from '@cobol-studio/data-types';
import type { TextEncoding } from '../text/encoding';

export interface HostItem {
  /** Its position among the statement's addresses. */
  readonly index: number;
  readonly type: DataType;
  readonly size: number;
  /** From one row's element to the next. 0 for an item that serves every row. */
  readonly stride: number;
}

export interface HostVariable {
  readonly name: string;
  readonly value: HostItem;
  /** Of a VARCHAR. */
  readonly length?: HostItem;
  readonly indicator?: HostItem;
  /** Only for a table. */
  readonly rows?: number;
}

/** SQL text, cut at each place where a parameter goes. */
export type SqlText = readonly string[];

export type Orientation = 'next' | 'prior' | 'first' | 'last' | 'current' | 'absolute' | 'relative';

export interface CursorTraits {
  readonly holds: boolean;
  readonly scrolls: boolean;
  /** A statement of the program has WHERE CURRENT OF it. */
  readonly isPositioned: boolean;
}

export type SqlCommand =
  | { readonly kind: 'connect' | 'set-connection' | 'execute-immediate' }
  | { readonly kind: 'disconnect'; readonly which: 'named' | 'current' | 'all' }
  | { readonly kind: 'commit' | 'rollback'; readonly disconnects: boolean }
  | { readonly kind: 'execute'; readonly text: SqlText }
  | { readonly kind: 'prepare' | 'execute-prepared'; readonly statement: string }
  | {
      readonly kind: 'call';
      readonly procedure: string;
      readonly text: SqlText;
      /** For each argument, the position of the input that is the whole of it, or else -1. */
      readonly arguments: readonly number[];
    }
  /** The query is a text, or the name of a prepared statement. */
  | { readonly kind: 'open'; readonly cursor: string; readonly query: SqlText | string; readonly traits: CursorTraits }
  | { readonly kind: 'fetch'; readonly cursor: string; readonly orientation: Orientation }
  | { readonly kind: 'close'; readonly cursor: string };

export type OperandName = 'server' | 'connection' | 'user' | 'password' | 'text' | 'rowCount' | 'position';

/** The item that the program has for each part of a statement's outcome, by its COBOL name. */
export interface StatusItem {
  readonly name: string;
  readonly item: HostItem;
}

export interface SqlStatement {
  /** Owns the names of cursors and prepared statements. */
  readonly program: string;
  readonly encoding: TextEncoding;
  /** Of national items. */
  readonly padsWithFullWidthSpace: boolean;
  readonly conventions: 'netcobol' | 'standard';
  readonly command: SqlCommand;
  readonly operands: Readonly<Partial<Record<OperandName, string | HostVariable>>>;
  readonly inputs: readonly HostVariable[];
  readonly outputs: readonly HostVariable[];
  readonly status: readonly StatusItem[];
  /** For each address, how many bytes the service needs to see. */
  readonly sentSizes: readonly number[];
  /** The outcomes that are run-time errors. */
  readonly endsRunOn: readonly SqlReply['condition'][];
}

export type Environment = Readonly<Record<string, string | undefined>>;

export type SqlRequest =
  | {
      readonly kind: 'statement';
      readonly number: number;
      /** Only the first time. */
      readonly statement?: SqlStatement;
      /** Only where a connection may be made. */
      readonly environment?: Environment;
      /** The bytes at each address, one after another. */
      readonly bytes: Uint8Array;
    }
  /** An outermost program is being cancelled. */
  | { readonly kind: 'cancel'; readonly program: string }
  | { readonly kind: 'commit-all' | 'rollback-all' | 'end-run' };

export interface SqlStatus {
  readonly state: string;
  readonly code: number;
  readonly message: string;
}

export interface SqlReply {
  readonly condition: 'success' | 'not-found' | 'warning' | 'error';
  readonly status: SqlStatus;
  /** Three numbers for each store: the position of an address, a distance from it, and a size. */
  readonly stores: readonly number[];
  /** What they store, one after another. */
  readonly bytes: Uint8Array;
  /** For standard error. */
  readonly notices: readonly string[];
}

/** EXEC SQL. Cursors and WHENEVER are written out in the statements that they bear on. */
import type { Reference } from '../expressions';
import type { GoTo, Perform, StopRun } from './control';

export interface HostItem {
  /** For a host table, its first element. */
  readonly reference: Reference;
  /** From one row's element to the next. 0 for an item that serves every row. */
  readonly stride: number;
}

/** One column's value. A group has become one of these for each of its items. */
export interface HostVariable {
  readonly name: string;
  readonly value: HostItem;
  /** Of a VARCHAR. */
  readonly length?: HostItem;
  readonly indicator?: HostItem;
  /** Only for a host table. */
  readonly rows?: number;
}

/** SQL text, cut at each place where a parameter goes. */
export type SqlText = readonly string[];

export type FetchOrientation = 'next' | 'prior' | 'first' | 'last' | 'current' | 'absolute' | 'relative';

export interface CursorTraits {
  readonly holds: boolean;
  readonly scrolls: boolean;
  /** A statement has WHERE CURRENT OF it. */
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
  | { readonly kind: 'fetch'; readonly cursor: string; readonly orientation: FetchOrientation }
  | { readonly kind: 'close'; readonly cursor: string };

/** What a statement takes besides its parameters. An absent server or connection is DEFAULT, or the current one. */
export type SqlOperandName = 'server' | 'connection' | 'user' | 'password' | 'text' | 'rowCount' | 'position';

export type SqlCondition = 'not-found' | 'warning' | 'error';

export interface SqlHandler {
  readonly condition: SqlCondition;
  readonly action: GoTo | Perform | StopRun;
}

export interface SqlAction {
  readonly kind: 'sql';
  /** The program whose names its cursor and prepared statement are. */
  readonly owner: string;
  readonly command: SqlCommand;
  readonly operands: Readonly<Partial<Record<SqlOperandName, string | HostVariable>>>;
  readonly inputs: readonly HostVariable[];
  readonly outputs: readonly HostVariable[];
  /** SQLSTATE, SQLCODE and their kin: those that the program has. SQLERRMC comes before SQLERRML. */
  readonly status: readonly HostItem[];
  readonly handlers: readonly SqlHandler[];
}

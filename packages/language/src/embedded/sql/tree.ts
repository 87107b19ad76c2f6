/** An EXEC SQL block, read as far as the compiler must understand it. The rest is text for the database. */
import type { FetchOrientation, SqlCondition, SqlOperandName } from '../../model';
import type { Span } from '../../source/span';
import type { Name, QualifiedName } from '../../syntax/tree';

export interface HostName {
  readonly name: QualifiedName;
  readonly subscripts: readonly (QualifiedName | number)[];
  readonly span: Span;
}

export interface HostReference {
  readonly variable: HostName;
  readonly indicator?: HostName;
}

export interface Placeholder extends HostReference {
  /** It stands beside an operator, where a group can only mean its bytes and not a list of its items. */
  readonly isOperand: boolean;
}

export type Piece = string | Placeholder;

export type Operands = Partial<Record<SqlOperandName, string | HostName>>;

export interface CursorDeclaration {
  readonly kind: 'declare-cursor';
  readonly name: Name;
  readonly holds: boolean;
  /** Absent if neither SCROLL nor NO SCROLL is written. */
  readonly scrolls?: boolean;
  /** A query, or the name of a prepared statement. */
  readonly query: readonly Piece[] | Name;
}

export interface Whenever {
  readonly kind: 'whenever';
  readonly condition: SqlCondition;
  readonly action:
    { readonly kind: 'continue' | 'stop' } | { readonly kind: 'go-to' | 'perform'; readonly target: QualifiedName };
}

export type SqlForm =
  /** BEGIN DECLARE SECTION, DECLARE TABLE and the like, which change nothing. */
  | { readonly kind: 'note' }
  | CursorDeclaration
  | Whenever
  | { readonly kind: 'connect' | 'set-connection' | 'execute-immediate' }
  | { readonly kind: 'disconnect'; readonly which: 'named' | 'current' | 'all' }
  | { readonly kind: 'commit' | 'rollback'; readonly disconnects: boolean }
  | { readonly kind: 'prepare'; readonly statement: Name }
  | {
      readonly kind: 'execute-prepared';
      readonly statement: Name;
      readonly using: readonly HostReference[];
      readonly into: readonly HostReference[];
    }
  | { readonly kind: 'open'; readonly cursor: Name; readonly using: readonly HostReference[] }
  | {
      readonly kind: 'fetch';
      readonly cursor: Name;
      readonly orientation: FetchOrientation;
      readonly into: readonly HostReference[];
    }
  | { readonly kind: 'close'; readonly cursor: Name }
  | { readonly kind: 'call'; readonly procedure: string; readonly arguments: readonly (readonly Piece[])[] }
  | {
      readonly kind: 'execute';
      readonly text: readonly Piece[];
      readonly into: readonly HostReference[];
      /** Of WHERE CURRENT OF. */
      readonly cursor?: Name;
    };

export type SqlBlock =
  | (SqlForm & { readonly operands: Operands })
  | { readonly kind: 'invalid'; readonly message: string; readonly span: Span }
  | { readonly kind: 'unsupported'; readonly construct: string };

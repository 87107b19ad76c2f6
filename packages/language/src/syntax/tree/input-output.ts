import type { RelationalOperator } from './conditions';
import type { ProcedureRange } from './control-flow';
import type { Sharing } from './environment-division';
import type { KeyPhrase, Operand, Reference } from './expressions';
import type { Name, Node, QualifiedName } from './node';
import type { DisplayPart, ScreenClause } from './screens';
import type { Handlers } from './statement';

export type InputOutputStatement =
  | AcceptStatement
  | DisplayStatement
  | OpenStatement
  | CloseStatement
  | ReadStatement
  | WriteStatement
  | RewriteStatement
  | DeleteStatement
  | DeleteFileStatement
  | StartStatement
  | UnlockStatement
  | TransactionStatement
  | SortStatement
  | ReleaseStatement
  | ReturnStatement;

export interface AcceptStatement extends Node {
  readonly kind: 'accept';
  /** Absent for ACCEPT OMITTED. */
  readonly target?: Reference;
  readonly from?: AcceptSource;
  /** Absent without a position or attributes. */
  readonly screenClauses?: readonly ScreenClause[];
  readonly exception: Handlers;
}

export type AcceptSource =
  | {
      readonly kind: 'clock';
      readonly value: 'DATE' | 'DATE YYYYMMDD' | 'DAY' | 'DAY YYYYDDD' | 'DAY-OF-WEEK' | 'TIME';
    }
  | { readonly kind: 'screen'; readonly value: 'lines' | 'columns' | 'escape-key' }
  /** `FROM ENVIRONMENT "HOME"`. */
  | { readonly kind: 'environment'; readonly name: Operand }
  /** A mnemonic, or a system name: CONSOLE, SYSIN, COMMAND-LINE, ARGUMENT-NUMBER, ARGUMENT-VALUE, ENVIRONMENT-VALUE. */
  | { readonly kind: 'device'; readonly name: Name };

export interface DisplayStatement extends Node {
  readonly kind: 'display';
  readonly operands: readonly Operand[];
  /** A mnemonic, or a system name: SYSERR, CONSOLE, ENVIRONMENT-NAME, ENVIRONMENT-VALUE, ARGUMENT-NUMBER... */
  readonly upon?: Name;
  readonly noAdvancing: boolean;
  /** The same operands with their positions and attributes. Absent without any. */
  readonly screenParts?: readonly DisplayPart[];
  readonly exception: Handlers;
}

export type OpenMode = 'INPUT' | 'OUTPUT' | 'I-O' | 'EXTEND';

export interface OpenStatement extends Node {
  readonly kind: 'open';
  readonly files: readonly OpenedFile[];
}

export interface OpenedFile extends Node {
  readonly file: Name;
  readonly mode: OpenMode;
  readonly sharing?: Sharing;
  readonly option?: 'REVERSED' | 'NO REWIND' | 'LOCK';
}

export interface CloseStatement extends Node {
  readonly kind: 'close';
  readonly files: readonly ClosedFile[];
}

export interface ClosedFile extends Node {
  readonly file: Name;
  /** REEL or UNIT. */
  readonly reel: boolean;
  readonly option?: 'REMOVAL' | 'NO REWIND' | 'LOCK';
}

/** KEPT LOCK is LOCK; IGNORING LOCK is IGNORE LOCK. */
export type RecordLock = 'LOCK' | 'NO LOCK' | 'IGNORE LOCK' | 'WAIT';

export interface ReadStatement extends Node {
  readonly kind: 'read';
  readonly file: Name;
  readonly direction?: 'NEXT' | 'PREVIOUS';
  readonly into?: Reference;
  readonly lock?: RecordLock;
  readonly key?: QualifiedName;
  /** The rest of a key that is named by its items. */
  readonly furtherKeyItems?: readonly QualifiedName[];
  readonly atEnd: Handlers;
  readonly invalidKey: Handlers;
}

export interface WriteStatement extends Node {
  readonly kind: 'write';
  readonly record: QualifiedName;
  readonly from?: Operand;
  readonly advancing?: Advancing;
  readonly lock?: RecordLock;
  readonly endOfPage: Handlers;
  readonly invalidKey: Handlers;
}

export interface Advancing extends Node {
  readonly when: 'BEFORE' | 'AFTER';
  /** A number of lines, or a reference to a mnemonic. */
  readonly by: Operand | 'PAGE';
}

export interface RewriteStatement extends Node {
  readonly kind: 'rewrite';
  readonly record: QualifiedName;
  readonly from?: Operand;
  readonly lock?: RecordLock;
  readonly invalidKey: Handlers;
}

export interface DeleteStatement extends Node {
  readonly kind: 'delete';
  readonly file: Name;
  readonly invalidKey: Handlers;
}

export interface DeleteFileStatement extends Node {
  readonly kind: 'delete-file';
  readonly files: readonly Name[];
}

export interface StartStatement extends Node {
  readonly kind: 'start';
  readonly file: Name;
  readonly position?: 'FIRST' | 'LAST';
  readonly key?: { readonly operator: RelationalOperator; readonly name: QualifiedName };
  /** As in READ. */
  readonly furtherKeyItems?: readonly QualifiedName[];
  readonly invalidKey: Handlers;
}

export interface UnlockStatement extends Node {
  readonly kind: 'unlock';
  readonly file: Name;
}

export interface TransactionStatement extends Node {
  readonly kind: 'commit' | 'rollback';
}

export interface SortStatement extends Node {
  readonly kind: 'sort' | 'merge';
  /** A sort file, or a table, which has no input and no output. */
  readonly subject: Reference;
  readonly keys: readonly KeyPhrase[];
  readonly duplicatesInOrder: boolean;
  readonly collatingSequence?: Name;
  readonly input?: SortStream;
  readonly output?: SortStream;
}

export type SortStream =
  | { readonly kind: 'files'; readonly files: readonly Name[] }
  | { readonly kind: 'procedure'; readonly range: ProcedureRange };

export interface ReleaseStatement extends Node {
  readonly kind: 'release';
  readonly record: QualifiedName;
  readonly from?: Operand;
}

export interface ReturnStatement extends Node {
  readonly kind: 'return';
  readonly file: Name;
  readonly into?: Reference;
  readonly atEnd: Handlers;
}

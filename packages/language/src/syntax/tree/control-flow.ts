import type { Condition } from './conditions';
import type { AddressOf, Expression, Omitted, Operand, Reference, StringLiteral } from './expressions';
import type { Name, Node, QualifiedName } from './node';
import type { Parameter } from './procedure-division';
import type { Handlers, Statement } from './statement';

export type ControlFlowStatement =
  | IfStatement
  | EvaluateStatement
  | PerformStatement
  | SearchStatement
  | GoToStatement
  | AlterStatement
  | ExitStatement
  | GobackStatement
  | StopRunStatement
  | StopLiteralStatement
  | ContinueStatement
  | NextSentenceStatement
  | CallStatement
  | CancelStatement
  | EntryStatement;

export interface IfStatement extends Node {
  readonly kind: 'if';
  readonly condition: Condition;
  readonly then: readonly Statement[];
  readonly else?: readonly Statement[];
}

export interface EvaluateStatement extends Node {
  readonly kind: 'evaluate';
  readonly subjects: readonly EvaluateSubject[];
  readonly branches: readonly EvaluateBranch[];
  /** WHEN OTHER. */
  readonly other?: readonly Statement[];
}

/** A value is a `bare-operand` condition, since only symbols tell it from a condition-name. */
export type EvaluateSubject = Condition | TruthValue;

export interface TruthValue extends Node {
  readonly kind: 'truth-value';
  readonly value: boolean;
}

/** Consecutive WHEN phrases and the statements that they share. These are empty for a WHEN just before OTHER. */
export interface EvaluateBranch extends Node {
  readonly whens: readonly WhenPhrase[];
  readonly statements: readonly Statement[];
}

export interface WhenPhrase extends Node {
  /** One for each ALSO. */
  readonly objects: readonly EvaluateObject[];
}

/** `WHEN 5` is a `bare-operand`, `WHEN NOT 5` a `not` around one, and `WHEN > 5` a relation with no subject. */
export type EvaluateObject = Condition | TruthValue | EvaluateRange | (Node & { readonly kind: 'any' });

export interface EvaluateRange extends Node {
  readonly kind: 'range';
  readonly negated: boolean;
  readonly from: Expression;
  readonly through: Expression;
}

/** A procedure's name has at most one qualifier, its section. */
export interface ProcedureRange extends Node {
  readonly from: QualifiedName;
  readonly through?: QualifiedName;
}

/** Has either a range or a body. */
export interface PerformStatement extends Node {
  readonly kind: 'perform';
  readonly range?: ProcedureRange;
  readonly body?: readonly Statement[];
  readonly loop?: PerformLoop;
}

export type PerformLoop =
  | (Node & { readonly kind: 'times'; readonly count: Operand })
  | (Node & { readonly kind: 'until'; readonly testAfter: boolean; readonly condition: Condition })
  /** VARYING, then each AFTER. */
  | (Node & { readonly kind: 'varying'; readonly testAfter: boolean; readonly phrases: readonly VaryingPhrase[] })
  /** Also UNTIL EXIT. */
  | (Node & { readonly kind: 'forever' });

export interface VaryingPhrase extends Node {
  readonly item: Reference;
  readonly from: Expression;
  /** 1 where it is left out. */
  readonly by?: Expression;
  readonly until: Condition;
}

export interface SearchStatement extends Node {
  readonly kind: 'search';
  readonly all: boolean;
  readonly table: Reference;
  readonly varying?: Reference;
  readonly atEnd?: readonly Statement[];
  readonly branches: readonly SearchBranch[];
}

export interface SearchBranch extends Node {
  readonly condition: Condition;
  readonly statements: readonly Statement[];
}

export interface GoToStatement extends Node {
  readonly kind: 'go-to';
  /** Empty in a GO TO that waits for an ALTER. */
  readonly targets: readonly QualifiedName[];
  readonly dependingOn?: Reference;
}

export interface AlterStatement extends Node {
  readonly kind: 'alter';
  readonly alterations: readonly { readonly paragraph: QualifiedName; readonly target: QualifiedName }[];
}

export interface ExitStatement extends Node {
  readonly kind: 'exit';
  /** Absent for plain EXIT. */
  readonly scope?: 'PROGRAM' | 'FUNCTION' | 'METHOD' | 'PERFORM' | 'PERFORM CYCLE' | 'PARAGRAPH' | 'SECTION';
  readonly raising?: Operand;
  readonly returning?: Operand;
}

export interface GobackStatement extends Node {
  readonly kind: 'goback';
  readonly raising?: Operand;
  readonly returning?: Operand;
}

export interface StopRunStatement extends Node {
  readonly kind: 'stop-run';
  /** RETURNING, GIVING or WITH ... STATUS. */
  readonly returning?: Operand;
}

export interface StopLiteralStatement extends Node {
  readonly kind: 'stop-literal';
  readonly message: Operand;
}

export interface ContinueStatement extends Node {
  readonly kind: 'continue';
}

export interface NextSentenceStatement extends Node {
  readonly kind: 'next-sentence';
}

export interface CallStatement extends Node {
  readonly kind: 'call';
  readonly program: Operand;
  /** `CALL STATIC "X"`, a CALL-CONVENTION mnemonic, or the word in `WITH C LINKAGE`. */
  readonly convention?: Name;
  readonly using: readonly CallArgument[];
  readonly returning?: Reference | AddressOf;
  /** RETURNING OMITTED. */
  readonly ignoresResult?: boolean;
  /** ON EXCEPTION or ON OVERFLOW. */
  readonly exception: Handlers;
}

export interface CallArgument extends Node {
  /** Carried over from the argument before where it is not written. */
  readonly mode: 'REFERENCE' | 'CONTENT' | 'VALUE';
  readonly value: Expression | Omitted;
}

export interface CancelStatement extends Node {
  readonly kind: 'cancel';
  readonly programs: readonly Operand[];
}

export interface EntryStatement extends Node {
  readonly kind: 'entry';
  readonly name: StringLiteral;
  readonly using: readonly Parameter[];
}

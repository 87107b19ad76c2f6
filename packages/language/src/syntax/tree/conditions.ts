import type { Expression } from './expressions';
import type { Name, Node } from './node';

/** A NOT within the operator is folded in: `NOT <` is `>=`. */
export type RelationalOperator = '=' | '<>' | '<' | '<=' | '>' | '>=';

export interface RelationCondition extends Node {
  readonly kind: 'relation';
  /** Absent when abbreviated (`... OR > 5`), and in a partial EVALUATE object (`WHEN > 5`). */
  readonly subject?: Expression;
  readonly operator: RelationalOperator;
  readonly object: Expression;
}

export interface ClassCondition extends Node {
  readonly kind: 'class';
  /** Absent as in a relation. */
  readonly subject?: Expression;
  readonly negated: boolean;
  /** A name is a class from SPECIAL-NAMES, or one that the dialect supplies (DBCS, KANJI, JAPANESE). */
  readonly class: 'NUMERIC' | 'ALPHABETIC' | 'ALPHABETIC-LOWER' | 'ALPHABETIC-UPPER' | 'OMITTED' | Name;
}

export interface SignCondition extends Node {
  readonly kind: 'sign';
  /** Absent as in a relation. A lone ZERO is never this, but a bare operand. */
  readonly subject?: Expression;
  readonly negated: boolean;
  readonly sign: 'POSITIVE' | 'NEGATIVE' | 'ZERO';
}

/** An operand alone: a condition-name, a switch status, or the object of an abbreviated relation. */
export interface BareOperand extends Node {
  readonly kind: 'bare-operand';
  readonly operand: Expression;
}

export interface NotCondition extends Node {
  readonly kind: 'not';
  readonly condition: Condition;
}

export interface LogicalCondition extends Node {
  readonly kind: 'and' | 'or';
  readonly left: Condition;
  readonly right: Condition;
}

/**
 * Parentheses show only in the shape of the tree. An abbreviation takes its subject and operator from the nearest
 * relation to its left. `A = (1 OR 2)` is read as `(A = 1 OR 2)`.
 */
export type Condition =
  RelationCondition | ClassCondition | SignCondition | BareOperand | NotCondition | LogicalCondition;

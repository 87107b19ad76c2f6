import type { BooleanOperation, Expression, Operand, Reference } from './expressions';
import type { Node } from './node';
import type { Handlers } from './statement';

export type ArithmeticStatement =
  AddStatement | SubtractStatement | CorrespondingStatement | MultiplyStatement | DivideStatement | ComputeStatement;

export type RoundingMode =
  | 'AWAY-FROM-ZERO'
  | 'NEAREST-AWAY-FROM-ZERO'
  | 'NEAREST-EVEN'
  | 'NEAREST-TOWARD-ZERO'
  | 'PROHIBITED'
  | 'TOWARD-GREATER'
  | 'TOWARD-LESSER'
  | 'TRUNCATION';

export interface Receiver extends Node {
  readonly item: Reference;
  /** Plain ROUNDED is NEAREST-AWAY-FROM-ZERO. */
  readonly rounding?: RoundingMode;
}

interface Arithmetic extends Node {
  readonly receivers: readonly Receiver[];
  readonly sizeError: Handlers;
}

/** Without GIVING the sum is added to each receiver. With it, the operand after TO is the last addend. */
export interface AddStatement extends Arithmetic {
  readonly kind: 'add';
  readonly addends: readonly Operand[];
  readonly giving: boolean;
}

export interface SubtractStatement extends Arithmetic {
  readonly kind: 'subtract';
  readonly subtrahends: readonly Operand[];
  /** Present with GIVING; otherwise each receiver is its own minuend. */
  readonly minuend?: Operand;
}

export interface CorrespondingStatement extends Node {
  readonly kind: 'add-corresponding' | 'subtract-corresponding';
  readonly source: Reference;
  readonly receiver: Receiver;
  readonly sizeError: Handlers;
}

export interface MultiplyStatement extends Arithmetic {
  readonly kind: 'multiply';
  readonly multiplicand: Operand;
  /** The operand after BY, present with GIVING; otherwise each receiver is its own. */
  readonly multiplier?: Operand;
}

/** Both INTO and BY. */
export interface DivideStatement extends Arithmetic {
  readonly kind: 'divide';
  readonly divisor: Operand;
  /** Present with GIVING; otherwise each receiver is its own dividend. */
  readonly dividend?: Operand;
  readonly remainder?: Reference;
}

export interface ComputeStatement extends Arithmetic {
  readonly kind: 'compute';
  readonly expression: Expression | BooleanOperation;
}

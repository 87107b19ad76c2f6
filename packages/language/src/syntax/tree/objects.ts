import type { CallArgument } from './control-flow';
import type { Argument, Operand, Reference } from './expressions';
import type { Name, Node } from './node';

/** What follows OBJECT REFERENCE or AS. With no class it is universal. The class may be the word SELF. */
export interface ObjectType extends Node {
  readonly className?: Name;
  readonly isFactory: boolean;
  readonly only: boolean;
}

/** `AS type`, or `:: "method" (arguments)`. */
export type ObjectSuffix =
  | (Node & { readonly kind: 'view'; readonly type: ObjectType })
  | (Node & { readonly kind: 'invocation'; readonly method: Operand; readonly arguments: readonly Argument[] });

export interface PropertyClause extends Node {
  readonly kind: 'property';
  /** `WITH NO GET` or `WITH NO SET`. */
  readonly without?: 'GET' | 'SET';
}

export interface InvokeStatement extends Node {
  readonly kind: 'invoke';
  readonly object: Reference;
  readonly method: Operand;
  readonly using: readonly CallArgument[];
  readonly returning?: Reference;
}

export interface RaiseStatement extends Node {
  readonly kind: 'raise';
  readonly object: Operand;
}

export interface UseAfterException extends Node {
  readonly kind: 'use-after-exception';
  /** Empty for EXCEPTION OBJECT. */
  readonly classNames: readonly Name[];
}

/** The way in: from the text of a source file to its checked model. */
import type { Diagnostic } from './diagnostics';
import type { Condition, Expression, NameUse, Program } from './model';
import type { UnsupportedConstruct, UseTarget } from './semantics/findings';

export interface Analysis {
  /** The outermost programs and functions. Where there are errors, they hold whatever could be understood. */
  readonly programs: readonly Program[];
  /** Those of the syntax too. */
  readonly diagnostics: readonly Diagnostic[];
  readonly unsupported: readonly UnsupportedConstruct[];
  readonly uses: readonly NameUse<UseTarget>[];
}

export type ExpressionAnalysis =
  | { readonly kind: 'expression'; readonly expression: Expression }
  | { readonly kind: 'condition'; readonly condition: Condition }
  | { readonly kind: 'invalid'; readonly diagnostics: readonly Diagnostic[] };

import type { Reference } from './expressions';
import type { OpenMode } from './input-output';
import type { Name, Node, QualifiedName, Unsupported } from './node';
import type { UseAfterException } from './objects';
import type { Statement } from './statement';

export interface ProcedureDivision extends Node {
  readonly header: ProcedureHeader;
  readonly declaratives: readonly Section[];
  readonly sections: readonly Section[];
}

export interface ProcedureHeader extends Node {
  readonly using: readonly Parameter[];
  /** CHAINING stood in place of USING. */
  readonly chaining: boolean;
  readonly returning?: Name;
  /** The classes after RAISING. */
  readonly raising?: readonly Name[];
}

export interface Parameter extends Node {
  readonly name: Name;
  /** Carried over from the parameter before where it is not written. */
  readonly mode: 'REFERENCE' | 'VALUE';
  readonly optional: boolean;
}

export interface Section extends Node {
  /** Absent for the paragraphs before the first section header. */
  readonly name?: Name;
  readonly segment?: number;
  readonly use?: UseStatement;
  readonly paragraphs: readonly Paragraph[];
}

export interface Paragraph extends Node {
  /** Absent for the sentences before the first paragraph header. */
  readonly name?: Name;
  readonly sentences: readonly Sentence[];
}

export interface Sentence extends Node {
  readonly statements: readonly Statement[];
}

export type UseStatement =
  UseAfterError | UseAfterException | UseForDebugging | UseBeforeReporting | UseForDeadLock | Unsupported;

export interface UseForDeadLock extends Node {
  readonly kind: 'use-for-dead-lock';
}

export interface UseAfterError extends Node {
  readonly kind: 'use-after-error';
  readonly global: boolean;
  /** Either a mode or files. */
  readonly mode?: OpenMode;
  readonly files: readonly Name[];
}

export interface UseForDebugging extends Node {
  readonly kind: 'use-for-debugging';
  readonly allProcedures: boolean;
  /** Each a procedure, a file, a data item or a communication description. */
  readonly targets: readonly { readonly target: Reference; readonly allReferences: boolean }[];
}

export interface UseBeforeReporting extends Node {
  readonly kind: 'use-before-reporting';
  readonly global: boolean;
  readonly group: QualifiedName;
}

import type { DataDivision } from './data-division';
import type { EnvironmentDivision } from './environment-division';
import type { Name, Node, Unsupported } from './node';
import type { ProcedureDivision } from './procedure-division';

/** All of one source file, with its copybooks. */
export interface CompilationGroup {
  /** A class or an interface is `unsupported`. */
  readonly units: readonly (Program | Unsupported)[];
}

/** The PROGRAM-ID or FUNCTION-ID paragraph. */
export interface ProgramId extends Node {
  readonly type: 'program' | 'function';
  /** A word or a literal. Empty where it is missing, which has been reported. */
  readonly name: Name;
  /** `AS "name"`. */
  readonly externalName?: string;
  readonly attributes: readonly ('COMMON' | 'INITIAL' | 'RECURSIVE' | 'PROTOTYPE')[];
}

/** A program or a user function. Comment-entries (AUTHOR...) are comments, and are not in the tree. */
export interface Program extends Node {
  readonly kind: 'program';
  readonly id: ProgramId;
  readonly environment?: EnvironmentDivision;
  readonly data?: DataDivision;
  readonly procedure?: ProcedureDivision;
  readonly nested: readonly Program[];
  /** The name after END PROGRAM. The parser has checked that it matches. */
  readonly endName?: Name;
  /** A COPY failed, or a declaration was lost to a syntax error: names may be undefined for that reason alone. */
  readonly incomplete: boolean;
}

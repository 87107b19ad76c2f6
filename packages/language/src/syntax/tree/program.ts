import type { DataDivision } from './data-division';
import type { EnvironmentDivision } from './environment-division';
import type { Name, Node, Unsupported } from './node';
import type { ProcedureDivision } from './procedure-division';

/** All of one source file, with its copybooks. */
export interface CompilationGroup {
  /** An interface is `unsupported`. */
  readonly units: readonly (Program | Unsupported)[];
}

/** The paragraph that names a program, a function, a class or a method, or that says FACTORY or OBJECT. */
export interface ProgramId extends Node {
  readonly type: 'program' | 'function' | 'class' | 'factory' | 'object' | 'method';
  /** A word or a literal. Empty where it is missing, which has been reported. */
  readonly name: Name;
  /** `AS "name"`. */
  readonly externalName?: string;
  readonly attributes: readonly ('COMMON' | 'INITIAL' | 'RECURSIVE' | 'PROTOTYPE' | 'OVERRIDE')[];
  /** INHERITS. */
  readonly parents?: readonly Name[];
  /** `GET PROPERTY name` or `SET PROPERTY name`. */
  readonly accessor?: 'GET' | 'SET';
  /** `OF class` or `OF FACTORY OF class`, for a method that is written apart from it. */
  readonly owner?: { readonly className: Name; readonly isFactory: boolean };
}

/** A program, a user function, or a definition of a class or of a part of one. Comment-entries (AUTHOR...) are comments, and are not in the tree. */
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

/** What checking a file yields besides its model. */
import { Diagnostics } from '../diagnostics';
import type { CobolFile, NameUse, Paragraph, Program, Section } from '../model';
import type { Span } from '../source/span';
import type { Declared } from './symbols';

/** Something that is read without complaint but cannot run. Building it is an error. */
export interface UnsupportedConstruct {
  readonly construct: string;
  readonly span: Span;
}

/** The literal name in a CALL, CANCEL or ENTRY pointer, or the name of a user function. */
export interface CalledProgram {
  readonly kind: 'called-program';
  /** Comparable with `Program.name`. */
  readonly name: string;
  /** It is a class in REPOSITORY. */
  readonly isClass?: boolean;
  /** In a CALL: the word in `WITH C LINKAGE`, and whether ON EXCEPTION lets the program be absent. */
  readonly call?: { readonly linkage?: string; readonly isOptional: boolean };
}

export type UseTarget = Declared | CobolFile | Paragraph | Section | CalledProgram | Program;

export class Findings extends Diagnostics {
  readonly unsupported: UnsupportedConstruct[] = [];
  readonly uses: NameUse<UseTarget>[] = [];

  cannotRun(construct: string, span: Span): void {
    this.unsupported.push({ construct, span });
  }

  use(target: UseTarget, span: Span, access: 'read' | 'write' = 'read'): void {
    this.uses.push({ span, target, access });
  }
}

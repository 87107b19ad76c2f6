/** What checking a file yields besides its model. */
import { Diagnostics } from '../diagnostics';
import type { CobolFile, NameUse, Paragraph, Program, Section } from '../model';
import type { Span } from '../source/span';
import type { Token } from '../source/token';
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

  private readonly said = new Map<Token, Set<string>>();

  override error(code: string, message: string, span: Span): void {
    if (this.isNew(message, span)) super.error(code, message, span);
  }

  override warning(code: string, message: string, span: Span): void {
    if (this.isNew(message, span)) super.warning(code, message, span);
  }

  cannotRun(construct: string, span: Span): void {
    if (this.isNew(construct, span)) this.unsupported.push({ construct, span });
  }

  include(other: Findings): void {
    this.addAll(other.all);
    for (const construct of other.unsupported) this.unsupported.push(construct);
    for (const use of other.uses) this.uses.push(use);
  }

  use(target: UseTarget, span: Span, access: 'read' | 'write' = 'read'): void {
    this.uses.push({ span, target, access });
  }

  /** The entries of a type are checked for each of its items, and a fault in them is still one fault. */
  private isNew(message: string, { first }: Span): boolean {
    const messages = this.said.get(first) ?? new Set<string>();
    if (messages.has(message)) return false;
    this.said.set(first, messages.add(message));
    return true;
  }
}

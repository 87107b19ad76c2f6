import type { Span } from '../../source/span';
import type { Token } from '../../source/token';

export interface Node {
  readonly span: Span;
}

export interface Name extends Node {
  /** In upper case. */
  readonly name: string;
  /** As written. */
  readonly spelling: string;
}

/** `A OF B IN C`, or a paragraph with its section. */
export interface QualifiedName extends Node {
  readonly name: Name;
  /** Innermost first. */
  readonly qualifiers: readonly Name[];
}

/** A construct that is recognised but not read. The parser reports nothing for it; a build must refuse it. */
export interface Unsupported extends Node {
  readonly kind: 'unsupported';
  /** For messages: `BASED ON`, `ANY NUMERIC`. */
  readonly construct: string;
}

/** `EXEC SQL ... END-EXEC`, as a statement or among data entries. */
export interface ExecBlock extends Node {
  readonly kind: 'exec';
  /** `SQL`, `CICS`, `DLI`... */
  readonly language: Name;
  /** What lies between the language and END-EXEC. */
  readonly tokens: readonly Token[];
}

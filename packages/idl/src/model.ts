/** Types only: what the IDL compiler and the editor read. */
import type { BasicKind } from '@cobol-studio/orb';

/** Offsets into a file's text. What a macro produced lies where the macro was used. */
export interface Span {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

export interface Diagnostic {
  readonly span: Span;
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
}

export type Report = (span: Span, code: string, message: string, severity?: Diagnostic['severity']) => void;

/** A bound of 0 means that there is none. `unknown` comes only with an error. */
export type IdlType =
  | { readonly kind: Exclude<BasicKind, 'null'> | 'Object' | 'ValueBase' | 'unknown' }
  | { readonly kind: 'string' | 'wstring'; readonly bound: number }
  | { readonly kind: 'fixed'; readonly digits: number; readonly scale: number }
  | { readonly kind: 'sequence'; readonly element: IdlType; readonly bound: number }
  | { readonly kind: 'array'; readonly element: IdlType; readonly length: number }
  | { readonly kind: 'named'; readonly definition: Definition };

export type Constant =
  | { readonly kind: 'integer'; readonly value: bigint }
  | { readonly kind: 'float'; readonly value: number }
  // The number is `value` divided by ten to the power of `scale`.
  | { readonly kind: 'fixed'; readonly value: bigint; readonly scale: number }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'char' | 'wchar' | 'string' | 'wstring'; readonly value: string }
  | { readonly kind: 'enumerator'; readonly value: number; readonly definition: Definition };

export type Details =
  | { readonly kind: 'module' | 'struct' | 'exception' | 'native' }
  | { readonly kind: 'interface' | 'valuetype'; modifier?: string; bases: Definition[] }
  | { readonly kind: 'union'; discriminator: IdlType }
  | { readonly kind: 'enum'; readonly enumerators: Definition[] }
  | { readonly kind: 'enumerator'; readonly owner: Definition; readonly ordinal: number }
  | { readonly kind: 'typedef' | 'valuebox' | 'member'; readonly type: IdlType }
  | { readonly kind: 'case'; readonly type: IdlType; readonly labels: readonly (Constant | 'default')[] }
  | { readonly kind: 'const'; readonly type: IdlType; readonly value?: Constant }
  | { readonly kind: 'attribute'; readonly type: IdlType; readonly isReadonly: boolean }
  | { readonly kind: 'parameter'; readonly type: IdlType; readonly direction: 'in' | 'out' | 'inout' }
  | {
      readonly kind: 'operation' | 'factory';
      /** Of the result. */
      readonly type: IdlType;
      readonly oneway: boolean;
      readonly raises: Definition[];
      readonly contexts: readonly string[];
    };

export interface Declared {
  /** Without the underscore that escapes a keyword. */
  readonly name: string;
  /** The names from the outermost scope to this one. */
  readonly path: readonly string[];
  /** Of the name. Built-in definitions have the file ''. */
  span: Span;
  repositoryId: string;
  /** False while only a forward declaration has been seen. */
  isComplete: boolean;
  /** What is declared inside, in order: definitions, members, cases or parameters. */
  readonly contents: Definition[];
}

export type Definition = Declared & Details;

/** A definition as it is written. A module that is opened twice is one definition and two of these. */
export interface Occurrence {
  readonly definition: Definition;
  readonly span: Span;
  readonly extent: Span;
  readonly children: Occurrence[];
}

export interface Specification {
  /** Of the outermost scope, those of included files too. */
  readonly definitions: readonly Definition[];
  readonly occurrences: readonly Occurrence[];
  readonly uses: readonly { readonly span: Span; readonly definition: Definition }[];
  readonly includes: readonly { readonly span: Span; readonly file: string }[];
  /** The text of every file that was read. */
  readonly texts: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

/** The syntax tree. */
import type { IdlType, Span } from '../model';
import type { Token } from '../preprocess/scanner';

export interface Identifier {
  readonly text: string;
  readonly span: Span;
  /** Among the tokens, which places it among the pragmas. */
  readonly index: number;
}

export interface ScopedName {
  readonly isAbsolute: boolean;
  readonly parts: readonly Identifier[];
}

export type Step =
  | { readonly kind: 'literal'; readonly tokens: readonly Token[] }
  | { readonly kind: 'name'; readonly name: ScopedName }
  | { readonly kind: 'unary' | 'binary'; readonly operator: string };

/** In postfix order, so that a long sum needs no deep recursion. */
export interface Expression {
  readonly steps: readonly Step[];
  readonly span: Span;
}

export type TypeSyntax =
  | { readonly kind: 'basic'; readonly type: IdlType }
  | { readonly kind: 'string' | 'wstring'; readonly bound?: Expression }
  | { readonly kind: 'fixed'; readonly size?: readonly [digits: Expression, scale: Expression]; readonly span: Span }
  | { readonly kind: 'sequence'; readonly element: TypeSyntax; readonly bound?: Expression }
  | { readonly kind: 'name'; readonly name: ScopedName }
  | { readonly kind: 'inline'; readonly node: Node };

export interface Declarator {
  readonly name: Identifier;
  readonly sizes: readonly Expression[];
}

export interface Body {
  readonly nodes: readonly Node[];
  /** The index of its closing brace. */
  readonly end: number;
}

export interface ParameterSyntax {
  readonly direction: 'in' | 'out' | 'inout';
  readonly type: TypeSyntax;
  readonly name: Identifier;
}

/** A forward declaration has no `body`. */
export type Content =
  | { kind: 'module' | 'struct' | 'exception'; name: Identifier; body?: Body }
  | { kind: 'union'; name: Identifier; discriminator?: TypeSyntax; body?: Body }
  | {
      kind: 'interface' | 'valuetype';
      name: Identifier;
      modifier?: string;
      bases: ScopedName[];
      supports: ScopedName[];
      body?: Body;
    }
  | { kind: 'valuebox'; name: Identifier; type: TypeSyntax }
  | { kind: 'enum'; name: Identifier; enumerators: Identifier[] }
  | { kind: 'native'; name: Identifier }
  | { kind: 'const'; name: Identifier; type: TypeSyntax; value: Expression }
  | { kind: 'typedef' | 'member'; type: TypeSyntax; declarators: Declarator[] }
  | { kind: 'attribute'; type: TypeSyntax; declarators: Declarator[]; isReadonly: boolean }
  | { kind: 'case'; type: TypeSyntax; declarators: Declarator[]; labels: (Expression | 'default')[] }
  | {
      kind: 'operation' | 'factory';
      name: Identifier;
      type: TypeSyntax;
      oneway: boolean;
      parameters: ParameterSyntax[];
      raises: ScopedName[];
      contexts: Token[];
    };

export type Node = Content & { readonly extent: Span };
export type NodeOf<Kind extends Node['kind']> = Node & { readonly kind: Kind };

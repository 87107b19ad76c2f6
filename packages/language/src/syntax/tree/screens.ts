/** The clauses of screen entries, which ACCEPT and DISPLAY share, and those that describe printed text. */
import type { Operand, Reference } from './expressions';
import type { Name, Node } from './node';

export type ScreenAttribute =
  | 'auto'
  | 'bell'
  | 'blank-line'
  | 'blank-screen'
  | 'blink'
  | 'erase-eol'
  | 'erase-eos'
  | 'full'
  | 'highlight'
  | 'lower'
  | 'lowlight'
  | 'no-echo'
  | 'overline'
  | 'required'
  | 'reverse-video'
  | 'secure'
  | 'underline'
  | 'upper';

export type ScreenClause =
  /** `direction` is 1 for PLUS, -1 for MINUS, and otherwise 0. */
  | (Node & { readonly kind: 'line-number' | 'column-number'; readonly value: Operand; readonly direction: number })
  | (Node & {
      readonly kind: 'foreground-color' | 'background-color' | 'size' | 'timeout' | 'at' | 'from';
      readonly value: Operand;
    })
  | (Node & { readonly kind: 'to' | 'using'; readonly value: Reference })
  | (Node & { readonly kind: 'prompt'; readonly character?: Operand })
  /** `inert` stands for those that a terminal has no means to show. */
  | (Node & { readonly kind: 'attribute'; readonly attribute: ScreenAttribute | 'update' | 'inert' });

/** Some operands of a DISPLAY, with the phrases that follow them. */
export interface DisplayPart {
  readonly operands: readonly Operand[];
  readonly clauses: readonly ScreenClause[];
}

export interface PrintingModeClause extends Node {
  readonly kind: 'printing-mode';
  readonly name: Name;
  /** MOCS is national text, and SOCS alphanumeric. */
  readonly applies: 'MOCS' | 'SOCS' | 'ALL';
  readonly size?: number;
  readonly pitch?: number;
  readonly font?: Name;
  readonly angle?: number;
  readonly form?: Name;
}

export type PrintingConfigurationClause =
  PrintingModeClause | (Node & { readonly kind: 'positioning-unit'; readonly name: Name; readonly pitch: number });

export type PrintingClause =
  | (Node & { readonly kind: 'character-type'; readonly names: readonly Name[]; readonly form?: Name })
  | (Node & { readonly kind: 'printing-position'; readonly column: number; readonly unit?: Name });

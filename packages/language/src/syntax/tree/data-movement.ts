import type { AddressOf, Expression, Operand, Reference } from './expressions';
import type { Name, Node } from './node';
import type { Handlers } from './statement';

export type DataMovementStatement =
  | MoveStatement
  | InitializeStatement
  | SetStatement
  | StringStatement
  | UnstringStatement
  | InspectStatement
  | AllocateStatement
  | FreeStatement;

export interface MoveStatement extends Node {
  readonly kind: 'move';
  readonly corresponding: boolean;
  /** MOVE CONVERSION. */
  readonly converts: boolean;
  readonly source: Operand;
  readonly targets: readonly Reference[];
}

export type InitializeCategory =
  | 'ALPHABETIC'
  | 'ALPHANUMERIC'
  | 'ALPHANUMERIC-EDITED'
  | 'NUMERIC'
  | 'NUMERIC-EDITED'
  | 'NATIONAL'
  | 'NATIONAL-EDITED'
  | 'BOOLEAN';

export interface InitializeStatement extends Node {
  readonly kind: 'initialize';
  readonly targets: readonly Reference[];
  readonly withFiller: boolean;
  /** `ALL TO VALUE`, `NUMERIC TO VALUE`. */
  readonly toValue?: InitializeCategory | 'ALL';
  readonly replacing: readonly { readonly category: InitializeCategory; readonly value: Operand }[];
  readonly toDefault: boolean;
}

export type SetTarget = Reference | AddressOf;

export type SetStatement =
  /** Indexes, integers and pointers. */
  | (Node & { readonly kind: 'set-to'; readonly targets: readonly SetTarget[]; readonly value: Expression })
  | SetByStatement
  | (Node & { readonly kind: 'set-condition'; readonly conditions: readonly Reference[]; readonly value: boolean })
  | (Node & { readonly kind: 'set-switches'; readonly settings: readonly SwitchSetting[] })
  | SetEnvironmentStatement;

export interface SetByStatement extends Node {
  readonly kind: 'set-by';
  readonly targets: readonly SetTarget[];
  readonly direction: 'UP' | 'DOWN';
  readonly amount: Expression;
}

export interface SwitchSetting {
  readonly switches: readonly Reference[];
  readonly on: boolean;
}

export interface SetEnvironmentStatement extends Node {
  readonly kind: 'set-environment';
  readonly name: Operand;
  readonly value: Operand;
  readonly exception: Handlers;
}

export interface StringStatement extends Node {
  readonly kind: 'string';
  readonly groups: readonly StringGroup[];
  readonly into: Reference;
  readonly format?: CsvFormat;
  readonly pointer?: Reference;
  readonly overflow: Handlers;
}

/** `BY CSV-FORMAT TYPE IS MODE-2`. */
export interface CsvFormat extends Node {
  readonly separator: string;
  readonly type?: Name;
}

export interface StringGroup extends Node {
  readonly sources: readonly Operand[];
  /** Absent for DELIMITED BY SIZE, written or not. */
  readonly delimiter?: Operand;
}

export interface UnstringStatement extends Node {
  readonly kind: 'unstring';
  readonly source: Operand;
  readonly delimiters: readonly { readonly all: boolean; readonly value: Operand }[];
  readonly targets: readonly UnstringTarget[];
  readonly format?: CsvFormat;
  readonly pointer?: Reference;
  readonly tallying?: Reference;
  readonly overflow: Handlers;
}

export interface UnstringTarget extends Node {
  readonly item: Reference;
  readonly delimiterIn?: Reference;
  readonly countIn?: Reference;
}

export interface InspectStatement extends Node {
  readonly kind: 'inspect';
  readonly subject: Operand;
  /** One for each comparand, with the counter and the mode that apply to it. */
  readonly tallying: readonly InspectTally[];
  readonly replacing: readonly InspectReplacement[];
  readonly converting?: InspectConversion;
}

/** BEFORE INITIAL and AFTER INITIAL. */
export interface InspectBounds {
  readonly before?: Operand;
  readonly after?: Operand;
}

export interface InspectTally extends Node, InspectBounds {
  readonly counter: Reference;
  readonly mode: 'CHARACTERS' | 'ALL' | 'LEADING' | 'TRAILING';
  /** Absent for CHARACTERS. */
  readonly pattern?: Operand;
}

export interface InspectReplacement extends Node, InspectBounds {
  readonly mode: 'CHARACTERS' | 'ALL' | 'LEADING' | 'TRAILING' | 'FIRST';
  /** Absent for CHARACTERS. */
  readonly pattern?: Operand;
  readonly by: Operand;
}

export interface InspectConversion extends Node, InspectBounds {
  readonly from: Operand;
  readonly to: Operand;
}

/** Has either a based item or a number of characters. */
export interface AllocateStatement extends Node {
  readonly kind: 'allocate';
  readonly item?: Reference;
  readonly characters?: Expression;
  readonly initialized: boolean;
  readonly initializedTo?: Operand;
  readonly returning?: Reference;
}

export interface FreeStatement extends Node {
  readonly kind: 'free';
  readonly targets: readonly SetTarget[];
}

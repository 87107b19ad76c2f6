import type { Expression, Literal, Operand, Reference, StringLiteral, ValueRange } from './expressions';
import type { Name, Node, QualifiedName, Unsupported } from './node';
import type { PrintingConfigurationClause } from './screens';

/** The paragraphs of both sections, flattened. */
export interface EnvironmentDivision extends Node {
  /** Of SOURCE-COMPUTER, OBJECT-COMPUTER, SPECIAL-NAMES and REPOSITORY. */
  readonly configuration: readonly ConfigurationClause[];
  readonly files: readonly SelectEntry[];
  readonly ioControl: readonly IoControlClause[];
}

/** A clause that is read and has no effect on a program: MEMORY SIZE, RESERVE, RERUN, LABEL RECORDS... */
export interface CommentaryClause extends Node {
  readonly kind: 'commentary';
  readonly clause: string;
}

export type ConfigurationClause =
  | (Node & { readonly kind: 'debugging-mode' })
  | (Node & { readonly kind: 'program-collating-sequence'; readonly alphabet: Name })
  | (Node & { readonly kind: 'segment-limit'; readonly limit: number })
  | MnemonicClause
  | AlphabetClause
  | SymbolicCharactersClause
  | (Node & { readonly kind: 'symbolic-constants'; readonly constants: readonly SymbolicConstant[] })
  | (Node & { readonly kind: 'class'; readonly name: Name; readonly ranges: readonly ValueRange[] })
  | (Node & { readonly kind: 'currency'; readonly sign: Literal; readonly pictureSymbol?: Literal })
  | (Node & { readonly kind: 'decimal-point-is-comma' })
  | (Node & { readonly kind: 'numeric-sign'; readonly position: 'LEADING' | 'TRAILING'; readonly separate: boolean })
  | (Node & { readonly kind: 'cursor' | 'crt-status'; readonly item: QualifiedName })
  | (Node & { readonly kind: 'call-convention'; readonly number: number; readonly name: Name })
  /** `FUNCTION ALL INTRINSIC` has no names. */
  | (Node & { readonly kind: 'intrinsic-functions'; readonly all: boolean; readonly names: readonly Name[] })
  | RepositoryEntry
  | PrintingConfigurationClause
  | CommentaryClause
  | Unsupported;

/** `SYSOUT IS PRINTER-1`, or `SWITCH-1 IS SW ON STATUS IS SW-ON`. `SWITCH 1` is named `SWITCH-1`. */
export interface MnemonicClause extends Node {
  readonly kind: 'mnemonic';
  readonly systemName: Name;
  readonly mnemonic?: Name;
  readonly onStatus?: Name;
  readonly offStatus?: Name;
}

export interface AlphabetClause extends Node {
  readonly kind: 'alphabet';
  readonly name: Name;
  readonly class?: 'ALPHANUMERIC' | 'NATIONAL';
  /** NATIVE, STANDARD-1, STANDARD-2, EBCDIC, ASCII... Absent where the characters are listed. */
  readonly codeSet?: Name;
  readonly entries: readonly AlphabetEntry[];
}

export interface AlphabetEntry extends ValueRange {
  readonly also: readonly Expression[];
}

export interface SymbolicCharactersClause extends Node {
  readonly kind: 'symbolic-characters';
  /** Ordinals are 1-based. */
  readonly characters: readonly { readonly name: Name; readonly ordinal: number }[];
  readonly alphabet?: Name;
}

export interface SymbolicConstant {
  readonly name: Name;
  readonly value: Literal;
}

export interface RepositoryEntry extends Node {
  readonly kind: 'repository-entry';
  readonly type: 'FUNCTION' | 'PROGRAM' | 'CLASS' | 'INTERFACE' | 'PROPERTY';
  readonly name: Name;
  readonly externalName?: string;
}

export interface SelectEntry extends Node {
  readonly kind: 'select';
  readonly name: Name;
  readonly optional: boolean;
  readonly clauses: readonly SelectClause[];
}

export type Organization = 'SEQUENTIAL' | 'LINE SEQUENTIAL' | 'RELATIVE' | 'INDEXED';
export type Sharing = 'ALL OTHER' | 'NO OTHER' | 'READ ONLY';

export type SelectClause =
  | AssignClause
  | (Node & { readonly kind: 'organization'; readonly organization: Organization })
  | (Node & { readonly kind: 'access'; readonly mode: 'SEQUENTIAL' | 'RANDOM' | 'DYNAMIC' })
  | (Node & { readonly kind: 'relative-key'; readonly key: QualifiedName })
  | RecordKeyClause
  | (Node & { readonly kind: 'file-status'; readonly item: QualifiedName; readonly secondary?: QualifiedName })
  | LockModeClause
  | (Node & { readonly kind: 'sharing'; readonly sharing: Sharing })
  | (Node & { readonly kind: 'collating-sequence'; readonly alphabet: Name })
  | CommentaryClause
  | Unsupported;

export interface AssignClause extends Node {
  readonly kind: 'assign';
  /** USING and VARYING are DYNAMIC. */
  readonly binding?: 'EXTERNAL' | 'DYNAMIC';
  /** DISK, PRINTER, KEYBOARD, DISPLAY... A device word that stands alone may also be the name of a data item. */
  readonly device?: Name;
  /** A reference is a data item or an external name. Empty where there is only a device. */
  readonly targets: readonly (StringLiteral | Reference)[];
}

export interface RecordKeyClause extends Node {
  readonly kind: 'record-key';
  readonly alternate: boolean;
  /** For a split key, the name that this clause declares. */
  readonly key: QualifiedName;
  /** The items of a split key (`= A B` or `SOURCE IS A B`); otherwise empty. */
  readonly parts: readonly QualifiedName[];
  /** NetCOBOL's split key has no name: `KEY IS A B` has the key A, and B here. */
  readonly furtherItems: readonly QualifiedName[];
  readonly duplicates: boolean;
  readonly suppressWhen?: Operand;
}

export interface LockModeClause extends Node {
  readonly kind: 'lock-mode';
  readonly mode: 'AUTOMATIC' | 'MANUAL' | 'EXCLUSIVE';
  readonly multipleRecords: boolean;
}

export type IoControlClause = SameAreaClause | CommentaryClause;

export interface SameAreaClause extends Node {
  readonly kind: 'same-area';
  /** FILE is plain SAME AREA. */
  readonly area: 'FILE' | 'RECORD' | 'SORT';
  readonly files: readonly Name[];
}

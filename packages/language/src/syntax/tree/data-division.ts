import type { CommunicationDescription } from './communication';
import type { CommentaryClause } from './environment-division';
import type { Expression, KeyPhrase, NumericLiteral, Reference, ValueRange } from './expressions';
import type { ExecBlock, Name, Node, QualifiedName, Unsupported } from './node';
import type { ObjectType, PropertyClause } from './objects';
import type { ReportDescription, ReportGroupClause } from './report-writer';
import type { PrintingClause, ScreenClause } from './screens';

export interface DataDivision extends Node {
  readonly sections: readonly DataSection[];
}

export type DataSection = FileSection | StorageSection | CommunicationSection | ReportSection | Unsupported;

export interface FileSection extends Node {
  readonly kind: 'file-section';
  readonly files: readonly FileDescription[];
}

export interface StorageSection extends Node {
  readonly kind: 'storage-section';
  readonly storage: 'WORKING-STORAGE' | 'LOCAL-STORAGE' | 'LINKAGE' | 'CONSTANT' | 'BASED-STORAGE' | 'SCREEN';
  readonly entries: readonly Entry[];
}

export interface CommunicationSection extends Node {
  readonly kind: 'communication-section';
  readonly descriptions: readonly CommunicationDescription[];
}

export interface ReportSection extends Node {
  readonly kind: 'report-section';
  readonly reports: readonly ReportDescription[];
}

/** An integer, or the name of a constant or (where the clause allows it) of a data item. */
export type Count = NumericLiteral | Reference;

export interface FileDescription extends Node {
  readonly kind: 'file-description';
  readonly indicator: 'FD' | 'SD';
  readonly name: Name;
  readonly clauses: readonly FileClause[];
  readonly entries: readonly Entry[];
}

export type FileClause =
  | ExternalClause
  | GlobalClause
  | RecordClause
  | LinageClause
  | (Node & { readonly kind: 'recording-mode'; readonly mode: 'F' | 'V' | 'U' | 'S' })
  | EncodingClause
  | (Node & { readonly kind: 'code-set'; readonly alphabet: Name })
  | (Node & { readonly kind: 'reports'; readonly names: readonly Name[] })
  | (Node & { readonly kind: 'data-records'; readonly names: readonly Name[] })
  /** `VALUE OF FILE-ID IS x`. */
  | (Node & { readonly kind: 'value-of'; readonly labels: readonly { name: Name; value: Expression }[] })
  | CommentaryClause;

/** `RECORD CONTAINS 80` has only a maximum. */
export interface RecordClause extends Node {
  readonly kind: 'record';
  /** The word VARYING was written. */
  readonly varying: boolean;
  readonly minimum?: Count;
  readonly maximum?: Count;
  readonly dependingOn?: QualifiedName;
}

export interface LinageClause extends Node {
  readonly kind: 'linage';
  readonly lines: Count;
  readonly footing?: Count;
  readonly top?: Count;
  readonly bottom?: Count;
}

/** Entries are a flat list; their level numbers give the hierarchy. */
export type Entry = DataEntry | ConstantEntry | ExecBlock;

/** Levels 1-49, 66 (with a `renames` clause), 77 and 88 (with a `value` clause). The parser checks the range. */
export interface DataEntry extends Node {
  readonly kind: 'data-entry';
  readonly level: number;
  /** Absent for FILLER, written or not. */
  readonly name?: Name;
  readonly clauses: readonly DataClause[];
  /** A syntax error was reported in it, so clauses may be missing. */
  readonly damaged: boolean;
}

/** `78 A VALUE 1 + 2` or `01 A CONSTANT AS 1 + 2`. */
export interface ConstantEntry extends Node {
  readonly kind: 'constant-entry';
  readonly level: number;
  readonly name: Name;
  readonly global: boolean;
  readonly value: Expression;
}

/** COMP and COMP-4 are BINARY, COMP-3 is PACKED-DECIMAL, FLOAT-SHORT and -LONG are COMP-1 and -2. */
export type Usage =
  | 'DISPLAY'
  | 'DISPLAY-1'
  | 'NATIONAL'
  | 'BINARY'
  | 'PACKED-DECIMAL'
  | 'COMP-1'
  | 'COMP-2'
  | 'COMP-5'
  | 'COMP-6'
  | 'COMP-X'
  | 'BINARY-CHAR'
  | 'BINARY-SHORT'
  | 'BINARY-LONG'
  | 'BINARY-DOUBLE'
  | 'BIT'
  | 'INDEX'
  | 'POINTER'
  | 'PROGRAM-POINTER'
  | 'OBJECT REFERENCE';

export type DataClause =
  /** As written: under DECIMAL-POINT IS COMMA the comma is still the point. The span is the string's alone. */
  | (Node & { readonly kind: 'picture'; readonly picture: string })
  /** `unsigned` concerns BINARY-CHAR and its kin. */
  | (Node & {
      readonly kind: 'usage';
      readonly usage: Usage;
      readonly unsigned: boolean;
      readonly objectType?: ObjectType;
    })
  | (Node & { readonly kind: 'typedef'; readonly isStrong: boolean })
  | (Node & { readonly kind: 'type'; readonly name: Name })
  | (Node & { readonly kind: 'same-as'; readonly original: QualifiedName })
  | ValueClause
  | OccursClause
  | (Node & { readonly kind: 'redefines'; readonly name: Name })
  | (Node & { readonly kind: 'renames'; readonly from: QualifiedName; readonly through?: QualifiedName })
  | (Node & { readonly kind: 'sign'; readonly position: 'LEADING' | 'TRAILING'; readonly separate: boolean })
  | (Node & { readonly kind: 'synchronized'; readonly side?: 'LEFT' | 'RIGHT' })
  | (Node & { readonly kind: 'justified' | 'blank-when-zero' | 'any-length' })
  | (Node & { readonly kind: 'based'; readonly pointer?: QualifiedName })
  | ExternalClause
  | GlobalClause
  | PropertyClause
  | EncodingClause
  /** Only in the REPORT SECTION. */
  | ReportGroupClause
  /** Only in the SCREEN SECTION. */
  | ScreenClause
  | PrintingClause
  | CommentaryClause
  | Unsupported;

export interface ExternalClause extends Node {
  readonly kind: 'external';
  readonly externalName?: string;
}

export interface GlobalClause extends Node {
  readonly kind: 'global';
}

export interface ValueClause extends Node {
  readonly kind: 'value';
  /** Literals, constants and symbolic characters. Only level 88 may have several, or a range. */
  readonly values: readonly ValueRange[];
  /** `WHEN SET TO FALSE IS x`. */
  readonly whenFalse?: Expression;
}

export interface OccursClause extends Node {
  readonly kind: 'occurs';
  /** The number before TO. */
  readonly minimum?: Count;
  readonly maximum: Count | 'UNBOUNDED';
  readonly dependingOn?: QualifiedName;
  readonly keys: readonly KeyPhrase[];
  readonly indexes: readonly Name[];
}

export interface EncodingClause extends Node {
  readonly kind: 'encoding';
  /** A group or a file may name one for each class of item. */
  readonly alphabets: readonly Name[];
}

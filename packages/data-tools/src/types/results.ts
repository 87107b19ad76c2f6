/** What the tools give back. All of it is plain data. */
import type { RecordFormat } from './settings';

export interface DataProblem {
  /** Counted from 1 in the input. */
  readonly record: number;
  /** In a CSV, JSON or XML file. */
  readonly line?: number;
  readonly field?: string;
  /** In hexadecimal. */
  readonly bytes?: string;
  readonly message: string;
}

export interface Progress {
  readonly records: number;
  /** From 0 to 1, where it can be known. */
  readonly fraction?: number;
}

export interface ConversionResult {
  readonly read: number;
  readonly written: number;
  /** False when problems left the target as it was. */
  readonly isWritten: boolean;
  readonly problemCount: number;
  /** The first hundred. */
  readonly problems: readonly DataProblem[];
  /** What was assumed or left out. */
  readonly notices: readonly string[];
}

export interface FieldDescription {
  /** With its subscripts, and qualified where two items share a name. */
  readonly name: string;
  /** Counted from 0. */
  readonly offset: number;
  readonly size: number;
  readonly picture?: string;
  readonly usage: string;
  readonly isNumeric: boolean;
  readonly isFiller: boolean;
}

/** One way to read a record: one record description, with one choice at each REDEFINES. */
export interface ViewDescription {
  readonly name: string;
  readonly when?: string;
  readonly fields: readonly FieldDescription[];
}

export interface KeySummary {
  readonly name: string;
  readonly parts: readonly { readonly offset: number; readonly length: number }[];
  readonly duplicates: boolean;
}

export interface LayoutDescription {
  readonly views: readonly ViewDescription[];
  /** The names that a rule may use. */
  readonly choices: readonly string[];
}

export interface SelectDescription {
  readonly name: string;
  readonly format: RecordFormat;
  /** Absent where only a run can tell. A word names an environment variable, or else a file. */
  readonly assignment?:
    { readonly kind: 'literal'; readonly path: string } | { readonly kind: 'word'; readonly name: string };
}

export interface FileSummary extends LayoutDescription {
  readonly format: RecordFormat;
  readonly encoding: string;
  readonly size: number;
  readonly recordLength: number;
  readonly keys: readonly KeySummary[];
}

export interface Cell {
  /** For invalid data, its bytes as a hexadecimal literal. */
  readonly text: string;
  /** Why the data is invalid. */
  readonly problem?: string;
}

export interface DecodedRecord {
  /** Its position in `views`. */
  readonly view: number;
  /** One for each field of the view. Null for a field that this record is too short to have. */
  readonly cells: readonly (Cell | null)[];
  readonly hex: string;
  /** What is wrong with the record as a whole. */
  readonly problem?: string;
}

export interface Preview {
  readonly result: ConversionResult;
  readonly input: PreviewSide;
  /** Of a record file: the records as it would hold them. */
  readonly output?: PreviewSide;
  /** Of a CSV, JSON or XML file. */
  readonly outputText?: string;
}

export interface PreviewSide {
  readonly views: readonly ViewDescription[];
  readonly records: readonly DecodedRecord[];
}

export interface Verdict {
  readonly records: number;
  /** What is wrong with the file's structure. */
  readonly damage: readonly string[];
  readonly problemCount: number;
  /** The first hundred invalid fields. */
  readonly problems: readonly DataProblem[];
}

export interface EditorRow extends DecodedRecord {
  /** Lasts until the file is saved or reloaded. A record of the file has its ordinal, from 0; a new one is negative. */
  readonly id: number;
  readonly relativeKey?: number;
  /** A deleted row keeps its place until the file is saved. */
  readonly state: 'unchanged' | 'changed' | 'added' | 'deleted';
}

export interface EditorState {
  /** Of the filter's rows if there is one. Absent until the file has been read to its end. */
  readonly rowCount?: number;
  readonly filter?: string;
  readonly changeCount: number;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly isChangedOutside: boolean;
}

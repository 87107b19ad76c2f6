import type { DataItem } from '../data';
import type { Expression, Reference } from '../expressions';
import type { Outcomes } from './statement';

export interface StringStatement {
  readonly kind: 'string';
  /** No delimiter means DELIMITED BY SIZE. */
  readonly sources: readonly { readonly value: Expression; readonly delimiter?: Expression }[];
  readonly target: Reference;
  readonly pointer?: Reference;
  readonly overflow: Outcomes;
}

export interface UnstringField {
  readonly target: Reference;
  readonly delimiterIn?: Reference;
  readonly countIn?: Reference;
}

export interface Unstring {
  readonly kind: 'unstring';
  readonly source: Expression;
  readonly delimiters: readonly { readonly value: Expression; readonly all: boolean }[];
  readonly fields: readonly UnstringField[];
  readonly pointer?: Reference;
  readonly tally?: Reference;
  readonly overflow: Outcomes;
}

/** BY CSV-FORMAT or TSV-FORMAT. The fields of the row are the `csvFields` of `record`. */
interface CsvStatement {
  readonly record: Reference;
  readonly separator: string;
  readonly pointer?: Reference;
  readonly overflow: Outcomes;
}

export interface StringCsv extends CsvStatement {
  readonly kind: 'string-csv';
  readonly row: Reference;
  /** The n of TYPE IS MODE-n. */
  readonly mode?: number;
}

export interface UnstringCsv extends CsvStatement {
  readonly kind: 'unstring-csv';
  readonly row: Expression;
  readonly tally?: Reference;
}

/** The items directly in a group that hold fields of a row. */
export function csvFields(group: DataItem): DataItem[] {
  return group.children.filter(child => !child.redefines && (child.name !== undefined || child.children.length > 0));
}

export interface InspectRegion {
  readonly before?: Expression;
  readonly after?: Expression;
}

/** One operand of an ALL, LEADING, FIRST or TRAILING phrase, or a CHARACTERS phrase, which has no pattern. */
export interface InspectPhrase extends InspectRegion {
  readonly mode: 'characters' | 'all' | 'leading' | 'first' | 'trailing';
  readonly pattern?: Expression;
}

/** TALLYING and REPLACING together are a sequence of the two. */
export interface InspectTallying {
  readonly kind: 'inspect-tallying';
  readonly subject: Expression;
  readonly phrases: readonly (InspectPhrase & { readonly counter: Reference })[];
}

export interface InspectReplacing {
  readonly kind: 'inspect-replacing';
  readonly subject: Reference;
  readonly phrases: readonly (InspectPhrase & { readonly replacement: Expression })[];
}

export interface InspectConverting extends InspectRegion {
  readonly kind: 'inspect-converting';
  readonly subject: Reference;
  readonly from: Expression;
  readonly to: Expression;
}

export type TextAction =
  StringStatement | Unstring | StringCsv | UnstringCsv | InspectTallying | InspectReplacing | InspectConverting;

import type { Entry, GlobalClause } from './data-division';
import type { Expression, Literal, Reference } from './expressions';
import type { Name, Node, QualifiedName } from './node';

export interface ReportDescription extends Node {
  readonly kind: 'report-description';
  readonly name: Name;
  readonly clauses: readonly ReportClause[];
  /** Report groups are data entries with further clauses. */
  readonly entries: readonly Entry[];
}

export type ReportClause =
  | GlobalClause
  | (Node & { readonly kind: 'code'; readonly code: Literal })
  /** Major to minor. */
  | (Node & { readonly kind: 'controls'; readonly controls: readonly Control[] })
  | PageClause;

export type Control = QualifiedName | 'FINAL';

export interface PageClause extends Node {
  readonly kind: 'page';
  readonly limit: number;
  readonly heading?: number;
  readonly firstDetail?: number;
  readonly lastDetail?: number;
  readonly footing?: number;
}

export type ReportGroupType =
  | 'REPORT HEADING'
  | 'PAGE HEADING'
  | 'CONTROL HEADING'
  | 'DETAIL'
  | 'CONTROL FOOTING'
  | 'PAGE FOOTING'
  | 'REPORT FOOTING';

/** `5`, `PLUS 2`, `5 ON NEXT PAGE`, or `NEXT PAGE` with no number. */
export interface ReportPosition {
  readonly number?: number;
  readonly relative: boolean;
  readonly nextPage: boolean;
}

export type ReportGroupClause =
  | (Node & { readonly kind: 'group-type'; readonly type: ReportGroupType; readonly control?: Control })
  | (Node & ReportPosition & { readonly kind: 'line' | 'next-group' | 'column' })
  | (Node & { readonly kind: 'source'; readonly source: Expression })
  | SumClause
  | (Node & { readonly kind: 'reset'; readonly control: Control })
  | (Node & { readonly kind: 'group-indicate' });

/** An entry may have several. */
export interface SumClause extends Node {
  readonly kind: 'sum';
  readonly addends: readonly Reference[];
  readonly upon: readonly QualifiedName[];
}

export interface ReportControlStatement extends Node {
  readonly kind: 'initiate' | 'terminate';
  readonly reports: readonly Name[];
}

export interface GenerateStatement extends Node {
  readonly kind: 'generate';
  /** A detail group, or a report. */
  readonly target: QualifiedName;
}

export interface SuppressStatement extends Node {
  readonly kind: 'suppress';
}

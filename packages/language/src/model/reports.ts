/** A report of the Report Writer, from its RD and its groups. */
import type { Span } from '../source/span';
import type { DataItem } from './data';
import type { Expression } from './expressions';
import type { CobolFile } from './files';
import type { Section } from './program';

export interface Report {
  readonly name: string;
  /** Its records are long enough for the code and the widest line. */
  readonly file: CobolFile;
  /** What begins each record, before column 1. Empty without CODE. */
  readonly code: Uint8Array;
  readonly page?: PageRegions;
  readonly lineCounter: DataItem;
  readonly pageCounter: DataItem;
  /** Major to minor. The first has level 1; level 0 is FINAL, written or not. */
  readonly controls: readonly ReportControl[];
  readonly groups: readonly ReportGroup[];
  /** In source order, which is the order of crossfooting. */
  readonly sums: readonly SumCounter[];
}

/** Line numbers, with the defaults filled in. */
export interface PageRegions {
  readonly heading: number;
  readonly firstDetail: number;
  readonly lastDetail: number;
  readonly footing: number;
  readonly limit: number;
}

export interface ReportControl {
  readonly item: DataItem;
  /** Its value at the last control break. */
  readonly prior: DataItem;
  /** Keeps its new value while the footings see the prior one. */
  readonly pending: DataItem;
}

export type ReportGroupType =
  | 'report-heading'
  | 'page-heading'
  | 'control-heading'
  | 'detail'
  | 'control-footing'
  | 'page-footing'
  | 'report-footing';

export interface LinePosition {
  readonly number: number;
  readonly relative: boolean;
}

export interface ReportGroup {
  readonly item: DataItem;
  readonly type: ReportGroupType;
  /** Of a control heading or footing. */
  readonly level?: number;
  /** Its first LINE clause says NEXT PAGE. */
  readonly startsPage: boolean;
  /** The absolute ones come first. */
  readonly lines: readonly ReportLine[];
  readonly nextGroup?: LinePosition | 'page';
}

export interface ReportLine extends LinePosition {
  /** The LINE clause. */
  readonly span: Span;
  /** From left to right. */
  readonly fields: readonly ReportField[];
}

export interface ReportField {
  readonly column: number;
  /** Holds the characters that are printed. */
  readonly item: DataItem;
  /** Moved to the item first. Absent for a VALUE. */
  readonly source?: Expression;
  readonly groupIndicate: boolean;
}

export interface SumCounter {
  readonly counter: DataItem;
  /** The level of the control break after which it is zero again. */
  readonly resetLevel: number;
  readonly addends: readonly Addend[];
}

export interface Addend {
  readonly value: Expression;
  /** The footing that crossfoots it or rolls it forward, or the details of UPON. Absent for every GENERATE. */
  readonly groups?: readonly ReportGroup[];
}

/** USE BEFORE REPORTING. */
export interface ReportingProcedure {
  readonly section: Section;
  readonly global: boolean;
  readonly report: Report;
  readonly group: ReportGroup;
}

/** What the compiler tells a monitor about its unit. */

export interface MonitoredParagraph {
  readonly program: string;
  /** Empty for the statements before the first header. */
  readonly name: string;
  readonly file: string;
  readonly line: number;
}

export interface MonitoredStatement {
  readonly verb: string;
  /** Positions in `paragraphs` and `files`. */
  readonly paragraph: number;
  readonly file: number;
  readonly line: number;
  /** Its place among the statements of its line, from 1. */
  readonly place: number;
  /** The positions of its branches' counts. */
  readonly branches?: readonly number[];
  /** It has one more way out, for which no statement is written, such as a missing ELSE. */
  readonly hasImpliedBranch?: boolean;
}

export interface StatementTable {
  readonly unit: string;
  readonly files: readonly string[];
  readonly paragraphs: readonly MonitoredParagraph[];
  readonly statements: readonly MonitoredStatement[];
  readonly branchCount: number;
}

export interface UnitCounts {
  readonly unit: string;
  readonly statements: readonly number[];
  readonly paragraphs: readonly number[];
  readonly branches: readonly number[];
}

/** What a unit's options ask for. */
export interface MonitorSettings {
  /** The number of entries in each trace file. */
  readonly trace?: number;
  readonly count?: boolean;
  readonly profile?: boolean;
}

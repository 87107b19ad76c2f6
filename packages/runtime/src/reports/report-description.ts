/** What the compiler tells the runtime about a report. Whatever touches the program's data is a compiled function. */
import type { FileDescription } from '../files/file-description';

export interface PageRegions {
  readonly heading: number;
  readonly firstDetail: number;
  readonly lastDetail: number;
  readonly footing: number;
  readonly limit: number;
}

export interface LinePosition {
  readonly number: number;
  readonly relative: boolean;
}

export interface LineDescription extends LinePosition {
  /** Up to its last field, with the report's code. */
  readonly length: number;
  /** Puts its fields in the cleared record. */
  readonly fill: () => void;
}

export interface GroupDescription {
  /** Its position in the report's groups. */
  readonly index: number;
  readonly type:
    | 'report-heading'
    | 'page-heading'
    | 'control-heading'
    | 'detail'
    | 'control-footing'
    | 'page-footing'
    | 'report-footing';
  readonly level?: number;
  readonly startsPage: boolean;
  readonly nextGroup?: LinePosition | 'page';
  readonly lines: readonly LineDescription[];
  /** The subtotals of a detail; the crossfooting and rolling forward of a footing. */
  readonly addToSums: () => void;
}

/** Control levels are numbered from 0, which is FINAL. */
export interface ReportDescription {
  readonly name: string;
  readonly conventions: FileDescription['conventions'];
  readonly codeLength: number;
  readonly page?: PageRegions;
  readonly groups: readonly GroupDescription[];
  /** One for each level. */
  readonly resetSums: readonly (() => void)[];
  /** The subtotals of a GENERATE that names the report. */
  readonly addToSummary: () => void;
  /** The most major level whose control has changed, or 0 if none has. */
  readonly findBreak: () => number;
  readonly saveControls: () => void;
  readonly showPriorControls: () => void;
  readonly restoreControls: () => void;
  /** Fills the record with the code and spaces. */
  readonly clearRecord: () => void;
  readonly storeLineCounter: () => void;
  readonly countPage: () => void;
}

export interface WriteRequest {
  readonly length: number;
  readonly before: boolean;
  readonly lines: number;
}

/**
 * Only the statement itself can PERFORM a declarative, so the work is a generator that hands back what may need one:
 * a record to write, or the index of a group that is about to be presented.
 */
export type Steps = Generator<WriteRequest | number, void, void>;

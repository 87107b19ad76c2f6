import { type Dialect, dialects } from './dialect';

export type SourceFormat = 'FIX' | 'VAR' | 'FREE';

export interface CompileOptions {
  readonly dialect: Dialect;
  /** Detected for each file when absent. */
  readonly sourceFormat?: SourceFormat;
  /** The source's format option applies when absent. */
  readonly copybookFormat?: SourceFormat;
  readonly tabWidth: number;
  readonly columnUnit: 'width' | 'bytes';
  /** TRUNC or NOTRUNC. The dialect decides when absent. */
  readonly truncateBinary?: boolean;
  /** CHECK(BOUND): subscripts, reference modification and DEPENDING ON are checked at run time. */
  readonly checkBounds?: boolean;
  /** The rest of CHECK. With it, an error's report has its message number and the values in its statement. */
  readonly check?: { readonly numbers: boolean; readonly parameters: boolean; readonly messageLimit: number };
  /** TRACE: how many statements each trace file holds. */
  readonly trace?: number;
  readonly count?: boolean;
  readonly profile?: boolean;
  /** Statements are counted for the test runner. */
  readonly coverage?: boolean;
  /** APOST: the figurative constant QUOTE is an apostrophe. */
  readonly apostrophe?: boolean;
  /** DEFINE(NAME=VALUE): variables for `>>IF`, which hold unless the source defines the name itself. */
  readonly definitions?: Readonly<Record<string, string | undefined>>;
}

export const defaultOptions: CompileOptions = { dialect: dialects.netcobol, tabWidth: 8, columnUnit: 'width' };

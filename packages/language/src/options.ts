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
  /** APOST: the figurative constant QUOTE is an apostrophe. */
  readonly apostrophe?: boolean;
  /** DEFINE(NAME=VALUE): variables for `>>IF`, which hold unless the source defines the name itself. */
  readonly definitions?: Readonly<Record<string, string | undefined>>;
}

export const defaultOptions: CompileOptions = { dialect: dialects.netcobol, tabWidth: 8, columnUnit: 'width' };

import type { AlphanumericEncoding, NationalEncoding } from '@cobol-studio/data-types';
import type { Severity } from './diagnostics';
import { type Dialect, dialects } from './dialect';

export type SourceFormat = 'FIX' | 'VAR' | 'FREE';

/** SOURCE, COPY, XREF, MAP, MESSAGE and NUMBER. */
export type ListingPart =
  'listsSource' | 'listsCopybooks' | 'listsReferences' | 'listsDataMap' | 'listsOptions' | 'listsSequenceNumbers';

export interface DataEncodings {
  readonly encoding: AlphanumericEncoding;
  readonly nationalEncoding: NationalEncoding;
}

export interface CompileOptions extends Readonly<Partial<Record<ListingPart, boolean>>> {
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
  readonly check?: {
    readonly numbers: boolean;
    readonly parameters: boolean;
    readonly conformance?: boolean;
    readonly messageLimit: number;
  };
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
  /** ALPHAL: which names are read as if in capitals. The dialect decides when absent. */
  readonly foldedNames?: 'all' | 'words' | 'none';
  readonly currencySymbol?: string;
  /** ENCODE. */
  readonly dataEncodings?: DataEncodings;
  /** RCS. `ansi` leaves the encodings to the source. */
  readonly runtimeCodeSet?: DataEncodings | 'ansi';
  /** SCS. */
  readonly sourceCodeSet?: 'shift_jis' | 'utf-8';
  /** DUPCHAR(STD). */
  readonly joinsWithMinusSign?: boolean;
  /** ARITHMETIC: the most digits of an item or a literal. */
  readonly arithmeticDigits?: 18 | 31;
  /** NSP. */
  readonly padsWithFullWidthSpace?: boolean;
  /** NSPCOMP(ASP). */
  readonly equatesSpaces?: boolean;
  /** DNTB or NODNTB. The dialect decides when absent. */
  readonly convertsTrailingSpaces?: boolean;
  /** LIB, as it was written. */
  readonly copybookFolders?: readonly string[];
  /** BINARY. The dialect decides when absent. */
  readonly binaryUnit?: 'word' | 'byte';
  /** ASCOMP5: the usages that mean COMP-5. */
  readonly nativeUsages?: readonly ('BINARY' | 'COMP')[];
  /** INITVALUE. */
  readonly initialByte?: number;
  /** NOSDS. */
  readonly adjustsSigns?: boolean;
  /** NOZWB. */
  readonly comparesSignAsText?: boolean;
  readonly isMain?: boolean;
  /** DLOAD. */
  readonly loadsDynamically?: boolean;
  /** SSIN and SSOUT: the variables that name the files of ACCEPT and DISPLAY. */
  readonly inputVariable?: string;
  readonly outputVariable?: string;
  /** FILELIT(ENV). */
  readonly assignsLiteralsByName?: boolean;
  /** MODE(CCVS). */
  readonly acceptsNumbersAsText?: boolean;
  /** PRINT. It is empty where the option names no folder. */
  readonly listingFolder?: string;
  /** LINECOUNT and LINESIZE. */
  readonly pageLength?: number;
  readonly pageWidth?: number;
  /** FLAG. */
  readonly leastSeverity?: Severity;
  /** NOOBJECT. */
  readonly omitsObject?: boolean;
  /** NAME. */
  readonly splitsObjects?: boolean;
}

export const defaultOptions: CompileOptions = { dialect: dialects.netcobol, tabWidth: 8, columnUnit: 'width' };

/** Whether a program's name, written in this form, is read as if it were in capitals. */
export function foldsNames(
  { dialect, foldedNames }: Pick<CompileOptions, 'dialect' | 'foldedNames'>,
  form: 'word' | 'literal',
): boolean {
  if (foldedNames === undefined) return dialect.foldsProgramNames;
  return foldedNames === 'all' || (foldedNames === 'words' && form === 'word');
}

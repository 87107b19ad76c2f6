/** What a user says about a file and its layout. All of it is plain data. */
import type { DialectName } from '@cobol-studio/language';

export const RECORD_FORMATS = ['fixed', 'variable', 'line', 'relative', 'indexed'] as const;
export const TEXT_FORMATS = ['csv', 'json', 'xml'] as const;
export const SIGN_CONVENTIONS = ['netcobol', 'gnucobol', 'microfocus', 'ebcdic', 'overpunch'] as const;
export const FRAMINGS = ['netcobol', 'gnucobol', 'rdw'] as const;
export const BYTE_ORDERS = ['little', 'big'] as const;
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export const ERROR_POLICIES = ['stop', 'skip', 'keep'] as const;

export type RecordFormat = (typeof RECORD_FORMATS)[number];
export type TextFormat = (typeof TEXT_FORMATS)[number];
export type SignConvention = (typeof SIGN_CONVENTIONS)[number];
export type Framing = (typeof FRAMINGS)[number];
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export interface LayoutRule {
  /** A record, items that redefine others, or both. */
  readonly use: readonly string[];
  /** A COBOL condition. A rule without one takes every record that reaches it. */
  readonly when?: string;
}

/** Either a copybook, or a program and the name in one of its SELECTs. */
export interface LayoutSource {
  readonly copybook?: string;
  readonly program?: string;
  /** Needed only if the program has several files. */
  readonly file?: string;
  readonly includeFolders?: readonly string[];
  readonly dialect?: DialectName;
  /** Compile options, such as `SRF(FIX),TRUNC`. */
  readonly options?: string;
  /** The first that holds for a record chooses its layout. */
  readonly rules?: readonly LayoutRule[];
}

export interface KeySetting {
  /** Each is an item's name or `POSITION:LENGTH`. There are several in a split key. */
  readonly parts: readonly string[];
  readonly duplicates?: boolean;
}

export interface FileSettings {
  readonly path: string;
  /** By default, what the file's header, the SELECT or the extension says. */
  readonly format?: RecordFormat | TextFormat;
  readonly encoding?: string;
  /** Of PIC N items, where it is not the one that goes with `encoding`. */
  readonly nationalEncoding?: string;
  /** The path of a table that changes some of the encoding's codes. */
  readonly codeTable?: string;
  readonly signs?: SignConvention;
  /** Of COMP-5 and floating-point items. */
  readonly byteOrder?: (typeof BYTE_ORDERS)[number];
  /** How variable records are marked off. */
  readonly framing?: Framing;
  /** Where there is no layout, or records are longer than it. */
  readonly recordLength?: number;
  /** Of an indexed file that is written: the prime key, then the alternate keys. */
  readonly keys?: readonly KeySetting[];
  readonly delimiter?: string;
  readonly decimal?: DecimalMark;
  /** Whether a CSV file has a header row. It has by default. */
  readonly header?: boolean;
  /** A CSV file whose text a spreadsheet cannot take for a formula. */
  readonly spreadsheet?: boolean;
}

/** A file with what is needed to understand its records. */
export interface DataFile {
  readonly file: FileSettings;
  readonly layout?: LayoutSource;
}

export interface SortField {
  /** An item's name, or `POSITION:LENGTH`. */
  readonly field: string;
  readonly descending?: boolean;
}

export interface ConversionJob {
  readonly from: FileSettings;
  readonly to: FileSettings;
  readonly layout?: LayoutSource;
  readonly outputLayout?: LayoutSource;
  /** For a field of the output layout, the input field that fills it, where their names differ. */
  readonly mapping?: Readonly<Record<string, string>>;
  /** A COBOL condition that selects records. */
  readonly where?: string;
  readonly sortBy?: readonly SortField[];
  /** Whether FILLER items are exported. */
  readonly fillers?: boolean;
  /** Whether a field that the input lacks is left blank or zero. */
  readonly allowMissing?: boolean;
  /** Whether a column that the layout lacks is left out. */
  readonly ignoreUnknown?: boolean;
  /** `stop` writes nothing, `skip` leaves bad records out, and `keep` carries invalid numbers into a record file. */
  readonly onError?: (typeof ERROR_POLICIES)[number];
  /** What to do with an output file that exists. By default the conversion is refused. */
  readonly existing?: 'replace' | 'extend';
}

export function isTextFormat(format: string | undefined): format is TextFormat {
  return TEXT_FORMATS.some(each => each === format);
}

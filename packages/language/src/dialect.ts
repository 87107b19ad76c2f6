/** Everything in which the dialects differ, apart from their reserved words. Other code asks this table, never a name. */
import type { SignZones } from '@cobol-studio/data-types';

export type DialectName = 'netcobol' | 'gnucobol' | 'ibm' | 'microfocus';

export interface Dialect {
  readonly name: DialectName;
  /** Whether COPY REPLACING looks again at text that a nested COPY has already replaced. */
  readonly replacesTwice: boolean;
  /** The most characters that a new name should have. A longer one is still read. */
  readonly nameLength: number;
  readonly signZones: SignZones;
  /** The sizes that a binary item may have, in bytes. It takes the first that holds its digits. */
  readonly binarySizes: readonly number[];
  /** Whether items may follow a table with DEPENDING ON, and then lie just after its last element in use. */
  readonly slidesAfterTables: boolean;
  /** Whether COMP items are cut to their PICTURE when neither TRUNC nor NOTRUNC is given. */
  readonly truncatesBinary: boolean;
  /** Whether ADD and SUBTRACT of a small integer take an unsigned COMP-5 item round past zero, or drop the sign. */
  readonly wrapsUnsignedBinary: boolean;
  /** The digits of RETURN-CODE, which is signed and binary. */
  readonly returnCodeDigits: number;
  /** Whether nested programs use the RETURN-CODE of the outermost. */
  readonly sharesReturnCode: boolean;
  /** Whether a file's record area starts as NUL bytes, rather than as spaces and zeros. */
  readonly clearsRecordAreas: boolean;
  /** `receiver`: a quotient is cut mid-expression, at the receiver's decimals. `extended`: it keeps 38 more. */
  readonly quotients: 'receiver' | 'extended';
  /** Without ON SIZE ERROR: whether a division by zero ends the run, or only leaves the receivers unchanged. */
  readonly zeroDivisionEndsRun: boolean;
  /** The fewest digits of a numeric function's result when it is shown or used as text. */
  readonly functionResultDigits: number;
  /** Whether DISPLAY shows the result of ABS, MAX or MIN as it would show the argument that gave it. */
  readonly displaysResultLikeArgument: boolean;
  /** Whether an operation with a floating-point operand is done in doubles, and not in decimals. */
  readonly hasFloatingArithmetic: boolean;
  /** The relative difference below which a floating-point item equals another operand. */
  readonly floatTolerance: number;
  /** Whether DISPLAY shows the minus sign that a zero may carry. */
  readonly displaysNegativeZero: boolean;
  /** Whether DISPLAY shows the decimal point that V implies. */
  readonly displaysDecimalPoint: boolean;
  /** Whether DISPLAY shows all that a COMP-5 item's bytes can hold, rather than its PICTURE's digits. */
  readonly displaysWholeBinary: boolean;
  /** Whether ACCEPT reads on, line after line, until an alphanumeric item is full. */
  readonly acceptFillsItem: boolean;
  /** Whether the console is UTF-8 whatever the program's own encoding is. */
  readonly convertsConsoleText: boolean;
  /** Whether national items are in Shift_JIS when the source is, or always in UTF-16. */
  readonly hasShiftJisNational: boolean;
  /** Whether NATIONAL-OF and DISPLAY-OF convert the spaces that end their argument, or drop them. */
  readonly convertsTrailingSpaces: boolean;
  /** Whether `CALL "sub"` finds PROGRAM-ID SUB. */
  readonly foldsProgramNames: boolean;
  /** Whether control that reaches the end of any unfinished PERFORM returns from it, or only from the innermost. */
  readonly performExits: 'any-active' | 'innermost';
  /** Whether EXIT PROGRAM in the main program ends the run, or does nothing, as the standard has it. */
  readonly exitProgramEndsRun: boolean;
  /** Whether the file of a report is LINE SEQUENTIAL, whatever its SELECT says. */
  readonly reportsAreLineSequential: boolean;
  /** Whose rules files follow: ASSIGN, trailing blanks, long lines, record headers. */
  readonly fileConventions: 'netcobol' | 'gnucobol';
  /** Whose rules screens follow: the keys that end an ACCEPT, CRT STATUS, and how numbers are typed. */
  readonly screenConventions: 'netcobol' | 'gnucobol';
  /** `netcobol`: its own SQLSTATEs, a CONNECT is needed, and WHENEVER SQLERROR takes warnings too. */
  readonly sqlConventions: 'netcobol' | 'standard';
}

const netcobol: Dialect = {
  name: 'netcobol',
  nameLength: 30,
  replacesTwice: true,
  signZones: { plus: 0x40, minus: 0x50 },
  binarySizes: [2, 4, 8, 16],
  slidesAfterTables: true,
  truncatesBinary: false,
  wrapsUnsignedBinary: false,
  returnCodeDigits: 18,
  sharesReturnCode: false,
  clearsRecordAreas: false,
  quotients: 'receiver',
  zeroDivisionEndsRun: true,
  functionResultDigits: 1,
  displaysResultLikeArgument: false,
  hasFloatingArithmetic: true,
  floatTolerance: 0,
  displaysNegativeZero: true,
  displaysDecimalPoint: false,
  displaysWholeBinary: false,
  acceptFillsItem: true,
  convertsConsoleText: true,
  hasShiftJisNational: true,
  convertsTrailingSpaces: false,
  foldsProgramNames: true,
  performExits: 'any-active',
  exitProgramEndsRun: true,
  reportsAreLineSequential: false,
  fileConventions: 'netcobol',
  screenConventions: 'netcobol',
  sqlConventions: 'netcobol',
};

const gnucobol: Dialect = {
  name: 'gnucobol',
  nameLength: 63,
  replacesTwice: false,
  signZones: { plus: 0x30, minus: 0x70 },
  binarySizes: [1, 2, 4, 8],
  slidesAfterTables: false,
  truncatesBinary: true,
  wrapsUnsignedBinary: true,
  returnCodeDigits: 9,
  sharesReturnCode: true,
  clearsRecordAreas: true,
  quotients: 'extended',
  zeroDivisionEndsRun: false,
  functionResultDigits: 9,
  displaysResultLikeArgument: true,
  hasFloatingArithmetic: false,
  floatTolerance: 1e-7,
  displaysNegativeZero: false,
  displaysDecimalPoint: true,
  displaysWholeBinary: true,
  acceptFillsItem: false,
  convertsConsoleText: false,
  hasShiftJisNational: false,
  convertsTrailingSpaces: true,
  foldsProgramNames: false,
  performExits: 'innermost',
  exitProgramEndsRun: false,
  reportsAreLineSequential: true,
  fileConventions: 'gnucobol',
  screenConventions: 'gnucobol',
  sqlConventions: 'standard',
};

const ibm: Dialect = {
  ...gnucobol,
  hasFloatingArithmetic: true,
  name: 'ibm',
  nameLength: 30,
  binarySizes: [2, 4, 8],
  slidesAfterTables: true,
  wrapsUnsignedBinary: false,
  displaysDecimalPoint: false,
  foldsProgramNames: true,
  performExits: 'any-active',
};

const microfocus: Dialect = {
  ...gnucobol,
  name: 'microfocus',
  nameLength: 30,
  binarySizes: [1, 2, 3, 4, 5, 6, 7, 8],
  displaysDecimalPoint: false,
};

export const dialects: Readonly<Record<DialectName, Dialect>> = { netcobol, gnucobol, ibm, microfocus };

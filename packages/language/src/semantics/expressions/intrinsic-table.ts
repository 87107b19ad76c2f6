/** The intrinsic functions: what each takes and gives. */
import type { IntrinsicCall } from '../../model';

/** `comparable` arguments are all numbers or all text. */
export type ArgumentClass = 'number' | 'text' | 'boolean' | 'comparable';

export interface Signature {
  /** The last class holds for any further arguments. */
  readonly classes: readonly ArgumentClass[];
  readonly minimum: number;
  readonly maximum: number;
  /** `like-arguments`: whole numbers give a whole number, and national text gives national text. */
  readonly result: IntrinsicCall['result'] | 'like-arguments';
}

function signatures(
  names: string,
  classes: readonly ArgumentClass[],
  result: Signature['result'],
  [minimum, maximum] = [classes.length, classes.length],
): [string, Signature][] {
  return names.split(' ').map(name => [name, { classes, minimum, maximum, result }]);
}

export const INTRINSICS: ReadonlyMap<string, Signature> = new Map([
  // Arithmetic
  ...signatures('ACOS ASIN ATAN COS SIN TAN EXP EXP10 LOG LOG10 SQRT FRACTION-PART', ['number'], 'numeric'),
  ...signatures('FACTORIAL INTEGER INTEGER-PART SIGN', ['number'], 'integer'),
  ...signatures('ABS', ['number'], 'like-arguments'),
  ...signatures('MOD REM', ['number', 'number'], 'like-arguments'),
  ...signatures('E PI', [], 'numeric'),
  ...signatures('RANDOM', ['number'], 'numeric', [0, 1]),

  // Finance and statistics
  ...signatures('ANNUITY', ['number', 'number'], 'numeric'),
  ...signatures('PRESENT-VALUE', ['number'], 'numeric', [2, Infinity]),
  ...signatures('MEAN MEDIAN MIDRANGE STANDARD-DEVIATION VARIANCE', ['number'], 'numeric', [1, Infinity]),
  ...signatures('RANGE SUM', ['number'], 'like-arguments', [1, Infinity]),
  ...signatures('MAX MIN', ['comparable'], 'like-arguments', [1, Infinity]),
  ...signatures('ORD-MAX ORD-MIN', ['comparable'], 'integer', [1, Infinity]),

  // Dates and times
  ...signatures('CURRENT-DATE', [], 'alphanumeric'),
  ...signatures('SECONDS-PAST-MIDNIGHT', [], 'integer'),
  ...signatures('DATE-OF-INTEGER DAY-OF-INTEGER INTEGER-OF-DATE INTEGER-OF-DAY', ['number'], 'integer'),
  ...signatures('TEST-DATE-YYYYMMDD TEST-DAY-YYYYDDD', ['number'], 'integer'),
  ...signatures('DATE-TO-YYYYMMDD DAY-TO-YYYYDDD YEAR-TO-YYYY', ['number'], 'integer', [1, 3]),
  ...signatures('COMBINED-DATETIME', ['number', 'number'], 'numeric'),
  ...signatures('FORMATTED-CURRENT-DATE', ['text'], 'alphanumeric'),
  ...signatures('FORMATTED-DATE', ['text', 'number'], 'alphanumeric'),
  ...signatures('FORMATTED-TIME', ['text', 'number'], 'alphanumeric', [2, 3]),
  ...signatures('FORMATTED-DATETIME', ['text', 'number'], 'alphanumeric', [3, 4]),
  ...signatures('INTEGER-OF-FORMATTED-DATE TEST-FORMATTED-DATETIME', ['text', 'text'], 'integer'),
  ...signatures('SECONDS-FROM-FORMATTED-TIME', ['text', 'text'], 'numeric'),

  // Text
  ...signatures('LOWER-CASE UPPER-CASE REVERSE TRIM', ['text'], 'like-arguments'),
  ...signatures('CONCATENATE', ['text'], 'like-arguments', [1, Infinity]),
  ...signatures('SUBSTITUTE SUBSTITUTE-CASE', ['text'], 'like-arguments', [3, Infinity]),
  ...signatures('ORD STORED-CHAR-LENGTH', ['text'], 'integer'),
  ...signatures('CHAR', ['number'], 'alphanumeric'),

  // Conversion
  ...signatures('NUMVAL NUMVAL-F', ['text'], 'numeric'),
  ...signatures('NUMVAL-C', ['text'], 'numeric', [1, 2]),
  ...signatures('TEST-NUMVAL TEST-NUMVAL-F', ['text'], 'integer'),
  ...signatures('TEST-NUMVAL-C', ['text'], 'integer', [1, 2]),
  ...signatures('HEX-OF HEX-TO-CHAR', ['text'], 'alphanumeric'),
  ...signatures('DISPLAY-OF UTF8-OF ACP-OF', ['text'], 'alphanumeric', [1, 2]),
  ...signatures('NATIONAL-OF UCS2-OF UNICODE-OF', ['text'], 'national', [1, 2]),
  ...signatures('NATIONAL', ['text'], 'national'),
  ...signatures('BOOLEAN-OF-INTEGER', ['number', 'number'], 'boolean'),
  ...signatures('INTEGER-OF-BOOLEAN', ['boolean'], 'integer'),
  ...signatures('CAST-ALPHANUMERIC', ['text'], 'alphanumeric'),
]);

export const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['CONCAT', 'CONCATENATE'],
  ['LENGTH-AN', 'BYTE-LENGTH'],
]);

/** Other compilers have these. They are no mistake, but cannot run. */
export const FOREIGN_INTRINSICS: ReadonlySet<string> = new Set(
  `CHAR-NATIONAL CONTENT-LENGTH CONTENT-OF EXCEPTION-FILE EXCEPTION-FILE-N EXCEPTION-LOCATION
   EXCEPTION-LOCATION-N EXCEPTION-STATEMENT EXCEPTION-STATUS LOCALE-COMPARE LOCALE-DATE
   LOCALE-TIME LOCALE-TIME-FROM-SECONDS MODULE-CALLER-ID MODULE-DATE MODULE-FORMATTED-DATE MODULE-PATH
   MODULE-SOURCE MODULE-TIME MONETARY-DECIMAL-POINT MONETARY-THOUSANDS-SEPARATOR NUMERIC-DECIMAL-POINT
   NUMERIC-THOUSANDS-SEPARATOR STANDARD-COMPARE BIT-OF BIT-TO-CHAR ULENGTH UPOS USUBSTR USUPPLEMENTARY UUID4 UVALID
   UWIDTH`.split(/\s+/),
);

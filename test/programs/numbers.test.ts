import { test } from 'vitest';
import { expectAsGnuCobol, expectOutput, program } from './run-cobol';

test('floating-point items are shown with the digits that they hold', () =>
  expectAsGnuCobol(
    program(
      `01 S COMP-1. 01 L COMP-2.`,
      `COMPUTE S = 10000 / 21. COMPUTE L = 1 / 8. DISPLAY S " " L.
       MOVE 1.5E+20 TO S L. DISPLAY S " " L. COMPUTE L = -1 / 65536. DISPLAY L. MOVE 1000 TO L. DISPLAY L.`,
    ),
    ['476.19049 0.125', '1.5E+20 1.5E+20', '-1.52587890625E-5', '1000'],
  ));

test('floating-point items move to and from fixed-point ones', () =>
  expectAsGnuCobol(
    program(
      `01 S COMP-1. 01 L COMP-2. 01 N PIC S9(3)V99. 01 E PIC -ZZ9.99.`,
      `MOVE 12.25 TO N. MOVE N TO S. COMPUTE L = S * -2. MOVE L TO N E. DISPLAY N " " E.
       COMPUTE N ROUNDED = L / 3. DISPLAY N.`,
    ),
    ['-024.50 - 24.50', '-008.17'],
  ));

test('floating-point items compare within a tolerance, and can overflow', () =>
  expectAsGnuCobol(
    program(
      `01 S COMP-1 VALUE 1.1. 01 L COMP-2 VALUE 1.00000001. 01 ONE COMP-2 VALUE 1.`,
      `IF L = ONE AND S = 1.1 AND L < S DISPLAY "close".
       COMPUTE S = (ONE * 10) ** 39 ON SIZE ERROR DISPLAY "size" END-COMPUTE. DISPLAY S.`,
    ),
    ['close', 'size', '1.1'],
  ));

test('a zero keeps the minus sign of what was cut, but is shown and compared as zero', () =>
  expectAsGnuCobol(
    program(
      `01 A PIC S9V99 VALUE -0.04. 01 N PIC S9. 01 E PIC -9. 01 B PIC 99 BLANK WHEN ZERO.`,
      `MOVE A TO N E B. DISPLAY N(1:) " " N " " E " [" B "]". IF N = ZERO AND N NOT NEGATIVE DISPLAY "zero".`,
    ),
    ['p +0  0 [  ]', 'zero'],
  ));

test('the result of a function is shown as GnuCOBOL shows it', () =>
  expectAsGnuCobol(
    program(
      `01 A PIC S99V9 VALUE -1.5. 01 B PIC 999 VALUE 7. 01 T PIC X(5) VALUE "ab". 01 W PIC X(12).`,
      `DISPLAY FUNCTION MAX(A B) " " FUNCTION MIN(A B 2) " " FUNCTION ABS(A) " " FUNCTION MAX(3 8).
       DISPLAY FUNCTION MOD(B 4) " " FUNCTION INTEGER(A) " " FUNCTION SUM(A B) " " FUNCTION ORD("a") " " FUNCTION SIGN(A).
       DISPLAY FUNCTION LENGTH(T) " " FUNCTION LENGTH(FUNCTION TRIM(T)) " " FUNCTION INTEGER-OF-DATE(20240229).
       DISPLAY FUNCTION DATE-OF-INTEGER(154557) " " FUNCTION DAY-OF-INTEGER(154557).
       DISPLAY FUNCTION NUMVAL("12.50") " " FUNCTION NUMVAL("-3") " " FUNCTION NUMVAL-C("$1,200.25") " " FUNCTION SQRT(16).
       DISPLAY FUNCTION MEAN(1 2) " " FUNCTION REM(7 2) " " FUNCTION INTEGER-PART(A).
       MOVE FUNCTION DATE-OF-INTEGER(154557) TO W. DISPLAY W "|". MOVE FUNCTION MOD(B 4) TO W. DISPLAY W "|".
       MOVE FUNCTION LENGTH(FUNCTION TRIM(T)) TO W. DISPLAY W "|".`,
    ),
    [
      '007 -01.5 +01.5 8',
      '000000003 -000000002 00000005.5 000000098 -000000001',
      '5 000000002 000154557',
      '20240229 2024060',
      '00000012.5 -000000003 0001200.25 000000004',
      '00000001.5 000000001 -000000001',
      '20240229    |',
      '000000003   |',
      '000000002   |',
    ],
  ));

test('a division by zero leaves its receivers alone', () =>
  expectAsGnuCobol(
    program(
      `01 N PIC 99 VALUE 7. 01 R PIC 99 VALUE 8. 01 Z PIC 9.`,
      `DIVIDE Z INTO N. DIVIDE 5 BY Z GIVING N REMAINDER R ON SIZE ERROR DISPLAY "size" END-DIVIDE. DISPLAY N R.`,
    ),
    ['size', '0708'],
  ));

test('unsigned binary items below zero and beyond their picture', () =>
  expectAsGnuCobol(
    program(
      `01 A PIC 99 COMP VALUE 99. 01 B PIC 99 COMP-5 VALUE 1. 01 C BINARY-LONG UNSIGNED VALUE 1. 01 D PIC 99 COMP VALUE 1. 01 E PIC 99 VALUE 1. 01 F BINARY-CHAR VALUE 127. 01 G PIC 9 VALUE 3.`,
      `ADD 1 TO A F. SUBTRACT 3 FROM B C D E. DISPLAY A " " B " " C " " D " " E " " F.
       MOVE 1 TO B C. SUBTRACT G FROM B C. DISPLAY B " " C. MOVE 1 TO B C. COMPUTE B = B - 3. COMPUTE C = C - G. DISPLAY B " " C.
       MOVE -2 TO F. MOVE F TO B C. DISPLAY B " " C.`,
    ),
    ['00 254 4294967294 02 02 -128', '254 4294967294', '002 0000000002', '002 0000000002'],
  ));

test('dates and times are written and read in the formats of ISO 8601', () =>
  expectAsGnuCobol(
    program(
      `01 N PIC 9(6).`,
      `COMPUTE N = FUNCTION INTEGER-OF-FORMATTED-DATE("YYYY-MM-DD", "2021-01-03").
       DISPLAY FUNCTION FORMATTED-DATE("YYYY-Www-D", N) " " FUNCTION FORMATTED-DATE("YYYYDDD", N).
       DISPLAY FUNCTION FORMATTED-DATETIME("YYYY-MM-DDThh:mm:ss.ss+hh:mm", N, 3661.5, 540).
       DISPLAY FUNCTION FORMATTED-DATETIME("YYYYMMDDThhmmssZ", N, 3661, 540) " " FUNCTION FORMATTED-TIME("hh:mm:ss", 86399).
       COMPUTE N = FUNCTION SECONDS-FROM-FORMATTED-TIME("hhmmss", "010203"). DISPLAY N.
       COMPUTE N = FUNCTION TEST-FORMATTED-DATETIME("YYYYMMDD", "20230229"). DISPLAY N.`,
    ),
    ['2020-W53-7 2021003', '2021-01-03T01:01:01.50+09:00', '20210102T160101Z 23:59:59', '003723', '000008'],
  ));

test('a quotient that is cut to nothing has no minus sign', () =>
  expectAsGnuCobol(
    program(
      `01 N PIC S9 SIGN LEADING SEPARATE VALUE -4. 01 M PIC S9 SIGN LEADING SEPARATE VALUE -4.`,
      `DIVIDE 1000 INTO N. MULTIPLY 0 BY M. DISPLAY N(1:) M(1:).`,
    ),
    ['+0+0'],
  ));

test('in NetCOBOL an operation with a floating-point operand is done in doubles', () =>
  expectOutput(
    program(
      `01 A COMP-2 VALUE 0.1. 01 B COMP-2. 01 S COMP-1 VALUE 0.1. 01 N PIC S9V9(17). 01 Z PIC S9 VALUE 0.`,
      `COMPUTE N = A + 0.2. DISPLAY N. COMPUTE N = - S * 1. DISPLAY N. MOVE S TO B. IF B = A AND A = 0.1 DISPLAY "same".
       COMPUTE B = A * -1 * Z. DISPLAY B. COMPUTE B = A / Z ON SIZE ERROR DISPLAY "zero" END-COMPUTE.
       MOVE 1.0E+70 TO B. COMPUTE N = B * B * B * B * B ON SIZE ERROR DISPLAY "size" END-COMPUTE.`,
    ),
    ['+030000000000000004', '-010000000149011612', 'same', '0', 'zero', 'size'],
  ));

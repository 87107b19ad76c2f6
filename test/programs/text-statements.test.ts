import { test } from 'vitest';
import { expectAsGnuCobol, expectOutput, program } from './run-cobol';

test('STRING takes a separate sign as a character', () =>
  expectAsGnuCobol(
    program(
      `01 N PIC S99 SIGN LEADING SEPARATE VALUE -12. 01 M PIC S99 SIGN TRAILING SEPARATE VALUE 34. 01 T PIC X(8) VALUE ALL ".".`,
      `STRING N M DELIMITED BY SIZE INTO T. DISPLAY T.`,
    ),
    ['-1234+..'],
  ));

test('STRING takes functions and figurative constants, and reports overflow', () =>
  expectAsGnuCobol(
    program(
      `01 W PIC X(6) VALUE " ab". 01 T PIC X(8) VALUE ALL ".". 01 P PIC 99 VALUE 2.`,
      `STRING FUNCTION TRIM(W) SPACE QUOTE FUNCTION UPPER-CASE(W)(2:2) "long" INTO T POINTER P
         ON OVERFLOW DISPLAY "overflow" NOT ON OVERFLOW DISPLAY "fits" END-STRING.
       DISPLAY T P.`,
    ),
    ['overflow', '.ab "ABl09'],
  ));

test('UNSTRING converts into numbers, and reads from a function', () =>
  expectAsGnuCobol(
    program(
      `01 T PIC X(20) VALUE " 12,,x  7". 01 A PIC 9(3). 01 B PIC 9 VALUE 5. 01 C PIC X(2). 01 D PIC 9V9. 01 FIELDS PIC 9.`,
      `UNSTRING FUNCTION TRIM(T) DELIMITED BY "," OR ALL SPACE INTO A B C D TALLYING FIELDS.
       DISPLAY A "|" B "|" C "|" D "|" FIELDS.`,
    ),
    ['012|0|x |7.0|4'],
  ));

test('INSPECT takes TRAILING and functions, and keeps a sign', () =>
  expectAsGnuCobol(
    program(
      `01 T PIC X(8) VALUE "00a0b". 01 N PIC 99. 01 S PIC S999 VALUE -101.`,
      `INSPECT FUNCTION REVERSE(T) TALLYING N FOR LEADING SPACE. DISPLAY N.
       INSPECT T REPLACING TRAILING SPACE BY "*" LEADING "0" BY SPACE. DISPLAY T.
       INSPECT S REPLACING ALL "1" BY "2". DISPLAY S.`,
    ),
    ['03', '  a0b***', '-202'],
  ));

test('class conditions look at every byte', () =>
  expectAsGnuCobol(
    program(
      `01 T PIC X(3). 01 N REDEFINES T PIC S999. 01 P REDEFINES T PIC S9(5) COMP-3.`,
      `MOVE "12 " TO T. IF N NOT NUMERIC AND T NOT NUMERIC DISPLAY "blank".
       MOVE -12 TO N. IF N NUMERIC AND T NOT NUMERIC DISPLAY "signed".
       MOVE X"12345D" TO T. IF P NUMERIC AND P NEGATIVE DISPLAY "packed".
       MOVE "a b" TO T. IF T ALPHABETIC-LOWER AND T NOT ALPHABETIC-UPPER DISPLAY "lower".`,
    ),
    ['blank', 'signed', 'packed', 'lower'],
  ));

test('text that is moved to a number may have blanks, a sign and a point', () =>
  expectAsGnuCobol(
    program(
      `01 T PIC X(8). 01 N PIC S999V9.`,
      `MOVE " -12.56" TO T. MOVE T TO N. DISPLAY N. MOVE SPACES TO T. MOVE T TO N. DISPLAY N.`,
    ),
    ['-012.5', '+000.0'],
  ));

test('national items count characters, not bytes', () =>
  expectOutput(
    program(
      `01 W PIC N(5) VALUE N"山田". 01 J PIC N(4) JUSTIFIED. 01 A PIC N(2). 01 B PIC N(2). 01 N PIC 99.`,
      `MOVE N"花子" TO W(3:2). MOVE W(1:2) TO J. DISPLAY "[" W "][" J "]".
       DISPLAY FUNCTION LENGTH(W) " " LENGTH OF W " " FUNCTION LENGTH(FUNCTION TRIM(W)).
       DISPLAY FUNCTION REVERSE(FUNCTION TRIM(W)) FUNCTION UPPER-CASE(N"a慡").
       UNSTRING W DELIMITED BY N"田" INTO A COUNT N B. DISPLAY A "|" B "|" N.
       STRING B A DELIMITED BY SPACE INTO W. INSPECT W REPLACING FIRST N"子" BY N"江". DISPLAY W "|".
       IF B = N"花子" AND W > SPACES DISPLAY FUNCTION DISPLAY-OF(B).`,
    ),
    ['[山田花子 ][  山田]', '5 10 4', '子花田山A慡', '山 |花子|01', '花江山子 |', '花子'],
  ));

test('text functions nest, take parts of varying length, and may be moved onto their argument', () =>
  expectAsGnuCobol(
    program(
      `01 A PIC X(14) VALUE "  mixed Case  ". 01 N PIC 99 VALUE 9. 01 F PIC X(3). 01 G PIC X(3).`,
      `DISPLAY "[" FUNCTION TRIM(FUNCTION UPPER-CASE(FUNCTION REVERSE(A(1:N)))) "]" FUNCTION ORD(A(3:1)).
       IF FUNCTION LOWER-CASE(A(9:2)) NOT = FUNCTION LOWER-CASE(A(3:2)) DISPLAY "differ".
       MOVE FUNCTION REVERSE(A) TO A. DISPLAY "[" FUNCTION TRIM(A TRAILING) "]" FUNCTION TRIM(A LEADING) "]".
       UNSTRING "1ababa2" DELIMITED BY ALL "ab" OR "," INTO F G. DISPLAY F G "]".`,
    ),
    ['[C DEXIM]000000110', 'differ', '[  esaC dexim]esaC dexim  ]', '1  a2 ]'],
  ));

import { test } from 'vitest';
import { expectAsGnuCobol, expectOutput, program } from './run-cobol';

test('items without VALUE start as their category says', () =>
  expectAsGnuCobol(
    program(
      `01 ALL-KINDS. 05 A PIC X(2). 05 N PIC S9(2). 05 E PIC ZZ9.9. 05 B PIC XBX. 05 S PIC S9 SIGN LEADING SEPARATE.
       01 P PIC S9(3) COMP-3. 01 C PIC 9(3) COMP. 01 F COMP-2. 01 POINTING USAGE POINTER.`,
      `DISPLAY "[" ALL-KINDS "]" P " " C " " F. IF POINTING = NULL DISPLAY "null".`,
    ),
    ['[  00  0.0   +0]+000 000 0', 'null'],
  ));

test('VALUE fills groups, tables and edited items', () =>
  expectAsGnuCobol(
    program(
      `01 G VALUE ALL "ab". 05 X PIC X(3). 05 N PIC 99.
       01 T. 05 ROW OCCURS 2. 10 K PIC X VALUE "k". 10 V PIC 9 OCCURS 2 VALUE 7.
       01 E PIC ZZ9.99 VALUE 1.5. 01 W PIC ZZ9 VALUE "abc". 01 J PIC X(4) JUSTIFIED VALUE "j". 01 H PIC XX VALUE X"4142".
       01 Z PIC 99 BLANK WHEN ZERO VALUE ZERO.`,
      `DISPLAY G "|" T "|" E "|" W "|" J "|" H "|" Z "|".`,
    ),
    ['ababa|k77k77|  1.50|abc|j   |AB|  |'],
  ));

test('constants serve in pictures, tables and expressions', () =>
  expectAsGnuCobol(
    program(
      `78 WIDTH VALUE 3. 78 TWICE VALUE WIDTH * 2 + 1. 01 GREETING CONSTANT AS "hi" & "!".
       01 T. 05 ROW PIC X(WIDTH) OCCURS TWICE. 78 T-SIZE VALUE LENGTH OF T.`,
      `DISPLAY T-SIZE " " TWICE " " GREETING.`,
    ),
    ['21 7 hi!'],
  ));

test('INITIALIZE passes over FILLER and REDEFINES', () =>
  expectAsGnuCobol(
    program(
      `01 G. 05 A PIC XX. 05 R REDEFINES A PIC 99. 05 FILLER PIC X. 05 N PIC 99 OCCURS 2. 05 E PIC Z9.9. 05 D PIC X/X.`,
      `MOVE ALL "#" TO G. INITIALIZE G. DISPLAY "[" G "]".
       MOVE ALL "#" TO G. INITIALIZE G WITH FILLER. DISPLAY "[" G "]".
       MOVE ALL "#" TO G. INITIALIZE N(2) A(2:1). DISPLAY "[" G "]".`,
    ),
    ['[  #0000 0.0 / ]', '[   0000 0.0 / ]', '[# ###00#######]'],
  ));

test('INITIALIZE takes REPLACING, TO VALUE and TO DEFAULT', () =>
  expectAsGnuCobol(
    program(
      `01 G. 05 A PIC XX VALUE "va". 05 L PIC AA. 05 N PIC 99 VALUE 42. 05 M PIC 99. 05 E PIC Z9.9.`,
      `MOVE ALL "#" TO G. INITIALIZE G REPLACING NUMERIC BY 7 ALPHANUMERIC BY "x". DISPLAY "[" G "]".
       MOVE ALL "#" TO G. INITIALIZE G ALL TO VALUE. DISPLAY "[" G "]".
       MOVE ALL "#" TO G. INITIALIZE G ALL TO VALUE THEN REPLACING NUMERIC-EDITED BY 1.5 THEN TO DEFAULT. DISPLAY "[" G "]".`,
    ),
    ['[x ##0707####]', '[va##42######]', '[va  4200 1.5]'],
  ));

test('condition-names are set to true and to false', () =>
  expectAsGnuCobol(
    program(
      `01 STATE PIC 99. 88 LOW VALUE 1 THRU 9, 20 FALSE 50. 01 FLAG PIC X(3). 88 DONE VALUE "y" "Y" WHEN SET TO FALSE "n".`,
      `SET LOW DONE TO TRUE. DISPLAY STATE FLAG "|". SET LOW DONE TO FALSE. DISPLAY STATE FLAG "|".
       MOVE 20 TO STATE. IF LOW AND NOT DONE DISPLAY "low".`,
    ),
    ['01y  |', '50n  |', 'low'],
  ));

test('INITIALIZE sets every element of a table, but not its FILLER', () =>
  expectOutput(
    program(
      `01 WHOLE. 05 ROW OCCURS 3. 10 A PIC 9. 10 B PIC Z9 OCCURS 2. 10 C PIC X.
       01 GAPS. 05 GAP OCCURS 3. 10 D PIC 9. 10 FILLER PIC X.`,
      `MOVE ALL "x" TO WHOLE. INITIALIZE WHOLE. DISPLAY "[" WHOLE "]".
       MOVE "1a2b3c" TO GAPS. INITIALIZE GAPS. DISPLAY GAPS.
       INITIALIZE WHOLE REPLACING NUMERIC BY 7. DISPLAY "[" WHOLE "]".`,
    ),
    ['[0 0 0 0 0 0 0 0 0 ]', '0a0b0c', '[7 0 0 7 0 0 7 0 0 ]'],
  ));

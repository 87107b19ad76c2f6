import { test } from 'vitest';
import { expectAsGnuCobol } from './run-cobol';

test('DECIMAL-POINT IS COMMA changes literals and pictures, and a comma with a space still separates', () =>
  expectAsGnuCobol(
    `PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. CONFIGURATION SECTION.
       SPECIAL-NAMES. CURRENCY SIGN IS "Y" DECIMAL-POINT IS COMMA.
       DATA DIVISION. WORKING-STORAGE SECTION.
       01 N PIC 9(4)V99 VALUE 1234,5. 01 E PIC YY.YY9,99. 01 T VALUE "abcd". 05 ROW OCCURS 2. 10 C PIC X OCCURS 2.
       PROCEDURE DIVISION.
       MOVE N TO E; DISPLAY N, " ", E; " ", C(2, 1), " ", -,5.
       COMPUTE N = FUNCTION MAX(1,5; 2, 1) + FUNCTION NUMVAL("0,25"). DISPLAY N.`,
    ['1234,50 Y1.234,50 c -,5', '0002,25'],
  ));

test('classes and symbolic characters', () =>
  expectAsGnuCobol(
    `PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. CONFIGURATION SECTION.
       SPECIAL-NAMES. SYMBOLIC CHARACTERS BANG HASH ARE 34 36
         CLASS HEX-DIGIT IS "0" THRU "9" "A" THRU "F" CLASS VOWEL IS "aeiou".
       DATA DIVISION. WORKING-STORAGE SECTION. 01 T PIC X(3) VALUE "1F0".
       PROCEDURE DIVISION.
       IF T IS HEX-DIGIT AND T NOT VOWEL DISPLAY "hex" BANG. MOVE ALL HASH TO T. DISPLAY T.`,
    ['hex!', '###'],
  ));

test('a collating sequence governs comparisons', () =>
  expectAsGnuCobol(
    `PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. CONFIGURATION SECTION.
       OBJECT-COMPUTER. ANY-MACHINE PROGRAM COLLATING SEQUENCE IS MAINFRAME.
       SPECIAL-NAMES. ALPHABET MAINFRAME IS EBCDIC.
       DATA DIVISION. WORKING-STORAGE SECTION. 01 A PIC X VALUE "a". 01 B PIC X VALUE "A".
       PROCEDURE DIVISION.
       IF A < B AND B < "1" DISPLAY "letters first".`,
    ['letters first'],
  ));

test('switches and device names', () =>
  expectAsGnuCobol(
    `PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. CONFIGURATION SECTION.
       SPECIAL-NAMES. SWITCH-1 IS TRIAL ON STATUS IS IS-TRIAL OFF STATUS IS IS-REAL SYSOUT IS REPORTER.
       PROCEDURE DIVISION.
       IF IS-REAL DISPLAY "real" UPON REPORTER. SET TRIAL TO ON. IF IS-TRIAL DISPLAY "trial".`,
    ['real', 'trial'],
  ));

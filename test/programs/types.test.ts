import { expect, test } from 'vitest';
import { check } from '../../packages/language/src/semantics/testing/check';
import { expectAsGnuCobol, expectOutput, program } from './run-cobol';

test('TYPE and SAME AS describe items as GnuCOBOL does', () =>
  expectAsGnuCobol(
    program(
      `01 MONEY TYPEDEF PIC S9(5)V99 COMP-3 VALUE 1.5.
       01 LINE-T TYPEDEF. 05 CODE-NO PIC X(3) VALUE "abc". 05 PRICE TYPE MONEY.
       01 ONE TYPE LINE-T.
       01 BILL. 03 ROW TYPE TO LINE-T OCCURS 3. 03 TOTAL TYPE MONEY.
       01 OTHER-ONE SAME AS ONE.`,
      `MOVE "new" TO CODE-NO OF ROW (2). ADD PRICE OF ONE TO TOTAL PRICE OF ROW (3).
       DISPLAY CODE-NO OF ROW (1) CODE-NO OF ROW (2) CODE-NO OF OTHER-ONE " " TOTAL " " PRICE OF BILL (3).
       DISPLAY LENGTH OF BILL.`,
    ),
    ['abcnewabc +00003.00 +00003.00', '25'],
  ));

test('a type may come later, be GLOBAL, and hold tables with their own counters', () =>
  expectOutput(
    `${program(
      `01 A TYPE LIST. 01 B TYPE LIST. 78 MOST VALUE 4.
       01 LIST TYPEDEF GLOBAL. 02 N PIC 9 VALUE 1. 88 IS-FULL VALUE 3. 02 D REDEFINES N PIC X. 02 E PIC X OCCURS 1 TO MOST DEPENDING N VALUE "e".
       01 G SIGN LEADING SEPARATE. 02 S PIC S9. 01 LIKE-S SAME AS S VALUE -3.`,
      `SET IS-FULL OF B TO TRUE. DISPLAY A " " B " " D OF B " " LIKE-S (1:). CALL "INNER" USING B.`,
    )}
     IDENTIFICATION DIVISION. PROGRAM-ID. INNER. DATA DIVISION. LINKAGE SECTION. 01 P TYPE LIST.
     PROCEDURE DIVISION USING P. DISPLAY N E (3). END PROGRAM INNER. END PROGRAM MAIN.`,
    ['1e 3eee 3 -3', '3e'],
  ));

test("an object's type serves its methods, and its references keep objects alive", () =>
  expectOutput(
    `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. CLASS BOX.
     DATA DIVISION. WORKING-STORAGE SECTION. 01 B OBJECT REFERENCE BOX.
     PROCEDURE DIVISION. INVOKE BOX "NEW" RETURNING B. INVOKE B "FILL". INVOKE B "SHOW". END PROGRAM MAIN.
     IDENTIFICATION DIVISION. CLASS-ID. BOX INHERITS FJBASE.
     ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. CLASS FJBASE.
     IDENTIFICATION DIVISION. OBJECT. DATA DIVISION. WORKING-STORAGE SECTION.
     01 SLOT TYPEDEF. 02 TAG PIC X VALUE "-". 02 HELD OBJECT REFERENCE BOX. 01 KEPT-SLOT TYPE SLOT.
     PROCEDURE DIVISION.
     IDENTIFICATION DIVISION. METHOD-ID. FILL. DATA DIVISION. WORKING-STORAGE SECTION. 01 W TYPE SLOT.
     PROCEDURE DIVISION. INVOKE BOX "NEW" RETURNING HELD OF W. MOVE "w" TO TAG OF W. MOVE W TO KEPT-SLOT. END METHOD FILL.
     IDENTIFICATION DIVISION. METHOD-ID. SHOW.
     PROCEDURE DIVISION. DISPLAY TAG. IF HELD NOT = NULL INVOKE HELD "SHOW". END METHOD SHOW.
     END OBJECT. END CLASS BOX.`,
    ['w', '-'],
  ));

const STRONG = '01 T TYPEDEF STRONG. 02 X PIC X. 01 A TYPE T. 01 B TYPE T. 01 C PIC X.';

test.each([
  ['01 T TYPEDEF. 02 A TYPE T.', '', 'The type T contains itself.'],
  ['01 T TYPEDEF PIC X. 01 A TYPE T PIC 9.', '', 'PICTURE cannot be used with TYPE.'],
  ['01 T TYPEDEF. 02 X PIC X. 01 A TYPE T. 02 B PIC X.', '', 'A takes its description from elsewhere'],
  ['01 T TYPEDEF. 02 X PIC Q. 01 A TYPE T. 01 B TYPE T.', '', 'PICTURE Q is wrong'],
  ['01 T TYPEDEF. 02 X PIC X.', 'DISPLAY T.', 'T is a type, but a value is needed here.'],
  ['01 T TYPEDEF. 02 X PIC X.', 'DISPLAY X.', 'X is not defined.'],
  ['01 A TYPE NONE.', 'DISPLAY PART OF A.', 'NONE is not defined.'],
  ['01 A. 02 B SAME AS A.', '', 'this entry is a part of it'],
  [STRONG, 'MOVE A TO B C. MOVE C TO A.', 'C does not have the STRONG type T'],
  [STRONG, 'IF A = B OR A = C CONTINUE.', 'only with another of that type'],
  [STRONG, 'DISPLAY A (1:1).', 'takes no reference modification'],
])('%s %s is one error', (data, code, message) =>
  expect(check({ data, code }).problems).toEqual([expect.stringContaining(message)]),
);

test('JOINING and DISJOINING give the names of a copybook a prefix or a suffix', () =>
  expectOutput(
    program(
      `COPY ROW JOINING A AS PREFIX. COPY ROW JOINING B AS SUFFIX. COPY ROW DISJOINING IN JOINING OUT AS PREFIX.
       COPY ROW JOINING 旧 AS PREFIX.`,
      `SET A-I TO 2. IF A-IN-OK DISPLAY A-X A-IN-T (A-I) X-B X OF OUT-REC OUT-T (1) 旧−X.`,
    ),
    ['xtxxtx'],
    {
      options: 'DUPCHAR(STD)',
      files: {
        'ROW.cbl': `01 IN-REC. 02 X PIC X VALUE "x". 88 IN-OK VALUE "x". 02 Y REDEFINES X PIC X(1). 02 PIC 9.9.
          02 IN-T OCCURS 2 INDEXED BY I PIC X VALUE "t".`,
      },
    },
  ));

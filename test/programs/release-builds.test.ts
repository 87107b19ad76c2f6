// Programs that a release build would get wrong if it moved an item out of its bytes, or a loop out of its paragraph,
// when it should not.
import { test } from 'vitest';
import { expectAsGnuCobol, program } from './run-cobol';

test('elements that are reached only by constant subscripts stay apart', () =>
  expectAsGnuCobol(
    program(
      '01 T. 05 E OCCURS 3. 10 N PIC 99. 10 P PIC S9(3) COMP-3.',
      'MOVE 1 TO N (1) MOVE 2 TO N (2) ADD 5 TO P (3) DISPLAY N (1) N (2) N (3) P (1) P (3).',
    ),
    ['010200+000+005'],
  ));

test('a number is seen through its group, a REDEFINES and a RENAMES', () =>
  expectAsGnuCobol(
    program(
      `01 G. 05 A PIC 99. 05 B PIC 99.
       01 C PIC 99. 01 X REDEFINES C PIC XX.
       01 H. 05 D PIC 99. 66 R RENAMES D.`,
      'ADD 1 TO A B C D DISPLAY G X R MOVE "4455" TO G MOVE "66" TO X ADD 7 TO R ADD A B C D GIVING A DISPLAY A.',
    ),
    ['01010101', '73'],
  ));

test('a number that is read as text is current, and one that is written as text is too', () =>
  expectAsGnuCobol(
    program(
      '01 A PIC 9(4). 01 B PIC 9(4).',
      'PERFORM 3 TIMES ADD 11 TO A B DISPLAY A (3:2) MOVE "9" TO B (1:1) END-PERFORM DISPLAY B.',
    ),
    ['11', '22', '33', '9033'],
  ));

test('a callee and a pointer reach the rest of a record', () =>
  expectAsGnuCobol(
    program(
      '01 G. 05 A PIC 9. 05 B PIC 9. 01 H. 05 C PIC 9. 05 D PIC 9. LINKAGE SECTION. 01 L PIC XX.',
      'CALL "SUB" USING A SET ADDRESS OF L TO ADDRESS OF C MOVE "34" TO L ADD B D GIVING B DISPLAY B.',
    ),
    ['6'],
    {
      files: {
        'sub.cob': `IDENTIFICATION DIVISION. PROGRAM-ID. SUB. DATA DIVISION. LINKAGE SECTION. 01 L PIC XX.
          PROCEDURE DIVISION USING L. MOVE "12" TO L.`,
      },
    },
  ));

test('a loop sees what a nested program does to its GLOBAL counter', () =>
  expectAsGnuCobol(
    program(
      '01 N PIC 99 GLOBAL.',
      `PERFORM VARYING N FROM 1 BY 1 UNTIL N > 6 CALL "SKIP" IF N > 4 EXIT PERFORM END-IF END-PERFORM DISPLAY N STOP RUN.
       IDENTIFICATION DIVISION. PROGRAM-ID. SKIP. PROCEDURE DIVISION. ADD 1 TO N.
       END PROGRAM SKIP. END PROGRAM MAIN.`,
    ),
    ['06'],
  ));

test('an item passes 2^53 and comes back', () =>
  expectAsGnuCobol(
    program(
      '01 A PIC S9(18) COMP-3 VALUE 9007199254740990. 01 B PIC S9(18) COMP-3 VALUE -123456789012345678.',
      'PERFORM 3 TIMES ADD 1 TO A END-PERFORM DISPLAY A SUBTRACT 4 FROM A DISPLAY A DISPLAY B MULTIPLY 10 BY B DISPLAY B.',
    ),
    ['+009007199254740993', '+009007199254740989', '-123456789012345678', '-234567890123456780'],
  ));

test('CANCEL gives a counter its VALUE again', () =>
  expectAsGnuCobol(program('', 'CALL "SUB" CALL "SUB" CANCEL "SUB" CALL "SUB".'), ['6', '7', '6'], {
    files: {
      'sub.cob': `IDENTIFICATION DIVISION. PROGRAM-ID. SUB. DATA DIVISION. WORKING-STORAGE SECTION. 01 N PIC 9 VALUE 5.
        PROCEDURE DIVISION. ADD 1 TO N DISPLAY N.`,
    },
  }));

import { test } from 'vitest';
import { expectAsGnuCobol, expectOutput, program } from './run-cobol';

test('PERFORM THRU follows GO TO within its range, and control falls through otherwise', () =>
  expectAsGnuCobol(
    program(
      '01 N PIC 9 VALUE 0.',
      `PERFORM A THRU C DISPLAY "BACK".
       A. ADD 1 TO N DISPLAY "A" N IF N = 1 GO TO A END-IF GO TO C.
       B. DISPLAY "B".
       C. DISPLAY "C".`,
    ),
    ['A1', 'A2', 'C', 'BACK', 'A3', 'C'],
  ));

test('VARYING with AFTER, testing before and after', () =>
  expectAsGnuCobol(
    program(
      '01 I PIC 9. 01 J PIC 9.',
      `PERFORM SHOW VARYING I FROM 1 BY 1 UNTIL I > 2 AFTER J FROM 1 BY 1 UNTIL J > 2
       PERFORM SHOW WITH TEST AFTER VARYING I FROM 5 BY 1 UNTIL I > 5 AFTER J FROM 2 BY -1 UNTIL J = 1
       STOP RUN.
       SHOW. DISPLAY I J.`,
    ),
    ['11', '12', '21', '22', '52', '51', '62', '61'],
  ));

test('the EXIT statements and NEXT SENTENCE', () =>
  expectAsGnuCobol(
    program(
      '01 I PIC 9.',
      `TOP-LEVEL SECTION.
         PERFORM VARYING I FROM 1 BY 1 UNTIL I > 5
           IF I = 2 EXIT PERFORM CYCLE END-IF
           IF I = 4 EXIT PERFORM END-IF
           DISPLAY I
         END-PERFORM
         PERFORM WORK DISPLAY "DONE"
         IF I = 4 NEXT SENTENCE END-IF DISPLAY "SKIPPED".
         STOP RUN.
       WORK SECTION.
       ONE. DISPLAY "ONE" EXIT PARAGRAPH DISPLAY "SKIPPED".
       TWO. DISPLAY "TWO" EXIT SECTION.
       THREE. DISPLAY "SKIPPED".`,
    ),
    ['1', '3', 'ONE', 'TWO', 'DONE'],
  ));

test('one paragraph name in two sections', () =>
  expectAsGnuCobol(
    program(
      '',
      `S1 SECTION. PERFORM STEP PERFORM STEP OF S2 PERFORM S2 STOP RUN. STEP. DISPLAY "ONE".
       S2 SECTION. GO TO STEP. STEP. DISPLAY "TWO".`,
    ),
    ['ONE', 'TWO', 'TWO'],
  ));

test('ALTER and GO TO DEPENDING ON', () =>
  expectAsGnuCobol(
    program(
      '01 N PIC 9 VALUE 0.',
      `GATE. GO TO FIRST-TIME.
       FIRST-TIME. DISPLAY "FIRST" ALTER GATE TO PROCEED TO LATER GO TO GATE.
       LATER. ADD 1 TO N GO TO GATE TWO DEPENDING ON N DISPLAY "OUT " N STOP RUN.
       TWO. DISPLAY "TWO" GO TO GATE.`,
    ),
    ['FIRST', 'TWO', 'OUT 3'],
  ));

test('an independent segment forgets its ALTER whenever it is entered', () =>
  expectOutput(
    program(
      '',
      `FIXED SECTION. PERFORM OVERLAY 2 TIMES STOP RUN.
       OVERLAY SECTION 50.
       GATE. GO TO FRESH.
       FRESH. DISPLAY "FRESH" ALTER GATE TO ALTERED GO TO GATE.
       ALTERED. DISPLAY "ALTERED".`,
    ),
    ['FRESH', 'ALTERED', 'FRESH', 'ALTERED'],
  ));

test('a PERFORM that GO TO abandons a million times uses up no stack', () =>
  expectOutput(
    program(
      '01 N PIC 9(7) VALUE 0.',
      `MENU-LOOP. IF N = 1000000 DISPLAY N STOP RUN END-IF PERFORM OUTER.
       OUTER. PERFORM INNER.
       INNER. ADD 1 TO N GO TO MENU-LOOP.`,
    ),
    ['1000000'],
  ));

const escapingInner = program(
  '',
  `PERFORM OUTER THRU OUTER-EXIT DISPLAY "RETURNED" STOP RUN.
   INNER. GO TO OUTER-EXIT.
   OUTER. PERFORM INNER DISPLAY "SKIPPED".
   OUTER-EXIT. EXIT.
   BEYOND. DISPLAY "RAN ON".`,
);

test('reaching the end of an outer PERFORM returns from it', () => expectOutput(escapingInner, ['RETURNED']));

test('in the gnucobol dialect only the innermost PERFORM can return', () =>
  expectAsGnuCobol(escapingInner, ['RAN ON']));

test('GOBACK leaves a called program from inside its PERFORMs', () =>
  expectAsGnuCobol(program('', 'CALL "SUB" CALL "SUB" DISPLAY "END".'), ['IN', 'IN', 'END'], {
    files: {
      'sub.cob': `IDENTIFICATION DIVISION. PROGRAM-ID. SUB. PROCEDURE DIVISION.
        PERFORM A DISPLAY "SKIPPED". A. PERFORM B 3 TIMES. B. DISPLAY "IN" GOBACK.`,
    },
  }));

test('an EVALUATE with thousands of branches', () => {
  const branches = Array.from({ length: 5000 }, (_, index) => `WHEN ${index} DISPLAY "${index}"`).join('\n');
  expectOutput(program('01 N PIC 9(4) VALUE 4321.', `EVALUATE N ${branches} END-EVALUATE.`), ['4321']);
});

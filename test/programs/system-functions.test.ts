import { expect, test } from 'vitest';
import { check } from '../../packages/language/src/semantics/testing/check';
import { expectOutput, program, runBuild } from './run-cobol';

test('a list is built in allocated memory, and walked through BASED ON and ->', () =>
  expectOutput(
    `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. CONFIGURATION SECTION.
     SPECIAL-NAMES. SYMBOLIC CONSTANT MOST IS 3 STAR IS "*".
     DATA DIVISION. BASED-STORAGE SECTION.
     01 CELL BASED ON HERE. 02 LINK POINTER. 02 N PIC 9. 88 IS-FIRST VALUE 1. 02 MARK PIC X OCCURS 1 TO MOST DEPENDING N.
     01 LOOSE. 02 L1 PIC X. 02 L2 PIC 99.
     WORKING-STORAGE SECTION. 01 HERE POINTER. 01 HEAD POINTER. 01 I PIC 9. 01 RC PIC S9(9) COMP-5.
     01 OWN. 02 L1 PIC X VALUE "a". 02 L2 PIC 99 VALUE 7. 01 P POINTER.
     CONSTANT SECTION. 01 PROCESS-WIDE PIC 9(9) COMP-5 VALUE 0.
     PROCEDURE DIVISION.
       PERFORM VARYING I FROM 1 BY 1 UNTIL I > MOST
         CALL "COB_ALLOC_MEMORY" USING HERE BY VALUE 12 PROCESS-WIDE RETURNING RC
         MOVE HEAD TO LINK MOVE I TO N MOVE STAR TO MARK (I) MOVE HERE TO HEAD
       END-PERFORM.
       DISPLAY HEAD -> LINK -> N " " HEAD -> MARK (3) " " FUNCTION LENG(HEAD -> LINK -> CELL).
       PERFORM WITH NO LIMIT
         IF HERE -> IS-FIRST EXIT PERFORM END-IF
         DISPLAY N MOVE LINK TO HERE
       END-PERFORM.
       IF FUNCTION ADDR(CELL) = HERE DISPLAY FUNCTION LENG(CELL).
       MOVE FUNCTION ADDR(OWN) TO P. ADD 1 TO P -> L2 OF LOOSE. DISPLAY L2 OF OWN.
       ADD CORRESPONDING OWN TO P -> LOOSE. DISPLAY OWN. INITIALIZE P -> LOOSE. DISPLAY OWN.
       CALL "COB_FREE_MEMORY" USING HEAD RETURNING RC. DISPLAY RC.
       CALL "COB_FREE_MEMORY" USING HEAD RETURNING RC. DISPLAY RC.
       CALL "COB_ALLOC_MEMORY" USING HERE BY VALUE 12 2 RETURNING RC. DISPLAY RC.
       CALL "COB_GET_PROCESSID" USING RC. IF RC > 0 DISPLAY "pid".
       CALL "COB_EXIT_PROCESS" USING BY VALUE 0 0. DISPLAY "not reached".`,
    ['2 * 11', '3', '2', '10', '08', 'a16', ' 00', '+000000000', '-000000001', '-000000001', 'pid'],
  ));

test('a null pointer ends the run by name', () =>
  expect(runBuild(program('01 P POINTER. 01 R PIC X BASED ON P.', 'DISPLAY R.'), true)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('R has no storage'),
  }));

test('a subroutine that cannot run is refused by name and line', () =>
  expect(() =>
    runBuild(program('01 N PIC 9(9) COMP-5.', 'CALL "COB_GET_THREADID" USING N.'), true, { options: 'DLOAD' }),
  ).toThrow(/main.cob:5:6: .*COB_GET_THREADID, a subroutine of NetCOBOL that is for threads/));

test.each([
  ['CONSTANT SECTION. 01 K PIC X VALUE "k".', 'CALL "P" USING K. MOVE "x" TO K.', 'K is in the CONSTANT SECTION'],
  ['01 P POINTER. 01 X PIC X.', 'DISPLAY P -> X.', 'X has storage of its own'],
  ['01 N PIC 9. 01 X PIC X BASED.', 'DISPLAY N -> X.', 'N is numeric, but a pointer is needed here.'],
  ['01 R BASED ON P. 02 P POINTER.', '', 'P can itself be found only through R.'],
  ['01 P POINTER. 01 R PIC X BASED ON P.', 'SET ADDRESS OF R TO P.', 'Set that pointer instead.'],
])('%s %s is refused', (data, code, message) =>
  expect(check({ data, code }).problems).toEqual([expect.stringContaining(message)]),
);

test('ARITHMETIC(31) computes exactly with 31 digits in every usage', () => {
  const [one, other] = [1234567890123456n, 999999999999999n];
  expectOutput(
    program(
      '01 Z PIC S9(31). 01 K PIC S9(31) COMP-3. 01 B PIC S9(31) BINARY. 01 F PIC V9(31). 01 E PIC Z(30)9.',
      `COMPUTE Z K B E = ${one} * ${other}. DISPLAY Z " " K " " B " " E.
       COMPUTE F ROUNDED = 2 / 3. DISPLAY F.
       MULTIPLY 10 BY K ON SIZE ERROR DISPLAY "too large".`,
    ),
    [`+${one * other} `.repeat(3) + one * other, `${'6'.repeat(30)}7`, 'too large'],
    { options: 'ARITHMETIC(31)' },
  );
  expect(check({ data: '01 Z PIC 9(19).', options: 'ARITHMETIC(18)' }).problems).toEqual([
    'warning invalid-picture: This has 19 digits, but ARITHMETIC(18) allows 18.',
  ]);
});

import { expect, test } from 'vitest';
import { expectOutput, expectRunError, program, runBuild } from './run-cobol';

test('names the copybook line, and the PERFORMs and CALLs that led to it', () =>
  expectRunError(
    program('', 'PERFORM WORK STOP RUN.\nWORK.\nCALL "SUB".'),
    [
      'STEP.cpy:2: run-time error in SUB: the program "ABSENT" was not found. Routines in C and Windows DLLs cannot be called',
      '  from main.cob:7 (MAIN)',
      '  from main.cob:5 (MAIN)\n',
    ].join('\n'),
    {
      files: {
        'sub.cob': 'IDENTIFICATION DIVISION. PROGRAM-ID. SUB. PROCEDURE DIVISION.\nCOPY STEP.',
        'STEP.cpy': 'CONTINUE\nCALL "ABSENT".',
      },
    },
  ));

test('reports a subscript out of range in a debug build, and in a release build on request', () => {
  const source = program('01 T. 05 E PIC X OCCURS 3. 05 NEXT-ONE PIC X. 01 I PIC 9 VALUE 4.', 'MOVE "A" TO E (I).');
  const message = 'main.cob:5: run-time error in MAIN: subscript 4 of E is out of range: it must be from 1 to 3\n';
  expect(runBuild(source, false).stderr).toBe(message);
  const details = '  JMP0820I-U PGM=MAIN LINE=5 OPD=E\n  E (4) does not exist\n  I = 4\n';
  expectRunError(source, message + details, { options: 'CHECK(BOUND)' });
});

test('reports reference modification out of range', () =>
  expectRunError(
    program('01 A PIC X(3) VALUE "ABC". 01 I PIC 9 VALUE 3.', 'DISPLAY A (I:2).'),
    'main.cob:5: run-time error in MAIN: A (3:2) is out of range: the item has 3 characters\n' +
      '  JMP0821I-U PGM=MAIN LINE=5 OPD=A\n  A = "ABC"\n  I = 3\n',
    { options: 'CHECK(BOUND)' },
  ));

test('reports a LINKAGE item that was not passed', () =>
  expectRunError(
    program('LINKAGE SECTION. 01 L PIC X.', 'DISPLAY L.'),
    'main.cob:5: run-time error in MAIN: L has no storage: it was not passed by the caller, allocated, or given an address\n',
  ));

test('reports a program that calls itself without being RECURSIVE', () =>
  expectRunError(
    program('', 'CALL "MAIN".'),
    'main.cob:5: run-time error in MAIN: MAIN is called while it is still running, but is not RECURSIVE\n',
  ));

test.each([false, true])('reports a PERFORM that never stops performing itself (release: %s)', release => {
  const { stderr, status } = runBuild(program('', 'AGAIN.\nPERFORM AGAIN.'), release);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^main\.cob:6: run-time error in MAIN: PERFORMs and CALLs are nested too deeply/);
});

test('takes the exit status from RETURN-CODE', () =>
  expect(runBuild(program('', 'MOVE 12 TO RETURN-CODE STOP RUN.'), true).status).toBe(12));

test('keeps the text of names and literals out of the generated code', () => {
  const text = "`${process.exit(3)}` \\ */ </script> \u2028 '";
  expectOutput(program(`01 constructor PIC X.`, `DISPLAY "${text}" CALL "${text}" ON EXCEPTION DISPLAY "NONE".`), [
    text,
    'NONE',
  ]);
});

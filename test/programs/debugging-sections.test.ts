import { expect, test } from 'vitest';
import { expectOutput, runBuild } from './run-cobol';

const ON = { env: { COB_SET_DEBUG: 'Y' } };

/** The code begins on line 10. Each call of the debugging section shows `line name subscript contents`. */
function source(subjects: string, code: string, declaratives = ''): string {
  return `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.
ENVIRONMENT DIVISION. CONFIGURATION SECTION. SOURCE-COMPUTER. ANY-ONE WITH DEBUGGING MODE.
INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN "f.dat". SELECT W ASSIGN "w".
DATA DIVISION. FILE SECTION. FD F. 01 F-ROW PIC X(3). SD W. 01 W-ROW PIC X(3).
WORKING-STORAGE SECTION. 01 A PIC 9. 01 B PIC 9. 01 G. 05 CELL PIC X OCCURS 3.
PROCEDURE DIVISION. DECLARATIVES. WATCH SECTION. USE FOR DEBUGGING ON ${subjects}.
DISPLAY DEBUG-LINE(5:) " " FUNCTION TRIM(DEBUG-NAME) " " DEBUG-ITEM(39:5) " [" DEBUG-CONTENTS(1:13) "]".
${declaratives} END DECLARATIVES.
BODY SECTION.
${code}`;
}

const shown = (line: number, name: string, contents = '', subscript = '') =>
  `${line} ${name} ${subscript.padEnd(5)} [${contents.padEnd(13)}]`;

const PROCEDURES = `PERFORM P 2 TIMES.
ALTER SWITCHED TO PROCEED TO DONE.
GO TO P.
P. CONTINUE.
SWITCHED. GO TO P.
DONE. STOP RUN.`;

test('procedures learn how control reached them, and from which line', () =>
  expectOutput(
    source('ALL PROCEDURES', PROCEDURES),
    [
      shown(10, 'BODY', 'START PROGRAM'),
      shown(10, 'P', 'PERFORM LOOP'),
      shown(10, 'P', 'PERFORM LOOP'),
      shown(11, 'SWITCHED', 'DONE'),
      shown(12, 'P'),
      shown(13, 'SWITCHED', 'FALL THROUGH'),
      shown(14, 'DONE'),
    ],
    ON,
  ));

test('nothing runs while the switch is off', () =>
  expectOutput(source('ALL PROCEDURES', PROCEDURES), [], { env: { COB_SET_DEBUG: '' } }));

test('the program can set the switch', () =>
  expectOutput(
    source('A', 'MOVE 1 TO A. SET ENVIRONMENT "COB_SET_DEBUG" TO "Y". MOVE 2 TO A.'),
    [shown(10, 'A', '2')],
    {
      env: { COB_SET_DEBUG: '' },
    },
  ));

test('an item is shown when it is changed, or with ALL REFERENCES when it is named, once for each statement', () =>
  expectOutput(
    source('A CELL ALL REFERENCES OF B', 'MOVE 2 TO A.\nADD A A TO B B.\nMOVE "x" TO CELL OF G (A).\nMOVE B TO G.'),
    [shown(10, 'A', '2'), shown(11, 'B', '8'), shown(12, 'CELL OF G', 'x', '+0002'), shown(13, 'B', '8')],
    ON,
  ));

test('a statement is monitored before those nested in it, even if they jump away', () =>
  expectOutput(
    source('ALL A', 'IF A = 0\nADD 1 TO A NOT ON SIZE ERROR GO TO P.\nP. GO TO Q DEPENDING ON A.\nQ. STOP RUN.'),
    [shown(10, 'A', '0'), shown(11, 'A', '1'), shown(12, 'A', '1')],
    ON,
  ));

test('PERFORM VARYING shows each setting and each test', () =>
  expectOutput(
    source('A', 'PERFORM VARYING A FROM 1 BY 1 UNTIL A > 1 DISPLAY "body" END-PERFORM.'),
    [shown(10, 'A', '1'), shown(10, 'A', '1'), 'body', shown(10, 'A', '2'), shown(10, 'A', '2')],
    ON,
  ));

test('a file is shown after OPEN, CLOSE and a READ that finds a record, and a record before its WRITE', () =>
  expectOutput(
    source('F F-ROW', 'OPEN OUTPUT F.\nWRITE F-ROW FROM "abc".\nCLOSE F. OPEN INPUT F.\nREAD F.\nREAD F END CONTINUE.'),
    [shown(10, 'F'), shown(11, 'F-ROW', 'abc'), shown(12, 'F'), shown(12, 'F'), shown(13, 'F', 'abc')],
    ON,
  ));

test('the procedures of a SORT and of a USE say so', () =>
  expectOutput(
    source(
      'FEED DRAIN TROUBLE',
      'SORT W ASCENDING W-ROW INPUT PROCEDURE FEED OUTPUT PROCEDURE DRAIN.\nCLOSE F. STOP RUN.\nFEED. EXIT. DRAIN. EXIT.',
      'TROUBLE SECTION. USE AFTER ERROR PROCEDURE ON F. CONTINUE.',
    ),
    [shown(10, 'FEED', 'SORT INPUT'), shown(10, 'DRAIN', 'SORT OUTPUT'), shown(11, 'TROUBLE', 'USE PROCEDURE')],
    ON,
  ));

test('a debugging section that performs a monitored paragraph does not run again', () => {
  const run = runBuild(source('P', 'P. DISPLAY "P".', 'PERFORM P.'), true, ON);
  expect(run.lines).toEqual([shown(10, 'P', 'FALL THROUGH'), 'P', 'P']);
});

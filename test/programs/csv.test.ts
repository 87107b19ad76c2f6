import { expect, test } from 'vitest';
import { check } from '../../packages/language/src/semantics/testing/check';
import { expectOutput, program, runBuild } from './run-cobol';

const STAFF = `01 STAFF. 02 BADGE PIC 9(6) VALUE 870128. 02 WHO PIC X(12) VALUE "John Smith".
  02 POST PIC X(5). 02 PHONE PIC X(15) VALUE "1234-5678,9876".
  01 ROW PIC X(60). 01 SHORT-ROW PIC X(10). 01 P PIC 99. 01 N PIC 9.`;

test('the four types, and the variable that chooses among them', () =>
  expectOutput(
    program(
      STAFF,
      ['TYPE IS MODE-1', 'TYPE MODE-2', 'TYPE MODE-3', '']
        .map(type => `MOVE 1 TO P STRING STAFF INTO ROW BY CSV-FORMAT ${type} POINTER P DISPLAY ROW (1:P - 1).`)
        .join('\n'),
    ),
    [
      '870128,John Smith,,"1234-5678,9876"',
      '"870128","John Smith",,"1234-5678,9876"',
      '870128,"John Smith",,"1234-5678,9876"',
      '870128,"John Smith","","1234-5678,9876"',
    ],
    { env: { CBR_CSV_TYPE: 'MODE-4' } },
  ));

test('numbers, quotation marks, tables and national text go out and come back', () =>
  expectOutput(
    program(
      `01 R. 02 A PIC S9(3)V99 COMP-3 VALUE -1.5. 02 B PIC S999 VALUE 100. 02 Z PIC 9V9. 02 FILLER PIC X.
       02 Q PIC X(5) VALUE 'a"b'. 02 RQ REDEFINES Q PIC X. 02 K PIC N(3) VALUE N"東京". 02 T PIC 9V99 OCCURS 2 VALUE .05.
       01 COPY-OF-R SAME AS R. 01 ROW PIC X(50). 01 WIDE PIC N(50). 01 N PIC 9.`,
      `STRING R INTO ROW BY CSV-FORMAT. DISPLAY FUNCTION TRIM(ROW).
       INITIALIZE COPY-OF-R. UNSTRING ROW INTO COPY-OF-R BY CSV-FORMAT TALLYING N. IF R = COPY-OF-R DISPLAY N.
       MOVE SPACE TO WIDE. STRING R INTO WIDE BY TSV-FORMAT. DISPLAY FUNCTION TRIM(WIDE).
       INITIALIZE COPY-OF-R. UNSTRING WIDE INTO COPY-OF-R BY TSV-FORMAT. IF R = COPY-OF-R DISPLAY "same".`,
    ),
    ['-1.5,+100,0,"a""b",東京,0.05,0.05', '7', '-1.5\t+100\t0\t"a""b"\t東京\t0.05\t0.05', 'same'],
  ));

test('ON OVERFLOW ends the statement at the field that is at fault', () =>
  expectOutput(
    program(
      STAFF,
      `STRING STAFF INTO SHORT-ROW BY CSV-FORMAT ON OVERFLOW DISPLAY SHORT-ROW.
       MOVE 0 TO P. STRING STAFF INTO ROW BY CSV-FORMAT POINTER P ON OVERFLOW DISPLAY "pointer " P.
       ${['1,a,b,c,d', '1,a,too long,c', '1x,a', '1,""a', '1234567', '1,,']
         .map(row => `MOVE '${row}' TO ROW PERFORM SPLIT.`)
         .join('\n')}
       STOP RUN.
       SPLIT. MOVE 1 TO P. MOVE 0 TO N.
       UNSTRING ROW INTO STAFF BY CSV-FORMAT POINTER P TALLYING N
         ON OVERFLOW DISPLAY P " " N NOT ON OVERFLOW DISPLAY "fine " N.`,
    ),
    ['870128,Joh', 'pointer 00', '09 4', '05 2', '01 0', '03 1', '01 0', 'fine 3'],
  ));

test('without ON OVERFLOW, a lack of room is a warning and bad data ends the run', () => {
  const source = program(
    STAFF,
    `STRING STAFF INTO SHORT-ROW BY CSV-FORMAT.
     UNSTRING "1,a,too long,c" INTO STAFF BY CSV-FORMAT. DISPLAY POST PHONE (1:1).
     UNSTRING "x" INTO STAFF BY CSV-FORMAT. DISPLAY "not reached".`,
  );
  const { lines, stderr, status } = runBuild(source, true);
  expect({ lines, status }).toEqual({ lines: ['too lc'], status: 1 });
  expect(stderr).toMatch(
    /cob:7: run-time warning in MAIN: JMP0262I-W .* WHO\n.*JMP0263I-W .* POST\n.*"x", is not a number/,
  );
  expect(runBuild(source, false, { env: { '@CBR_CSV_OVERFLOW_MESSAGE': 'NO' } }).stderr).not.toContain('JMP026');
});

test.each([
  ['STRING STAFF N INTO ROW BY CSV-FORMAT.', 'takes one data item'],
  ['STRING STAFF INTO ROW BY CSV-FORMAT TYPE MODE-5.', 'The TYPE is MODE-1'],
  ['UNSTRING ROW INTO H BY CSV-FORMAT.', 'LINK is a pointer'],
])('%s is refused', (code, message) =>
  expect(check({ data: `${STAFF} 01 H. 02 LINK POINTER.`, code }).problems).toEqual([expect.stringContaining(message)]),
);

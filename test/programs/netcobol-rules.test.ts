import { expect, test } from 'vitest';
import { expectAsGnuCobol, expectOutput, expectRunError, program, runBuild } from './run-cobol';

test('a zoned sign is 4 for plus, 5 for minus and 3 for none', () =>
  expectOutput(
    program(
      `01 G. 05 A PIC S9(4) VALUE -1234. 05 B PIC S9(4) VALUE 1234. 05 C PIC 9(4) VALUE 1234.`,
      `DISPLAY FUNCTION HEX-OF(G).`,
    ),
    ['313233543132334431323334'],
  ));

test('COMP is big-endian and COMP-5 is not', () =>
  expectOutput(
    program(`01 G. 05 A PIC 9(2) COMP VALUE 1. 05 B PIC 9(4) COMP-5 VALUE 1.`, `DISPLAY FUNCTION HEX-OF(G).`),
    ['00010100'],
  ));

test('DISPLAY shows a leading sign and the digits of the PICTURE', () =>
  expectOutput(
    program(
      `01 A PIC S9(4) COMP-5 VALUE 243. 01 B PIC S9(3)V99 COMP-3 VALUE -1.5. 01 C PIC 99 COMP.`,
      `COMPUTE C = 1234 DISPLAY A " " B " " C IF C = 1234 DISPLAY "NOT CUT".`,
    ),
    ['+0243 -00150 34', 'NOT CUT'],
  ));

test('TRUNC cuts a binary item to its PICTURE', () =>
  expectOutput(program(`01 C PIC 99 COMP.`, `COMPUTE C = 1234 IF C = 34 DISPLAY "CUT".`), ['CUT'], {
    options: 'TRUNC',
  }));

test('a quotient is cut at the decimals of the receiver', () =>
  expectOutput(
    program(
      `01 X PIC S99 VALUE 10. 01 Y PIC S9 VALUE 3. 01 Z PIC S999V99. 01 DAYS PIC 9(4) VALUE 2272. 01 PAY PIC 9(5).`,
      `COMPUTE Z = X / Y * 100 DISPLAY Z
       COMPUTE Z = X * 100 / Y DISPLAY Z
       COMPUTE Z ROUNDED = X / Y * 100 DISPLAY Z
       COMPUTE PAY = FUNCTION INTEGER-PART((DAYS / 20) * 133.3) DISPLAY PAY
       IF X / Y * 100 > 333.33 DISPLAY "FULL PRECISION".`,
    ),
    ['+33300', '+33333', '+33330', '15062', 'FULL PRECISION'],
  ));

test('MOVE keeps the sign of a value that is cut to zero, and arithmetic does not', () =>
  expectOutput(
    program(
      `01 A PIC S9V9 VALUE -0.1. 01 B PIC S9.`,
      `MOVE A TO B DISPLAY B IF B = 0 DISPLAY "ZERO" END-IF COMPUTE B = A DISPLAY B.`,
    ),
    ['-0', 'ZERO', '+0'],
  ));

test('ACCEPT reads lines until the item is full, and FROM CONSOLE reads one', () =>
  expectOutput(
    program(`01 A PIC X(5).`, `ACCEPT A DISPLAY A "|" ACCEPT A FROM CONSOLE DISPLAY A "|" ACCEPT A DISPLAY A "|".`),
    ['abcde|', 'g    |', 'h    |'],
    { input: 'abc\r\ndef\ng\nh' },
  ));

test('ACCEPT gives an integer item the leftmost of too many digits', () =>
  expectOutput(
    program(`01 N PIC 999. 01 M PIC S9V99.`, `ACCEPT N DISPLAY N ACCEPT N DISPLAY N ACCEPT M DISPLAY M.`),
    ['123', '007', '-150'],
    { input: '12345\n7\n-1.5\n' },
  ));

test('STOP with a literal waits for a line', () =>
  expectOutput(program(`01 A PIC X.`, `STOP "MOUNT THE TAPE". ACCEPT A DISPLAY A.`), ['MOUNT THE TAPE', 'B'], {
    input: 'A\nB\n',
  }));

test('Shift_JIS data keeps its bytes, and is UTF-8 on the console', () => {
  const [before, after] = program(`01 A PIC X(4) VALUE "@". 01 B PIC X(4).`, `ACCEPT B IF A = B DISPLAY A "!".`).split(
    '@',
  );
  const japan = Buffer.from([0x93, 0xfa, 0x96, 0x7b]);
  expectOutput(Buffer.concat([Buffer.from(before), japan, Buffer.from(after)]), ['日本!'], { input: '日本\n' });
});

const assigned = (status: string) => `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT F ASSIGN TO INDATA ORGANIZATION LINE SEQUENTIAL ${status}.
DATA DIVISION. FILE SECTION. FD F. 01 R PIC X(3).
WORKING-STORAGE SECTION. 01 FS PIC XX.
PROCEDURE DIVISION. OPEN INPUT F DISPLAY FS
  IF FS = "00" READ F DISPLAY R END-IF.`;

test('a word in ASSIGN names an environment variable', () => {
  expectOutput(assigned('STATUS FS'), ['00', 'abc'], { files: { 'in.txt': 'abc\n' }, env: { INDATA: 'in.txt' } });
  expectOutput(assigned('STATUS FS'), ['91']);
});

test('a division by zero ends the run', () =>
  expectRunError(
    program(`01 A PIC 9.`, `DIVIDE A INTO 1 GIVING A.`),
    'main.cob:5: run-time error in MAIN: division by zero, with no ON SIZE ERROR phrase\n',
  ));

test('EXIT PROGRAM ends a main program, where the standard goes on', () => {
  const source = program('', `DISPLAY "BEFORE". LEAVE-HERE. EXIT PROGRAM. GO-ON. DISPLAY "AFTER".`);
  expectOutput(source, ['BEFORE']);
  expectAsGnuCobol(source, ['BEFORE', 'AFTER']);
});

test('ASSIGN TO DISK, the sort registers, and the variables for a byte-order mark and for file messages', () => {
  const source = `PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. CONFIGURATION SECTION. SPECIAL-NAMES. ALPHABET HOST IS EBCDIC.
INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT CARDS ASSIGN TO DISK LINE SEQUENTIAL STATUS S. SELECT W ASSIGN SORTWORK.
DATA DIVISION. FILE SECTION. FD CARDS CODE-SET HOST. 01 R PIC X(4). SD W. 01 WR PIC X. WORKING-STORAGE SECTION. 01 S PIC XX.
PROCEDURE DIVISION. MOVE 102400 TO SORT-CORE-SIZE DISPLAY SORT-CORE-SIZE
OPEN INPUT CARDS READ CARDS DISPLAY FUNCTION HEX-OF(R) READ CARDS CLOSE CARDS CLOSE CARDS.`;
  const files = { CARDS: '\ufeffa\n' };
  expectOutput(source, ['+00102400', '61202020'], { files });
  expect(
    runBuild(source, true, { files, env: { CBR_FILE_BOM_READ: 'DATA', CBR_FILE_USE_MESSAGE: 'YES' } }),
  ).toMatchObject({
    lines: ['+00102400', 'EFBBBF61'],
    stderr: 'note: file CARDS (CARDS), status 42: the file is not open\n',
  });
});

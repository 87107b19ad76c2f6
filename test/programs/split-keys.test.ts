import { test } from 'vitest';
import { expectOutput } from './run-cobol';

test('a key of several items is named by them in READ, and by its first ones in START', () => {
  const source = `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT F ASSIGN "f.idx" INDEXED ACCESS DYNAMIC RECORD KEY IS C A
  ALTERNATE RECORD KEY IS B
    C A.
DATA DIVISION. FILE SECTION. FD F. 01 R. 02 A PIC X. 02 B PIC X. 02 C PIC X.
PROCEDURE DIVISION.
OPEN OUTPUT F WRITE R FROM "1x2" WRITE R FROM "2x1" CLOSE F OPEN INPUT F
MOVE "1 2" TO R READ F KEY IS C A DISPLAY R
MOVE "9x1" TO R START F KEY = B C READ F NEXT DISPLAY R
CLOSE F.`;
  expectOutput(source, ['1x2', '2x1']);
});

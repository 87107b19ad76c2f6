import { test } from 'vitest';
import { expectAsGnuCobol, program } from './run-cobol';

test('CORRESPONDING pairs items by name and qualification', () =>
  expectAsGnuCobol(
    program(
      `01 A. 05 X PIC 99 VALUE 1. 05 SUB. 10 Y PIC 99 VALUE 2. 05 T PIC X VALUE "t". 05 ROW PIC 9 OCCURS 2 VALUE 5. 05 Z PIC 9V9 VALUE 1.5.
       01 B. 05 T PIC XX VALUE "..". 05 Y PIC 99 VALUE 77. 05 SUB. 10 Y PIC 999. 05 X PIC 99. 05 ROW PIC 9 OCCURS 2. 05 Z PIC 9.`,
      `MOVE CORRESPONDING A TO B. DISPLAY B.
       ADD CORRESPONDING A TO B ROUNDED. DISPLAY B.
       MOVE 99 TO X OF B. ADD CORR A TO B ON SIZE ERROR DISPLAY "size" END-ADD. DISPLAY B.`,
    ),
    ['t 7700201001', 't 7700402003', 'size', 't 7700699004'],
  ));

test('RENAMES gives an item or a run of items another name', () =>
  expectAsGnuCobol(
    program(
      `01 REC. 05 A PIC XX VALUE "ab". 05 N PIC S99 VALUE -7. 05 C PIC X VALUE "c". 05 D PIC 99 VALUE 12.
       66 AMOUNT RENAMES N. 66 TAIL RENAMES C THRU D.`,
      `ADD 1 TO AMOUNT. DISPLAY N " " TAIL. MOVE "z34" TO TAIL. ADD 1 TO D. DISPLAY C D.`,
    ),
    ['-06 c12', 'z35'],
  ));

test('binary items of every kind are shown as in GnuCOBOL', () =>
  expectAsGnuCobol(
    program(
      `01 A BINARY-CHAR VALUE -128. 01 B BINARY-SHORT UNSIGNED VALUE 65535. 01 C BINARY-LONG VALUE -5. 01 D BINARY-DOUBLE UNSIGNED.
       01 X1 PIC X COMP-X VALUE 99. 01 X2 PIC XX COMP-X. 01 X9 PIC 9(3) COMP-X. 01 F PIC 99 COMP-5. 01 P PIC 9(4) COMP-6 VALUE 1234.`,
      `MOVE 18446744073709551615 TO D. MOVE 9999 TO X2. MOVE 999 TO X9. MOVE 200 TO F.
       DISPLAY A " " B " " C " " D. DISPLAY X1 " " X2 " " X9 " " F " " P.`,
    ),
    ['-128 65535 -0000000005 18446744073709551615', '99 9999 999 200 1234'],
  ));

test('a group move neither converts nor justifies its sender', () =>
  expectAsGnuCobol(
    program(
      `01 N PIC S99 VALUE -12. 01 G. 05 PIC X(4). 01 H. 05 PIC XX VALUE "ab". 01 J PIC X(4) JUSTIFIED. 01 M PIC 9(4).`,
      `MOVE N TO G. DISPLAY G "|". MOVE H TO J M. DISPLAY J "|" M(1:) "|".`,
    ),
    ['1r  |', '  ab|ab  |'],
  ));

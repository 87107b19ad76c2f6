import { test } from 'vitest';
import { expectAsGnuCobol, expectOutput, program } from './run-cobol';

test('elements named by constant subscripts stay apart', () =>
  expectAsGnuCobol(
    program(
      `01 ROWS. 05 ROW OCCURS 3. 10 AMOUNT PIC S9(4) COMP-5 VALUE 5.`,
      `MOVE 7 TO AMOUNT(1). ADD 1 TO AMOUNT(3).
       DISPLAY AMOUNT(1) AMOUNT(2) AMOUNT(3).`,
    ),
    ['+00007+00005+00006'],
  ));

test('subscripts may be relative, indexed or computed, in several dimensions', () =>
  expectAsGnuCobol(
    program(
      `01 GRID VALUE "abcdefghijkl". 05 ROW OCCURS 3 INDEXED BY R. 10 SPOT PIC X OCCURS 4 INDEXED BY C.
       01 N PIC 9 VALUE 2. 01 SAVED USAGE INDEX.`,
      `SET R TO 2. SET C TO N. SET C UP BY 1.
       DISPLAY SPOT(R, C) SPOT(R + 1, C - 2) SPOT(N * 2 - 3, N + N) ROW(N)(2:2).
       SET SAVED TO C. SET R TO SAVED. SET N TO R. DISPLAY N.`,
    ),
    ['gidfg', '3'],
  ));

test('SEARCH starts at the index, and VARYING keeps another item in step', () =>
  expectAsGnuCobol(
    program(
      `01 CODES VALUE "AABBCCBB". 05 ITEM PIC XX OCCURS 4 INDEXED BY I. 01 STEPS PIC 99 VALUE 3.`,
      `SET I TO 3.
       SEARCH ITEM VARYING STEPS AT END DISPLAY "none" WHEN ITEM(I) = "BB" DISPLAY "at " STEPS END-SEARCH.
       SEARCH ITEM AT END DISPLAY "none" WHEN ITEM(I) = "AA" DISPLAY "found" END-SEARCH.`,
    ),
    ['at 04', 'none'],
  ));

test('SEARCH ALL follows ascending and descending keys, within DEPENDING ON', () =>
  expectAsGnuCobol(
    program(
      `01 USED PIC 9 VALUE 5.
       01 RATES. 05 RATE OCCURS 1 TO 6 DEPENDING ON USED ASCENDING ZONE DESCENDING GRADE INDEXED BY I.
         10 ZONE PIC X. 88 EAST VALUE "E". 10 GRADE PIC 9. 10 PAY PIC X.`,
      `MOVE 6 TO USED. MOVE "A2aA1bE9cE4dW3eZ1f" TO RATES. MOVE 5 TO USED.
       SEARCH ALL RATE WHEN EAST(I) AND GRADE(I) = 4 DISPLAY PAY(I) END-SEARCH.
       SEARCH ALL RATE AT END DISPLAY "none" WHEN ZONE(I) = "Z" DISPLAY PAY(I) END-SEARCH.`,
    ),
    ['d', 'none'],
  ));

test('DEPENDING ON decides what is sent, compared and measured', () =>
  expectAsGnuCobol(
    program(
      `01 USED PIC 9 VALUE 3. 01 LIST. 05 HEAD PIC X. 05 ITEM PIC X OCCURS 0 TO 5 DEPENDING ON USED.
       01 OTHER-TEXT PIC X(7).`,
      `MOVE "abcdef" TO LIST. MOVE LIST TO OTHER-TEXT.
       DISPLAY "[" OTHER-TEXT "]" FUNCTION LENGTH(LIST).
       IF LIST = "abcd" DISPLAY "equal" END-IF.
       MOVE 0 TO USED. DISPLAY "[" LIST "]". MOVE 5 TO USED. DISPLAY "[" LIST "]" LIST(3:) "]".`,
    ),
    ['[abcd   ]000000004', 'equal', '[a]', '[abcd  ]cd  ]'],
  ));

test('SORT orders a table by its own keys or by others', () =>
  expectAsGnuCobol(
    program(
      `01 USED PIC 9 VALUE 4.
       01 LIST. 05 PERSON OCCURS 1 TO 5 DEPENDING ON USED ASCENDING NICK. 10 NICK PIC X. 10 AGE PIC S9 SIGN LEADING SEPARATE.`,
      `MOVE "d+1b-3c+7a+1" TO LIST.
       SORT PERSON DESCENDING AGE ASCENDING NICK. DISPLAY LIST.
       SORT PERSON ASCENDING. DISPLAY LIST.`,
    ),
    ['c+7a+1d+1b-3', 'a+1b-3c+7d+1'],
  ));

test('the subscript ALL stands for every element in use', () =>
  expectOutput(
    program(
      `01 USED PIC 9 VALUE 2.
       01 LIST. 05 ROW OCCURS 1 TO 3 DEPENDING ON USED. 10 N PIC 9 OCCURS 2. 01 R PIC 99.`,
      `MOVE "1294" TO LIST.
       COMPUTE R = FUNCTION SUM(N(ALL, ALL)). DISPLAY R.
       COMPUTE R = FUNCTION MAX(N(ALL, 2), 3). DISPLAY R.
       COMPUTE R = FUNCTION ORD-MIN(N(2, ALL)). DISPLAY R.`,
    ),
    ['16', '04', '02'],
  ));

test('items after a table with DEPENDING ON lie just after its last element', () =>
  expectOutput(
    program(
      `01 R. 02 M PIC 9. 02 N PIC 9. 02 HEAD. 03 A PIC X OCCURS 0 TO 5 DEPENDING M. 02 MIDDLE PIC 99.
       02 REST. 03 B PIC XX OCCURS 1 TO 3 DEPENDING N INDEXED BY IX. 03 TAIL PIC X. 03 T REDEFINES TAIL PIC 9.`,
      `MOVE "21ab07cd9" TO R. DISPLAY MIDDLE " " B (1) " " T " " REST " " FUNCTION LENGTH(R).
       ADD 1 TO MIDDLE. SET IX TO 1. SEARCH B WHEN B (IX) = "cd" DISPLAY R.
       MOVE 0 TO M. MOVE 2 TO N. MOVE 42 TO MIDDLE. INITIALIZE REST REPLACING ALPHANUMERIC BY "z". DISPLAY R.`,
    ),
    ['07 cd 9 cd9 9', '21ab08cd9', '0242z z z'],
  ));

test('SEARCH finds a text key wherever the keys differ, and leaves the index there', () =>
  expectAsGnuCobol(
    program(
      `01 USED PIC 9 VALUE 5. 01 N PIC 9. 01 WANTED PIC X(9). 01 SHORTER PIC X(4) VALUE "AAAA".
       01 BOOKS. 05 BOOK OCCURS 2. 10 PART PIC X(9) OCCURS 3 INDEXED BY P.
       01 KEYS. 05 ROW OCCURS 1 TO 5 DEPENDING ON USED INDEXED BY I. 10 CODE-1 PIC X(9). 10 FILLER PIC X.`,
      `MOVE "AAAAAAAAB.AAAABAAAA.BAAAAAAAA.AAAAAAAAA.AAAA     ." TO KEYS.
       PERFORM VARYING N FROM 1 BY 1 UNTIL N > 5
         MOVE CODE-1(N) TO WANTED SET I TO 1
         SEARCH ROW WHEN WANTED = CODE-1(I) SET USED TO I DISPLAY USED NO ADVANCING END-SEARCH MOVE 5 TO USED
       END-PERFORM.
       SET I TO 1. SEARCH ROW WHEN CODE-1(I) = SHORTER SET N TO I DISPLAY " padded " N END-SEARCH.
       SET I TO 3. SEARCH ROW AT END SET N TO I DISPLAY "passed " N WHEN CODE-1(I) = "AAAABAAAA" CONTINUE END-SEARCH.
       MOVE 3 TO USED. SET I TO 1.
       SEARCH ROW AT END SET N TO I DISPLAY "unused " N WHEN CODE-1(I) = "AAAAAAAAA" CONTINUE END-SEARCH.
       MOVE "HERE" TO PART(1, 1) PART(2, 3). MOVE 2 TO N. SET P TO 1.
       SEARCH PART WHEN PART(N, P) = "HERE" SET N TO P DISPLAY "inner " N END-SEARCH.`,
    ),
    ['12345 padded 5', 'passed 6', 'unused 4', 'inner 3'],
  ));

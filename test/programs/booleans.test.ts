import { expect, test } from 'vitest';
import { check } from '../../packages/language/src/semantics/testing/check';
import { expectOutput, program } from './run-cobol';

const FLAGS = `01 G.
  02 A PIC 1 BIT VALUE B"1". 88 A-ON VALUE B"1" FALSE B"0".
  02 B PIC 1(3) BIT VALUE B"01". 02 T PIC 1(2) BIT OCCURS 5 VALUE ALL B"1". 02 X PIC X VALUE "A".
  02 C PIC 1(8) BIT VALUE BX"5A". 02 PIC 1 BIT. 02 S PIC 1 BIT SYNC VALUE B"1".
  01 D PIC 1(4). 01 J PIC 1(4) JUSTIFIED. 01 I PIC 9 VALUE 3. 01 TEXT-4 PIC X(4).`;

test('bits share bytes, the highest first', () =>
  expect(check({ data: FLAGS }).layout.slice(0, 7)).toEqual([
    'G 0+6',
    'A 0+1',
    'B 0+1',
    'T 0+1',
    'X 2+1',
    'C 3+1',
    'S 5+1',
  ]));

test('boolean items are moved, compared, computed and initialized', () =>
  expectOutput(
    `${program(
      FLAGS,
      `DISPLAY FUNCTION HEX-OF(G) " " A " " B " " D " " FUNCTION LENGTH(C).
       MOVE B"01" TO T (I). SET A-ON TO FALSE. MOVE ZERO TO C (I + 1:2). DISPLAY FUNCTION HEX-OF(G).
       MOVE B"11" TO D J. MOVE B TO TEXT-4. DISPLAY D " " J " " TEXT-4 "|" C (2:) " " D (2:2).
       IF B = B"01" AND D = B"11" AND NOT A-ON AND S AND T (1) = ALL B"1" AND A = ZERO DISPLAY "equal".
       IF TEXT-4 (1:3) IS BOOLEAN AND TEXT-4 NOT BOOLEAN DISPLAY "class".
       COMPUTE D = B"1100" AND B"1010" OR NOT (B"1111" EXOR J) COMPUTE C = NOT C DISPLAY D " " C.
       COMPUTE J = D. DISPLAY J " " FUNCTION INTEGER-OF-BOOLEAN(J) " " FUNCTION BOOLEAN-OF-INTEGER(5 4).
       INITIALIZE G. DISPLAY FUNCTION HEX-OF(G).
       INITIALIZE G REPLACING BOOLEAN BY B"1". DISPLAY FUNCTION HEX-OF(G).
       CALL "INVERSE" USING C RETURNING B. DISPLAY A B T (1).`,
    )}
     IDENTIFICATION DIVISION. PROGRAM-ID. INVERSE. DATA DIVISION. LINKAGE SECTION. 01 P PIC 1(8) BIT. 01 R PIC 1(3) BIT.
     PROCEDURE DIVISION USING P RETURNING R. COMPUTE R = NOT P. END PROGRAM INVERSE. END PROGRAM MAIN.`,
    [
      'AFFC415A0080 1 010 0000 8',
      '2F7C41420080',
      '1100 0011 010 |1000010 10',
      'equal',
      'class',
      '1011 10111101',
      '1011 11 0101',
      '000020000000',
      'CAA820800080',
      '101110',
    ],
  ));

test.each([
  ['MOVE 1 TO A.', '1 is numeric, so it cannot be moved to A, which is boolean.'],
  ['MOVE SPACE TO D.', 'SPACE is not a boolean value'],
  ['IF A > B CONTINUE.', 'Boolean values can only be equal or not equal.'],
  ['IF A = X CONTINUE.', 'A boolean value cannot be compared'],
  ['COMPUTE I = A AND B.', 'I is numeric, but a boolean item is needed here.'],
  ['COMPUTE A = A OR I.', 'I is numeric, but a boolean value is needed here.'],
  ['CALL "P" USING B.', 'B may begin within a byte'],
  ['STRING "1" DELIMITED SIZE INTO B.', 'B has USAGE BIT'],
  ['DISPLAY B (3:2).', 'B has only 3 characters'],
])('%s is refused', (code, message) =>
  expect(check({ data: FLAGS, code }).problems).toEqual([expect.stringContaining(message)]),
);

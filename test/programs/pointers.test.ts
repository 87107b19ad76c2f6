import { test } from 'vitest';
import { expectAsGnuCobol, program } from './run-cobol';

test('a BASED record follows its pointer', () =>
  expectAsGnuCobol(
    program(
      `01 T PIC X(6) VALUE "abcdef". 01 P USAGE POINTER. 01 PAIR PIC XX BASED.`,
      `IF ADDRESS OF PAIR = NULL DISPLAY "unset".
       SET P TO ADDRESS OF T. SET P UP BY 2. SET ADDRESS OF PAIR TO P. MOVE "XY" TO PAIR. DISPLAY T.
       IF P = ADDRESS OF T(3:1) DISPLAY "same".`,
    ),
    ['unset', 'abXYef', 'same'],
  ));

test('a pointer sees the later changes of a number', () =>
  expectAsGnuCobol(
    program(
      `01 N PIC 99 COMP VALUE 1. 01 ALIAS PIC 99 COMP BASED.`,
      `SET ADDRESS OF ALIAS TO ADDRESS OF N. ADD 1 TO N. ADD 10 TO ALIAS. DISPLAY N " " ALIAS.`,
    ),
    ['12 12'],
  ));

test('ALLOCATE builds a list, and FREE takes it down', () =>
  expectAsGnuCobol(
    program(
      `01 HEAD USAGE POINTER. 01 I PIC 9. 01 NODE BASED. 05 LINK USAGE POINTER. 05 N PIC 9. 05 TAG PIC X VALUE "t".`,
      `PERFORM VARYING I FROM 1 BY 1 UNTIL I > 3
         ALLOCATE NODE INITIALIZED MOVE I TO N SET LINK TO HEAD SET HEAD TO ADDRESS OF NODE
       END-PERFORM.
       PERFORM UNTIL HEAD = NULL
         SET ADDRESS OF NODE TO HEAD DISPLAY N TAG SET HEAD TO LINK FREE NODE
       END-PERFORM.
       IF ADDRESS OF NODE = NULL DISPLAY "freed".`,
    ),
    ['3t', '2t', '1t', 'freed'],
  ));

test('ALLOCATE gives characters, which it can fill', () =>
  expectAsGnuCobol(
    program(
      `01 P USAGE POINTER. 01 T PIC X(4) BASED. 01 N PIC 9 VALUE 2.`,
      `ALLOCATE N * 2 CHARACTERS INITIALIZED TO "ab" RETURNING P. SET ADDRESS OF T TO P. DISPLAY T "|".
       FREE P. DISPLAY P. SET N TO SIZE OF T. DISPLAY N.`,
    ),
    ['ab  |', '0x0000000000000000', '4'],
  ));

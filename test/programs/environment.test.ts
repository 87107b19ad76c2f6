import { test } from 'vitest';
import { expectAsGnuCobol, program } from './run-cobol';

test('arguments are read in turn, by number, or as one line', () =>
  expectAsGnuCobol(
    program(
      '01 N PIC 99. 01 T PIC X(10).',
      `ACCEPT N FROM ARGUMENT-NUMBER. ACCEPT T FROM COMMAND-LINE. DISPLAY N T "|".
       ACCEPT T FROM ARGUMENT-VALUE. DISPLAY T "|".
       DISPLAY 2 UPON ARGUMENT-NUMBER. ACCEPT T FROM ARGUMENT-VALUE. DISPLAY T "|".
       ACCEPT T FROM ARGUMENT-VALUE ON EXCEPTION DISPLAY "no more" END-ACCEPT.
       CALL "C$NARG" USING N. DISPLAY N.`,
    ),
    ['02one a b   |', 'one       |', 'a b       |', 'no more', '02'],
    { args: ['one', 'a b'] },
  ));

test('variables are read and set', () =>
  expectAsGnuCobol(
    program(
      '01 N PIC 999. 01 T PIC X(4) VALUE "old".',
      `ACCEPT N FROM ENVIRONMENT "BATCH_SIZE". DISPLAY N.
       ACCEPT T FROM ENVIRONMENT "NOT_SET_AT_ALL" ON EXCEPTION DISPLAY "unset" T "|" END-ACCEPT.
       SET ENVIRONMENT "RUN_MODE" TO "test".
       DISPLAY "RUN_MODE" UPON ENVIRONMENT-NAME. ACCEPT T FROM ENVIRONMENT-VALUE. DISPLAY T.`,
    ),
    ['025', 'unset    |', 'test'],
    { env: { BATCH_SIZE: '25' } },
  ));

test('ACCEPT reads a line for each item, and the clock', () =>
  expectAsGnuCobol(
    program(
      '01 N PIC S99V9. 01 T PIC X(3). 01 D PIC 9(8).',
      `ACCEPT N. ACCEPT T. DISPLAY N " " T.
       ACCEPT D FROM DATE YYYYMMDD. ACCEPT T FROM DAY-OF-WEEK. DISPLAY D " " T "|".`,
    ),
    ['+01.5 abc', '20240229 4  |'],
    { input: '1.5\nabcdef\n', env: { COB_CURRENT_DATE: '2024/02/29 12:00:00' } },
  ));

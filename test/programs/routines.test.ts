import { test } from 'vitest';
import { expectAsGnuCobol, expectOutput, expectRunError, program } from './run-cobol';

test('text routines', () =>
  expectAsGnuCobol(
    program(
      `01 T PIC X(7) VALUE " aB1". 01 N PIC 9 VALUE 2.`,
      `CALL "CBL_TOUPPER" USING T BY VALUE 7. DISPLAY T "|". CALL "C$TOLOWER" USING T BY VALUE N. DISPLAY T "|".
       CALL "C$JUSTIFY" USING T. DISPLAY T "|". CALL "C$JUSTIFY" USING T "C". DISPLAY T "|".
       CALL "C$JUSTIFY" USING T "L". MOVE X"07" TO T(5:1). CALL "C$PRINTABLE" USING T. DISPLAY T "|".
       CALL "CBL_XOR" USING "  " T BY VALUE 2. DISPLAY T "|".`,
    ),
    [' AB1   |', ' aB1   |', '    aB1|', '  aB1  |', 'aB1 .  |', 'Ab1 .  |'],
  ));

test('byte streams are written and read at any offset', () =>
  expectAsGnuCobol(
    program(
      `01 STREAM PIC X(4). 01 PLACE PIC X(8) COMP-X. 01 BYTES PIC X(4) COMP-X VALUE 5. 01 FLAGS PIC X COMP-X.
       01 T PIC X(5) VALUE "hello". 01 N PIC 99.`,
      `CALL "CBL_OPEN_FILE" USING "f.bin" 1 0 0 STREAM. DISPLAY RETURN-CODE.
       CALL "CBL_CREATE_FILE" USING "f.bin" 3 0 0 STREAM.
       CALL "CBL_WRITE_FILE" USING STREAM PLACE BYTES FLAGS T.
       MOVE 3 TO PLACE. MOVE 2 TO BYTES. MOVE 128 TO FLAGS.
       CALL "CBL_READ_FILE" USING STREAM PLACE BYTES FLAGS T. MOVE PLACE TO N. DISPLAY T " " N.
       CALL "CBL_READ_FILE" USING STREAM PLACE BYTES FLAGS T. DISPLAY RETURN-CODE.
       CALL "CBL_CLOSE_FILE" USING STREAM. DISPLAY RETURN-CODE.`,
    ),
    ['+000000035', 'lollo 05', '+000000010', '+000000000'],
  ));

test('files and folders are made, copied, renamed and deleted', () =>
  expectAsGnuCobol(
    program(
      `01 DETAILS. 05 BYTES PIC X(8) COMP-X. 05 PIC X(8). 01 N PIC 99. 01 FOLDER PIC X(300).`,
      `CALL "CBL_CREATE_DIR" USING "sub". CALL "CBL_CREATE_DIR" USING "sub". DISPLAY RETURN-CODE.
       CALL "CBL_CHANGE_DIR" USING "sub". CALL "CBL_GET_CURRENT_DIR" USING BY VALUE 0 300 BY REFERENCE FOLDER.
       INSPECT FOLDER TALLYING N FOR ALL "sub ". DISPLAY N.
       CALL "SYSTEM" USING "echo abc> a.txt". CALL "CBL_COPY_FILE" USING "a.txt" "b.txt".
       CALL "CBL_RENAME_FILE" USING "b.txt" "c.txt".
       CALL "CBL_CHECK_FILE_EXIST" USING "b.txt" DETAILS. DISPLAY RETURN-CODE.
       CALL "CBL_CHECK_FILE_EXIST" USING "c.txt" DETAILS. MOVE BYTES TO N. DISPLAY N.
       CALL "CBL_DELETE_FILE" USING "a.txt". CALL "C$DELETE" USING "c.txt" 0.
       CALL "CBL_DELETE_FILE" USING "a.txt". DISPLAY RETURN-CODE.
       CALL "CBL_CHANGE_DIR" USING "..". CALL "CBL_DELETE_DIR" USING "sub". DISPLAY RETURN-CODE.`,
    ),
    ['+000000128', '01', '+000000035', '04', '+000000128', '+000000000'],
  ));

test("SYSTEM runs a command in the program's environment, and gives its status", () =>
  expectAsGnuCobol(
    program(
      `01 PAUSE PIC 9V999 VALUE 0.001.`,
      `SET ENVIRONMENT "GREETING" TO "hello". DISPLAY "first".
       CALL "SYSTEM" USING "echo $GREETING; exit 3". DISPLAY RETURN-CODE.
       CALL "C$GETPID". IF RETURN-CODE > 0 DISPLAY "has an id".
       CALL "CBL_GC_NANOSLEEP" USING 1000. CALL "C$SLEEP" USING PAUSE. DISPLAY RETURN-CODE.`,
    ),
    ['first', 'hello', '+000000768', 'has an id', '+000000000'],
  ));

test('a program can ask about its own call, even after it has called another', () =>
  expectAsGnuCobol(
    `PROGRAM-ID. MAIN. PROCEDURE DIVISION. CALL "ASKS" USING "abc" "de". STOP RUN RETURNING 0. END PROGRAM MAIN.
       PROGRAM-ID. ASKS. DATA DIVISION. WORKING-STORAGE SECTION. 01 N PIC 9 COMP-5. 01 CALLER PIC X(6).
       LINKAGE SECTION. 01 A PIC X. 01 B PIC X.
       PROCEDURE DIVISION USING A B.
       CALL "IDLE". CALL "C$NARG" USING N. CALL "C$CALLEDBY" USING CALLER. CALL "C$PARAMSIZE" USING 2.
       DISPLAY N " " CALLER RETURN-CODE.
       END PROGRAM ASKS.
       PROGRAM-ID. IDLE. PROCEDURE DIVISION. GOBACK. END PROGRAM IDLE.`,
    ['002 MAIN  +000000002'],
  ));

test('a handle that is not open is refused', () =>
  expectOutput(
    program(
      '01 STREAM PIC X(4) VALUE X"01000000".',
      'CALL "CBL_CLOSE_FILE" USING STREAM. DISPLAY RETURN-CODE. STOP RUN RETURNING 0.',
    ),
    ['-000000001'],
    { dialect: 'gnucobol' },
  ));

test.each([
  ['"f"', 'argument 2 of this CALL is missing'],
  ['"f" T', 'argument 2 of this CALL needs 16 bytes, but has 4'],
])('the arguments %s end the run with the reason', (operands, reason) =>
  expectRunError(
    program('01 T PIC X(4).', `CALL "CBL_CHECK_FILE_EXIST" USING ${operands}.`),
    `main.cob:5: run-time error in MAIN: ${reason}\n`,
  ),
);

import { readdirSync, readFileSync } from 'node:fs';
import { EOL } from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';
import { expectOutput, program, runBuild } from './run-cobol';

const utility = (name: string, input: string, output: string, settings = '') => `MOVE LOW-VALUE TO COBF-INF
MOVE "${input}" TO COBF-INPUT-FILENAME MOVE "${output}" TO COBF-OUTPUT-FILENAME
${settings}
CALL "COB_FILE_${name}" USING COBF-INF IF PROGRAM-STATUS = -1 DISPLAY FUNCTION TRIM(COBF-MESSAGE) END-IF`;

const lettersThenHex = (direction: string) => `MOVE "${direction}" TO COBF-CONVERT-COND MOVE 2 TO COBF-CONVERT-NUM
SET COBF-CONVERT-TYPE-CHAR (1) COBF-CONVERT-TYPE-TXTBIN (2) TO TRUE MOVE 2 TO COBF-CONVERT-LEN (1) COBF-CONVERT-LEN (2)`;

test('the file utility converts, loads, sorts and moves files, and leaves nothing half done', () => {
  const indexed = (condition: string) => `MOVE "I" TO COBF-OUTPUT-ATTR MOVE "F" TO COBF-OUTPUT-RECFM
MOVE 4 TO COBF-OUTPUT-RECLEN MOVE 2 TO COBF-OUTPUT-KEYNUM MOVE "${condition}" TO COBF-LOAD-COND
MOVE 1 TO COBF-OUTPUT-KEYLEN (1) COBF-OUTPUT-KEYLEN (2) COBF-OUTPUT-OFFSET (2)
MOVE "E" TO COBF-OUTPUT-KEYCONT (1) COBF-OUTPUT-KEYCONT (2) MOVE "D" TO COBF-OUTPUT-KEYDUP (1)`;
  const relative = (condition: string) =>
    `MOVE "R" TO COBF-OUTPUT-ATTR MOVE "V" TO COBF-OUTPUT-RECFM MOVE 9 TO COBF-OUTPUT-RECLEN MOVE "${condition}" TO COBF-LOAD-COND`;
  const byBitThenPacked = `MOVE "I" TO COBF-INPUT-ATTR MOVE 2 TO COBF-SORT-KEYNUM
SET COBF-SORT-KEYATTR-PIC1B (1) COBF-SORT-KEYATTR-PICS9PD (2) TO TRUE MOVE 1 TO COBF-SORT-KEYLEN (1)
MOVE 2 TO COBF-SORT-OFFSET (2) MOVE 3 TO COBF-SORT-KEYLEN (2) MOVE "D" TO COBF-SORT-KEYSEQ (1) MOVE "A" TO COBF-SORT-KEYSEQ (2)`;
  const unicode = (direction: string) => `MOVE "${direction}" TO COBF-CONVERT-COND MOVE 2 TO COBF-CONVERT-NUM
SET COBF-CONVERT-TYPE-UTF8 (1) COBF-CONVERT-TYPE-ALLUCS2 (2) TO TRUE MOVE 3 TO COBF-CONVERT-LEN (1)`;
  const source = `PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT F ASSIGN "tidy" INDEXED RECORD KEY A WITH DUPLICATES ALTERNATE KEY B.
DATA DIVISION. FILE SECTION. FD F. 01 R. 02 A PIC X. 02 B PIC X. 02 N PIC S999 COMP-3.
WORKING-STORAGE SECTION. COPY COBF-INF.
PROCEDURE DIVISION.
${utility('CONVERT', 'first.txt', 'first', lettersThenHex('B'))}
${utility('CONVERT', 'more.txt', 'more', lettersThenHex('B'))}
${utility('CONVERT', 'bad.txt', 'bad', lettersThenHex('B'))}
${utility('LOAD', 'first', 'index', indexed('C'))}
${utility('LOAD', 'first', 'index', indexed('C'))}
${utility('LOAD', 'more', 'index', indexed('E'))}
${utility('REORGANIZE', 'index', 'tidy')}
OPEN I-O F PERFORM 3 TIMES READ F DISPLAY A B N END-PERFORM
${utility('DELETE', 'tidy', ' ')}
CLOSE F
${utility('SORT', 'index', 'sorted', byBitThenPacked)}
${utility('CONVERT', 'sorted', 'sorted.txt', lettersThenHex('T'))}
${utility('LOAD', 'sorted', 'slots', relative('C'))}
${utility('LOAD', 'more', 'slots', relative('E'))}
${utility('UNLOAD', 'slots', 'flat', 'MOVE "X" TO COBF-INPUT-ATTR')}
${utility('UNLOAD', 'slots', 'flat', 'MOVE "R" TO COBF-INPUT-ATTR MOVE "V" TO COBF-INPUT-RECFM MOVE 9 TO COBF-INPUT-RECLEN')}
${utility('COPY', 'flat', 'copy')}
${utility('MOVE', 'copy', 'moved')}
${utility('DELETE', 'flat', ' ')}
${utility('COPY', 'flat', 'copy')}
${utility('CONVERT', 'wide.txt', 'wide', unicode('B'))}
${utility('CONVERT', 'wide', 'again.txt', unicode('T'))}.`;
  const wide = Buffer.from(`日本語${EOL}`, 'utf16le');
  const files = {
    'first.txt': 'by005C\r\nax009C\r\nbw001d\r\n',
    'more.txt': 'cz000C\ncx000C',
    'bad.txt': 'ab000C\ncd00GC',
    'wide.txt': wide,
  };
  const { lines, stderr, folder } = runBuild(source, true, { files });
  expect({ lines, stderr }).toEqual({
    stderr: '',
    lines: [
      'line 2 does not fit the types',
      'index already exists',
      'record 2 was refused: file for output (index), status 22: a record with this key already exists',
      'ax+009',
      'by+005',
      'bw-001',
      expect.stringMatching(/^tidy: .*(open|use|lock)/),
      'COBF-INPUT-ATTR is "X", but must be S or R or I',
      'flat: the file does not exist',
    ],
  });
  const read = (name: string) => readFileSync(path.join(folder, name));
  expect(read('sorted.txt').toString()).toBe(['ax009C', 'bw001D', 'by005C', ''].join(EOL));
  expect(read('moved')).toEqual(Buffer.concat([read('sorted'), read('more')]));
  expect(read('wide').subarray(4, -4).toString('hex')).toBe('e697a52c679e8a');
  expect(read('again.txt')).toEqual(wide);
  const made = readdirSync(folder).filter(name => !/\.(txt|cob)$/.test(name));
  expect(made.sort()).toEqual(['first', 'index', 'more', 'moved', 'slots', 'sorted', 'tidy', 'wide']);
});

test('COB_DEADLOCK_EXIT ends the calls up to the nearest USE FOR DEAD-LOCK', () => {
  const source = (leaving: string) => `PROGRAM-ID. MAIN. DATA DIVISION. WORKING-STORAGE SECTION. 01 TRIES PIC 9 VALUE 0.
PROCEDURE DIVISION. DECLARATIVES. LOCKED SECTION. USE FOR DEAD-LOCK.
  DISPLAY "locked " TRIES ${leaving}.
END DECLARATIVES. WORK SECTION.
AGAIN. PERFORM ATTEMPT UNTIL TRIES = 3 DISPLAY "done" GOBACK.
ATTEMPT. ADD 1 TO TRIES CALL "MIDDLE" USING CONTENT TRIES DISPLAY "returned".
END PROGRAM MAIN.
PROGRAM-ID. MIDDLE IS INITIAL. DATA DIVISION. WORKING-STORAGE SECTION. 01 CALLS PIC 9 VALUE 0. LINKAGE SECTION. 01 N PIC 9.
PROCEDURE DIVISION USING N. ADD 1 TO CALLS DISPLAY CALLS IF N < 3 CALL "COB_DEADLOCK_EXIT".
END PROGRAM MIDDLE.`;
  expectOutput(source('GO TO AGAIN'), ['1', 'locked 1', '1', 'locked 2', '1', 'returned', 'done']);
  expect(runBuild(source(''), true).stderr).toContain('control reached the end of LOCKED');
  expect(runBuild(program('', 'CALL "COB_DEADLOCK_EXIT".'), true).stderr).toMatch(
    /^main.cob:5: .*no running program has/,
  );
});

test('the date services of Language Environment', () => {
  const data = `01 TXT. 02 PIC S9(4) BINARY VALUE 40. 02 T PIC X(40). 01 PICT. 02 PIC S9(4) COMP-5 VALUE 50. 02 P PIC X(50).
01 DAYS PIC S9(9) BINARY. 01 SECS COMP-2. 01 SHOWN PIC 9(11).999. 01 OUT PIC X(80). 01 SERVICE PIC X(8) VALUE "CEEDYWK".
01 FC. 02 TOKEN PIC X(8). 88 NO-SUCH-DATE VALUE X"000309CC59C3C5C5". 02 PIC X(4). 01 REDEFINES FC. 02 PIC XX. 02 MSG PIC 9(4) BINARY.
01 PARTS. 02 PART PIC 9(4) COMP-5 OCCURS 7.`;
  const days = (text: string, picture: string, service = 'CEEDAYS') =>
    `MOVE "${text}" TO T MOVE "${picture}" TO P CALL "${service}" USING TXT PICT DAYS FC DISPLAY DAYS " " MSG`;
  const format = (service: string, value: string, picture: string) =>
    `MOVE "${picture}" TO P CALL "${service}" USING ${value} PICT OUT FC DISPLAY FUNCTION TRIM(OUT)`;
  const parts = [1, 2, 3, 4, 5, 6, 7].map(index => `PART (${index})`).join(' ');
  const code = `${days('15821015', 'YYYYMMDD')} ${days('1601.001', 'YYYY.DDD', 'CEECBLDY')}
${days('2023-02-29', 'YYYY-MM-DD')} IF NO-SUCH-DATE DISPLAY "as a token" END-IF
${days('2023-13-01', 'YYYY-MM-DD')} ${days('2023-xx-01', 'YYYY-MM-DD')} ${days('202303', 'YYYYMM')}
${days('昭和63.05.16', '<JJJJ>YY.MM.DD')} ${days('16 May 1988', 'DD Mmm YYYY')} ${days('5/16/88', ' ')}
${format('CEEDATE', 'DAYS', 'Wwwwwwwwwz, ZD Mmmmmmmmmz YYYY, DDD RRRZ')}
CALL SERVICE USING DAYS PART (1) FC DISPLAY PART (1)
MOVE "1988-05-16 07:01:01.078 PM" TO T MOVE "YYYY-MM-DD HH:MI:SS.999 AP" TO P CALL "CEESECS" USING TXT PICT SECS FC
COMPUTE SHOWN ROUNDED = SECS DISPLAY SHOWN
CALL "CEESECI" USING SECS ${parts} FC MOVE 2019 TO PART (1) CALL "CEEISEC" USING ${parts} SECS FC
${format('CEEDATM', 'SECS', '<JJJJ>ZYY年ZM月 HH:MI:SS.99')} ${format('CEEDATM', 'SECS', ' ')}
CALL "CEELOCT" USING DAYS SECS OUT FC DISPLAY OUT (1:14) CALL "CEEGMT" USING DAYS SECS FC
${format('CEEDATM', 'SECS', 'MM/DD HH:MI')}
MOVE 0 TO DAYS CALL "CEEDATE" USING DAYS PICT OUT OMITTED.`;
  const env = { COB_CURRENT_DATE: '2024/03/01 08:30:00+09:00' };
  const { lines, stderr } = runBuild(program(data, code), true, { env });
  expect(lines).toEqual([
    ...['+000000001 0000', '+000000001 0000', '+000000000 2508', 'as a token'],
    ...['+000000000 2517', '+000000000 2520', '+000000000 2507'],
    ...Array(3).fill('+000148138 0000'),
    ...['Monday, 16 May 1988, 137 V', '0002', '12799191661.078', '令和1年5月 19:01:01.07', '05/16/19 7:01:01 PM'],
    ...['20240301083000', '02/29 23:30'],
  ]);
  expect(stderr).toContain('CEEDATE failed with CEE2512');
  expect(() => runBuild(program('', 'CALL "CEEGTST".'), true)).toThrow(/main.cob:5:6: .*CEEGTST.*Language Environment/);
});

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, formatProblem, readOptions } from '@cobol-studio/project';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { program, runtimePath, scratchFolder, type Setting } from './run-cobol';

/** Builds `src/main.cob` once into `bin`, to be started by `node` alone, in `work`, as often as a test likes. */
function built(source: string, files: Setting['files'] = {}, options = '') {
  const folder = scratchFolder({ 'src/main.cob': source, 'work/.keep': '', ...files });
  const at = (name: string) => path.join(folder, name);
  const { output, problems } = build({
    paths: [at('src/main.cob')],
    options: readOptions(undefined, `SRF(FREE),${options}`),
    release: true,
    output: at('bin/main.js'),
    runtimePath,
  });
  if (!output) throw new Error(problems.map(formatProblem).join('\n'));
  const run = (env = {}, ...args: string[]) => {
    const settings = { cwd: at('work'), env: { ...process.env, ...env }, encoding: 'utf8' } as const;
    const { stdout, stderr } = spawnSync(process.execPath, [output, ...args], settings);
    return (stdout + stderr).trimEnd().split(/ *\n/);
  };
  return { at, run, read: (name: string) => readFileSync(at(name), 'latin1') };
}

function withNames(specialNames: string, data: string, procedure: string): string {
  const environment = `ENVIRONMENT DIVISION. CONFIGURATION SECTION. SPECIAL-NAMES. ${specialNames}.`;
  return program(data, procedure).replace('DATA DIVISION.', `${environment.replace(/\n/g, ' ')} DATA DIVISION.`);
}

const showsVariables = withNames(
  'ENVIRONMENT-NAME IS NAMED ENVIRONMENT-VALUE IS VALUED ARGUMENT-NUMBER IS COUNTED ARGUMENT-VALUE IS GIVEN',
  '01 A PIC X(6). 01 B PIC X(6). 01 N PIC 9. 01 LAST-ONE PIC X(4).',
  `DISPLAY "FIRST" UPON NAMED ACCEPT A FROM VALUED DISPLAY "SECOND" UPON NAMED ACCEPT B FROM VALUED
   ACCEPT N FROM COUNTED IF N > 0 DISPLAY N UPON COUNTED ACCEPT LAST-ONE FROM GIVEN END-IF
   DISPLAY FUNCTION TRIM (A) "," FUNCTION TRIM (B) "," N LAST-ONE.`,
);

test('a built program reads COBOL85.CBR by itself, from the first place that has one', () => {
  const { at, run } = built(showsVariables, {
    'src/COBOL85.CBR': iconv.encode(
      '; 共通\r\nfirst=東京\r\nSECOND=no\r\n[main]\r\nSECOND=own\r\n[OTHER]\r\nFIRST=no\r\n\x1a',
      'cp932',
    ),
    'work/named.ini': 'FIRST=named',
    'work/wrong.ini': 'FIRST=1\nSECOND',
  });
  expect(run({ FIRST: 'shell' }, 'a', 'b')).toEqual(['東京,own,2b']);
  expect(run({ FIRST: 'kept', COBSTUDIO_KEPT_VARIABLES: 'FIRST' })).toEqual(['kept,own,0']);
  expect(run({ SECOND: 'shell' }, 'a', '-CBR', 'named.ini', '-CBL', 'r20')).toEqual(['named,shell,1a']);
  expect(run({}, '-CBR', 'wrong.ini')).toEqual([expect.stringContaining('wrong.ini:2: Write NAME=value')]);
  writeFileSync(at('bin/COBOL.CBR'), 'FIRST=beside\nSECOND=it');
  expect(run({ CBR_CBRFILE: 'named.ini' })).toEqual(['beside,it,0']);
});

test('@CBR_CBRFILE names the file of a program that has none', () => {
  const { run } = built(showsVariables, { 'bin/job.cbr': 'FIRST=job', 'work/COBOL.CBR': 'FIRST=here' });
  expect(run({ '@CBR_CBRFILE': 'job.cbr', SECOND: '2' })).toEqual(['job,2,0']);
  expect(run({ SECOND: '2' })).toEqual(['here,2,0']);
  expect(run({ CBR_CBRFILE: 'gone.cbr' })).toEqual([
    'run-time error: @CBR_CBRFILE names gone.cbr, which does not exist',
  ]);
});

test('switches, the job date and the main parameter come from variables, and the command line wins', () => {
  const source = withNames(
    'SWITCH-0 ON IS ZERO-ON SWITCH-2 ON IS TWO-ON SWITCH-8 ON IS EIGHT-ON',
    `01 TODAY PIC 9(6). 01 ORDINAL PIC 9(5). 01 WEEKDAY PIC 9. 01 SWITCHES PIC XXX VALUE "---".
     LINKAGE SECTION. 01 PARAMETER. 05 SIZED PIC 9(4) BINARY. 05 WORDING PIC X(100).`,
    `IF ZERO-ON MOVE "0" TO SWITCHES (1:1). IF TWO-ON MOVE "2" TO SWITCHES (2:1). IF EIGHT-ON MOVE "8" TO SWITCHES (3:1).
     ACCEPT TODAY FROM DATE ACCEPT ORDINAL FROM DAY ACCEPT WEEKDAY FROM DAY-OF-WEEK
     DISPLAY SWITCHES " " TODAY " " ORDINAL " " WEEKDAY " " FUNCTION CURRENT-DATE (1:8) " " SIZED WORDING.`,
  ).replace('PROCEDURE DIVISION', '$& USING PARAMETER');
  const { run } = built(source);
  const env = { '@GOPT': 'r20,s10000000', '@MGPRM': '"ABCDE"' };
  expect(run({ ...env, '@CBR_JOBDATE': '94.12.23' })).toEqual(['0-8 941223 94357 5 19941223 0005ABCDE']);
  expect(run({ ...env, CBR_JOBDATE: '2004.10.01' }, 'XY', '-CBL', 's00100000')).toEqual([
    '-2- 041001 04275 5 20041001 0002XY',
  ]);
  expect(run({ CBR_JOBDATE: '2004.02.30' })).toEqual([expect.stringContaining('"2004.02.30", which is not a date')]);
  expect(run({ GOPT: 's012' })).toEqual([expect.stringContaining('s takes eight digits')]);
});

test('SSIN and SSOUT take ACCEPT and DISPLAY to files, but not those of the console', () => {
  const source = withNames(
    'CONSOLE IS OPERATOR SYSERR IS COMPLAINTS',
    '01 WORDING PIC X(4) VALUE "same".',
    'ACCEPT WORDING DISPLAY WORDING DISPLAY "seen" UPON OPERATOR DISPLAY "odd" UPON COMPLAINTS.',
  );
  const { run, read } = built(source, { 'work/in': 'ab\r\ncdef\r\n', 'work/empty': '' }, 'SSIN(INDATA),SSOUT(OUTDATA)');
  expect(run({ INDATA: 'in', OUTDATA: 'out' })).toEqual(['seen', 'odd']);
  expect(run({ INDATA: ',DUMMY', OUTDATA: 'out,MOD', '@MessOutFile': 'messages' })).toEqual(['seen']);
  expect(run({ INDATA: 'in', OUTDATA: 'out,MOD,DUMMY', '@NOMESSAGE': 'YES' })).toEqual(['seen']);
  expect([read('work/out'), read('work/messages')]).toEqual(['abcd\nsame\n', 'odd\n']);
  expect(run({ INDATA: 'empty' })).toEqual([expect.stringMatching(/^main.cob:5: .* read all of the file that INDATA/)]);
  expect(run({ INDATA: 'in' })).toEqual([expect.stringContaining('SSOUT(OUTDATA) needs the environment variable')]);
});

function copier(organization: string, status = 'FILE STATUS OUTCOME', size = 'PIC X(4)') {
  return `PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
    SELECT OLD-FILE ASSIGN TO INFILE ORGANIZATION ${organization} ${status}.
    SELECT NEW-FILE ASSIGN TO OUTFILE ORGANIZATION ${organization} ${status}.
    DATA DIVISION. FILE SECTION. FD OLD-FILE. 01 OLD-ROW ${size}. FD NEW-FILE. 01 NEW-ROW ${size}.
    WORKING-STORAGE SECTION. 01 OUTCOME PIC XX VALUE "00".
    PROCEDURE DIVISION. OPEN INPUT OLD-FILE IF OUTCOME = "00" OPEN OUTPUT NEW-FILE.
    PERFORM UNTIL OUTCOME NOT = "00" READ OLD-FILE AT END MOVE "10" TO OUTCOME NOT AT END WRITE NEW-ROW FROM OLD-ROW
    END-READ END-PERFORM DISPLAY OUTCOME.`;
}

test('MOD appends, CONCAT joins and DUMMY does nothing', () => {
  const files = { 'work/one': 'aaaabbbb', 'work/none': '', 'work/t,w o': 'cccc', 'work/x,y/.keep': '' };
  const { at, run, read } = built(copier('SEQUENTIAL'), files);
  expect(run({ INFILE: ',,CONCAT(one none "t,w o" one)', OUTFILE: 'out,,MOD' })).toEqual(['10']);
  expect(run({ INFILE: '"t,w o",BSAM', OUTFILE: 'out, BSAM,MOD' })).toEqual(['10']);
  expect(run({ INFILE: 'one', OUTFILE: 'out,DUMMY' })).toEqual(['10']);
  expect(run({ INFILE: ',DUMMY', OUTFILE: 'out,,MOD' })).toEqual(['10']);
  expect(run({ INFILE: ',,CONCAT(one gone)', OUTFILE: 'out' })).toEqual(['35']);
  expect(run({ INFILE: 'one', OUTFILE: ',,CONCAT(out one)' })).toEqual(['37']);
  expect(read('work/out')).toBe('aaaabbbbccccaaaabbbbcccc');
  expect(run({ INFILE: 'one', OUTFILE: 'other,MODE' })).toEqual(['31']);
  expect(run({ INFILE: 'one', OUTFILE: 'x,y/new' })).toEqual(['10']);
  expect(existsSync(at('work/other'))).toBe(false);
});

test('a line keeps its blanks, runs on into the next READ, and ends the file with 0x1A', () => {
  const { run, read } = built(copier('LINE SEQUENTIAL', ''), { 'data/Cards.txt': 'a\r\nlonger\r\n\x1alost' });
  const INFILE = process.platform === 'win32' ? '..\\data\\Cards.txt' : 'C:\\Old Work\\DATA\\CARDS.TXT';
  expect(run({ INFILE, OUTFILE: '..\\DATA\\kept' })).toEqual(['10']);
  expect(run({ INFILE, OUTFILE: '.\\cut', '@CBR_TRAILING_BLANK_RECORD': 'REMOVE' })).toEqual(['10']);
  expect([read('data/kept'), read('work/cut')]).toEqual(['a   \nlong\ner  \n', 'a\nlong\ner\n']);

  // With no FILE STATUS and no USE procedure, an error ends the run.
  const failure = (cause: string) => [expect.stringMatching(`^main.cob:6: run-time error in MAIN: file .*${cause}`)];
  expect(run({ INFILE: 'gone' })).toEqual(failure('status 35: the file does not exist'));
  expect(run({ INFILE: 'x,BTRV' })).toEqual(failure('cannot use Btrieve files'));
  expect(run({ INFILE, OUTFILE: 'Q:\\NOWHERE\\X' })).toEqual(failure('folder'));
});

test('a record of varying length lies between two little-endian lengths', () => {
  const { run, read } = built(`PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
    SELECT ROWS ASSIGN TO "rows". DATA DIVISION. FILE SECTION. FD ROWS. 01 SHORT-ROW PIC XX. 01 LONG-ROW PIC X(5).
    PROCEDURE DIVISION. OPEN OUTPUT ROWS WRITE SHORT-ROW FROM "ab" CLOSE ROWS.`);
  run();
  expect(read('work/rows')).toBe('\x02\0\0\0ab\x02\0\0\0');
});

test('PROGRAM-STATUS passes up through each CALL without RETURNING', () => {
  const { run } =
    built(`${program('01 N PIC 99.', 'CALL "MIDDLE" DISPLAY PROGRAM-STATUS MOVE 3 TO PROGRAM-STATUS CALL "LOW" RETURNING N DISPLAY N PROGRAM-STATUS.')}
    END PROGRAM MAIN. PROGRAM-ID. MIDDLE. PROCEDURE DIVISION. CALL "LOW". END PROGRAM MIDDLE.
    PROGRAM-ID. LOW. PROCEDURE DIVISION. MOVE 99 TO PROGRAM-STATUS. END PROGRAM LOW.`);
  expect(run()).toEqual(['+000000000000000099', '99+000000000000000003']);
});

test('a routine of a Windows DLL is refused by name and line, unless the program can do without it', () => {
  const call = 'CALL "Beep" WITH STDCALL LINKAGE';
  expect(() => built(program('', `${call}.`), {}, 'ALPHAL(WORD)')).toThrow(
    /main.cob:5:6: error unsupported: COBOL Studio cannot run Beep, a routine in C or in a Windows DLL/,
  );
  expect(built(program('', `${call} ON EXCEPTION DISPLAY "silent".`)).run()).toEqual(['silent']);
});

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runBuild } from './run-cobol';

function printing(procedure: string, { data = '', assign = 'PRINTER', linage = '' } = {}) {
  return `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.
    ENVIRONMENT DIVISION. CONFIGURATION SECTION. SPECIAL-NAMES.
      CTL IS ORDERS C02 IS TOTALS
      PRINTING MODE LARGE IS FOR ALL IN SIZE 20 POINT AT PITCH 2.00 CPI WITH FONT GOTHIC
      POSITIONING UNIT INCH IS 1 CPI.
    INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT SLIPS ASSIGN TO ${assign} FILE STATUS IS RESULT.
    DATA DIVISION. FILE SECTION. FD SLIPS ${linage}. 01 SLIP PIC X(100).
    WORKING-STORAGE SECTION. 01 RESULT PIC XX. ${data}
    PROCEDURE DIVISION. OPEN OUTPUT SLIPS.
    ${procedure}
    CLOSE SLIPS.`;
}

function print(source: string, env = {}, release = true) {
  const { folder, stderr, status } = runBuild(source, release, { env: { PRINTER: '', ...env } });
  expect(status, stderr).toBe(0);
  const [name] = readdirSync(path.join(folder, 'printed'));
  expect(stderr).toMatch(new RegExp(`^Printed \\d+ pages? to .*${name}\n$`));
  return path.join(folder, 'printed', name);
}

const asText = (source: string, release = true) =>
  readFileSync(print(source, { COBSTUDIO_PRINT_FORMAT: 'text' }, release), 'utf8');

const control = (fields: string) =>
  `01 SETUP. 02 PIC X(3) VALUE "I11". 02 OVERLAY PIC X(4). 02 PIC X(6) VALUE ZERO. 02 PIC X(42) VALUE "WIDE".
   02 PIC X(45) VALUE "${fields}".`;

test('a PDF has the paper, the pitches, the positions and the Japanese text', () => {
  const data = `${control('L A4')}
    01 TITLE-LINE. 02 PIC N(2) VALUE N"請求" CHARACTER TYPE IS LARGE.
      02 PIC X(3) VALUE "No1" PRINTING POSITION IS 4 BY INCH.
      02 PIC N(2) VALUE N"山田" CHARACTER TYPE MODE-2 PRINTING POSITION 51.`;
  const procedure = `WRITE SLIP FROM SETUP AFTER ORDERS. WRITE SLIP FROM TITLE-LINE AFTER PAGE.
    MOVE "Second" TO SLIP. WRITE SLIP AFTER PAGE.`;
  const file = print(printing(procedure, { data }), { FCBWIDE: 'LPI((8)),CH1(4)' });
  const boxes = execFileSync('pdftotext', ['-bbox', file, '-'], { encoding: 'utf8' });
  expect(boxes.match(/<page width="841\.\d+" height="595\.\d+"/g)).toHaveLength(2);
  const words = [...boxes.matchAll(/xMin="([\d.]+)".*>(.+)<\/word>/g)].map(
    ([, left, word]) => `${word} ${Math.round(+left)}`,
  );
  expect(words.sort()).toEqual(['No1 234', 'Second 18', '山田 378', '求 54', '請 18']);
});

test('text has the lines, channels, overprinting and pages', () => {
  const source = printing(
    `MOVE "A" TO SLIP. WRITE SLIP AFTER PAGE. MOVE "  B" TO SLIP. WRITE SLIP AFTER 0.
     MOVE "C" TO SLIP. WRITE SLIP AFTER TOTALS. MOVE "D" TO SLIP. WRITE SLIP AFTER 60.`,
    { assign: '"PRTNAME:Office"' },
  );
  for (const release of [false, true]) expect(asText(source, release)).toBe('A B\n\n\n\n\n\nC\n\fD\n');
});

test('each page of LINAGE is a sheet', () => {
  const source = printing('MOVE "X" TO SLIP. PERFORM 4 TIMES WRITE SLIP END-PERFORM.', {
    assign: 'PRINTER-2',
    linage: 'LINAGE 3 TOP 1 BOTTOM 2',
  });
  expect(asText(source)).toBe('\n\nX\nX\n\f\nX\nX\n');
});

test('a form overlay ends the run at its WRITE, even with a FILE STATUS, unless it is to be left out', () => {
  const source = printing('MOVE "LOGO" TO OVERLAY. WRITE SLIP FROM SETUP AFTER ORDERS. WRITE SLIP FROM RESULT.', {
    data: control(''),
  });
  const env = { FCBWIDE: 'LPI((6))', PRINTER: '' };
  const { status, stderr } = runBuild(source, true, { env });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/main.cob:11.*cannot print the form overlay LOGO/s)]);
  expect(print(source, { ...env, COBSTUDIO_PRINT_OVERLAYS: 'omit' })).toMatch(/SLIPS-\d{8}-\d{6}\.pdf$/);
});

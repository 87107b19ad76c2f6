import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectOutput, expectRunError, runBuild, runGnuCobol, type Setting } from './run-cobol';

interface Parts {
  report: string;
  code: string;
  declaratives?: string;
  file?: string;
  nested?: string;
}

/** With a report of one line, the statements begin on line 8. */
function source({ report, code, declaratives, file = 'REPORT IS R', nested = '' }: Parts): string {
  const head = `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN "out.txt".
DATA DIVISION. FILE SECTION. FD F ${file}.
WORKING-STORAGE SECTION. 01 AREA-CODE PIC X VALUE "A". 01 SHOP PIC 9 VALUE 1. 01 AMOUNT PIC S99. 01 I PIC 99.
REPORT SECTION.`;
  return `${head} ${report}
PROCEDURE DIVISION. ${declaratives ? `DECLARATIVES. ${declaratives} END DECLARATIVES.` : ''}
BODY SECTION. OPEN OUTPUT F.
${code}
CLOSE F. STOP RUN.
${nested}
END PROGRAM MAIN.`;
}

/** The printed lines, joined with `|`. A form feed is `^`. */
function printed({ folder }: { folder: string }): string {
  return readFileSync(path.join(folder, 'out.txt'), 'utf8').replaceAll('\n', '|').replaceAll('\f', '^');
}

function expectReport(parts: Parts, text: string, setting: Setting = {}): void {
  for (const release of [false, true]) {
    const run = runBuild(source(parts), release, setting);
    expect(run).toMatchObject({ stderr: '', status: 0 });
    expect(printed(run), release ? 'release' : 'debug').toBe(text);
  }
}

const line = (position: string, text: string) => `05 LINE ${position} COLUMN 1 PIC X(${text.length}) VALUE "${text}".`;
const DETAIL = '01 D TYPE DE. 05 LINE PLUS 1 COLUMN 1 PIC 99 SOURCE LINE-COUNTER.';
const generate = (count: number) => `INITIATE R. PERFORM ${count} TIMES GENERATE D END-PERFORM. TERMINATE R.`;

/** Amounts 1 to 4: shops 1, 1 and 2 of area A, then shop 2 of area B. */
const sales = (target: string) => `INITIATE R.
  PERFORM VARYING I FROM 1 BY 1 UNTIL I > 4
    MOVE I TO AMOUNT IF I = 3 MOVE 2 TO SHOP END-IF IF I = 4 MOVE "B" TO AREA-CODE END-IF
    GENERATE ${target}
  END-PERFORM.
  MOVE "?" TO AREA-CODE. TERMINATE R.`;

describe('pages', () => {
  const paged = `RD R PAGE 7 HEADING 1 FIRST DETAIL 3 LAST DETAIL 4 FOOTING 5.
    01 TYPE PH. 05 LINE 1 COLUMN 1 PIC 9 SOURCE PAGE-COUNTER.
    ${DETAIL}
    01 TYPE PF. ${line('6', 'PF')}`;

  test('a form feed begins each page after the first', () =>
    expectReport({ report: paged, code: generate(3) }, '1||03|04||PF|^2||03|||PF|'));

  test('the gnucobol dialect fills each page with empty lines, as cobc does', () => {
    const parts = { report: paged, code: generate(3) };
    const pages = '1||03|04||PF||2||03|||PF||';
    expectReport(parts, pages, { dialect: 'gnucobol' });
    // cobc prints the same lines, but miscounts the empty ones between them.
    const filledLines = (text: string) => text.split('|').filter(Boolean);
    expect(filledLines(printed(runGnuCobol(source(parts))))).toEqual(filledLines(pages));
  });

  test('the report heading and footing share a page with those of the page', () =>
    expectReport(
      {
        report: `RD R PAGE 9 HEADING 2 FIRST DETAIL 6 FOOTING 6.
          01 TYPE RH NEXT GROUP PLUS 1. ${line('PLUS 1', 'RH')} 01 TYPE PH. ${line('PLUS 1', 'PH')}
          ${DETAIL} 01 TYPE PF. ${line('PLUS 1', 'PF')} 01 TYPE RF. ${line('PLUS 2', 'RF')}`,
        code: generate(2),
      },
      '|RH||PH||06|PF|^|PH||||06|PF||RF|',
    ));

  test('or have pages to themselves, which are counted', () =>
    expectReport(
      {
        report: `RD R PAGE 4 FIRST DETAIL 2 FOOTING 3. 01 TYPE RH NEXT GROUP NEXT PAGE. ${line('3', 'RH')}
          01 TYPE PH. 05 LINE 1 COLUMN 1 PIC 9 SOURCE PAGE-COUNTER. ${DETAIL} 01 TYPE PF. ${line('4', 'PF')}
          01 TYPE RF. 05 LINE 2 ON NEXT PAGE COLUMN 1 PIC 9 SOURCE PAGE-COUNTER.`,
        code: generate(1),
      },
      '||RH|^2|02||PF|^|3|',
    ));

  test('a group is never split, and its first LINE PLUS is ignored at the top of a page', () =>
    expectReport(
      { report: `RD R PAGE 6. 01 D TYPE DE. ${line('PLUS 2', 'a')} ${line('PLUS 1', 'b')}`, code: generate(3) },
      'a|b||a|b|^a|b|',
    ));

  test('an absolute line that has been passed is on the next page', () =>
    expectReport({ report: `RD R PAGE 6. 01 D TYPE DE. ${line('2', 'a')}`, code: generate(2) }, '|a|^|a|'));

  test('an absolute NEXT GROUP that has been passed is saved for the next page', () =>
    expectReport(
      {
        report: `RD R PAGE 6. ${DETAIL} 01 E TYPE DE NEXT GROUP 2. ${line('PLUS 1', 'E')}`,
        code: 'INITIATE R. GENERATE E. GENERATE D. GENERATE E. GENERATE D. TERMINATE R.',
      },
      'E||03|E|^||03|',
    ));

  test('a control footing may use the lines below LAST DETAIL', () =>
    expectReport(
      {
        report: `RD R CONTROL FINAL PAGE 5 LAST DETAIL 2 FOOTING 3. ${DETAIL} 01 TYPE CF FINAL. ${line('PLUS 1', 'CF')}`,
        code: generate(2),
      },
      '01|02|CF|',
    ));

  test('the program may set PAGE-COUNTER, and a second INITIATE starts afresh', () =>
    expectReport(
      { report: paged, code: `INITIATE R. MOVE 7 TO PAGE-COUNTER. GENERATE D. TERMINATE R. ${generate(1)}` },
      '7||03|||PF|^1||03|||PF|',
    ));

  test('a high LINE-COUNTER forces a new page', () =>
    expectReport(
      {
        report: `RD R PAGE 4 FOOTING 3. ${DETAIL} 01 TYPE PF. ${line('PLUS 1', 'PF')}`,
        code: 'INITIATE R. GENERATE D. MOVE 99 TO LINE-COUNTER. GENERATE D. TERMINATE R.',
      },
      '01|||PF|^01|||PF|',
    ));

  test('nothing is printed without a GENERATE', () => expectReport({ report: paged, code: generate(0) }, ''));
});

describe('control breaks', () => {
  const totals = `RD R CONTROLS FINAL AREA-CODE SHOP.
    01 TYPE CH AREA-CODE. 05 LINE PLUS 1 COLUMN 1 PIC X SOURCE AREA-CODE.
    01 D TYPE DE LINE PLUS 1. 05 COLUMN 1 PIC 9 SOURCE SHOP GROUP INDICATE. 05 COLUMN PLUS 2 PIC 9 SOURCE AMOUNT.
    01 TYPE CF SHOP LINE PLUS 1. 05 COLUMN 1 PIC 9 SOURCE SHOP. 05 BY-SHOP COLUMN 2 PIC *9 SUM AMOUNT.
      05 COLUMN 4 PIC ZZ9 SUM AMOUNT RESET ON FINAL.
    01 TYPE CF AREA-CODE LINE PLUS 1. 05 COLUMN 1 PIC X SOURCE AREA-CODE. 05 BY-AREA COLUMN 2 PIC *9 SUM BY-SHOP.
    01 TYPE CF FINAL LINE PLUS 1. 05 ROLLED PIC 99 SUM BY-AREA. 05 COLUMN 1 PIC 99 SUM ROLLED AMOUNT.`;

  test('footings show prior values, with sums rolled forward, crossfooted and reset', () =>
    expectReport({ report: totals, code: sales('D') }, 'A|1 1|  2|1*3  3|2 3|2*3  6|A*6|B|2 4|2*4 10|B*4|20|'));

  test('a summary adds up without printing details', () =>
    expectReport({ report: totals, code: sales('R') }, 'A|1*3  3|2*3  6|A*6|B|2*4 10|B*4|20|'));

  test('only the footing at the level of the break has its NEXT GROUP heeded', () =>
    expectReport(
      {
        report: `RD R CONTROLS AREA-CODE SHOP PAGE 9. 01 D TYPE DE. ${line('PLUS 1', 'd')}
          01 TYPE CF SHOP NEXT GROUP PLUS 1. ${line('PLUS 1', 's')}
          01 TYPE CF AREA-CODE NEXT GROUP NEXT PAGE. ${line('PLUS 1', 'a')}`,
        code: sales('D'),
      },
      'd|d|s||d|s|a|^d|s|a|',
    ));

  test('UPON chooses among details, and a counter has a sign that its PICTURE lacks', () =>
    expectReport(
      {
        report: `RD R CONTROL FINAL. 01 D TYPE DE. 01 E TYPE DE. 05 SHOWN PIC S99 SOURCE AMOUNT.
          01 TYPE CF FINAL LINE PLUS 1. 05 COLUMN 1 PIC 99 SUM AMOUNT UPON D. 05 COLUMN 4 PIC -9 SUM SHOWN.
            05 COLUMN 7 PIC 99 SUM AMOUNT.`,
        code: 'INITIATE R. MOVE -2 TO AMOUNT. GENERATE E. MOVE 7 TO AMOUNT. GENERATE D. TERMINATE R.',
      },
      '07 -2 05|',
    ));

  test('GROUP INDICATE prints again on a new page', () =>
    expectReport(
      {
        report: `RD R CONTROL SHOP PAGE 2. 01 D TYPE DE LINE PLUS 1. 05 COLUMN 1 VALUE "g" GROUP INDICATE.
          05 COLUMN 2 VALUE "d".`,
        code: generate(3),
      },
      'gd| d|^gd|',
    ));

  test('USE BEFORE REPORTING sees prior values, changes a sum, and suppresses a group', () => {
    const parts = {
      report: `RD R CONTROL SHOP. 01 D TYPE DE. 05 LINE PLUS 1 COLUMN 1 PIC 9 SOURCE AMOUNT.
        01 FOOT TYPE CF SHOP. 05 TOTAL LINE PLUS 1 COLUMN 1 PIC 99 SUM AMOUNT.`,
      declaratives: `ROWS SECTION. USE BEFORE REPORTING D. IF AMOUNT = 2 SUPPRESS PRINTING.
        FEET SECTION. USE BEFORE REPORTING FOOT. COMPUTE TOTAL = TOTAL + 10 * SHOP.`,
      code: sales('D'),
    };
    expectReport(parts, '1|13|3|4|27|');
  });
});

test('LINE PLUS 0 prints over the line before', () =>
  expectReport(
    { report: `RD R. 01 D TYPE DE. ${line('PLUS 1', 'a')} ${line('PLUS 0', '_')}`, code: generate(2) },
    'a\r_|a\r_|',
  ));

test('CODE begins every record of the reports that share a file', () =>
  expectReport(
    {
      file: 'REPORTS ARE R S',
      report: `RD R CODE "R:" PAGE 2. ${DETAIL}
        RD S CODE "S:". 01 E TYPE DE. 05 LINE PLUS 2 COLUMN 1 PIC 9 SOURCE LINE-COUNTER.`,
      code: 'INITIATE R S. GENERATE D. GENERATE E. TERMINATE R S.',
    },
    'R:01|S:|S:2|R:|',
  ));

test('a nested program generates a GLOBAL report, under the nearest declarative', () => {
  const parts = {
    file: 'GLOBAL REPORT IS R',
    report: `RD R GLOBAL. ${DETAIL} 01 E TYPE DE. ${line('PLUS 1', 'E')}`,
    declaratives: `ON-D SECTION. USE GLOBAL BEFORE REPORTING D. DISPLAY "outer D".
      ON-E SECTION. USE GLOBAL BEFORE REPORTING E. DISPLAY "outer E".`,
    code: 'INITIATE R. CALL "INNER". GENERATE E. TERMINATE R.',
    nested: `IDENTIFICATION DIVISION. PROGRAM-ID. INNER. PROCEDURE DIVISION.
      DECLARATIVES. OWN SECTION. USE BEFORE REPORTING E. DISPLAY "inner E". SUPPRESS. END DECLARATIVES.
      BODY SECTION. GENERATE D. GENERATE E. END PROGRAM INNER.`,
  };
  expectOutput(source(parts), ['outer D', 'inner E', 'outer E']);
  expectReport(parts, '01|E|');
});

test.each([
  ['GENERATE D.', 'GENERATE of report R, which is not active: INITIATE it first'],
  ['INITIATE R. TERMINATE R. TERMINATE R.', 'TERMINATE of report R, which is not active: INITIATE it first'],
  ['INITIATE R. INITIATE R.', 'INITIATE of report R, which is active already: TERMINATE it first'],
])('%s ends the run', (code, cause) =>
  expectRunError(source({ report: `RD R. ${DETAIL}`, code }), expect.stringMatching(`main.cob:8.*${cause}`)),
);

test('a report whose file is closed gives the status of a WRITE', () =>
  expectRunError(
    source({ report: `RD R. ${DETAIL}`, code: 'CLOSE F. INITIATE R. GENERATE D.' }),
    expect.stringMatching('main.cob:8.*48'),
  ));

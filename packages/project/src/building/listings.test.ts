import { rmSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { inAreaA, program, projectFile, TestWorkspace } from '../testing/workspace';

const source = `000100 PROGRAM-ID. PAY.
000200 DATA DIVISION. WORKING-STORAGE SECTION.
000300 COPY ROW REPLACING ==RATE== BY ==WAGE==.
000400 01 DAYS. 05 SHIFT PIC X OCCURS 1 TO 7 DEPENDING ON HOURS.
000500 PROCEDURE DIVISION.
000600     PERFORM WORK CALL "TAX" USING ROW STOP RUN.
       WORK.
000800     COMPUTE WAGE = HOURS * 2.
`;

function payroll(options: string[], text = source) {
  return new TestWorkspace({
    'cobol-project.json': projectFile('executable', { sources: ['pay.cob'], options: ['PRINT(lists)', ...options] }),
    'pay.cob': text,
    'ROW.cbl': inAreaA('01 ROW.\n05 HOURS PIC 99.\nCOPY INNER.'),
    'INNER.cbl': inAreaA('05 RATE PIC S9(5) COMP-3.'),
  });
}

test('lists the source with its copybooks, the cross-reference and the data map', async () => {
  const workspace = payroll(['SOURCE,COPY,XREF,MAP']);
  await workspace.build();
  expect(workspace.read('lists/pay.lst')).toMatchInlineSnapshot(`
    "COBOL Studio  pay.cob

    ** SOURCE PROGRAM **

            1   000100 PROGRAM-ID. PAY.
            2   000200 DATA DIVISION. WORKING-STORAGE SECTION.
            3   000300 COPY ROW REPLACING ==RATE== BY ==WAGE==.
          1-1 C        01 ROW.
          1-2 C        05 HOURS PIC 99.
          1-3 C        COPY INNER.
          2-1 C        05 RATE PIC S9(5) COMP-3.
            4   000400 01 DAYS. 05 SHIFT PIC X OCCURS 1 TO 7 DEPENDING ON HOURS.
            5   000500 PROCEDURE DIVISION.
            6   000600     PERFORM WORK CALL "TAX" USING ROW STOP RUN.
            7          WORK.
            8   000800     COMPUTE WAGE = HOURS * 2.

    ** CROSS REFERENCE **

    DEFINITION  NAME   REFERENCES
             4  DAYS
           1-2  HOURS  4D 8R
           1-1  ROW    6A
             4  SHIFT
             #  TAX    6R
           2-1  WAGE   8S
             7  WORK   6P

    A argument, D declaration, P PERFORM, R read, S set; * implicit, # in another source

    ** DATA MAP OF PAY **

    LINE  SECTION          LEVEL  NAME    OFFSET  LENGTH  KIND          PICTURE  REMARKS
     1-1  WORKING-STORAGE     01  ROW          0       5  GROUP
     1-2                      05   HOURS       0       2  ZONED         99
     2-1                      05   WAGE        2       3  PACKED        S9(5)
       4  WORKING-STORAGE     01  DAYS         0       7  GROUP
       4                      05   SHIFT       0       1  ALPHANUMERIC  X        OCCURS 1 TO 7

    ** DIAGNOSTIC MESSAGE **

    None.
    "
  `);
});

test('a failed build has each message under its line, numbered by the sequence area', async () => {
  const workspace = payroll(['SOURCE,NUMBER,MESSAGE,TRACE(9)'], source.replace('* 2', '* GONE'));
  await workspace.build();
  const listing = workspace.read('lists/pay.lst');
  expect(listing).toMatch(/ 601 +WORK\.\n +800 .*GONE\.\n\*+ +JMN2503I-S GONE is not defined/);
  expect(listing).not.toContain('05 HOURS');
  for (const part of [
    'ALPHAL(ALL)',
    'TRACE(9)',
    'NOTRUNC',
    'SDS',
    'ZWB',
    'TAB(8)',
    'CURRENCY($)',
    'SEVERITY CODE = S',
  ]) {
    expect(listing).toContain(part);
  }
});

test('a listing has pages, and is written again for a source that is reused', async () => {
  const workspace = payroll(
    ['SOURCE,LINECOUNT(13),LINESIZE(80)'],
    `${source}000900*${'-'.repeat(65)}${'x'.repeat(8)}\n`,
  );
  await workspace.build();
  rmSync(workspace.path('lists/pay.lst'));
  const events: object[] = [];
  expect((await workspace.build('.', {}, { onEvent: event => events.push(event) })).compiled).toEqual([]);
  expect(events).toContainEqual({ kind: 'listing', file: workspace.path('lists/pay.lst') });
  const pages = workspace.read('lists/pay.lst').split('\f');
  expect(pages.map(page => page.split('\n')[0])).toEqual([
    'COBOL Studio  pay.cob  PAGE 1',
    'COBOL Studio  pay.cob  PAGE 2',
  ]);
  expect(pages[0].split('\n')).toHaveLength(13 + 1);
  expect(Math.max(...pages.flatMap(page => page.split('\n')).map(line => line.length))).toBe(80);
});

test('FLAG hides the less severe messages', async () => {
  const workspace = new TestWorkspace({
    'a.cob': `       >>DISPLAY hello\n       >>ODD\n${program('A', 'STOP RUN.')}`,
  });
  const severities = async (optionText: string) =>
    (await workspace.build('a.cob', { optionText })).problems.map(problem => problem.severity);
  expect(await severities('FLAG(I)')).toEqual(['info', 'warning']);
  expect(await severities('FLAG(W)')).toEqual(['warning']);
  expect(await severities('FLAG(E)')).toEqual([]);
});

test('a copybook is looked for in -I, LIB and COB_COBCOPY, and then beside the source', async () => {
  const places = ['include', 'lib', 'variable', 'src'];
  const workspace = new TestWorkspace({ 'src/a.cob': program('A', 'COPY WHERE.') });
  for (const place of places) workspace.write({ [`${place}/WHERE.cbl`]: inAreaA(`DISPLAY "${place}".`) });
  vi.stubEnv('COB_COBCOPY', workspace.path('variable'));
  const order = { includeFolders: [workspace.path('include')], optionText: `LIB("${workspace.path('lib')}")` };
  for (const place of places) {
    expect(await workspace.run('src/a.cob', order)).toEqual([place]);
    rmSync(workspace.path(`${place}/WHERE.cbl`));
  }
});

test('a library project with an output folder is a file that a CALL finds', async () => {
  const workspace = new TestWorkspace({
    'pay/cobol-project.json': projectFile('executable', { sources: ['pay.cob'], outputFolder: '../bin' }),
    'pay/pay.cob': program('PAY', 'CALL "TAX".'),
    'tax/cobol-project.json': projectFile('library', { sources: ['tax.cob'], outputFolder: '../bin' }),
    'tax/tax.cob': program('TAX', 'DISPLAY "taxed".'),
  });
  await workspace.build('tax');
  expect(await workspace.run('pay')).toEqual(['taxed']);
});

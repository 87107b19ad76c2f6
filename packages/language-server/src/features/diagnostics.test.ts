import { describe, expect, test } from 'vitest';
import { comparePlaces } from '../names/places';
import { check, pathOf, program } from '../testing/check';
import { readSettings } from '../workspace/settings';
import { diagnose } from './diagnostics';

async function findings({ workspace, cursor, task }) {
  const view = await workspace.view(cursor.file, task);
  await workspace.programs.learnCallees(view, task);
  return diagnose(workspace, view).sort((one, other) => comparePlaces(one.place, other.place));
}

/** There is one finding for each marked place, in the order of files and lines. */
async function expectFindings(files, expected, settings = {}) {
  const checked = await check(files, settings);
  const found = await findings(checked);
  expect(found.map(({ severity, code, message }) => `${severity} ${code}: ${message}`)).toEqual(expected);
  expect(found.map(({ place }) => place)).toEqual(checked.marks);
}

const quiet = { disabledWarnings: ['unused-item'] };

describe('copybooks', () => {
  test('an error shows where it is, and at each COPY that leads to it', () =>
    expectFindings({ 'a.cob': program('', '[[COPY B.]]'), 'b.cpy': '[[COPY C.]]', 'c.cpy': 'DISPLAY [[X]] [[Y]].' }, [
      'error undefined-name: In c.cpy:1: X is not defined. (and 1 more)',
      'error undefined-name: In c.cpy:1: X is not defined. (and 1 more)',
      'error undefined-name: X is not defined.',
      'error undefined-name: Y is not defined.',
    ]));

  test('a missing one is one error', () =>
    expectFindings({ 'a.cob': program('COPY [[ROW]].', 'MOVE A TO B.') }, [
      'error missing-copybook: The copybook ROW was not found.',
    ]));

  test("one opened alone is seen as its user sees it, without the user's own errors", () =>
    expectFindings(
      {
        'b.cpy': 'MOVE :P:-N TO [[X]].',
        'a.cob': program('01 A-N PIC 9.', 'DISPLAY Z. COPY B REPLACING ==:P:== BY ==A==.'),
      },
      ['error undefined-name: X is not defined.'],
    ));

  test.each([
    '05 A PIC X(WIDTH).\n05 B REDEFINES ELSEWHERE PIC 9.',
    '01 :P:-REC.\n05 (P)-N PIC 9.',
    '88 DONE VALUE "Y".',
    'PIC X(10) VALUE SPACES',
    'MOVE A TO B\nEND-IF\nPERFORM ELSEWHERE',
    'SELECT F ASSIGN TO DISK.',
    'FD F.\n01 R PIC X.',
    '      * PROGRAM-ID. COMMENTED.\n       01 A PIC X.',
    '',
  ])('one without a user gets no false error: %j', text => expectFindings({ 'b.cpy': text }, []));

  test('one without a user still gets the errors that are certain', async () => {
    const found = await findings(await check({ 'b.cpy': '01 A PIC X VALUE "open.\n' }));
    expect(found.map(({ code }) => code)).toEqual(['unclosed-literal']);
  });

  test('unsaved text counts, even in a copybook that is not on the disk', async () => {
    const checked = await check({ 'a.cob': program('COPY ROW.', 'DISPLAY N.') });
    const codes = async () => (await findings(checked)).map(({ code }) => code);
    checked.workspace.open(pathOf('new/row.cpy'), '01 N PIC 9.');
    expect(await codes()).toEqual([]);
    checked.workspace.edit(pathOf('new/row.cpy'), '01 M PIC 9.');
    expect(await codes()).toEqual(['undefined-name']);
    checked.workspace.close(pathOf('new/row.cpy'));
    expect(await codes()).toEqual(['missing-copybook']);
  });

  test('one without a user gains one when a COPY is typed', async () => {
    const checked = await check({ 'b.cpy': 'DISPLAY X.', 'a.cob': program('', '') });
    checked.workspace.open(pathOf('a.cob'), program('', ''));
    expect(await findings(checked)).toEqual([]);
    checked.workspace.edit(pathOf('a.cob'), program('', 'COPY B.'));
    expect((await findings(checked)).map(({ code }) => code)).toEqual(['undefined-name']);
  });

  test('copybookFolders come before the folder of the source', () =>
    expectFindings({ 'a.cob': program('COPY ROW.', 'DISPLAY N.'), 'row.cpy': '', 'lib/row.cpy': '01 N PIC 9.' }, [], {
      copybookFolders: ['lib'],
    }));
});

describe('truncating-move', () => {
  const data = `01 X2 PIC XX. 01 X5 PIC X(5). 01 J2 PIC XX JUST. 01 N2 PIC 99. 01 N4 PIC 9(4). 01 D PIC 99V9.
    01 E PIC Z9. 01 K PIC NN. 01 W PIC 9(9) COMP-5. 01 B PIC 99 COMP. 01 F PIC S9(9) COMP. 01 G. 05 PIC X(9).`;

  test.each([
    ['N4 TO N2', 'N4 has 4 digits before the point, but N2 holds 2: the first are lost.'],
    ['100 TO E', 'The literal has 3 digits before the point, but E holds 2: the first are lost.'],
    ['1.25 TO D', 'The literal has 2 decimals, but D holds 1: the last are lost.'],
    ['X5 TO X2', 'X5 has 5 bytes, but X2 holds 2: the last are lost.'],
    ['X5 TO J2', 'X5 has 5 bytes, but J2 holds 2: the first are lost.'],
    ['"給与" TO X5', 'The literal has 6 bytes, but X5 holds 5: the last are lost.'],
    ['N"給与表" TO K', 'The literal has 3 characters, but K holds 2: the last are lost.'],
  ])('MOVE %s', (move, message) =>
    expectFindings({ 'a.cob': program(data, `[[MOVE ${move}]].`) }, [`warning truncating-move: ${message}`], quiet),
  );

  test.each([
    '0099 TO N2',
    '1.50 TO D',
    '"AB  " TO X2',
    'X5(1:2) TO X2',
    'G TO X2',
    'D TO N2',
    'W TO N2',
    'F TO N2',
    'N4 TO B',
  ])('MOVE %s passes', move => expectFindings({ 'a.cob': program(data, `MOVE ${move}.`) }, [], quiet));

  test('it can be turned off, but an error cannot', () =>
    expectFindings(
      { 'a.cob': program(data, 'MOVE N4 TO N2. DISPLAY [[NOTHING]].') },
      ['error undefined-name: NOTHING is not defined.'],
      {
        disabledWarnings: ['truncating-move', 'undefined-name'],
      },
    ));
});

test.each([
  ['A / B * 100', 'netcobol', true],
  ['100 * (1 + A / B)', 'netcobol', true],
  ['A * 100 / B', 'netcobol', false],
  ['A / 4 * 4', 'netcobol', false],
  ['10 / 2 * A', 'netcobol', false],
  ['A / B * 100', 'gnucobol', false],
])('cut-quotient: %s in %s', async (expression, dialect, isCut) => {
  const source = program('01 A PIC 99. 01 B PIC 99.', `COMPUTE A B = ${expression}.`);
  const found = await findings(await check({ 'a.cob': source }, { dialect }));
  expect(found.map(({ code }) => code)).toEqual(isCut ? ['cut-quotient'] : []);
});

describe('unreachable-code', () => {
  const code = 'hint unreachable-code: This code can never run.';
  const paragraph = name => `hint unreachable-code: ${name} can never run: nothing leads to it.`;

  test.each([
    ['GOBACK. [[DISPLAY 1. DISPLAY 2]].', [code]],
    ['IF N = 1 GOBACK ELSE STOP RUN END-IF [[DISPLAY 1]].', [code]],
    ['IF N = 1 GOBACK END-IF DISPLAY 1.', []],
    ['IF N = 1 NEXT SENTENCE ELSE GOBACK END-IF [[DISPLAY 1]]. DISPLAY 2.', [code]],
    ['PERFORM FOREVER DISPLAY 1 END-PERFORM [[DISPLAY 2]].', [code]],
    ['PERFORM FOREVER PERFORM EXIT PERFORM END-PERFORM END-PERFORM [[DISPLAY 2]].', [code]],
    ['PERFORM FOREVER IF N = 1 EXIT PERFORM END-IF END-PERFORM DISPLAY 2.', []],
    ['PERFORM A. GOBACK.\nA. DISPLAY 1.\n[[B. PERFORM C]].\n[[C. DISPLAY 3]].', [paragraph('B'), paragraph('C')]],
    [
      'PERFORM A THRU C. GOBACK.\nA. GO TO C.\n[[B. DISPLAY 2]].\nC. EXIT.\n[[D. DISPLAY 4]].',
      [paragraph('B'), paragraph('D')],
    ],
    ['PERFORM S. GOBACK.\nS SECTION.\nA. EXIT SECTION.\n[[B. DISPLAY 2]].', [paragraph('B')]],
    ['GO TO A DEPENDING ON N. DISPLAY 1. GOBACK.\nA. DISPLAY 2.', []],
    ['ALTER A TO C.\nA. GO TO B.\nB. GOBACK.\nC. DISPLAY 1.', []],
    ['GOBACK. ENTRY "SIDE". DISPLAY 1.', []],
    ['GOBACK. GOBACK.\nA-EXIT. EXIT.', []],
    ['EXIT PROGRAM. DISPLAY 1.', []],
    ['EXEC CICS HANDLE ABEND LABEL(A) END-EXEC GOBACK.\nA. DISPLAY 1.', []],
  ])('%j', (text, expected) => expectFindings({ 'a.cob': program('01 N PIC 9.', text) }, expected, quiet));
});

describe('unused-item', () => {
  test.each([
    ['01 [[A]]. 05 B PIC 9.', '', ['A']],
    ['01 A. 05 B PIC 9. 05 [[C]] PIC 9. 05 PIC X.', 'DISPLAY B.', ['C']],
    ['01 A. 05 B PIC 9.', 'DISPLAY A.', []],
    ['01 A PIC 9. 88 DONE VALUE 1.', 'SET DONE TO TRUE.', []],
    ['01 A. 05 B PIC 9 VALUE 1. 01 C REDEFINES A PIC 9.', 'DISPLAY C.', []],
    ['01 A PIC 9 EXTERNAL. COPY ROW.', '', []],
    ['01 A PIC 9. 01 [[B]] PIC 9.', 'EXEC SQL SELECT 1 INTO :A FROM T END-EXEC.', ['B']],
  ])('%s', (data, code, names) =>
    expectFindings(
      { 'a.cob': program(data, code), 'row.cpy': '01 COPIED PIC 9.' },
      names.map(name => `hint unused-item: ${name} is never used.`),
    ),
  );
});

describe('text-past-margin', () => {
  const warning = 'warning text-past-margin: This text lies past column 72, and is ignored in the FIX format.';
  const fixed = line => `       PROGRAM-ID. A.\n       PROCEDURE DIVISION.\n${line}\n           GOBACK.`;

  test.each([
    [`${'           DISPLAY 1'.padEnd(72)}[[UPON SYSERR]]`, [warning]],
    [`${'           DISPLAY "給与"'.padEnd(70)}[["A"]]`, [warning]],
    [`${'           DISPLAY 1'.padEnd(72)}PAY00010`, []],
    [`${'           DISPLAY 1'.padEnd(72)}*> a comment`, []],
    [`       @OPTIONS SRF(FREE)\n${'DISPLAY 1'.padEnd(72)}UPON SYSERR`, []],
    [`${'      * a comment'.padEnd(72)}that runs on`, []],
  ])('%j', (line, expected) => expectFindings({ 'a.cob': fixed(line) }, expected, { compileOptions: 'SRF(FIX)' }));
});

describe('call-arguments', () => {
  const data = '01 X2 PIC XX. 01 X9 PIC X(9). 01 P PIC 9(5) COMP-3. 01 Z PIC 9(5).';
  const sub = program('01 T PIC X(4). 01 N PIC 9(5) COMP-3.', 'GOBACK.', { name: 'SUB', using: 'T N' });

  test.each([
    ['"SUB" USING X9 P', undefined],
    ['"SUB" USING OMITTED P', undefined],
    ['"ABSENT" USING X2', undefined],
    ['[["SUB"]] USING X9', 'SUB takes 2 arguments, but is given 1.'],
    ['"SUB" USING [[X2]] P', 'X2 has 2 bytes, but T in SUB has 4.'],
    ['"SUB" USING X9 [[Z]]', 'Z is a 5-byte zoned number, but N in SUB is a 3-byte packed number.'],
    ['"SUB" USING X9 BY VALUE [[P]]', 'This is passed BY VALUE, but N in SUB is taken BY REFERENCE.'],
  ])('CALL %s', (call, message) =>
    expectFindings(
      { 'a.cob': program(data, `CALL ${call}.`), 'sub.cob': sub },
      message ? [`warning call-arguments: ${message}`] : [],
      quiet,
    ),
  );

  test("an edit of the callee's copybook is noticed", async () => {
    const checked = await check({
      'a.cob': program('01 A PIC X.', 'CALL "SUB" USING A.'),
      'sub.cob': program('COPY ROW.', 'GOBACK.', { name: 'SUB', using: 'T' }),
      'row.cpy': '01 T PIC X.',
    });
    expect(await findings(checked)).toEqual([]);
    checked.workspace.open(pathOf('row.cpy'), '01 T PIC XX.');
    expect((await findings(checked)).map(({ message }) => message)).toEqual(['A has 1 byte, but T in SUB has 2.']);
  });
});

test('a wrong setting is reported, and the others still hold', () => {
  const { settings, problems } = readSettings({ dialect: 'acme', compileOptions: 'SRF(FIX)', copybookFolders: 'lib' });
  expect(problems).toEqual([
    'The setting cobol.dialect is ignored. There is no dialect acme. Choose from netcobol, gnucobol, ibm, microfocus.',
    'The setting cobol.copybookFolders must be a list of folders.',
  ]);
  expect(settings.options.sourceFormat).toBe('FIX');
});

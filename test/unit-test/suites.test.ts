// Unit tests written in COBOL, from the text of a test file to its results.
import path from 'node:path';
import { findSuites, formatLcov, runSuites } from '@cobol-studio/unit-test';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { runtimePath, scratchFolder } from '../programs/run-cobol';

const sources = {
  'orders.cob': `IDENTIFICATION DIVISION. PROGRAM-ID. ORDERS.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT STOCK ASSIGN TO "stock" ORGANIZATION INDEXED ACCESS RANDOM RECORD KEY PART FILE STATUS STOCK-STATUS.
DATA DIVISION. FILE SECTION. FD STOCK. 01 STOCK-ROW. 05 PART PIC X(3). 05 ON-HAND PIC 999 COMP-3.
WORKING-STORAGE SECTION. 01 STOCK-STATUS PIC XX. 01 TOTAL PIC S999V99 VALUE 0. 01 I PIC 9 VALUE 1.
01 NOTE-TEXT PIC X(8) VALUE "new". 88 IS-NEW VALUE "new". 01 T. 05 E PIC X OCCURS 2.
LINKAGE SECTION. 01 AMOUNT PIC 999.
PROCEDURE DIVISION USING AMOUNT.
MAIN SECTION.
ADD-AMOUNT. ADD AMOUNT TO TOTAL EXIT PROGRAM.
PRICE. CALL "PRICER" USING TOTAL.
TAKE-ONE. READ STOCK INVALID KEY MOVE "none" TO NOTE-TEXT
  NOT INVALID KEY SUBTRACT 1 FROM ON-HAND REWRITE STOCK-ROW.
MARK. MOVE "X" TO E (I).
QUIT. STOP RUN.
SPIN. PERFORM UNTIL I = 0 ADD 0 TO I END-PERFORM.
SPIN-IDLY. PERFORM UNTIL I = 0 END-PERFORM.
GRADE. COPY GRADE.
AUDIT SECTION.
AUDIT-1. ADD 1 TO TOTAL.
AUDIT-2. ADD 10 TO TOTAL.`,
  'pricer.cob': `IDENTIFICATION DIVISION. PROGRAM-ID. PRICER. DATA DIVISION. LINKAGE SECTION. 01 P PIC S999V99.
PROCEDURE DIVISION USING P. CALL "RATES" USING P IF RETURN-CODE NOT = 0 STOP RUN END-IF ADD 1 TO P GOBACK.`,
  'GRADE.cpy': `IF TOTAL > 100
  MOVE "big" TO NOTE-TEXT
END-IF
EVALUATE I WHEN 1 CONTINUE
  WHEN 2 MOVE 0 TO I
END-EVALUATE.`,
};

async function run(text, { files = {}, seconds = 100, header = 'TESTSUITE "Orders" FOR ORDERS.' } = {}) {
  const folder = scratchFolder({ ...sources, ...files, 'tests/orders.cobtest': `${header}\n${text}` });
  const overrides = { optionText: 'SRF(FREE)' };
  const events = [];
  const suites = findSuites([path.join(folder, 'tests/orders.cobtest')], overrides);
  for await (const event of runSuites(suites, { ...overrides, runtimePath, coverage: true, seconds }))
    events.push(event);
  const place = ({ file, line }) => `${path.basename(file)}:${line}`;
  const results = events
    .filter(event => event.kind === 'case-ended')
    .map(each => ({ ...each, stack: each.stack.map(place) }));
  const problems = events.flatMap(event => event.problems ?? []).map(each => `${place(each)} ${each.message}`);
  return { results, problems, coverage: events.at(-1).files };
}

async function expectAllPass(text, setting = undefined) {
  const { results, problems } = await run(text, setting);
  expect(problems).toEqual([]);
  expect(results.filter(result => result.status !== 'passed')).toEqual([]);
  expect(results).toHaveLength(text.match(/TESTCASE/g).length);
}

test('each case has fresh storage, and goes on when the program ends', () =>
  expectAllPass(`WORKING-STORAGE SECTION. 01 MINE PIC 999 VALUE 7.
    BEFORE-EACH. MOVE 5 TO AMOUNT.
    ADD-TWICE. PERFORM ADD-AMOUNT 2 TIMES.
    TESTCASE "performs" PERFORM ADD-TWICE EXPECT TOTAL TO BE 10
    TESTCASE "calls" CALL "ORDERS" USING MINE EXPECT TOTAL TO BE 7 EXPECT AMOUNT TO BE 5
    TESTCASE "forms" EXPECT IS-NEW. EXPECT IS-NEW TO BE TRUE EXPECT TOTAL NOT TO BE > 0 EXPECT TOTAL TO BE NUMERIC
      IF I = 1 EXPECT I + 1 TO EQUAL 2 ELSE EXPECT I TO BE 9 END-IF EXPECT I > 0 AND < 2`));

test('mocks calls from any depth, paragraphs and sections', () =>
  expectAllPass(`LINKAGE SECTION. 01 RATE PIC S999V99.
    MOCK CALL "RATES" USING RATE MOVE 4 TO RATE END-MOCK
    TESTCASE "of the suite" PERFORM PRICE 2 TIMES EXPECT TOTAL TO BE 5 VERIFY CALL "RATES" HAPPENED 2 TIMES
    TESTCASE "its own wins" MOCK CALL "RATES" MOVE 3 TO RETURN-CODE END-MOCK
      PERFORM PRICE EXPECT STOP RUN CALL "PRICER" USING TOTAL EXPECT STOP RUN EXPECT RETURN-CODE TO BE 3
    TESTCASE "section" MOCK SECTION AUDIT ADD 100 TO TOTAL END-MOCK
      PERFORM AUDIT EXPECT TOTAL TO BE 100 VERIFY SECTION AUDIT HAPPENED ONCE VERIFY CALL "RATES" NEVER HAPPENED
    TESTCASE "paragraph" MOCK PARAGRAPH AUDIT-1 END-MOCK PERFORM AUDIT EXPECT TOTAL TO BE 10
    TESTCASE "not mocked" PERFORM AUDIT EXPECT TOTAL TO BE 11`));

test('a program that is always mocked need not compile', () =>
  expectAllPass('MOCK CALL "PRICER" MOVE 6 TO TOTAL END-MOCK TESTCASE "a" PERFORM PRICE EXPECT TOTAL TO BE 6', {
    files: { 'pricer.cob': 'IDENTIFICATION DIVISION. PROGRAM-ID. PRICER. PROCEDURE DIVISION. MOVE 1 TO ABSENT.' },
  }));

test('a mock gives the result of a CALL with RETURNING', () =>
  expectAllPass(`WORKING-STORAGE SECTION. 01 ANSWER PIC X(3).
    TESTCASE "a" MOCK CALL "NAMER" RETURNING ANSWER MOVE "Ann" TO ANSWER END-MOCK
      CALL "NAMER" RETURNING NOTE-TEXT EXPECT NOTE-TEXT TO BE "Ann"`));

test('mocks a file', () =>
  expectAllPass(`TESTCASE "found, then not"
    MOCK FILE STOCK ON READ MOVE 9 TO ON-HAND ON REWRITE STATUS "49" EXPECT ON-HAND TO BE 8 END-MOCK
    PERFORM TAKE-ONE EXPECT STOCK-STATUS TO BE "49"
    PERFORM TAKE-ONE EXPECT NOTE-TEXT TO BE "none" EXPECT STOCK-STATUS TO BE "23"
    VERIFY REWRITE STOCK HAPPENED ONCE`));

test('literals take the encoding of the program under test', () => {
  const text =
    'IDENTIFICATION DIVISION. PROGRAM-ID. KANJI. DATA DIVISION. WORKING-STORAGE SECTION. 01 氏名 PIC X(4) VALUE "山田".';
  const files = { 'kanji.cob': iconv.encode(text, 'shift_jis') };
  return expectAllPass('TESTCASE "名前" EXPECT 氏名 TO BE "山田"', { files, header: 'TESTSUITE "給与" FOR KANJI.' });
});

test('a failure has what was expected, what was found, and its line', async () => {
  const { results } = await run(`TESTCASE "number" MOVE -1.5 TO TOTAL EXPECT TOTAL TO BE 2
    TESTCASE "text" DISPLAY "hello" EXPECT NOTE-TEXT TO BE "old"
    TESTCASE "negated" EXPECT IS-NEW TO BE FALSE
    TESTCASE "compound" EXPECT I = 2 OR 3
    TESTCASE "count" MOCK CALL "PRICER" END-MOCK PERFORM PRICE VERIFY CALL "PRICER" NEVER HAPPENED
    TESTCASE "stop" PERFORM MARK EXPECT STOP RUN`);
  expect(results.map(({ status, expected, actual, stack }) => [status, expected, actual, ...stack])).toEqual([
    ['failed', '2', '-1.50', 'orders.cobtest:2'],
    ['failed', '"old"', '"new"', 'orders.cobtest:3'],
    ['failed', 'NOT "new"', '"new"', 'orders.cobtest:4'],
    ['failed', 'TRUE', 'FALSE', 'orders.cobtest:5'],
    ['failed', '0 times', '1 time', 'orders.cobtest:6'],
    ['failed', 'STOP RUN', 'a normal return', 'orders.cobtest:7'],
  ]);
  expect(results[1]).toMatchObject({ message: 'EXPECT NOTE-TEXT TO BE "old"', output: 'hello\n' });
  expect(results[3].details).toEqual(['I = 1']);
});

test('an error or a STOP RUN does not lose the other cases', async () => {
  const { results } = await run(`TESTCASE "error" MOVE 3 TO I PERFORM MARK
    TESTCASE "stop" PERFORM QUIT
    TESTCASE "good" EXPECT I TO BE 1`);
  expect(results).toMatchObject([
    {
      status: 'error',
      message: expect.stringContaining('subscript 3 of E'),
      stack: ['orders.cob:14', 'orders.cobtest:2'],
    },
    {
      status: 'error',
      message: expect.stringContaining('STOP RUN ended the case'),
      stack: ['orders.cob:15', 'orders.cobtest:3'],
    },
    { status: 'passed' },
  ]);
});

test('an endless loop is ended, even one without statements', async () => {
  const { results } = await run('TESTCASE "busy" PERFORM SPIN\nTESTCASE "idle" PERFORM SPIN-IDLY', { seconds: 0.2 });
  const ended = { status: 'error', message: expect.stringContaining('still running after 0.2 s') };
  expect(results).toMatchObject([ended, ended]);
});

test('coverage goes through a copybook, and leaves the tests out', async () => {
  const { coverage } = await run('TESTCASE "one" PERFORM GRADE\nTESTCASE "fails" PERFORM GRADE EXPECT I TO BE 5');
  expect(coverage.map(({ file }) => path.basename(file))).toEqual(['GRADE.cpy', 'orders.cob', 'pricer.cob']);
  expect(formatLcov([coverage[0]]).split('\n').slice(2).join(' ')).toBe(
    'FNF:0 FNH:0 BRDA:1,0,0,0 BRDA:1,0,1,2 BRDA:4,0,0,2 BRDA:4,0,1,0 BRDA:4,0,2,0 BRF:5 BRH:2 DA:1,2 DA:2,0 DA:4,2 DA:5,0 LF:4 LH:2 end_of_record ',
  );
  expect(coverage[1].paragraphs.filter(({ count }) => count > 0)).toEqual([
    { name: 'ORDERS.GRADE', line: 18, count: 2 },
  ]);
});

test.each([
  ['TESTCASE "a"\nEXPECT TOTL TO BE 1', ':3 TOTL is not defined. Did you mean TOTAL'],
  ['TESTCASE "a"\nEXPECT TOTAL TO BE', ':3 Write EXPECT item TO BE value'],
  ['TESTCASE "a"\nMOCK CALL "X"\nTESTCASE "b"', ':3 This MOCK has no END-MOCK.'],
  ['TESTCASE "a"\nMOCK FILE STOK END-MOCK', ':3 STOK is not defined'],
  ['TESTCASE "a"\nMOCK CALL "X" USING TOTAL END-MOCK', ':3 After USING, name records'],
  ['TESTCASE "a"\nMOCK FILE STOCK ON OPEN STATUS 5 END-MOCK', ':3 Expected a file status'],
  ['TESTCASE "a"\nVERIFY CALL "X" HAPPENED ONCE', ':3 VERIFY counts what is mocked'],
  ['TESTCASE "a"\nVERIFY CALL "X" HAPPENED', ':3 After VERIFY, write'],
  ['TESTCASE "a"\nTESTCASE "a"', ':3 There is already a test case "a".'],
  ['TESTCASE "a" CONTINUE.\nOOPS. EXPECT I TO BE 2', ':3 A paragraph of a test file must come before'],
  ['MOVE 1 TO I\nTESTCASE "a"', ':2 This statement is in no TESTCASE.'],
])('refuses %j', async (text, problem) => {
  const { problems, results } = await run(text);
  expect(problems).toEqual([expect.stringContaining(`orders.cobtest${problem}`)]);
  expect(results[0].status).toBe('error');
});

test.each([
  ['TESTSUITE "a" FOR ABSENT. TESTCASE "b" MOVE 1 TO N', 'No source has an outermost program ABSENT.'],
  ['', 'A test file begins with TESTSUITE "name" FOR program.'],
])('refuses the whole of %j', async (header, message) => {
  expect((await run('', { header })).problems).toEqual([`orders.cobtest:1 ${message}`]);
});

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { checkout, cobstudio } from '../ide/running-ide';
import { scratchFolder } from '../programs/run-cobol';
import { DebugSession } from '../protocols/debug/debug-session';

const files = {
  'main.cob': `IDENTIFICATION DIVISION. PROGRAM-ID. SUMS.
DATA DIVISION. WORKING-STORAGE SECTION. 01 N PIC 99 VALUE 1.
PROCEDURE DIVISION.
DOUBLE-IT.
MULTIPLY 2 BY N.`,
  'sums.cobtest': `TESTSUITE "Sums" FOR SUMS.
TESTCASE "doubles".
    PERFORM DOUBLE-IT
    EXPECT N TO BE 2.
TESTCASE "<triples> & more".
    DISPLAY X"07"
    PERFORM DOUBLE-IT
    EXPECT N TO BE 3.`,
};

function command(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cobstudio, ...args], { cwd, encoding: 'utf8' });
  return { status, stderr, lines: stdout.trimEnd().split(/\r?\n/) };
}

test('the tests of the examples pass', () => {
  const { status, lines } = command(checkout, 'test', 'examples');
  expect([status, lines.at(-1)]).toEqual([0, '6 passed, 0 failed']);
});

test('a test file gets no false warning', () =>
  expect(command(checkout, 'check', 'examples/payroll/payroll.cobtest', '--json').lines.join('')).toBe('[]'));

test('a failure exits with 1, and is in the JUnit file beside the coverage', () => {
  const folder = scratchFolder(files);
  const { status, lines } = command(folder, 'test', '.', '--coverage', '--junit', 'out/junit.xml');
  expect(status).toBe(1);
  expect(lines.slice(1, 6).map(line => line.trim())).toEqual([
    'ok    doubles',
    'FAIL  <triples> & more',
    'sums.cobtest:8: EXPECT N TO BE 3',
    'expected: 3',
    'actual:   2',
  ]);
  const elements = node => node.children.filter(child => child.type === 'element');
  const [suite] = elements(parseXml(readFileSync(path.join(folder, 'out/junit.xml'), 'utf8')).root);
  expect(suite.attributes).toMatchObject({ name: 'Sums', tests: '2', failures: '1', errors: '0' });
  expect(elements(suite).map(each => [each.attributes.name, ...elements(each).map(({ name }) => name)])).toEqual([
    ['doubles'],
    ['<triples> & more', 'failure', 'system-out'],
  ]);
  expect(readFileSync(path.join(folder, 'coverage/lcov.info'), 'utf8')).toContain('FNDA:2,SUMS.DOUBLE-IT');
});

test('lists, filters and streams', () => {
  const folder = scratchFolder(files);
  expect(command(folder, 'test', '.', '--list').lines).toEqual([
    'sums.cobtest:2: Sums: doubles',
    'sums.cobtest:5: Sums: <triples> & more',
  ]);
  const { status, lines } = command(folder, 'test', '.', '--json', '--filter', 'DOUB');
  expect(status).toBe(0);
  expect(lines.map(line => JSON.parse(line))).toMatchObject([
    { kind: 'suites', version: 1 },
    { kind: 'case-started', name: 'doubles' },
    { kind: 'case-ended', status: 'passed' },
  ]);
  expect(command(folder, 'test', '.', '--filter', 'nothing')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('No test case'),
  });
  expect(command(folder, 'test', '.', '--timeout', 'soon').status).toBe(2);
});

test('run --profile leaves standard output to the program', () => {
  const folder = scratchFolder(files);
  const { status, lines, stderr } = command(folder, 'run', '.', '--profile-json', 'profile.json');
  expect([status, lines]).toEqual([0, ['']]);
  expect(stderr).toMatch(/ 1 +1 +DOUBLE-IT of SUMS +main\.cob:4/);
  expect(JSON.parse(readFileSync(path.join(folder, 'profile.json'), 'utf8')).version).toBe(1);
});

test('the debugger steps from a case into the program, and stops at a failed EXPECT', async () => {
  const session = new DebugSession(files);
  await session.load({ program: session.path('sums.cobtest'), testCase: '<triples> & more' });
  await session.ask('setBreakpoints', { source: { path: session.path('sums.cobtest') }, breakpoints: [{ line: 7 }] });
  expect(await session.begin()).toMatchObject({ file: 'sums.cobtest', at: 'PERFORM DOUBLE-IT' });
  expect(await session.go('stepIn')).toMatchObject({ file: 'main.cob', at: 'MULTIPLY 2 BY N.' });
  expect((await session.frames()).map(({ line }) => line)).toEqual([5, 7]);
  expect(await session.go('continue')).toMatchObject({
    at: 'EXPECT N TO BE 3.',
    text: expect.stringContaining('expected 3, but it was 2'),
  });
  await session.go('stepBack');
  expect(await session.go('stepBack')).toMatchObject({ file: 'main.cob' });
});

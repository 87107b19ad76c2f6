import { spawnSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { describeSelects, RecordEditor } from '../../packages/data-tools/src';
import { TestWorkspace } from '../../packages/project/src/testing/workspace';

const script = path.resolve(import.meta.dirname, '../../bin/cobstudio.js');

function cobstudio(workspace, line, ...more) {
  const options = { cwd: workspace.root, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...line.split(' '), ...more], options);
  return { status, stdout: stdout.trimEnd(), stderr: stderr.trimEnd() };
}

const CSV = 'PART-NO,MAKER,PRICE\n1,ZETA,10.50\n2,ACME,-3.00\n3,ACME,7.25';
const files = {
  'PART.cpy': '01 PART.\n 05 PART-NO PIC 9(5).\n 05 MAKER PIC X(8).\n 05 PRICE PIC S9(5)V99 COMP-3.\n',
  'parts.csv': CSV,
  'list.cob': `IDENTIFICATION DIVISION. PROGRAM-ID. LIST-PARTS.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT PARTS ASSIGN "parts.idx" ORGANIZATION INDEXED ACCESS DYNAMIC
  RECORD KEY PART-NO ALTERNATE RECORD KEY MAKER WITH DUPLICATES.
DATA DIVISION. FILE SECTION. FD PARTS.
COPY PART.
PROCEDURE DIVISION.
OPEN INPUT PARTS
MOVE SPACES TO MAKER START PARTS KEY >= MAKER
PERFORM 3 TIMES READ PARTS NEXT DISPLAY PART-NO " " PRICE END-PERFORM
CLOSE PARTS.
`,
};

test('a program reads what was converted from its SELECT, edited and reorganised', async () => {
  const workspace = new TestWorkspace(files);
  expect(cobstudio(workspace, 'data convert parts.csv parts.idx --program list.cob')).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  const [file, program] = ['parts.idx', 'list.cob'].map(name => path.join(workspace.root, name));
  expect(describeSelects({ program })).toMatchObject([
    { name: 'PARTS', format: 'indexed', assignment: { path: 'parts.idx' } },
  ]);
  const editor = new RecordEditor({ file: { path: file }, layout: { program } });
  await editor.change(0, { MAKER: 'ACME', PRICE: '-99.99' });
  await editor.save();
  const { size } = statSync(file);
  expect(cobstudio(workspace, 'data reorganise parts.idx').status).toBe(0);
  expect(statSync(file).size).toBeLessThan(size);
  expect(cobstudio(workspace, 'run list.cob').stdout).toBe('00002 -0000300\n00003 +0000725\n00001 -0009999');
  expect(cobstudio(workspace, 'data describe parts.idx --program list.cob').stdout).toMatch(
    /Records +3\n.*\nRecord key +PART-NO, bytes 1-5\nAlternate key +MAKER, bytes 6-13, with duplicates[^]*14 +4 +S9\(5\)V99 +packed +PRICE/,
  );
  expect(cobstudio(workspace, 'data print parts.idx --copybook PART.cpy --hex --where', 'PRICE > 0').stdout).toMatch(
    /^Record 3, PART, 17 bytes\n +PART-NO +3\n +MAKER +ACME\n +PRICE +7.25\n +1 +30 30 .* 00003ACME/,
  );
});

test('files are sorted, unloaded and loaded, and a job is kept and run', () => {
  const workspace = new TestWorkspace(files);
  for (const line of [
    'convert parts.csv a --copybook PART.cpy --from csv --to fixed --to-encoding cp037',
    'sort a a --copybook PART.cpy --from fixed --from-encoding cp037 --by PRICE --replace',
    'load a b --from fixed --record-length 17 --to relative',
    'unload b c',
    'convert c - --copybook PART.cpy --from variable --from-framing netcobol --from-encoding cp037 --to csv --save-job job.json',
  ]) {
    expect(cobstudio(workspace, `data ${line}`)).toEqual({ status: 0, stdout: '', stderr: '' });
  }
  expect(cobstudio(workspace, 'data run job.json').stdout).toBe(
    'PART-NO,MAKER,PRICE\n2,ACME,-3.00\n3,ACME,7.25\n1,ZETA,10.50',
  );
});

test('bad data exits 1, and wrong usage 2', () => {
  const workspace = new TestWorkspace({ ...files, bad: '0000xACME    \0\0\0\f' });
  const problem = 'bad: record 1, field PART-NO, bytes 3030303078: invalid digit';
  expect(cobstudio(workspace, 'data convert bad out.csv --copybook PART.cpy --from fixed')).toMatchObject({
    status: 1,
    stderr: `${problem}\nout.csv was not written. --on-error skip leaves bad records out.`,
  });
  expect(cobstudio(workspace, 'data verify bad --copybook PART.cpy --from fixed')).toMatchObject({
    status: 1,
    stdout: `${problem}\nbad: 1 record(s), 1 problem(s).`,
  });
  expect(cobstudio(workspace, 'data convert bad out --from tape').status).toBe(2);
  expect(cobstudio(workspace, 'data convert gone out --from fixed').status).toBe(2);
});

test('verify outlives the reader of a damaged index', () => {
  const rows = Array.from({ length: 3000 }, (_, index) => `\n${index + 4},M${index},1`);
  const workspace = new TestWorkspace({ ...files, 'parts.csv': CSV + rows.join('') });
  cobstudio(workspace, 'data convert parts.csv parts.idx --program list.cob');
  expect(cobstudio(workspace, 'data verify parts.idx')).toMatchObject({
    status: 0,
    stdout: 'parts.idx: 3003 record(s), no problem(s).',
  });
  const file = path.join(workspace.root, 'parts.idx');
  const bytes = readFileSync(file);
  const middle = Math.floor(bytes.length / 2 / 4096) * 4096;
  writeFileSync(file, bytes.fill(0xee, middle, middle + 5 * 4096));
  expect(cobstudio(workspace, 'data verify parts.idx')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/is damaged\.$/),
  });
  expect(cobstudio(workspace, 'data reorganise parts.idx').status).toBe(1);
  expect(readFileSync(file).equals(bytes)).toBe(true);
});

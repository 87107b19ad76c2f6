// Input at a limit gets through every stage, and input beyond it is refused. docs/limits.md states them.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { analyseIdl, generateCobol } from '@cobol-studio/idl';
import { analyse, defaultOptions } from '@cobol-studio/language';
import { discoverProjects, parseRuntimeFile } from '@cobol-studio/project';
import { describe, expect, test } from 'vitest';
import { DataFolder } from '../../packages/data-tools/src/testing/data-folder';
import { readEntries } from '../../packages/runtime/src/environment/runtime-file';
import { expectOutput, program, scratchFolder } from '../programs/run-cobol';
import { throughEveryStage } from './stages';

const times = (count, write, separator = '\n') =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);
const ITEMS = '01 A PIC 9(9) VALUE 1. 01 B PIC 9(9) VALUE 1. 01 T. 05 E PIC 9 OCCURS 9 VALUE 1.';
const source = (code, data = '') => ({
  'main.cob': `>>SOURCE FREE\n${program(`${ITEMS}\n${data}`, `${code}\nDISPLAY A.`)}`,
});
const copybooks = (count, write) => ({
  ...source('COPY C0.'),
  ...Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`C${index}.cpy`, write(`C${index + 1}`, count - index)]),
  ),
});
const typesOfTypes = (count, members) =>
  `01 T0 TYPEDEF. 05 F PIC 9.\n${times(count, index => `01 T${index + 1} TYPEDEF. ${members(`T${index}`)}`)}\n01 Z TYPE T${count}.`;

describe('a source', () => {
  test.each([
    ['IF', 200, 201, depth => source('IF A = 1\n'.repeat(depth))],
    ['EVALUATE', 200, 201, depth => source('EVALUATE A WHEN 1\n'.repeat(depth))],
    [
      'PERFORM',
      200,
      201,
      depth => source(`${'PERFORM 1 TIMES\n'.repeat(depth)}ADD 1 TO A ${'END-PERFORM\n'.repeat(depth)}`),
    ],
    ['parentheses', 200, 201, depth => source(`COMPUTE A = ${'(1 + '.repeat(depth)}B${')'.repeat(depth)}`)],
    ['conditions', 100, 101, depth => source(`IF ${'(A = 1 AND '.repeat(depth)}B = 1${')'.repeat(depth)}`)],
    ['subscripts', 50, 51, depth => source(`MOVE ${'E('.repeat(depth)}1${')'.repeat(depth)} TO A`)],
    ['divisions', 1000, 1001, count => source(`COMPUTE A = B${' / E(2)\n'.repeat(count)}`)],
    [
      'AFTER phrases',
      15,
      16,
      count =>
        source(
          `PERFORM VARYING ${times(count + 1, () => 'A FROM 1 BY 1 UNTIL A > 1', ' AFTER ')} CONTINUE END-PERFORM`,
        ),
    ],
    [
      'programs',
      200,
      202,
      depth => ({
        'main.cob': `>>SOURCE FREE\n${times(depth, index => `PROGRAM-ID. P${index}.`)}\n${times(depth, index => `END PROGRAM P${depth - index - 1}.`)}`,
      }),
    ],
    ['copybooks', 50, 51, count => copybooks(count, (next, left) => (left > 1 ? `COPY ${next}.` : 'ADD 1 TO A.'))],
    [
      'levels of types',
      47,
      48,
      depth =>
        source(
          'INITIALIZE Z',
          typesOfTypes(depth, inner => `05 G TYPE ${inner}.`),
        ),
    ],
    [
      'constants that need later ones',
      50,
      51,
      count =>
        source(
          'DISPLAY C0',
          times(count, index => `78 C${index} VALUE ${index < count - 1 ? `C${index + 1}` : 1} + 1.`),
        ),
    ],
    [
      'constants that double',
      10,
      40,
      count =>
        source(
          `DISPLAY C${count}`,
          `78 C0 VALUE "AB".\n${times(count, index => `78 C${index + 1} VALUE C${index} & C${index}.`)}`,
        ),
    ],
    ['a line', 999_990, 1_000_000, length => source(`*> ${'a'.repeat(length)}`)],
  ])('with %s: %i pass, and %i are refused', async (_name, within, beyond, write) => {
    expect(await throughEveryStage(write(within))).toEqual([]);
    expect((await throughEveryStage(write(beyond)))[0]).toMatch(/^limit-exceeded: /);
  });

  test.each([
    [
      'a long copybook that is copied again and again',
      copybooks(16, (next, left) => (left > 1 ? `COPY ${next}. COPY ${next}.` : `*> ${'a'.repeat(900_000)}`)),
    ],
    ['too many lines', source('\n'.repeat(1_000_000))],
  ])('with %s is refused', async (_name, files) =>
    expect(await throughEveryStage(files)).toEqual([expect.stringMatching(/^limit-exceeded: /)]),
  );

  test('with many pairs in a REPLACE takes the first that matches', () =>
    expectOutput(
      program(
        `REPLACE ==A B== BY ==1== LEADING ==W7-== BY ==== ==W7-A== BY ==2== ==A== BY ==3== ==A B C== BY ==4==
         ${times(2000, index => `==:T${index}:== BY ==${index}== TRAILING ==-E${index}== BY ==== ==:T${index}:== BY ==0==`)}.
         01 ITEM PIC X VALUE "i".`,
        'DISPLAY A B A :T1999: W7-ITEM ITEM-E1999.',
      ),
      ['131999ii'],
    ));

  test('with many copybooks that could be FIX or VAR tries the later ones together', () => {
    const code = (index: number) => `       01 X${index} PIC`.padEnd(72) + '9.';
    const card = (index: number) => `       01 X${index} PIC 9.`.padEnd(72) + 'PAYROLL';
    const outcome = (write: typeof code) => {
      let readings = 0;
      const resolve = ({ name }) => {
        if (name === 'C0') readings++;
        return { path: name, text: write(Number(name.slice(1))) };
      };
      const copies = times(60, index => `COPY C${index}.`);
      const text = program(copies, 'STOP RUN.').replace(/^/gm, '       ');
      const { diagnostics } = analyse({ path: 'main.cob', text }, defaultOptions, { copybooks: { resolve } });
      return [readings, ...new Set(diagnostics.map(each => each.code))];
    };
    expect(outcome(code)).toEqual([22]);
    expect(outcome(index => (index < 10 ? code : card)(index))).toEqual([22]);
    expect(outcome(index => (index < 50 ? code : card)(index))).toContain('ambiguous-format');
  });

  test('with long lists and chains gives the right results', () =>
    expectOutput(
      program(
        `${ITEMS} 01 N PIC 9(4) VALUE 2999. 88 LISTED VALUE ${times(3000, index => index)}.`,
        `EVALUATE N ${times(3000, index => `WHEN ${index}`)} DISPLAY "found" END-EVALUATE
         IF LISTED DISPLAY "listed" END-IF
         ADD ${times(3001, () => 'B')} TO A DISPLAY A
         COMPUTE A = N ${times(300, () => '* 6 / 3 / 2')} + B ${'** 4 '.repeat(30)} DISPLAY A.`,
      ),
      ['found', 'listed', '000003002', '000003000'],
    ));
});

test.each([
  [
    'types that double',
    `struct T0 { long a; };${times(16, index => `struct T${index + 1} { T${index} a; T${index} b; };`)}`,
    'too large a type',
  ],
  ['a long string', `const string S = "${'a'.repeat(70_000)}";`, 'at most 65535 characters'],
])('IDL with %s is refused', (_name, text, message) =>
  expect(generateCobol(analyseIdl({ file: 'a.idl', text }), ['procedural'])).toMatchObject({
    files: [],
    diagnostics: expect.arrayContaining([expect.objectContaining({ message: expect.stringContaining(message) })]),
  }),
);

test.each([
  ['json', `{"A":${'['.repeat(100_000)}`, 'nested more than 100 deep'],
  ['json', '{"A":'.repeat(100_000), 'nested more than 100 deep'],
  ['xml', '<A>'.repeat(100_000), 'nested more than 100 deep'],
  ['xml', `<r><ROW><A>${'a '.repeat(9_000_000)}`, 'longer than the limit'],
])('a record in %s beyond a limit is refused (%#)', (format, text, message) =>
  expect(new DataFolder('01 ROW. 05 A PIC X.').convert(text, { format }, { format: 'fixed' })).rejects.toThrow(message),
);

test('a run-time file has at most 10,000 entries', () => {
  const [within, beyond] = [10_000, 10_001].map(count => `; Many\n${times(count, index => `V${index}=1`)}`);
  const folder = scratchFolder({ within, beyond });
  expect([readEntries(path.join(folder, 'within')).length, parseRuntimeFile(within, 'f').problems]).toEqual([
    10_000,
    [],
  ]);
  expect(() => readEntries(path.join(folder, 'beyond'))).toThrow(
    'beyond:10002: A file of settings may have at most 10000',
  );
  expect(parseRuntimeFile(beyond, 'f').problems).toMatchObject([{ line: 10_002, code: 'limit-exceeded' }]);
});

test('project files that are nested without end are refused', () => {
  const folder = scratchFolder({
    'a/cobol-project.json': '['.repeat(100_000),
    'b/.CobolOptions': '',
    'b/.project': '<a>'.repeat(100_000),
  });
  const refusal = { problems: [{ code: 'invalid-project', message: expect.stringContaining('nested too deeply') }] };
  expect(discoverProjects(folder)).toMatchObject([refusal, refusal]);
});

test.each(['lsp', 'dap'])('%s refuses a message by the length that it claims', command => {
  const cobstudio = path.resolve(import.meta.dirname, '../../bin/cobstudio.js');
  const small = '{"jsonrpc":"2.0","method":"$/note","type":"event","text":"Content-Length: 999999999"}';
  const input = `Content-Length: ${small.length}\r\n\r\n${small}Content-Length: 300000000\r\n\r\n{`;
  expect(spawnSync(process.execPath, [cobstudio, command], { input, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: 'cobstudio: a message of 300000000 bytes is beyond the limit of 268435456.\n',
  });
});

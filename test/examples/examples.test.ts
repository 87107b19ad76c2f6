import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { checkout, cobstudio } from '../ide/running-ide';

const examples = path.join(checkout, 'examples');

const runs = [
  {
    name: 'billing',
    main: 'billing.cob',
    input: '',
    output: [
      ' 8%対象       9,096円',
      '  消費税        727円',
      '10%対象      15,290円',
      '  消費税      1,529円',
      'ご請求額     26,642円',
    ],
  },
  {
    name: 'loan-quote',
    main: 'loan-quote.cob',
    input: '200000\n20\n',
    output: [
      'Amount to borrow: Years to repay (1-35): Yearly rate:              5.25%',
      'Monthly payment:       1,347.69',
      'Total interest:      123,445.60',
    ],
  },
  { name: 'order-service', main: 'order-service.cob', input: '', output: ['Amount due:         215.22'] },
  {
    name: 'payroll',
    main: 'payroll.cob',
    input: '',
    output: [
      'Employee                     Gross         Tax         Net',
      'E1001 Accounts            1,140.00      123.00    1,017.00',
      'E1002 Warehouse             982.56       91.51      891.05',
      'E1003 Warehouse             218.40        0.00      218.40',
      'E1004 Systems             1,978.00      338.40    1,639.60',
      'E1005 Reception             685.75       43.58      642.17',
      'Total                     5,004.71      596.49    4,408.22',
    ],
  },
];

// The tests of embedded SQL run the last one, since they have a database already.
test('every example is run', () =>
  expect(readdirSync(examples).sort()).toEqual([...runs.map(run => run.name), 'stock']));

describe.each(runs)('$name', ({ name, main, input, output }) => {
  const cwd = path.join(examples, name);
  const execute = (command: string, args: string[]) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd, input, encoding: 'utf8', timeout: 100_000 });
    return { status, stderr, lines: stdout.split(/\r?\n/).slice(0, -1) };
  };

  test('has no errors or warnings', () =>
    expect(execute(process.execPath, [cobstudio, 'check', '.', '--json']).lines.join('')).toBe('[]'));

  test.each([[[]], [['--release']]])('prints its result when run with %j', flags =>
    expect(execute(process.execPath, [cobstudio, 'run', '.', ...flags])).toEqual({
      status: 0,
      stderr: '',
      lines: output,
    }),
  );

  test('prints the same under GnuCOBOL', () => {
    const scratch = mkdtempSync(path.join(tmpdir(), 'cobol-studio-'));
    onTestFinished(() => rmSync(scratch, { recursive: true }));
    const program = path.join(scratch, 'program.exe');
    const subprograms = readdirSync(cwd).filter(file => file.endsWith('.cob') && file !== main);
    expect(execute('cobc', ['-x', '-ftext-column=250', '-o', program, main, ...subprograms]).status).toBe(0);
    expect(execute(program, []).lines).toEqual(output);
  });
});

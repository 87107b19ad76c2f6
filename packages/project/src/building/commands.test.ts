// The steps of a build that run another program: precompilers and GnuCOBOL.
import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inAreaA, program, projectFile, TestWorkspace } from '../testing/workspace';

const oddName = "-a b$(c);'d' %OUTFILE%";

/** Turns `GREET x` into two statements, and adds a heading. */
const precompilerScript = `
const fs = require('node:fs');
const [input, output] = process.argv.slice(2).map(each => each.replace(/^\\w+=/, ''));
fs.writeFileSync('ran', '');
const text = fs.readFileSync(input, 'utf8');
if (text.includes('REFUSE')) { console.error(input + ':7: refused'); process.exit(1); }
if (text.includes('SILENT')) process.exit(0);
if (text.includes('HANG')) setInterval(() => {}, 1000);
fs.writeFileSync(output, '      * One\\n      * Two\\n' + text.replace(/GREET (\\S+)/g, 'DISPLAY "hello"\\n       DISPLAY $1'));
`;

function precompiled(code, settings = {}) {
  const precompiler = { command: 'node', arguments: ['pre.cjs', 'IN=%INFILE%', 'OUT=%OUTFILE%'], extension: 'pco' };
  return new TestWorkspace({
    'cobol-project.json': projectFile('executable', { sources: [`src/${oddName}.PCO`], precompiler, ...settings }),
    'pre.cjs': precompilerScript,
    [`src/${oddName}.PCO`]: program('MAIN', code, 'COPY WHO.'),
    'src/who.cpy': inAreaA('01 WHO PIC X(5) VALUE "world". 01 N PIC 9 VALUE 0.'),
    'who.cpy': inAreaA('NOT THIS ONE.'),
  });
}

describe('a precompiler', () => {
  const trusted = { trusted: true };

  test('runs only when trusted, gets an odd name as it is, and is not run again for nothing', async () => {
    const workspace = precompiled('GREET WHO\nSTOP RUN.');
    expect((await workspace.build()).problems).toMatchObject([{ code: 'untrusted' }]);
    expect(await workspace.service.dependencies(workspace.root)).toMatchObject([{ copybooks: [{ name: 'WHO' }] }]);
    expect(existsSync(workspace.path('ran'))).toBe(false);
    expect(await workspace.run('.', trusted)).toEqual(['hello', 'world']);
    expect(await workspace.compiledBy('.', trusted)).toEqual([]);
  });

  test.each(['builtin', 'gnucobol'])('has errors at the lines of the original (%s)', async toolchain => {
    const workspace = precompiled('GREET WHO\nCONTINUE\nGREET NOBODY\nMOVE 1 TO NOTHING-HERE.', { toolchain });
    const errors = (await workspace.build('.', trusted)).problems.filter(({ severity }) => severity === 'error');
    expect(errors.map(({ file, line }) => [workspace.name(file), line])).toEqual([
      [`src/${oddName}.PCO`, 9],
      [`src/${oddName}.PCO`, 10],
    ]);
  });

  test('has run-time errors there too', async () => {
    const lines = await precompiled('GREET WHO\nDISPLAY WHO (N:1).').run('.', trusted);
    expect(lines[2]).toContain(`${oddName}.PCO:8: run-time error`);
  });

  test.each([
    ['REFUSE.', {}, 7, 'refused'],
    ['SILENT.', {}, 1, 'did not write %OUTFILE%'],
    ['EXIT.', { precompiler: { command: './gone', arguments: [], extension: 'pco' } }, 1, 'was not found'],
  ])('that fails is a problem (%s)', async (code, settings, line, message) =>
    expect((await precompiled(code, settings).build('.', trusted)).problems).toMatchObject([
      { severity: 'error', code: 'precompiler', line, message: expect.stringContaining(message) },
    ]),
  );

  test('that hangs is stopped by cancelling', async () => {
    const control = new AbortController();
    const onEvent = ({ kind }) => kind === 'command' && setImmediate(() => control.abort());
    const report = await precompiled('HANG.').build('.', trusted, { signal: control.signal, onEvent });
    expect(report).toMatchObject({ status: 'cancelled', problems: [] });
  });
});

describe('the GnuCOBOL toolchain', () => {
  const folder = 'a b$(c)';
  const settings = {
    sources: ['main.cob'],
    references: ['../tax'],
    linkingFiles: ['c/twice.c'],
    toolchain: 'gnucobol',
  };
  const files = {
    [`${folder}/cobol-project.json`]: projectFile('executable', settings),
    [`${folder}/main.cob`]: program(
      'PAY',
      'CALL "TAX" CALL "twice" USING BY VALUE 4 RETURNING N\nDISPLAY N.',
      'COPY N.',
    ),
    [`${folder}/copy/N.dcl`]: inAreaA('01 N PIC 99.'),
    [`${folder}/c/twice.c`]: '#include "two.h"\nint twice(int n) { return TWO * n; }\n',
    [`${folder}/c/two.h`]: '#define TWO 2\n',
    'tax/cobol-project.json': projectFile('library', { sources: ['tax.cob'], dialect: 'gnucobol' }),
    'tax/tax.cob': program('TAX', 'DISPLAY "tax".').replace(/^ +/gm, ''),
  };

  test('links a library and a C source into a native executable, and compiles only what has changed', async () => {
    const workspace = new TestWorkspace(files);
    const before = readdirSync(workspace.root, { recursive: true });
    expect(await workspace.run(folder)).toEqual(['tax', '08']);
    const commands = [];
    const report = await workspace.build(
      folder,
      {},
      { onEvent: event => event.kind === 'command' && commands.push(event) },
    );
    expect([report.startup.isNative, report.problems, commands]).toEqual([true, [], []]);
    workspace.write({ [`${folder}/copy/N.dcl`]: inAreaA('01 N PIC 999.') });
    expect(await workspace.compiledBy(folder)).toEqual([`${folder}/main.cob`]);
    expect(await workspace.run(folder)).toEqual(['tax', '008']);
    expect(readdirSync(workspace.root, { recursive: true })).toEqual(before);
  });

  test('gives the messages of cobc as problems', async () => {
    const workspace = new TestWorkspace({
      ...files,
      [`${folder}/main.cob`]: program('PAY', 'MOVE 1 TO GONE.\nCOPY STEPS.'),
      [`${folder}/steps.cpy`]: inAreaA('MOVE 1 TO LOST.'),
    });
    expect((await workspace.build(folder)).problems).toMatchObject([
      {
        file: workspace.path(`${folder}/main.cob`),
        line: 7,
        severity: 'error',
        code: 'gnucobol',
        message: "'GONE' is not defined",
      },
      { file: workspace.path(`${folder}/steps.cpy`), line: 1, message: "'LOST' is not defined" },
    ]);
  });
});

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { program, projectFile, TestWorkspace } from '../../packages/project/src/testing/workspace';

const script = path.resolve(import.meta.dirname, '../../bin/cobstudio.js');

function node(workspace, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: workspace.root, encoding: 'utf8' });
  return { status, stdout: stdout.trimEnd(), stderr: stderr.trimEnd() };
}

const cobstudio = (workspace, ...args) => node(workspace, script, ...args);
const echo = program(
  'ECHO',
  'ACCEPT T FROM COMMAND-LINE DISPLAY FUNCTION TRIM (T)\nACCEPT T FROM ENVIRONMENT "WHO" DISPLAY T\nMOVE 7 TO RETURN-CODE.',
  '01 T PIC X(40).',
);
const wrong = program('WRONG', 'MOVE 1 TO GONE.');

test('check prints lines or JSON, and exits 1 only on errors', () => {
  const workspace = new TestWorkspace({ 'src/wrong.cob': wrong, 'echo.cob': echo });
  const message = 'GONE is not defined.';
  const file = path.join('src', 'wrong.cob');
  expect(cobstudio(workspace, 'check', '.')).toEqual({
    status: 1,
    stdout: `${file}:7:18: error undefined-name: ${message}`,
    stderr: '',
  });
  expect(JSON.parse(cobstudio(workspace, 'check', 'src', '--json').stdout)).toEqual([
    { file, line: 7, column: 18, severity: 'error', code: 'undefined-name', message },
  ]);
  expect(cobstudio(workspace, 'check', 'echo.cob', '--json')).toMatchObject({ status: 0, stdout: '[]' });
});

test.each(['build', 'run'])('%s exits 1 on errors, which go to stderr', command =>
  expect(cobstudio(new TestWorkspace({ 'wrong.cob': wrong }), command, '.')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^wrong.cob:7:18: error [^]*1 error\.$/),
  }),
);

test.each([
  'frobnicate',
  'check',
  'check gone.cob',
  'check . --dialect klingon',
  'build . --options MISSPELT',
  'build . --release --debug',
  'run . -I gone',
  'new gadget x',
  'new source x --format FIX',
  'convert gone',
])('cobstudio %s is wrong usage', line =>
  expect(cobstudio(new TestWorkspace({ 'echo.cob': echo }), ...line.split(' '))).toMatchObject({
    status: 2,
    stdout: '',
  }),
);

test('run hands on what follows --, applies COBOL85.CBR, and exits with the return code', () => {
  const workspace = new TestWorkspace({ 'echo.cob': echo, 'COBOL85.CBR': 'WHO=all\n[ECHO]\nWHO=you\n' });
  const { status, stdout, stderr } = cobstudio(workspace, 'run', 'echo.cob', '--', '--release', '--', 'x');
  expect([status, stdout.split(/\r?\n/), stderr]).toEqual([7, ['--release -- x', 'you'], '']);
});

test('run does not start a program whose COBOL85.CBR is broken', () =>
  expect(cobstudio(new TestWorkspace({ 'echo.cob': echo, 'COBOL85.CBR': '\nWHO\n' }), 'run', '.')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('COBOL85.CBR:2:1: error'),
  }));

test.each(["a b$(c);'d'.cob", '給与 明細.CBL', '-dash.cob', '100%.cobol'])('builds and runs the file %s', name => {
  const workspace = new TestWorkspace({ [name]: program('A', 'DISPLAY "ok".') });
  expect(cobstudio(workspace, 'run', `./${name}`).stdout).toBe('ok');
  expect(cobstudio(workspace, 'build', '.', '--release', '-o', `out/${name}.js`).status).toBe(0);
  expect(node(workspace, `out/${name}.js`).stdout).toBe('ok');
});

test('run takes the first run configuration, or the one that is named', () => {
  const runConfigurations = [
    { name: 'first', arguments: ['1'], environment: { WHO: 'one' } },
    { name: 'second', arguments: ['2'], environment: { WHO: 'two' } },
  ];
  const workspace = new TestWorkspace({
    'app/cobol-project.json': projectFile('executable', { sources: ['echo.cob'], runConfigurations }),
    'app/echo.cob': echo,
  });
  const lines = (...args) => cobstudio(workspace, 'run', ...args).stdout.split(/\r?\n/);
  expect(lines('app')).toEqual(['1', 'one']);
  expect(lines('app/echo.cob', '--configuration', 'second', '--', 'own')).toEqual(['own', 'two']);
});

test('new makes what runs at once, previews, and never overwrites', () => {
  const workspace = new TestWorkspace();
  expect(cobstudio(workspace, 'new', 'solution', 'shop', '--dry-run').stdout).toContain('PROGRAM-ID. SHOP.');
  expect(existsSync(workspace.path('shop'))).toBe(false);
  expect(cobstudio(workspace, 'new', 'solution', 'shop').status).toBe(0);
  expect(cobstudio(workspace, 'run', 'shop')).toEqual({ status: 0, stdout: 'Hello, COBOL!', stderr: '' });
  expect(cobstudio(workspace, 'new', 'solution', 'shop')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already'),
  });
  expect(cobstudio(workspace, 'run', 'shop/shop-lib')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no executable'),
  });
  expect(cobstudio(workspace, 'new', 'executable', 'second', '--in', 'shop').status).toBe(0);
  expect(cobstudio(workspace, 'build', 'shop', '-o', 'shop.js').status).toBe(0);
  expect(node(workspace, 'shop.js').stdout).toBe('Hello, COBOL!');
});

test('convert writes a project file and reports the rest', () => {
  const workspace = new TestWorkspace({
    '.CobolOptions': '[DependencyViewSourceFiles]\nCobolSourceFile1=ECHO.COB\n[RemoteServerInfo]\nRemoteCheck=1\n',
    'echo.cob': echo,
  });
  expect(cobstudio(workspace, 'convert', '.')).toEqual({
    status: 0,
    stdout: 'Created cobol-project.json',
    stderr: expect.stringContaining('RemoteCheck=1 is not supported'),
  });
  expect(cobstudio(workspace, 'run', '.').status).toBe(7);
});

test('a standalone build uses an indexed file and its settings without the product or the project', () => {
  const workspace = new TestWorkspace({
    'shop/cobol-project.json': projectFile('executable', { sources: ['shop.cob'] }),
    'shop/COBOL85.CBR': 'STOCK=stock.dat',
    'shop/shop.cob': `IDENTIFICATION DIVISION. PROGRAM-ID. SHOP.
      ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
      SELECT F ASSIGN TO STOCK ORGANIZATION INDEXED RECORD KEY R.
      DATA DIVISION. FILE SECTION. FD F. 01 R PIC X.
      PROCEDURE DIVISION. OPEN OUTPUT F WRITE R FROM "A" CLOSE F DISPLAY "written".`,
  });
  const built = cobstudio(workspace, 'build', 'shop', '--options', 'SRF(FREE)', '--standalone', '-o', 'out/shop.js');
  expect(built).toMatchObject({ status: 0, stderr: '' });
  const at = (name: string) => path.join(workspace.root, name);
  rmSync(at('shop'), { recursive: true });
  renameSync(at('out'), at('moved'));
  const product = JSON.stringify(path.resolve(script, '../../dist/runtime.js'));
  const text = readFileSync(at('moved/shop.js'), 'utf8');
  expect(text).toContain(product);
  writeFileSync(at('moved/shop.js'), text.replaceAll(product, JSON.stringify(at('gone/runtime.js'))));

  expect(node(workspace, 'moved/shop.js')).toEqual({ status: 0, stdout: 'written', stderr: '' });
  expect(existsSync(at('stock.dat'))).toBe(true);
  const loads = "for (const name of ['pg', 'pdfkit', '@electric-sql/pglite']) require(name)";
  expect(spawnSync(process.execPath, ['-e', loads], { cwd: at('moved/cobol-libraries') }).status).toBe(0);
  rmSync(at('moved/cobol-libraries'), { recursive: true });
  expect(node(workspace, 'moved/shop.js').stderr).toContain('--standalone');
});

import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inAreaA, program, projectFile, runtimePath, TestWorkspace } from '../testing/workspace';
import { buildFolderOf, buildsFolder } from './build-cache';
import { BuildService } from './build-service';

const rate = value => inAreaA(`01 RATE PIC 99 VALUE ${value}.`);
const application = { sources: ['main.cob', 'title.cob'], main: 'main.cob', references: ['../tax'] };
const solution = {
  'cobol-project.json': projectFile('solution', { projects: ['app', 'tax', 'rows'] }),
  'app/cobol-project.json': projectFile('executable', application),
  'app/main.cob': program('MAIN', 'CALL "TITLE" CALL "TAX".'),
  'app/title.cob': program('TITLE', 'DISPLAY "rate".'),
  'tax/cobol-project.json': projectFile('library', { sources: ['tax.cob'], references: ['../rows'] }),
  'tax/tax.cob': program('TAX', 'DISPLAY RATE.', 'COPY RATE.'),
  'rows/cobol-project.json': projectFile('resource'),
  'rows/deep/rate.cpy': rate(10),
};
const everything = ['tax/tax.cob', 'app/main.cob', 'app/title.cob'];

async function built(files = {}) {
  const workspace = new TestWorkspace({ ...solution, ...files });
  expect((await workspace.build()).problems).toEqual([]);
  return workspace;
}

test('builds a solution in dependency order, tells its progress, and writes nothing among the sources', async () => {
  const workspace = new TestWorkspace(solution);
  const before = readdirSync(workspace.root, { recursive: true });
  const events = [];
  await workspace.build('.', {}, { onEvent: event => events.push(event) });
  expect(events.map(event => event.name ?? (event.file ? `${event.done}/${event.total}` : event.kind))).toEqual(
    'rows tax 0/3 app 1/3 2/3 link work'.split(' '),
  );
  expect(await workspace.run()).toEqual(['rate', '10']);
  expect(readdirSync(workspace.root, { recursive: true })).toEqual(before);
});

test('once a day, a build removes what has not been built for a month', async () => {
  const names = ['built', 'recent', 'old'];
  const workspace = new TestWorkspace(
    Object.fromEntries(names.map(name => [`${name}/a.cob`, program('A', 'GOBACK.')])),
  );
  const age = (file, days) => utimesSync(file, 0, Date.now() / 1000 - days * 86_400);
  const kept = () => names.filter(name => existsSync(buildFolderOf(workspace.path(name))));
  for (const name of names) await workspace.build(name);
  names.forEach(name => age(buildFolderOf(workspace.path(name)), name === 'recent' ? 29 : 31));
  const foreign = path.join(buildsFolder(), 'notes.txt');
  writeFileSync(foreign, '');
  age(foreign, 100);

  await workspace.build('built');
  expect(kept()).toEqual(names);
  age(buildFolderOf(workspace.path('built')), 31);
  age(path.join(buildsFolder(), 'pruned'), 2);
  await workspace.build('built');
  expect([kept(), existsSync(foreign)]).toEqual([['built', 'recent'], true]);
});

describe('a later build', () => {
  test('does nothing when no content has changed, in this process or in another', async () => {
    const workspace = await built();
    workspace.write(solution);
    workspace.service = new BuildService(runtimePath);
    const kinds = new Set();
    const report = await workspace.build('.', {}, { onEvent: ({ kind }) => kinds.add(kind) });
    expect([report.compiled, report.reused.length, [...kinds]]).toEqual([[], 3, ['project']]);
  });

  test.each([
    ['a source', { 'app/title.cob': program('TITLE', 'DISPLAY "RATE".') }, ['app/title.cob'], ['RATE', '10']],
    ['a copybook', { 'rows/deep/rate.cpy': rate(20) }, ['tax/tax.cob'], ['rate', '20']],
    ['a copybook that hides another', { 'tax/RATE.cbl': rate(30) }, ['tax/tax.cob'], ['rate', '30']],
    [
      'options',
      { 'app/cobol-project.json': projectFile('executable', { ...application, options: ['TRUNC'] }) },
      ['app/main.cob', 'app/title.cob'],
      ['rate', '10'],
    ],
    [
      'the main program',
      { 'app/cobol-project.json': projectFile('executable', { ...application, main: 'title.cob' }) },
      [],
      ['rate'],
    ],
  ])('after a change to %s compiles only what that concerns', async (_what, change, compiled, lines) => {
    const workspace = await built();
    workspace.write(change);
    expect(await workspace.compiledBy()).toEqual(compiled);
    expect(await workspace.run()).toEqual(lines);
  });

  test('notices an edit that keeps the size and the date of a file that had long been quiet', async () => {
    const workspace = await built();
    const file = workspace.path('rows/deep/rate.cpy');
    utimesSync(file, 1, 1);
    const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
    onTestFinished(() => later.mockRestore());
    expect(await workspace.compiledBy()).toEqual([]);
    const { ctimeMs } = statSync(file);
    do {
      writeFileSync(file, rate(11));
      utimesSync(file, 1, 1);
    } while (statSync(file).ctimeMs === ctimeMs);
    expect(await workspace.compiledBy()).toEqual(['tax/tax.cob']);
  });

  test("compiles the user of a function again when that function's copybook changes", async () => {
    const user =
      'IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.\nENVIRONMENT DIVISION. CONFIGURATION SECTION.\nREPOSITORY. FUNCTION WORD.\nPROCEDURE DIVISION. DISPLAY FUNCTION WORD.';
    const word =
      'IDENTIFICATION DIVISION. FUNCTION-ID. WORD.\nDATA DIVISION. LINKAGE SECTION. COPY RESULT.\nPROCEDURE DIVISION RETURNING R. MOVE "abcd" TO R.\nEND FUNCTION WORD.';
    const workspace = await built({
      'app/main.cob': inAreaA(user),
      'tax/tax.cob': inAreaA(word),
      'rows/result.cpy': inAreaA('01 R PIC XX.'),
    });
    expect(await workspace.compiledBy()).toEqual([]);
    workspace.write({ 'rows/result.cpy': inAreaA('01 R PIC XXX.') });
    expect(await workspace.compiledBy()).toEqual(['tax/tax.cob', 'app/main.cob']);
    expect(await workspace.run()).toEqual(['abc']);
  });

  test('mends a damaged cache and a deleted executable', async () => {
    const workspace = await built();
    rmSync((await workspace.build()).startup.file);
    expect(await workspace.run()).toEqual(['rate', '10']);
    const cache = process.env.COBSTUDIO_CACHE;
    for (const name of readdirSync(cache, { recursive: true })) {
      if (name.endsWith('.json')) writeFileSync(path.join(cache, name), '{"version":');
    }
    workspace.service = new BuildService(runtimePath);
    expect(await workspace.compiledBy()).toEqual(everything);
  });
});

test('rebuild reuses nothing, clean removes all, and compile takes one file and links nothing', async () => {
  const workspace = await built({
    'app/cobol-project.json': projectFile('executable', { ...application, outputFolder: '../out' }),
  });
  expect(await workspace.compiledBy('.', { action: 'rebuild' })).toEqual(everything);
  expect(existsSync(workspace.path('out/app.js'))).toBe(true);
  await workspace.service.clean([workspace.root]);
  expect(await workspace.compiledBy('app/main.cob', { action: 'compile' })).toEqual(['app/main.cob']);
  expect(existsSync(workspace.path('out/app.js'))).toBe(false);
  expect(await workspace.compiledBy()).toEqual(['tax/tax.cob', 'app/title.cob']);
});

test('a cancelled build links nothing, and the next one goes on from where it stopped', async () => {
  const workspace = new TestWorkspace(solution);
  const control = new AbortController();
  const onEvent = event => event.name === 'app' && control.abort();
  const [cancelled, next] = await Promise.all([
    workspace.build('.', {}, { signal: control.signal, onEvent }),
    workspace.compiledBy(),
  ]);
  expect(cancelled).toMatchObject({ status: 'cancelled', executables: [] });
  expect(next).toEqual(['app/main.cob', 'app/title.cob']);
});

test.each([
  ['tax/cobol-project.json', '{ "version": 1,\n"kind" }', 'tax/cobol-project.json:2 error invalid-project'],
  [
    'tax/cobol-project.json',
    projectFile('library', { sources: ['gone.cob'] }),
    'tax/cobol-project.json:3 error missing-file',
  ],
  [
    'rows/cobol-project.json',
    projectFile('resource', { references: ['../tax'] }),
    'rows/cobol-project.json:3 error project-cycle',
  ],
  ['tax/tax.cob', program('TAX', 'EXIT.', 'COPY GONE.'), 'tax/tax.cob:5 error missing-copybook'],
  ['tax/tax.cob', program('TITLE', 'EXIT.'), 'tax/tax.cob:2 error duplicate-program'],
])('a fault in %s keeps the last good executable, and other projects are built (%#)', async (file, text, problem) => {
  const workspace = await built();
  const { file: executable } = (await workspace.build()).startup;
  const before = readFileSync(executable, 'utf8');
  workspace.write({
    [file]: text,
    'cobol-project.json': projectFile('solution', { projects: ['app', 'tax', 'rows', 'other'] }),
    'other/cobol-project.json': projectFile('executable', { sources: ['a.cob'] }),
    'other/a.cob': program('A', 'STOP RUN.'),
  });
  for (const attempt of [await workspace.build(), await workspace.build()]) {
    expect(workspace.brief(attempt.problems)).toContain(problem);
    expect(attempt).toMatchObject({ status: 'failed', executables: [{ name: 'other' }] });
  }
  expect(readFileSync(executable, 'utf8')).toBe(before);
});

test('a source in a project has its settings and its libraries, and the command line wins over them', async () => {
  const workspace = await built({
    'app/cobol-project.json': projectFile('executable', {
      ...application,
      options: ['APOST'],
      copybookLibraries: { old: '../v1' },
    }),
    'app/trial.cob': program('TRIAL', 'DISPLAY QUOTE RATE CALL "TAX".', 'COPY RATE OF OLD.'),
    'v1/rate.cpy': rate(5),
  });
  expect(await workspace.run('app/trial.cob')).toEqual(["'05", '10']);
  expect(await workspace.run('app/trial.cob', { optionText: 'QUOTE' })).toEqual(['"05', '10']);
});

test("the executable's mode decides that of its libraries", async () => {
  const table = program(
    'TAX',
    'MOVE 3 TO N MOVE "x" TO CELL (N) DISPLAY "unchecked".',
    '01 N PIC 9. 01 T. 05 CELL PIC X OCCURS 2. 05 PIC X.',
  );
  const workspace = await built({ 'tax/tax.cob': table });
  expect((await workspace.run())[1]).toMatch(/^tax.cob:7: run-time error/);
  workspace.write({ 'app/cobol-project.json': projectFile('executable', { ...application, mode: 'release' }) });
  expect(await workspace.run()).toEqual(['rate', 'unchecked']);
});

test('a project without "main" runs the program that no other calls, or lists the candidates', async () => {
  const workspace = await built({
    'app/cobol-project.json': projectFile('executable', { ...application, main: undefined }).replace(
      / *"main".*\n/,
      '',
    ),
  });
  expect((await workspace.build()).startup.mainProgram).toBe('MAIN');
  workspace.write({ 'app/main.cob': program('MAIN', 'STOP RUN.') });
  expect((await workspace.build()).problems).toMatchObject([
    { message: expect.stringContaining('MAIN (main.cob), TITLE (title.cob)') },
  ]);
});

test('lists the copybooks and callees of each source, found or not', async () => {
  const workspace = new TestWorkspace({
    ...solution,
    'app/main.cob': program('MAIN', 'CALL "tax" CALL "GONE".', 'COPY RATE. COPY LOST.'),
  });
  expect(await workspace.service.dependencies(workspace.path('app'))).toEqual([
    {
      file: workspace.path('app/main.cob'),
      defines: ['MAIN'],
      copybooks: [{ name: 'RATE', file: workspace.path('rows/deep/rate.cpy') }, { name: 'LOST' }],
      callees: [{ name: 'TAX', file: workspace.path('tax/tax.cob') }, { name: 'GONE' }],
      classes: [],
      methods: [],
    },
    { file: workspace.path('app/title.cob'), defines: ['TITLE'], copybooks: [], callees: [], classes: [], methods: [] },
  ]);
});

test("lists a class's parents and methods, and compiles its users again when it changes", async () => {
  const repository = (name: string) => `ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. CLASS ${name}.`;
  const parent = (method: string) => `CLASS-ID. PARENT INHERITS FJBASE. ${repository('FJBASE')}
    OBJECT. PROCEDURE DIVISION. METHOD-ID. ${method}. END METHOD. END OBJECT. END CLASS PARENT.`;
  const workspace = new TestWorkspace({
    'main.cob': `PROGRAM-ID. MAIN. ${repository('CHILD')} PROCEDURE DIVISION. INVOKE CHILD :: "NEW" "GREET".`,
    'parent.cob': parent('GREET'),
    'child.cob': `CLASS-ID. CHILD INHERITS PARENT. ${repository('PARENT')}
      OBJECT. PROCEDURE DIVISION. METHOD-ID. OWN. END METHOD. END OBJECT. END CLASS CHILD.`,
  });
  expect(await workspace.service.dependencies(workspace.path('child.cob'))).toMatchObject([
    {
      callees: [],
      classes: [{ name: 'PARENT', file: workspace.path('parent.cob'), isParent: true }],
      methods: [{ name: 'CHILD::OWN', line: 2 }],
    },
  ]);
  expect((await workspace.build('.')).problems).toEqual([]);
  workspace.write({ 'parent.cob': parent('WAVE') });
  expect((await workspace.build('.')).problems).toMatchObject([{ code: 'undefined-method' }]);
});

test('a folder of projects builds them all, and says that a stray source is left out', async () => {
  const workspace = new TestWorkspace({ ...solution, 'stray.cob': program('STRAY', 'STOP RUN.') });
  rmSync(workspace.path('cobol-project.json'));
  const { problems, startup } = await workspace.build();
  expect([workspace.brief(problems), startup.name]).toEqual([['stray.cob:1 warning outside-projects'], 'app']);
});

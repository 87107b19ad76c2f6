import { describe, expect, test } from 'vitest';
import { projectFile, TestWorkspace } from '../testing/workspace';
import { discoverProjects, projectOf } from './catalog';
import { checkCompileOption, compileOptionHelp } from './compile-options';

function problemsOf(text) {
  const workspace = new TestWorkspace({ 'cobol-project.json': text, 'a.cob': '' });
  return projectOf(workspace.root).problems.map(({ line, message }) => `${line}: ${message}`);
}

describe('a broken project file', () => {
  test.each([
    ['', '1: A value is expected here.'],
    ['[]', '1: A project must be an object in { }.'],
    ['{ "version": 1\n"kind": "library" }', '2: A comma is missing before this.'],
    ['{ "version": 1,\n"name": "src\\a.cob" }', '2: A backslash in text must be doubled. In a path, write / instead.'],
    ['{ "kind": "library" }', '1: A project needs "version".'],
    ['{ "version": 1, "kind": "library",\n"kind": "resource" }', '2: "kind" is given twice.'],
    [projectFile('library', { source: [] }), '3: There is no setting "source". Did you mean "sources"?'],
    [projectFile('library', { constructor: 1 }), '3: There is no setting "constructor".'],
    [projectFile('library', { sources: 'a.cob' }), '3: "sources" must be a list in [ ].'],
    [projectFile('library', { mode: 'fast' }), '3: "mode" must be "debug" or "release".'],
    [projectFile('library', { target: '../x' }), '3: "target" must be a name that a file can have.'],
    [
      projectFile('library', { outputFolder: 'C:\\x' }),
      `3: "outputFolder" must be a path relative to the project's folder.`,
    ],
    [projectFile('library', { precompiler: { command: 'x', arguments: [] } }), '3: "precompiler" needs "extension".'],
    [projectFile('resource', { sources: ['a.cob'] }), '3: A project of the kind "resource" cannot have "sources".'],
    [projectFile('executable', { main: 'a.cob' }), '3: a.cob is the main one, but is not among the sources.'],
    [projectFile('library', { sources: ['a.cob', 'A.COB'] }), '3: A.COB is listed twice.'],
    [projectFile('library', { references: ['../none'] }), '3: There is no project at ../none.'],
  ])('%j gives %s', (text, expected) => expect(problemsOf(text)).toEqual([expected]));

  test('of a later version is refused, and nothing else is said of it', () =>
    expect(problemsOf('{\n"version": 2, "kind": "service", "novelty": 1 }')).toEqual([
      '2: This project is of version 2, and this COBOL Studio reads only version 1. Upgrade COBOL Studio.',
    ]));

  test('keeps its good entries, each at its own line', () =>
    expect(
      problemsOf('{ "version": 1, "kind": "library", "sources": [\n"/a.cob",\n"a.cob",\n"b.cob", // late\n] }'),
    ).toEqual([
      `2: Each entry of "sources" must be a path relative to the project's folder.`,
      '4: There is no file b.cob.',
    ]));
});

test('reads a project file in UTF-16, with paths in any letter case and either slash', () => {
  const text = projectFile('executable', { sources: ['SRC\\給与.COB'], main: './src/給与.cob' });
  const workspace = new TestWorkspace({
    'cobol-project.json': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'src/給与.cob': '',
  });
  expect(projectOf(workspace.root)).toMatchObject({ problems: [], main: workspace.path('src/給与.cob') });
});

test('finds the projects under a folder, and the nearest one around a file', () => {
  const workspace = new TestWorkspace({
    'all/cobol-project.json': projectFile('solution', { projects: ['app'] }),
    'all/app/cobol-project.json': projectFile('executable'),
    'broken/cobol-project.json': '{',
    'node_modules/x/cobol-project.json': projectFile('library'),
    'java/.project': '<projectDescription><natures><nature>java</nature></natures></projectDescription>',
  });
  expect(discoverProjects(workspace.root).map(({ name }) => name)).toEqual(['all', 'broken', 'app']);
  expect(projectOf(workspace.path('all/app/src/new.cob'))).toMatchObject({
    name: 'app',
    solution: workspace.path('all'),
  });
  expect(projectOf(workspace.path('java/a.cob'))).toBeUndefined();
});

test("a project adds to its solution's settings, unless it declines them", () => {
  const shared = { dialect: 'ibm', mode: 'release', options: ['TRUNC'], copybookFolders: ['../common'] };
  const workspace = new TestWorkspace({
    'all/cobol-project.json': projectFile('solution', { projects: ['../a', '../b'], ...shared }),
    'a/cobol-project.json': projectFile('library', { mode: 'debug', options: ['APOST'], copybookFolders: ['.'] }),
    'b/cobol-project.json': projectFile('library', { useSolutionSettings: false }),
    'common/x.cpy': '',
  });
  expect(projectOf(workspace.path('a')).effective).toMatchObject({
    dialect: 'ibm',
    mode: 'debug',
    options: ['TRUNC', 'APOST'],
    copybookFolders: [workspace.path('a'), workspace.path('common')],
  });
  expect(projectOf(workspace.path('b')).effective).toMatchObject({ dialect: 'netcobol', mode: 'debug', options: [] });
});

test('a solution warns of a project that its settings cannot reach', () => {
  const workspace = new TestWorkspace({
    'x/all/cobol-project.json': projectFile('solution', { projects: ['../../y/a'] }),
    'y/a/cobol-project.json': projectFile('library'),
  });
  const { problems } = projectOf(workspace.path('x/all'));
  expect(workspace.brief(problems)).toEqual(['x/all/cobol-project.json:3 warning outside-solution']);
});

test('a cycle is an error at the reference in each of its projects, and in no other', () => {
  const workspace = new TestWorkspace({
    'a/cobol-project.json': projectFile('library', { references: ['../b'] }),
    'b/cobol-project.json': projectFile('library', { references: ['../a'] }),
    'c/cobol-project.json': projectFile('library', { references: ['../a'] }),
  });
  expect(discoverProjects(workspace.root).map(({ problems }) => problems)).toMatchObject([
    [{ line: 3, code: 'project-cycle', message: 'These projects need each other: a → b → a.' }],
    [{ line: 3, code: 'project-cycle', message: 'These projects need each other: b → a → b.' }],
    [],
  ]);
});

test('the compiler takes every option that the form offers', () =>
  expect(compileOptionHelp.flatMap(({ choices }) => choices).filter(checkCompileOption)).toEqual([]));

test.each([
  ['REPIN(../classes)', undefined],
  ['SRF(FIX),THREAD(MULTI)', 'warning'],
  ['MISSPELT', 'error'],
  ['TAB(3)', 'error'],
  ['SRF(FIX', 'error'],
  ['SRF(FIX))', 'error'],
])('the option %s is a problem of the severity %s', (option, severity) =>
  expect(checkCompileOption(option)?.severity).toBe(severity),
);

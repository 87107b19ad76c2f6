import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { projectOf } from '../projects/catalog';
import { TestWorkspace } from '../testing/workspace';
import { applyPlan, planNew } from './plan';

const create = (workspace, request) => applyPlan(planNew({ ...request, folder: workspace.path(request.folder) }));
const comment = `月次の給与を計算する。${'long '.repeat(30)}\nSecond line`;

test.each([
  ['executable', 'payroll', {}],
  ['executable', '給与 計算', { format: 'FIX', comment, settings: { encoding: 'shift_jis' } }],
  ['executable', 'display', { format: 'FREE', comment, settings: { dialect: 'gnucobol', mode: 'release' } }],
  ['executable', '2026', { format: 'FIX', programId: 'A'.repeat(30), comment, settings: { columns: 'bytes' } }],
  ['executable', 'greeting', { comment, settings: { toolchain: 'gnucobol' } }],
  ['solution', 'billing', {}],
  ['solution', 'make-greeting', { format: 'FIX', settings: { dialect: 'ibm' } }],
])('a new %s named %s builds cleanly and runs (%#)', async (kind, name, choices) => {
  const workspace = new TestWorkspace();
  create(workspace, { kind, name, ...choices });
  expect((await workspace.build(name)).problems).toEqual([]);
  expect(await workspace.run(name)).toEqual(['Hello, COBOL!']);
});

test('projects that are made in a solution join it, and sources join their project', async () => {
  const workspace = new TestWorkspace();
  create(workspace, { kind: 'solution', name: 'all', generateCode: false });
  create(workspace, { kind: 'library', name: 'tax', folder: 'all' });
  create(workspace, { kind: 'resource', name: 'row', folder: 'all' });
  const projects = [workspace.path('all/tax'), workspace.path('all/row')];
  create(workspace, { kind: 'executable', name: 'app', folder: 'all', format: 'FREE', generateCode: false, projects });
  create(workspace, { kind: 'source', name: 'start', folder: 'all/app/src' });
  create(workspace, { kind: 'source', name: 'report.cbl', folder: 'all/app' });
  create(workspace, { kind: 'copybook', name: 'card', folder: 'all/app' });
  expect(projectOf(workspace.path('all')).settings.projects).toEqual(['tax', 'row', 'app']);
  expect(projectOf(workspace.path('all/app')).settings).toMatchObject({
    sources: ['src/start.cob', 'report.cbl'],
    main: 'src/start.cob',
  });
  const start = workspace.read('all/app/src/start.cob');
  const changed = start.replace(
    'PROCEDURE DIVISION.',
    'COPY ROW. COPY CARD. PROCEDURE DIVISION. CALL "TAX" CALL "REPORT-PGM"',
  );
  workspace.write({ 'all/app/src/start.cob': changed });
  expect(await workspace.run('all')).toEqual(['TAX was called.', 'REPORT-PGM was called.', 'Hello, COBOL!']);
});

test.each([
  [{ name: '' }, 'name', 'Enter a name.'],
  [{ name: '../out' }, 'name', 'cannot hold'],
  [{ name: 'NUL' }, 'name', 'device'],
  [{ name: 'taken' }, 'name', 'TAKEN.COB already exists'],
  [{ name: 'plain' }, 'name', 'is a file'],
  [{ programId: 'MOVE' }, 'programId', 'reserved'],
  [{ programId: 'A B' }, 'programId', 'letters, digits and hyphens'],
  [{ settings: { options: ['MISSPELT'] } }, 'settings', 'MISSPELT'],
  [{ projects: ['none'] }, 'projects', 'no project'],
  [{ comment: '給与', settings: { encoding: 'windows-1252' } }, undefined, 'windows-1252 lacks'],
])('%j is refused, and nothing is written', (choices, field, message) => {
  const workspace = new TestWorkspace({ 'taken/TAKEN.COB': 'mine', plain: '' });
  const plan = planNew({ kind: 'executable', name: 'app', folder: workspace.root, ...choices });
  expect(plan.messages).toMatchObject([{ severity: 'error', field, message: expect.stringContaining(message) }]);
  expect(() => applyPlan(plan)).toThrow(message);
  expect(readdirSync(workspace.root, { recursive: true })).toHaveLength(3);
});

test('a file that appears after the plan was made is kept, and the rest is undone', () => {
  const workspace = new TestWorkspace();
  const plan = planNew({ kind: 'solution', name: 'all', folder: workspace.root });
  workspace.write({ 'all/cobol-project.json': 'mine' });
  expect(() => applyPlan(plan)).toThrow('already exists');
  expect(readdirSync(workspace.path('all'))).toEqual(['cobol-project.json']);
  expect(workspace.read('all/cobol-project.json')).toBe('mine');
});

test('a source in a NetCOBOL Studio project is created, with a warning that it is not listed', () => {
  const workspace = new TestWorkspace({ '.CobolOptions': '' });
  expect(planNew({ kind: 'source', name: 'a', folder: workspace.root })).toMatchObject({
    files: [{ path: workspace.path('a.cob') }],
    edits: [],
    messages: [{ severity: 'warning', message: expect.stringContaining('Convert it first') }],
  });
});

test.each([
  [{ module: '給与' }, 'module', '"給与" is no IDL name'],
  [{ constants: [{ name: 'LIMIT', type: 'long', value: ' ' }] }, 'constants', 'LIMIT needs a value.'],
  [{ types: [{ name: 'a; typedef long b', type: 'long' }] }, 'types', 'is no IDL name'],
  [{ structures: [{ name: 'Row', members: [] }] }, 'structures', 'Row needs a member.'],
  [
    { methods: [{ name: 'pay', parameters: [{ name: '', type: 'long', direction: 'in' }] }] },
    'methods',
    'Parameter 1 of pay needs a name.',
  ],
])('an unfinished interface is refused at its field (%#)', (definition, field, text) => {
  const { messages } = planNew({ kind: 'idl', folder: new TestWorkspace().root, name: 'desk', ...definition });
  expect(messages).toMatchObject([{ severity: 'error', field, message: expect.stringContaining(text) }]);
});

test('stubs that are all there already are refused', () => {
  const workspace = new TestWorkspace({ 'a.idl': 'interface Till { void shut(); };' });
  const request = { kind: 'corba-stubs', folder: '.', idlFile: workspace.path('a.idl') };
  create(workspace, request);
  expect(() => create(workspace, request)).toThrow('has these stubs already');
});

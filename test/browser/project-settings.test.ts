// The forms for a project's properties and for COBOL85.CBR, and the runs that they lead to.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { formDialog, tool } from './form-dialog';
import { useWorkbench } from './workbench';

const inWorkspace = (file: string) => path.join(studio.ide.folder, file);
const textOf = (file: string) => readFileSync(inWorkspace(file), 'utf8');
const windows = (...lines: string[]) => lines.map(line => `${line}\r\n`).join('');
const runtimeText = windows('; 給与の設定', 'BRANCH = Osaka', '', '[SHOW]', '; Kept.', 'UNUSED=1');

const show = windows(
  'IDENTIFICATION DIVISION. PROGRAM-ID. SHOW. DATA DIVISION. WORKING-STORAGE SECTION.',
  'COPY FIELDS.',
  'PROCEDURE DIVISION.',
  'ACCEPT MONTH-NAME FROM ARGUMENT-VALUE',
  'DISPLAY "LEDGER" UPON ENVIRONMENT-NAME ACCEPT LEDGER FROM ENVIRONMENT-VALUE',
  'DISPLAY "BRANCH" UPON ENVIRONMENT-NAME ACCEPT BRANCH FROM ENVIRONMENT-VALUE',
  'DISPLAY QUOTE MONTH-NAME LEDGER BRANCH',
  'STOP RUN.',
);

const files = {
  'show/cobol-project.json': '{\n  // Mine.\n  "version": 1,\n  "kind": "executable",\n  "sources": ["show.cob"]\n}\n',
  'show/show.cob': show,
  'show/COBOL85.CBR': iconv.encode(runtimeText, 'shift_jis'),
  'records/cobol-project.json': '{ "version": 1, "kind": "resource" }',
  'records/fields.cpy': '01 MONTH-NAME PIC X(12).\n01 LEDGER PIC X(12).\n01 BRANCH PIC X(12).\n',
  'all/cobol-project.json': '{ "version": 1, "kind": "solution" }',
  'broken/cobol-project.json': '{\n  "version": 1,\n  "kind": "executable",\n  "mode": "fast"\n}',
  'old/old.cob': '       IDENTIFICATION DIVISION.\n       PROGRAM-ID. OLD.\n',
  'old/.CobolOptions': windows(
    '[TargetOptions]',
    'TargetName=LEGACY',
    'TargetType=EXE',
    '[DependencyViewSourceFiles]',
    'CobolSourceFile1=old.cob',
    '[CobolCompilerOptions]',
    'LIB=LIB(C:\\COPYLIB)',
  ),
};

const studio = useWorkbench({ colorScheme: 'light', files });
const dialog = formDialog(studio);

async function openProperties(folder: string) {
  await studio.chooseFromContextMenu(await studio.findInExplorer(folder), 'Project Properties...');
  await dialog.expectPage('General');
}

async function addRunConfiguration(name: string, month: string) {
  await dialog.button('Add Configuration').click();
  await dialog.field('Name').fill(name);
  await dialog.button('Add Argument').click();
  await dialog.field('Arguments 1').fill(month);
  await dialog.button('Add Variable').click();
  await dialog.field('Variable 1').fill('LEDGER');
  await dialog.field('Value 1').fill(`${name}.dat`);
}

async function start(action: string, configuration: string) {
  await tool(studio, action).click();
  await studio.page.locator('.quick-input-list').getByText(configuration, { exact: true }).click();
  await expect.poll(() => studio.terminalTitles()).toContain(`${action} show`);
}

test('mistakes are marked, and nothing is saved while there is one', async () => {
  await studio.answerTrustPrompt(true);
  await openProperties('show');
  await dialog.goTo('Compile options');
  await dialog.expectText('Whether the figurative constant QUOTE');
  await dialog.button('Add Option').click();
  await studio.page.keyboard.type('NONSENSE');
  await dialog.goTo('General');
  await dialog.button('Save').click();
  await dialog.expectPage('Compile options');
  await dialog.expectText('Nothing was saved.');
  await studio.screenshot('properties-mistake');
  await dialog.button('Remove').click();

  await dialog.goTo('General');
  await dialog.field('Target name').fill('a:b');
  await dialog.button('Save').click();
  await dialog.expectText('must be a name that a file can have');
  await dialog.closeWith('Cancel');
  expect(textOf('show/cobol-project.json')).toBe(files['show/cobol-project.json']);
});

test('every page is saved, and the comment stays', async () => {
  await openProperties('show');
  await dialog.field('Target name').fill('SHOW2');
  await dialog.goTo('Build');
  await dialog.field('Build mode').selectOption('release');
  await dialog.field('Dialect').selectOption('gnucobol');
  await dialog.goTo('Compile options');
  await dialog.field('SRF').selectOption('SRF(FREE)');
  await dialog.field('QUOTE').selectOption('APOST');
  await dialog.button('Add Debug Option').click();
  await dialog.field('Options for debug builds 1').fill('CHECK(ALL)');
  await dialog.goTo('Copybooks');
  await dialog.button('Add Library').click();
  await dialog.field('Library name 1').fill('SHARED');
  await dialog.field('Library folder 1').fill('../records');
  await dialog.goTo('References');
  await dialog.root().getByRole('checkbox', { name: 'records' }).check();
  await dialog.goTo('Precompiler');
  await dialog.root().getByRole('checkbox').check();
  await dialog.field('Command').fill('ocesql');
  await dialog.goTo('Run configurations');
  await addRunConfiguration('march', 'March 2026');
  await addRunConfiguration('april', 'April 2026');
  await dialog.field('Working folder').fill('../records');
  await dialog.screenshotPages('properties');
  await dialog.closeWith('Save');

  const [before, after] = textOf('show/cobol-project.json').split('// Mine.');
  expect(JSON.parse(before + after)).toEqual({
    ...{ version: 1, kind: 'executable', sources: ['show.cob'], target: 'SHOW2', mode: 'release', dialect: 'gnucobol' },
    options: ['SRF(FREE)', 'APOST'],
    debugOptions: ['CHECK(ALL)'],
    copybookLibraries: { SHARED: '../records' },
    references: ['../records'],
    precompiler: { command: 'ocesql', arguments: ['%INFILE%', '%OUTFILE%'], extension: 'pco' },
    runConfigurations: [
      { name: 'march', arguments: ['March 2026'], environment: { LEDGER: 'march.dat' } },
      { name: 'april', arguments: ['April 2026'], workingFolder: '../records', environment: { LEDGER: 'april.dat' } },
    ],
  });
});

test('Run and Debug ask which configuration, and use it', async () => {
  await studio.openFile('show/show.cob');
  await start('Run', 'april');
  await studio.expectInTerminal("'April 2026 april.dat Osaka Ended normally.");
  await start('Debug', 'april');
  await studio.expectInTerminal("'April 2026 april.dat Osaka Ended normally.");
  await studio.waitUntilNotDebugging();
});

const form = () => studio.page.locator('.cobol-runtime-editor');
const formField = (label: string) => form().getByLabel(label, { exact: true });
const dirtyTabs = () => studio.page.locator('#theia-main-content-panel .lm-TabBar-tab.theia-mod-dirty').count();
const runtimeBytes = () => readFileSync(inWorkspace('show/COBOL85.CBR'));

test('the form for COBOL85.CBR refuses what would lose something', async () => {
  await (await studio.findInExplorer('show/COBOL85.CBR')).dblclick();
  await formField('Value of BRANCH').fill('😀');
  await form().getByText('has no 😀').waitFor();
  const common = form().getByRole('region', { name: 'Every program' });
  await common.getByLabel('New variable').fill('branch');
  await studio.page.keyboard.press('Enter');
  await form().getByText('branch is already there.').waitFor();
  await studio.screenshot('runtime-form-mistake');
  expect(await dirtyTabs()).toBe(0);
});

test('it saves in the same encoding, with the same comments and line ends', async () => {
  await formField('Value of BRANCH').fill('');
  await studio.page.keyboard.type('New Kyoto');
  const common = form().getByRole('region', { name: 'Every program' });
  await common.getByLabel('New variable').fill('TITLE');
  await common.getByLabel('Its value').fill('給与');
  await studio.page.keyboard.press('Enter');
  await formField('Value of TITLE').waitFor();
  await formField('PROGRAM-ID of a main program').fill('OTHER');
  await studio.page.keyboard.press('Enter');
  await form().getByRole('region', { name: '[OTHER]' }).waitFor();
  await formField('Name of UNUSED').fill('SPARE');
  await expect.poll(dirtyTabs).toBe(1);
  await studio.screenshot('runtime-form');
  expect(runtimeBytes()).toEqual(files['show/COBOL85.CBR']);

  await studio.page.keyboard.press('ControlOrMeta+S');
  await expect.poll(dirtyTabs).toBe(0);
  expect(iconv.decode(runtimeBytes(), 'shift_jis')).toBe(
    windows('; 給与の設定', 'BRANCH = New Kyoto', 'TITLE=給与', '', '[SHOW]', '; Kept.', 'SPARE=1', '[OTHER]'),
  );
});

test('Run saves the form first', async () => {
  await formField('Value of BRANCH').fill('Nara');
  await expect.poll(dirtyTabs).toBe(1);
  await start('Run', 'march');
  await studio.expectInTerminal("'March 2026 march.dat Nara Ended normally.");
});

test('closing it asks about an unsaved change', async () => {
  await formField('Value of BRANCH').fill('Kobe');
  await expect.poll(dirtyTabs).toBe(1);
  await studio.page.locator('.lm-TabBar-tab.theia-mod-dirty .lm-TabBar-tabCloseIcon').click();
  await studio.page.getByRole('button', { name: "Don't Save" }).click();
  await form().waitFor({ state: 'detached' });
  await (await studio.findInExplorer('show/COBOL85.CBR')).dblclick();
  expect(await formField('Value of BRANCH').inputValue()).toBe('Nara');
});

test('its text shows an unsaved change of the form', async () => {
  await form().getByRole('button', { name: 'Remove TITLE' }).click();
  await expect.poll(dirtyTabs).toBe(1);
  await form().getByRole('button', { name: 'Open as Text' }).click();
  await studio.editor.locator('.view-line', { hasText: 'SPARE=1' }).waitFor();
  expect(await studio.editor.locator('.view-lines').innerText()).not.toContain('TITLE');
  await tool(studio, 'Save').click();
  await expect.poll(dirtyTabs).toBe(0);
});

test('a solution takes in projects, and hands its settings down', async () => {
  await openProperties('all');
  await dialog.goTo('Projects');
  await dialog.root().getByRole('checkbox', { name: 'records' }).check();
  await studio.screenshot('properties-solution');
  await dialog.goTo('Build');
  await dialog.field('Dialect').selectOption('ibm');
  await dialog.closeWith('Save');

  await openProperties('records');
  await dialog.goTo('Build');
  expect(await dialog.field('Dialect').locator(':checked').textContent()).toBe('From the solution: IBM');
  await studio.screenshot('properties-inherited');
  await dialog.closeWith('Cancel');
});

test('a broken project file leads to its line', async () => {
  await openProperties('broken');
  await studio.screenshot('properties-broken');
  await dialog.closeWith('Open as Text');
  await expect.poll(() => studio.currentFile()).toBe('cobol-project.json');
  await expect.poll(() => studio.cursorLine()).toBe(4);
  // The Explorer reveals the file, which moves the rows below it.
  await studio.page.locator('#files .theia-mod-selected', { hasText: 'cobol-project.json' }).waitFor();
});

test('as text, the project file is explained, checked and completed', async () => {
  // The warning shows that the JSON server has started. A hover before that would get no answer.
  await studio.editor.locator('.squiggly-warning').waitFor();
  await studio.word('"kind"', '"kind"').hover();
  await studio.page.locator('.monaco-hover', { hasText: /An\sexecutable\sis\srun/ }).waitFor();
  await studio.page.mouse.move(0, 0);
  await studio.word('"mode"', '"fast"').dblclick();
  await studio.page.keyboard.press('Delete');
  await studio.page.keyboard.press('Control+Space');
  await studio.page.locator('.suggest-widget .monaco-list-row', { hasText: 'release' }).click();
  await studio.page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => textOf('broken/cobol-project.json')).toContain('"mode": "release"');
});

test('the menus grey out what could do nothing', async () => {
  const isOffered = async (menu: string, label: string) => {
    await studio.chooseFromMenuBar(menu);
    const entry = studio.page.locator('.lm-Menu-item', { has: studio.page.getByText(label, { exact: true }) });
    const classes = await entry.getAttribute('class');
    await studio.chooseFromMenuBar(menu);
    return !classes.includes('lm-mod-disabled');
  };
  await expect.poll(() => isOffered('File', 'Save')).toBe(false);
  expect(await isOffered('Edit', 'Find')).toBe(true);
  expect(await isOffered('Go', 'Next Problem')).toBe(true);
  expect(await isOffered('Go', 'Next Change')).toBe(false);
});

test('Settings shows that no schema is downloaded', async () => {
  await studio.chooseFromMenuBar('File', 'Preferences', 'Settings');
  const settings = studio.page.locator('.theia-settings-container');
  await settings.locator('.settings-search-input').fill('json.schemaDownload.enable');
  await settings.getByText('1 Setting Found').waitFor();
  expect(await settings.locator('input[type=checkbox]:visible').isChecked()).toBe(false);
  await studio.chooseFromMenuBar('File', 'Close Editor');
});

test('a NetCOBOL Studio project is read-only until it is converted', async () => {
  await openProperties('old');
  expect(await dialog.field('Target name').inputValue()).toBe('LEGACY');
  expect(await dialog.field('Target name').isDisabled()).toBe(true);
  await dialog.screenshotPages('properties-imported');

  await dialog.button('Convert...').click();
  await dialog.expectText('COPYLIB is not carried');
  await dialog.screenshotPages('convert');
  expect(existsSync(inWorkspace('old/cobol-project.json'))).toBe(false);
  await dialog.button('Convert').click();
  await expect.poll(() => dialog.field('Target name').isEnabled()).toBe(true);
  await dialog.closeWith('Cancel');
  expect(JSON.parse(textOf('old/cobol-project.json'))).toMatchObject({ target: 'LEGACY', sources: ['old.cob'] });
  expect(textOf('old/.CobolOptions')).toBe(files['old/.CobolOptions']);
});

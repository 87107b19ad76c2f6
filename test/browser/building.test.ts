// A solution in the IDE: its views, its builds and their problems, and the perspectives.
import { existsSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { driveViews, inAreaA, program, projectFile } from './view-driver';
import { useWorkbench } from './workbench';

const studio = useWorkbench({ colorScheme: 'dark' });
const { expand, expectRows, open, pathOf, press, read, row, show, write } = driveViews(studio);
const [dependency, structure, buildConsole] = ['cobol-dependency', 'cobol-structure', 'cobol-build'];

const teller = { sources: ['teller.cob', 'banner.cob'], references: ['../fees', '../records'], outputFolder: 'out' };
const settingsOf = folder => JSON.parse(read(`${folder}/cobol-project.json`));
const containing = text => expect.stringContaining(text);

/** It leaves a trace, refuses a source that says REFUSE, and never ends on one that says HANG. */
const precompiler = `
const fs = require('node:fs');
const [input, output] = process.argv.slice(2);
const text = fs.readFileSync(input, 'utf8');
fs.writeFileSync('ran', '');
if (text.includes('REFUSE')) { console.error(input + ':6: refused'); process.exit(1); }
if (text.includes('HANG')) setInterval(() => {}, 1000);
fs.writeFileSync(output, text);
`;

async function expectBuild(outcome: string, compiled: string[]) {
  const summary = async () => {
    const lines = await studio.rowTexts(buildConsole);
    const names = lines.flatMap(line => /^Compiling .*\/(.+)$/.exec(line)?.[1] ?? []);
    return { outcome: lines.at(-1), compiled: names.sort() };
  };
  await expect.poll(summary).toEqual({ outcome: containing(outcome), compiled });
}

async function typeAtLine(line: number, text: string) {
  await studio.goToLine(line);
  await press('End');
  await studio.page.keyboard.insertText(text);
  await press('ControlOrMeta+S');
}

test('the Dependency view shows plain folders, and then the projects that appear', async () => {
  await studio.answerTrustPrompt(false);
  await show(dependency, 'Dependency');
  await expectRows(dependency).toEqual(expect.arrayContaining([containing('payroll.cobmain program'), 'withhold.cob']));

  write({
    'bank/cobol-project.json': projectFile('solution', { projects: ['teller', 'fees', 'records'] }),
    'bank/teller/cobol-project.json': projectFile('executable', teller),
    'bank/teller/teller.cob': program('TELLER', ['COPY ACCOUNT.'], ['CALL "BANNER"', 'CALL "FEE"', 'DISPLAY BALANCE.']),
    'bank/teller/banner.cob': program('BANNER', [], ['DISPLAY "Bank".']),
    'bank/teller/spare.cob': program('SPARE', [], ['GOBACK.']),
    'bank/fees/cobol-project.json': projectFile('library', {
      sources: ['fee.cob', 'round.cob'],
      references: ['../records'],
    }),
    'bank/fees/fee.cob': program('FEE', ['COPY ACCOUNT.'], ['DISPLAY "Fee".']),
    'bank/fees/round.cob': program('ROUND-OFF', [], ['GOBACK.']),
    'bank/records/cobol-project.json': projectFile('resource'),
    'bank/records/account.cpy': inAreaA('01 BALANCE PIC 9(4) VALUE 120.'),
    'ledger/cobol-project.json': projectFile('executable', {
      sources: ['ledger.pco'],
      precompiler: { command: 'node', arguments: ['pre.cjs', '%INFILE%', '%OUTFILE%'], extension: 'pco' },
    }),
    'ledger/pre.cjs': precompiler,
    'ledger/ledger.pco': program('LEDGER', [], ['DISPLAY "REFUSE".']),
  });
  await expectRows(dependency).toEqual(
    expect.arrayContaining(['banksolution', 'tellerexecutable', 'feeslibrary', 'recordsresource']),
  );
});

test('nothing runs in an untrusted folder: not for a view, a save or a build', async () => {
  await expand(dependency, /^ledger/);
  await expand(dependency, 'ledger.pco');
  await row(dependency, 'Copies and calls nothing').waitFor();
  await open('ledger.pco');
  await typeAtLine(1, ' ');
  await expect.poll(() => read('ledger/ledger.pco')).toContain('DIVISION. \n');
  await studio.chooseFromMenuBar('COBOL', 'Build');
  await studio.answerTrustPrompt(false);
  await show(buildConsole, 'Build Console');
  await studio.page.getByText('The steps and messages of a build appear here.').waitFor();
  expect(existsSync(pathOf('ledger/ran'))).toBe(false);
});

test("once it is trusted, a precompiler's error is a problem at its line", async () => {
  await studio.chooseFromMenuBar('COBOL', 'Build');
  await studio.answerTrustPrompt(true);
  await row(buildConsole, 'Build failed.').waitFor();
  expect(existsSync(pathOf('ledger/ran'))).toBe(true);
  await studio.screenshot('build-console');
  await row(buildConsole, 'ledger/ledger.pco:6:1: error precompiler').click();
  await expect.poll(() => studio.cursorLine()).toBe(6);
  await show('problems', 'Problems');
  await expectRows('problems').toContainEqual(containing('refused'));
});

test('a build can be cancelled, and the next one works', async () => {
  write({ 'ledger/ledger.pco': program('LEDGER', [], ['DISPLAY "HANG".']) });
  await studio.chooseFromContextMenu(row(dependency, 'ledgerexecutable'), 'Build');
  await row(buildConsole, 'pre.cjs').waitFor();
  await studio.page.locator('#status-bar-cobol-build').click();
  await row(buildConsole, 'Build cancelled.').waitFor();

  write({ 'ledger/ledger.pco': program('LEDGER', [], ['GOBACK.']) });
  await studio.chooseFromContextMenu(row(dependency, 'ledgerexecutable'), 'Build');
  await row(buildConsole, 'Build succeeded.').waitFor();
  await show('problems', 'Problems');
  await expectRows('problems').toEqual([]);
});

test('a source shows its copybooks and callees', async () => {
  await expand(dependency, 'tellerexecutable');
  await expand(dependency, 'teller.cobmain program');
  await expectRows(dependency).toEqual(
    expect.arrayContaining(['account.cpyCOPY', 'BANNERCALL · banner.cob', 'FEECALL · fee.cob', 'Linking Files']),
  );
  await row(dependency, 'banner.cob').click();
  await show('cobol-properties', 'Properties');
  await expectRows('cobol-properties').toEqual(
    expect.arrayContaining(['DefinesBANNER', 'Project teller', 'Kindexecutable']),
  );
  await studio.screenshot('dependency-and-properties');
});

test('the view follows a change to a copybook, whatever its extension', async () => {
  write({
    'accounts/reader.cob': program('READER', ['COPY OUTER.'], ['GOBACK.']),
    'accounts/outer.dcl': inAreaA('01 A PIC X.'),
    'accounts/inner.copy': inAreaA('01 B PIC X.'),
  });
  await expand(dependency, /^accountsplain folder/);
  await expand(dependency, 'reader.cob');
  await expectRows(dependency).toContain('outer.dclCOPY');
  write({ 'accounts/outer.dcl': inAreaA('COPY INNER.') });
  await expectRows(dependency).toContain('inner.copyCOPY');
  rmSync(pathOf('accounts'), { recursive: true });
  await expectRows(dependency).not.toContain('accountsplain folder');
});

test('editing a copybook rebuilds only its users', async () => {
  await studio.chooseFromContextMenu(row(dependency, 'banksolution'), 'Build');
  await expectBuild('Build succeeded.', ['banner.cob', 'fee.cob', 'round.cob', 'teller.cob']);
  await open('account.cpy');
  await typeAtLine(2, '       01 OVERDRAFT PIC 9(4).');
  await expectBuild('Compiled: 2. Up to date: 2.', ['fee.cob', 'teller.cob']);
});

test('Compile File, Rebuild and Clean', async () => {
  const built = pathOf('bank/teller/out/teller.js');
  expect(existsSync(built)).toBe(true);
  await open('banner.cob');
  await studio.chooseFromMenuBar('COBOL', 'Clean');
  await row(buildConsole, 'What was built has been removed.').waitFor();
  expect(existsSync(built)).toBe(false);
  await studio.chooseFromMenuBar('COBOL', 'Compile File');
  await expectBuild('Build succeeded.', ['banner.cob']);
  expect(existsSync(built)).toBe(false);
  await studio.chooseFromMenuBar('COBOL', 'Rebuild');
  await expectBuild('Build succeeded.', ['banner.cob', 'fee.cob', 'round.cob', 'teller.cob']);
  expect(existsSync(built)).toBe(true);
});

test('a mistake is one problem, though both the editor and the build find it', async () => {
  await typeAtLine(6, ' DISPLAY NOBODY.');
  await row(buildConsole, 'Build failed.').waitFor();
  await show('problems', 'Problems');
  await expectRows('problems').toEqual([containing('banner.cob'), expect.stringMatching(/NOBODY.*cobol/)]);
  await studio.goToLine(6);
  await press('End');
  for (let left = ' DISPLAY NOBODY.'.length; left > 0; left--) await press('Backspace');
  await expectRows('problems').toEqual([]);
  await press('ControlOrMeta+S');
  // This build must be over before the next step breaks the projects.
  await show(buildConsole, 'Build Console');
  await row(buildConsole, 'Build succeeded.').waitFor();
  await show('problems', 'Problems');
});

test("a cycle, a broken project file and GnuCOBOL's errors are problems", async () => {
  write({
    'bank/records/cobol-project.json': projectFile('resource', { references: ['../fees'] }),
    'native/cobol-project.json': '{ "version": 1,\n"kind": ',
    'native/native.cob': program('NATIVE', [], ['MOVE 1 TO NOWHERE.']),
  });
  await expectRows('problems').toEqual(
    expect.arrayContaining([containing('need each other'), expect.stringMatching(/cobol-project.json ?native/)]),
  );
  await studio.screenshot('project-problems');

  write({
    'bank/records/cobol-project.json': projectFile('resource'),
    'native/cobol-project.json': projectFile('executable', { sources: ['native.cob'], toolchain: 'gnucobol' }),
  });
  await expectRows('problems').toEqual([]);
  await studio.chooseFromContextMenu(row(dependency, 'nativeexecutable'), 'Build');
  await row(buildConsole, /^cobc /).waitFor();
  await row(buildConsole, 'Build failed.').waitFor();
  await show('problems', 'Problems');
  await expectRows('problems').toEqual([containing('native.cob'), containing("'NOWHERE' is not defined")]);

  rmSync(pathOf('native/native.cob'));
  await expectRows('problems').toEqual([containing('cobol-project.json'), containing('There is no file native.cob')]);
  rmSync(pathOf('native'), { recursive: true });
  await expectRows('problems').toEqual([]);
});

test('sources are added, moved, made the main program and removed', async () => {
  // The view follows the file, and until it has, a click lands on whichever row moves under the pointer.
  const expectSources = async (...names) => {
    const shown = async () =>
      (await studio.rowTexts(dependency)).flatMap(text => /^(teller|banner|spare)\.cob/.exec(text)?.[0] ?? []);
    await expect.poll(() => settingsOf('bank/teller').sources).toEqual(names);
    await expect.poll(shown).toEqual(names);
  };

  await expand(dependency, 'tellerexecutable');
  await studio.chooseFromContextMenu(row(dependency, 'tellerexecutable'), 'Add Source File...');
  await studio.page.locator('.quick-input-list-row', { hasText: 'spare.cob' }).click();
  await expectSources('teller.cob', 'banner.cob', 'spare.cob');

  await studio.chooseFromContextMenu(row(dependency, /^teller\.cob/), 'Set as Main Program');
  await expect.poll(() => settingsOf('bank/teller').main).toBe('teller.cob');

  await studio.chooseFromContextMenu(row(dependency, 'spare.cob'), 'Move Up');
  await expectSources('teller.cob', 'spare.cob', 'banner.cob');

  await row(dependency, 'spare.cob').click();
  await press('Delete');
  await expectSources('teller.cob', 'banner.cob');
  expect(existsSync(pathOf('bank/teller/spare.cob'))).toBe(true);
});

test('the Structure view shows what is in a source that is not open, and follows the disk', async () => {
  await show(structure, 'Structure');
  await expand(structure, 'feeslibrary');
  await expand(structure, 'round.cob');
  await expectRows(structure).toEqual(expect.arrayContaining(['ROUND-OFF', 'PROCEDURE DIVISION']));
  write({ 'bank/fees/round.cob': program('ROUND-OFF', ['01 CENTS PIC 99.'], ['GOBACK.']) });
  await expand(structure, 'WORKING-STORAGE SECTION');
  await row(structure, 'CENTS').click({ button: 'right' });
  // Theia opens a menu from a timer, which is due before this one.
  await studio.page.evaluate(() => new Promise(resolve => setTimeout(resolve, 50)));
  expect(await studio.page.locator('.lm-Menu').count()).toBe(0);
  await row(structure, 'CENTS').dblclick();
  await expect.poll(() => studio.currentFile()).toBe('round.cob');
  await expect.poll(() => studio.cursorLine()).toBe(5);
  await studio.screenshot('structure');
});

const perspective = () => studio.page.locator('#status-bar-cobol-perspective');
const expectPerspective = name => expect.poll(() => perspective().innerText()).toContain(`${name} Perspective`);

test('a stop switches to the Debug perspective, and the end switches back, keeping editors and output', async () => {
  await open('teller.cob');
  await studio.goToLine(7);
  await press('F9');
  await expectPerspective('COBOL');
  await press('F5');
  await expectPerspective('Debug');
  await expectRows('debug:frames').toEqual([containing('TELLER')]);
  await open('fee.cob');
  await studio.screenshot('debug-perspective');

  await press('F5');
  await expectPerspective('COBOL');
  await studio.page.locator(`#${structure}`).waitFor();
  await studio.expectInTerminal('0120');
  expect(await studio.currentFile()).toBe('fee.cob');
});

test('both perspectives survive a reload', async () => {
  await perspective().click();
  await expectPerspective('Debug');
  await studio.page.reload({ waitUntil: 'commit' });
  await expectPerspective('Debug');
  await studio.page.locator('#debug').waitFor();
  await studio.chooseFromMenuBar('View', 'COBOL Perspective');
  await row(structure, 'CENTS').waitFor();
  expect(await studio.currentFile()).toBe('fee.cob');
});

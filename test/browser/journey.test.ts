// Follows docs/tutorial.md, and types the code that is printed there.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checkout } from '../ide/running-ide';
import { formDialog } from './form-dialog';
import { useWorkbench } from './workbench';

const studio = useWorkbench();
const main = 'loan-quote/loan-quote.cob';
const [callStack, variables, watch] = ['debug:frames', 'debug:variables', 'debug:watch'];

const tutorial = readFileSync(path.join(checkout, 'docs/tutorial.md'), 'utf8');
const [mistake, copybook, program, testFile] = [...tutorial.matchAll(/```cobol\r?\n([^]*?) *```/g)].map(([, code]) =>
  code.replace(/^ {3}/gm, ''),
);

const textOnDisk = (file: string) => readFileSync(path.join(studio.ide.folder, file), 'utf8');
const lineOf = (file: string, text: string) =>
  textOnDisk(file)
    .split('\n')
    .findIndex(line => line.includes(text)) + 1;
const press = (keys: string) => studio.page.keyboard.press(keys);

async function expectStopAt(file: string, text: string) {
  const name = path.basename(file);
  await expect.poll(async () => (await studio.rowTexts(callStack))[0]).toContain(`${name}${lineOf(file, text)}:`);
  await expect.poll(() => studio.currentFile()).toBe(name);
}

test('opens on the Explorer, under its own name', async () => {
  await studio.answerTrustPrompt(true);
  await expect.poll(() => studio.rowTexts('files')).toEqual(['billing', 'loan-quote', 'payroll', 'stock']);
  expect(await studio.page.title()).toContain('COBOL Studio');
  await studio.screenshot('opened');
});

test('highlights a source', async () => {
  await studio.openFile(main);
  const words = [
    ['PERFORM ASK-FOR-LOAN', 'PERFORM'],
    ['INITIALIZE LOAN', 'INITIALIZE'],
    ['INITIALIZE LOAN', 'LOAN'],
    ['CALL', '"PAYMENT"'],
    ['RATE-SHOWN', 'Z9.99'],
    ['* Asks', '* Asks for an amount and a term, and quotes the monthly payment.'],
  ];
  const colourOf = ([line, word]: string[]) => studio.word(line, word).evaluate(span => getComputedStyle(span).color);
  await expect.poll(async () => new Set(await Promise.all(words.map(colourOf))).size).toBe(words.length);
});

test('outlines it, and the outline leads to a paragraph', async () => {
  await studio.rows('outline-view').filter({ hasText: 'ASK-FOR-LOAN' }).click();
  await expect.poll(() => studio.cursorLine()).toBe(lineOf(main, 'ASK-FOR-LOAN.'));
  await studio.screenshot('editing');
});

test('goes to a definition in a copybook', async () => {
  await studio.word('PERFORM UNTIL LOAN-AMOUNT', 'LOAN-AMOUNT').click();
  await press('F12');
  await expect.poll(() => studio.currentFile()).toBe('loan.cpy');
  await expect.poll(() => studio.cursorLine()).toBe(lineOf('loan-quote/loan.cpy', 'LOAN-AMOUNT'));
});

test('shows a mistake in Problems while it is typed', async () => {
  await studio.openFile(main);
  const line = lineOf(main, 'PERFORM SHOW-QUOTE');
  await studio.goToLine(line);
  await press('End');
  await studio.page.keyboard.type(`\n${mistake.trim()}`);
  await press('Escape');

  await studio.chooseFromMenuBar('View', 'Problems');
  await expect
    .poll(() => studio.rowTexts('problems'))
    .toEqual([
      expect.stringContaining('loan-quote.cob'),
      expect.stringMatching(new RegExp(`LOAN-YEAR is not defined.*Ln ${line + 1},`)),
    ]);
  expect(textOnDisk(main)).not.toContain('Years: ');
  await studio.screenshot('problem');
});

test('a build saves first, and names the mistake plainly', async () => {
  await studio.chooseFromMenuBar('COBOL', 'Build');
  await studio.rows('cobol-build').filter({ hasText: 'Build failed.' }).waitFor();
  await studio.screenshot('build-failed');

  await studio.goToLine(1);
  const message = `loan-quote.cob:${lineOf(main, '"Years: "')}:30: error`;
  await studio.rows('cobol-build').filter({ hasText: message }).dblclick();
  await expect.poll(() => studio.cursorLine()).toBe(lineOf(main, '"Years: "'));
});

test('mending the mistake clears it', async () => {
  await press('End');
  await studio.page.keyboard.type('S');
  await press('Escape');
  await studio.showView('problems');
  await expect.poll(() => studio.rowTexts('problems')).toEqual([]);

  await press('ControlOrMeta+Shift+B');
  await studio.rows('cobol-build').filter({ hasText: 'Build succeeded.' }).waitFor();
});

test('runs with typed input, and the output stays', async () => {
  await studio.page.locator('[id="cobol.run"]').click();
  await studio.answer('Amount to borrow:', '200000');
  await studio.answer('Years to repay (1-35):', '20');
  await studio.expectInTerminal('Ended normally.');
  expect(await studio.terminalText()).toContain(
    'Yearly rate: 5.25% Monthly payment: 1,347.69 Total interest: 123,445.60 Years: 20',
  );
  await studio.screenshot('run');
});

test('F5 in a copybook stops at its breakpoint, with no launch file', async () => {
  await studio.openFile('loan-quote/rates.cpy');
  await studio.goToLine(lineOf('loan-quote/rates.cpy', 'IF LOAN-AMOUNT'));
  await press('F9');
  await press('F5');
  await studio.answer('Amount to borrow:', '200000');
  await studio.answer('Years to repay (1-35):', '20');

  await expectStopAt('loan-quote/rates.cpy', 'IF LOAN-AMOUNT');
  await expect
    .poll(() => studio.rowTexts(callStack))
    .toEqual([expect.stringContaining('CHOOSE-RATE'), expect.stringContaining('MAIN-LINE')]);
  expect(['.theia', '.vscode'].filter(folder => existsSync(path.join(studio.ide.folder, folder)))).toEqual([]);
});

test('shows the variables', async () => {
  await studio
    .rows(variables)
    .filter({ hasText: /^LOAN:/ })
    .click();
  await expect.poll(() => studio.rowTexts(variables)).toContainEqual(expect.stringMatching(/^LOAN-AMOUNT: 200000/));
});

test('watches an item and changes it', async () => {
  const name = studio.word('MOVE 5.25', 'YEARLY-RATE');
  await name.dblclick();
  await studio.chooseFromContextMenu(name, 'Add to Watch');
  await expect.poll(() => studio.rowTexts(watch)).toEqual([expect.stringMatching(/^YEARLY-RATE: ?5\.25/)]);

  await studio.chooseFromContextMenu(studio.rows(watch).first(), 'Set Value');
  const dialog = studio.page.locator('.dialogBlock');
  await dialog.locator('input').fill('cheap');
  await press('Enter');
  await expect.poll(() => dialog.locator('.error').innerText()).not.toBe('');
  await dialog.locator('input').fill('3');
  await press('Enter');

  await expect.poll(() => studio.rowTexts(watch)).toEqual([expect.stringMatching(/^YEARLY-RATE: ?3\.00/)]);
  await expect.poll(() => studio.rowTexts(variables)).toContainEqual(expect.stringMatching(/^YEARLY-RATE: 3\.00/));
});

test('steps over, into and out of a called program, and into a paragraph', async () => {
  await press('F10');
  await expectStopAt(main, 'CALL "PAYMENT"');
  await press('F11');
  await expectStopAt('loan-quote/payment.cob', 'COMPUTE MONTHS');
  await expect
    .poll(() => studio.rowTexts(callStack))
    .toEqual([expect.stringContaining('FIND-PAYMENT'), expect.stringContaining('MAIN-LINE')]);
  await press('Shift+F11');
  await expectStopAt(main, 'PERFORM SHOW-QUOTE');
  await expect
    .poll(() => studio.rowTexts(variables))
    .toContainEqual(expect.stringMatching(/^MONTHLY-PAYMENT: 1109\.20/));
  await press('F11');
  await expectStopAt(main, 'COMPUTE TOTAL-INTEREST');
  await press('F10');
  await expectStopAt(main, 'MOVE YEARLY-RATE');
  await expect.poll(() => studio.rowTexts(variables)).toContain('TOTAL-INTEREST: 66208.00');
  await studio.screenshot('debugging');
});

test('resumes, and the output shows the change', async () => {
  await press('F5');
  await studio.expectInTerminal('Yearly rate: 3.00% Monthly payment: 1,109.20');
  await studio.expectInTerminal('Ended normally.');
  await studio.waitUntilNotDebugging();
});

async function createWithWizard(item: string, name: string, file: string) {
  const wizard = formDialog(studio);
  await studio.chooseFromMenuBar('File', 'New', item);
  await wizard.field('Name').fill(name);
  await wizard.closeWith('Finish');
  await expect.poll(() => studio.currentFile()).toBe(file);
}

async function replaceText(text: string) {
  await studio.editor.locator('.view-lines').click();
  await studio.page.evaluate(text => navigator.clipboard.writeText(text), text);
  await press('ControlOrMeta+A');
  await press('ControlOrMeta+V');
  await studio.editor.locator('.view-line', { hasText: text.trim().split('\n').at(-1) }).waitFor();
  await press('ControlOrMeta+Home');
}

test('a new project with a copybook writes an indexed file', async () => {
  await createWithWizard('Executable Project...', 'members', 'members.cob');
  await createWithWizard('Copybook...', 'member', 'member.cpy');
  await replaceText(copybook);
  await studio.openFile('members/members.cob');
  await replaceText(program);
  await press('Control+F5');
  await studio.expectInTerminal('Ada 00010 Ended normally.');
});

test('the program reads what the record editor saves', async () => {
  const records = studio.page.locator('.cobol-record-editor');
  await studio.editor.getByText('Open Records').click();
  await records.locator('[role=grid]:focus').getByText('Ada').waitFor();
  await press('End');
  await press('9');
  await records.locator('[role=grid] input:focus').waitFor();
  await studio.page.keyboard.type('0\n');
  await records.getByText('Unsaved: 1').waitFor();
  await press('ControlOrMeta+S');
  await records.getByText('Unsaved').waitFor({ state: 'detached' });
  await press('Control+F5');
  await studio.expectInTerminal('Ada 00100 Ended normally.');
});

test('a failed test says what it found, and where', async () => {
  await studio.chooseFromContextMenu(await studio.findInExplorer('members'), 'New File...');
  await studio.page.locator('.dialogBlock input').fill('members.cobtest');
  await studio.page.locator('.dialogBlock').getByRole('button', { name: 'OK' }).click();
  await expect.poll(() => studio.currentFile()).toBe('members.cobtest');
  await replaceText(testFile);
  await studio.chooseFromMenuBar('COBOL', 'Test and Profile', 'Run All Tests');
  const failure = studio.page.locator('.cobol-test-failure', { hasText: 'Actual: 15' });
  await failure.getByRole('button', { name: 'members.cobtest:5' }).click();
  await expect.poll(() => studio.cursorLine()).toBe(5);
  await studio.screenshot('failed-expectation');
});

test('renaming an item changes the copybook, the program and the test', async () => {
  await studio.word('MOVE 5', 'POINTS').click();
  await press('F2');
  await studio.page.locator('.rename-input:focus').fill('BALANCE');
  await press('Enter');
  await studio.word('MOVE 5', 'BALANCE').waitFor();

  const files = ['member.cpy', 'members.cob', 'members.cobtest'];
  const names = () => files.map(file => [...new Set(textOnDisk(`members/${file}`).match(/POINTS|BALANCE/g))]);
  await studio.saveAllUntil(names).toEqual(files.map(() => ['BALANCE']));
});

// Unit tests in the Testing view, their coverage, and the profile.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { useWorkbench } from './workbench';

const studio = useWorkbench();
const tests = () => studio.rows('test-tree-widget');
const testNamed = (name: string) => tests().filter({ hasText: name });
const stateOf = (name: string) =>
  testNamed(name)
    .locator('.codicon')
    .evaluateAll(icons => icons.map(icon => icon.className).join());

async function runCommand(title: string) {
  await studio.page.keyboard.press('F1');
  await studio.page.locator('.quick-input-widget input').fill(`>${title}`);
  await studio.page.locator('.quick-input-widget .monaco-list-row', { hasText: title }).first().click();
}

test('an untrusted workspace lists its tests, and runs none', async () => {
  await studio.answerTrustPrompt(false);
  await studio.showView('test-view-container');
  await testNamed('COBOL').locator('.theia-ExpansionToggle').click();
  await testNamed('Weekly pay').waitFor();
  await runCommand('Run All Tests with Coverage');
  await studio.page.getByText('this workspace is not trusted').first().waitFor();
  expect(await stateOf('Weekly pay')).not.toContain('pass');
});

test('a test file has no problems', async () => {
  await studio.openFile('payroll/payroll.cob');
  await studio.chooseFromMenuBar('COBOL', 'Run');
  await studio.answerTrustPrompt(true);
  await studio.expectInTerminal('Ended normally.');
  await studio.openFile('payroll/payroll.cobtest');
  await studio.word('MOVE 38', 'HOURS-WORKED').hover();
  await studio.page.locator('.monaco-hover', { hasText: '99V9' }).waitFor();
  expect(await studio.editor.locator('.squiggly-error, .squiggly-warning').count()).toBe(0);
});

test('a run shows results, and coverage in the gutter', async () => {
  const file = path.join(studio.ide.folder, 'payroll', 'withhold.cobtest');
  writeFileSync(file, readFileSync(file, 'utf8').replace('345.00', '346.00'));
  await studio.openFile('payroll/payroll.cob');
  await studio.goToLine(56);
  await studio.showView('test-view-container');
  await runCommand('Run All Tests with Coverage');
  await studio.page.locator('#theia-statusBar').getByText('Coverage: 36 of 37 lines').waitFor();
  await expect.poll(() => stateOf('Weekly pay')).toContain('pass');
  await expect.poll(() => stateOf('Tax')).toContain('error');
  const icons = () =>
    studio.editor
      .locator('.glyph-margin-widgets > div')
      .evaluateAll(marks => marks.map(mark => getComputedStyle(mark).backgroundImage));
  await expect.poll(async () => new Set((await icons()).filter(icon => icon.includes('svg'))).size).toBe(3);
  await testNamed('Weekly pay').locator('.theia-ExpansionToggle').click();
  await studio.screenshot('coverage');
});

test('a case is debugged from the view', async () => {
  await studio.openFile('payroll/withhold.cobtest');
  await studio.showView('test-view-container');
  await testNamed('Tax').hover();
  await testNamed('Tax').locator('.codicon-debug-alt').click();
  await expect.poll(() => studio.rowTexts('debug:frames')).toContainEqual(expect.stringContaining('taxes each band'));
  await studio.screenshot('debugging-a-test');
  await studio.page.keyboard.press('Shift+F5');
  await studio.waitUntilNotDebugging();
});

test('the profile lists paragraphs, and leads to them', async () => {
  await studio.openFile('payroll/payroll.cob');
  await runCommand('Run with Profile');
  const row = studio.page.locator('.quick-input-widget .monaco-list-row', { hasText: 'FIND-TAX of WITHHOLD' });
  expect(await row.innerText()).toContain('entries: 5');
  await studio.screenshot('profile');
  await row.click();
  await expect.poll(() => studio.currentFile()).toBe('withhold.cob');
});

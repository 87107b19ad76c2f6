// The views beside the editor: Outline, Tasks, Bookmarks, Templates, the Timeline and Git.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checkout } from '../ide/running-ide';
import { driveViews, inAreaA } from './view-driver';
import { useWorkbench } from './workbench';

const studio = useWorkbench({ colorScheme: 'light' });
const { acceptDialog, dialog, expectRows, fillDialog, pathOf, press, read, row, show, showTimeline, write } =
  driveViews(studio);
const [outline, tasks, bookmarks, templates] = ['outline-view', 'cobol-tasks', 'cobol-bookmarks', 'cobol-templates'];
const timeline = 'timeline-tree-widget';

const containing = text => expect.stringContaining(text);
const clickTool = id => studio.page.locator(`[id="${id}"]`).click();
const git = (...args) => execFileSync('git', args, { cwd: studio.ide.folder, encoding: 'utf8' });
const hasGitExtension = existsSync(path.join(checkout, 'dist', 'plugins', 'git'));

const source = inAreaA(
  'IDENTIFICATION DIVISION.',
  'PROGRAM-ID. STOCK.',
  'DATA DIVISION.',
  'WORKING-STORAGE SECTION.',
  '01 QUANTITY PIC 999.',
  'PROCEDURE DIVISION.',
  'TAKE-ORDER.',
  '    MOVE 1 TO QUANTITY. *> TODO: check <b>the</b> limit',
  'SHIP-ORDER.',
  '    DISPLAY "TODO is only text here".',
);

async function saveAndExpect(text: string) {
  await press('ControlOrMeta+S');
  await expect.poll(() => read('stock.cob')).toContain(text);
}

async function goToEnd() {
  await studio.goToLine(1);
  await press('ControlOrMeta+End');
}

test('the Outline sorts, and keeps to the procedure division', async () => {
  write({ 'stock.cob': source });
  if (hasGitExtension) {
    git('init', '--quiet');
    git('config', 'user.name', 'Tester');
    git('config', 'user.email', 'tester@example.invalid');
    git('config', 'commit.gpgsign', 'false');
    git('add', '.');
    git('commit', '--quiet', '-m', 'First stock');
  }
  await studio.answerTrustPrompt(false);
  await studio.openFile('stock.cob');
  await expectRows(outline).toContain('WORKING-STORAGE SECTION');
  await clickTool('cobol.outline.procedureOnly');
  await expectRows(outline).toEqual(['STOCK', 'PROCEDURE DIVISION', 'TAKE-ORDER', 'SHIP-ORDER']);
  await clickTool('cobol.outline.sort');
  await expectRows(outline).toEqual(['STOCK', 'PROCEDURE DIVISION', 'SHIP-ORDER', 'TAKE-ORDER']);
  await row(outline, 'SHIP-ORDER').click();
  await expect.poll(() => studio.cursorLine()).toBe(9);
});

test("Tasks lists TODO comments and the user's own entries", async () => {
  await show(tasks, 'Tasks');
  await expectRows(tasks).toEqual(['TODO: check <b>the</b> limitstock.cob:8']);
  await studio.chooseFromContextMenu(studio.word('MOVE 1', 'QUANTITY'), 'Add Task...');
  await dialog().getByText('Describe the task.').waitFor();
  await fillDialog({ Description: 'Ask about returns' });
  await dialog().getByLabel('Priority').selectOption('high');
  await studio.screenshot('task-dialog');
  await acceptDialog();
  await clickTool('cobol-tasks.add');
  await fillDialog({ Description: 'Count the shelves' });
  await acceptDialog();
  await expectRows(tasks).toEqual(['Ask about returnsstock.cob:8', 'Count the shelves', containing('TODO')]);

  await row(tasks, 'Count the shelves').getByRole('checkbox').click();
  await row(tasks, 'Count the shelves').and(studio.page.locator('.cobol-done')).waitFor();
  await studio.screenshot('tasks');
  await studio.chooseFromContextMenu(row(tasks, 'Ask about'), 'Delete Completed Tasks');
  await expectRows(tasks).toEqual([containing('Ask about'), containing('TODO')]);
  await row(tasks, 'Ask about').click({ button: 'right' });
  const entries = studio.page.locator('.lm-Menu [data-type=command]:visible .lm-Menu-itemLabel');
  await expect.poll(() => entries.allInnerTexts()).toEqual(['Add Task...', 'Edit...', 'Delete']);
  await press('Escape');
});

test('a bookmark moves with its line, and leads back to it', async () => {
  await show(bookmarks, 'Bookmarks');
  await studio.goToLine(9);
  await press('ControlOrMeta+Alt+K');
  await expectRows(bookmarks).toEqual(['SHIP-ORDER.stock.cob:9']);
  await studio.editor.locator('.cobol-bookmark-glyph').waitFor();

  await studio.goToLine(6);
  await press('End');
  await studio.page.keyboard.insertText('\n*> FIXME the second line');
  await expectRows(bookmarks).toEqual(['SHIP-ORDER.stock.cob:10']);
  await saveAndExpect('FIXME');

  await row(bookmarks, 'SHIP-ORDER').click();
  await expect.poll(() => studio.cursorLine()).toBe(10);
  await press('F2');
  await fillDialog({ Name: 'Shipping' });
  await acceptDialog();
  await expectRows(bookmarks).toEqual(['Shippingstock.cob:10']);
  await studio.screenshot('bookmarks');
});

test('a template is inserted with values, in the right columns', async () => {
  await show(templates, 'Templates');
  await goToEnd();
  await studio.chooseFromContextMenu(row(templates, 'compute-checked'), 'Insert with Values...');
  await fillDialog({ result: 'QUANTITY', expression: 'QUANTITY * 2' });
  await dialog().getByText('"QUANTITY is too large"').waitFor();
  await studio.screenshot('template-values');
  await acceptDialog();
  await saveAndExpect(
    inAreaA(
      '    COMPUTE QUANTITY ROUNDED = QUANTITY * 2',
      '        ON SIZE ERROR DISPLAY "QUANTITY is too large"',
      '    END-COMPUTE',
    ).trimEnd(),
  );
});

test("the user's own template feeds completion, with its parameters as tab stops", async () => {
  await clickTool('cobol-templates.add');
  await fillDialog({ Name: 'read-loop', Category: 'Programs', Pattern: 'DISPLAY "$ ${item}: " ${item}.' });
  await dialog().getByText('read-loop already exists.').waitFor();
  await fillDialog({ Name: 'trace-item' });
  await studio.screenshot('template-dialog');
  await acceptDialog();
  await row(templates, 'trace-item').waitFor();

  await goToEnd();
  await press('Enter');
  await studio.page.keyboard.type('trace');
  await studio.page.locator('.suggest-widget .monaco-list-row', { hasText: 'trace-item' }).click();
  await studio.page.keyboard.insertText('QUANTITY');
  await press('Escape');
  await saveAndExpect('\n           DISPLAY "$ QUANTITY: " QUANTITY.');
  await studio.screenshot('templates');
});

test('templates are exported, deleted and imported; a later format is refused', async () => {
  await studio.chooseFromContextMenu(row(templates, 'trace-item'), 'Export...');
  await acceptDialog('Save');
  await expect.poll(() => existsSync(pathOf('templates.json')) && read('templates.json')).toContain('trace-item');
  expect(JSON.parse(read('templates.json'))).toMatchObject({ version: 1, templates: [{ name: 'trace-item' }] });
  await studio.chooseFromContextMenu(row(templates, 'trace-item'), 'Delete');
  await acceptDialog();
  await expectRows(templates).not.toContain('trace-item');

  write({ 'later.json': '{ "version": 2, "templates": [] }' });
  for (const file of ['later.json', 'templates.json']) {
    await clickTool('cobol-templates.import');
    await dialog().getByText(file).click();
    await acceptDialog('Open');
  }
  await studio.page.getByText('Cannot read later.json: its version is 2').first().waitFor();
  await expectRows(templates).toContain('trace-item');
});

test('tasks, bookmarks and templates survive a reload', async () => {
  await studio.page.reload({ waitUntil: 'commit' });
  await studio.answerTrustPrompt(false);
  await expectRows(bookmarks).toEqual(['Shippingstock.cob:10']);
  await expectRows(templates).toContain('trace-item');
  await show(tasks, 'Tasks');
  await expectRows(tasks).toEqual(['Ask about returnsstock.cob:9', containing('FIXME'), containing('TODO')]);
});

test('the Timeline compares and restores earlier saves', async () => {
  await showTimeline();
  await expectRows(timeline).toEqual(Array(4).fill(containing('Saved')));
  await studio.rows(timeline).last().click();
  await studio.page.locator('.monaco-diff-editor .line-insert').first().waitFor();
  await studio.screenshot('local-history');

  await clickTool('cobol.history.restore');
  await expect.poll(() => read('stock.cob')).toBe(source);
  await expectRows(timeline).toHaveLength(5);
  await studio.chooseFromContextMenu(studio.rows(timeline).nth(1).getByText('Saved'), 'Restore This Version');
  await expect.poll(() => read('stock.cob')).toContain('"$ QUANTITY: "');
  await expectRows(tasks).toContain('Ask about returnsstock.cob:9');
});

test.runIf(hasGitExtension)('Git starts when the folder is trusted, commits, and shares the Timeline', async () => {
  expect(await studio.rowTexts(timeline)).not.toContainEqual(containing('First stock'));
  await studio.chooseFromMenuBar('COBOL', 'Build');
  await studio.answerTrustPrompt(true);
  await expectRows(timeline).toEqual(expect.arrayContaining([containing('Saved'), containing('First stock')]));
  await studio.screenshot('timeline');

  await studio.showView('scm-view-container');
  const changed = studio.page.locator('.theia-scm .scmItem', { hasText: 'stock.cob' });
  await studio.chooseFromContextMenu(changed, 'Stage Changes');
  await expect.poll(() => git('diff', '--cached', '--name-only')).toBe('stock.cob\n');
  // The extension commits only what it has seen staged.
  await studio.page.locator('.theia-scm').getByText('Staged Changes').waitFor();
  await studio.page.locator('textarea.theia-scm-input-message').fill('Double the quantity');
  await studio.screenshot('git');
  await press('ControlOrMeta+Enter');
  await expect.poll(() => git('log', '-1', '--format=%s')).toBe('Double the quantity\n');
});

// The record editor and the conversion wizard, on an indexed file that a COBOL program writes and reads.
import { execFileSync } from 'node:child_process';
import { readFileSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { cobstudio } from '../ide/running-ide';
import { formDialog } from './form-dialog';
import { useWorkbench } from './workbench';

const program = `IDENTIFICATION DIVISION. PROGRAM-ID. STOCKS.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT OPTIONAL STOCK ASSIGN "stock.idx" ORGANIZATION INDEXED RECORD KEY ITEM.
DATA DIVISION. FILE SECTION. FD STOCK. COPY ROW.
PROCEDURE DIVISION. OPEN INPUT STOCK
  READ STOCK END CLOSE STOCK OPEN OUTPUT STOCK
    MOVE 1 TO ITEM MOVE "りんご" TO LABEL-TEXT MOVE 1.5 TO PRICE WRITE ROW
    MOVE 2 TO ITEM MOVE "<b>pear</b>" TO LABEL-TEXT WRITE ROW
  NOT END DISPLAY PRICE END-READ CLOSE STOCK.
`;
const copybook = '01 ROW.\n  05 ITEM PIC 9(4).\n  05 LABEL-TEXT PIC X(12).\n  05 PRICE PIC S9(5)V99 COMP-3.\n';
const studio = useWorkbench({ files: { 'stock/stocks.cob': program, 'stock/ROW.cpy': copybook, 'stock/big.dat': '' } });
const dialog = formDialog(studio);
const inStock = (file: string) => path.join(studio.ide.folder, 'stock', file);
const run = () => execFileSync(process.execPath, [cobstudio, 'run', 'stocks.cob'], { cwd: inStock('') }).toString();
const editor = () => studio.page.locator('.cobol-record-editor:visible');
const shown = () => expect.poll(() => editor().innerText());

test('a packed field is edited from the SELECT, and the program reads the new value', async () => {
  run();
  await studio.answerTrustPrompt(true);
  await studio.openFile('stock/stocks.cob');
  await studio.editor.getByText('Open Records').click();
  await shown().toMatch(/りんご[^]*<b>pear<\/b>/);
  await editor().getByRole('grid').press('2');
  await studio.page.keyboard.press('Enter');
  await shown().toContain('the same ITEM');
  for (const key of ['Escape', 'End', 'Enter']) await studio.page.keyboard.press(key);
  await editor().getByRole('grid').getByLabel('PRICE').fill('-123.45');
  await studio.page.keyboard.press('Enter');
  await shown().toContain('Unsaved: 1');
  await studio.screenshot('record-editor');
  await studio.page.keyboard.press('ControlOrMeta+s');
  await shown().not.toContain('Unsaved');
  expect(run()).toMatch(/-00123\.?45/);
});

test('records are added, found, changed together, filtered and restored', async () => {
  const press = (name: string) => editor().getByRole('button', { name, exact: true }).click();
  const field = (name: string) => editor().locator('aside').getByLabel(name, { exact: true });
  await press('Add Record');
  await field('ITEM').fill('9');
  await press('Add');
  await shown().toContain('Record 3 of 3');
  await press('Find by Key');
  await field('ITEM').fill('2');
  await press('Find');
  await shown().toContain('Record 2 of 3');
  await press('Change All');
  await field('Condition').fill('ITEM > 1');
  await field('PRICE').fill('77');
  await press('Change');
  await shown().toContain('Records that matched: 2');
  await editor().getByLabel('Filter by a COBOL condition').fill('PRICE = 77');
  await press('Hexadecimal');
  await shown().toContain('Record 2 of 2');
  await expect.poll(() => editor().locator('aside input').last().inputValue()).toBe('00 07 70 0C');
  await editor().getByRole('grid').press('ControlOrMeta+z');
  await shown().toContain('Unsaved: 1');
  await press('Undo');
  await shown().not.toContain('Unsaved');
});

test('several records are copied and deleted, and the rest saved under another name', async () => {
  const grid = () => editor().getByRole('grid');
  await editor().getByLabel('Filter by a COBOL condition').fill('');
  await studio.page.keyboard.press('Enter');
  await shown().toContain('りんご');
  for (const key of ['ControlOrMeta+Home', 'Shift+ArrowDown', 'ControlOrMeta+c']) await grid().press(key);
  await expect
    .poll(() => studio.page.evaluate(() => navigator.clipboard.readText()))
    .toBe('1\tりんご\t-123.45\n2\t<b>pear</b>\t1.50\n');
  await grid().press('Delete');
  await shown().toContain('Unsaved: 2');
  await grid().press('ControlOrMeta+z');
  await shown().not.toContain('Unsaved');
  await editor().getByRole('button', { name: 'Redo' }).click();
  await shown().toContain('Unsaved: 2');
  await grid().press('ControlOrMeta+z');
  await shown().not.toContain('Unsaved');

  await grid().getByRole('rowheader').first().click();
  await grid().press('Delete');
  await shown().toContain('Unsaved: 1');
  await studio.chooseFromMenuBar('File', 'Save As...');
  await studio.page.locator('.dialogBlock input[type=text]').last().fill('rest.idx');
  await studio.page.locator('.dialogControl').getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(() => studio.currentFile()).toBe('rest.idx');
  await shown().toMatch(/pear[^]*Record 1 of 1/);
});

test('renaming the file offers to save its changes first, and the editor follows', async () => {
  await editor().getByRole('grid').focus();
  for (const key of ['End', '7', 'Enter']) await studio.page.keyboard.press(key);
  await shown().toContain('Unsaved: 1');
  await studio.renameInExplorer('stock/rest.idx', 'kept.idx');
  await studio.page.locator('.dialogControl').getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(() => studio.currentFile()).toBe('kept.idx');
  await shown().toMatch(/pear[^]*7\.00/);
});

test('the wizard previews, saves a job, opens it again and runs it', async () => {
  await studio.chooseFromContextMenu(await studio.findInExplorer('stock/stock.idx'), 'Convert Data...');
  await dialog.expectText('1,りんご,-123.45');
  await studio.screenshot('data-wizard');
  await dialog.button('Save Job...').click();
  await studio.page.locator('.dialogControl').getByRole('button', { name: 'Save', exact: true }).click();
  await dialog.expectText('Saved stock/stock.job.json');
  await dialog.closeWith('Close');
  await studio.chooseFromContextMenu(await studio.findInExplorer('stock/stock.job.json'), 'Convert Data...');
  await dialog.button('Convert').click();
  await dialog.expectText('Written: 2');
  expect(readFileSync(inStock('stock.csv'), 'utf8')).toContain('1,りんご,-123.45');
  await dialog.closeWith('Close');
});

test('a file of a gigabyte opens with a copybook, and its invalid data is marked', async () => {
  truncateSync(inStock('big.dat'), 1e9);
  await studio.chooseFromContextMenu(await studio.findInExplorer('stock/big.dat'), 'Open as Records...');
  await dialog.field('Organization').selectOption('fixed');
  await dialog.goTo('Layout');
  await dialog.field('Copybook').fill('stock/ROW.cpy');
  await dialog.closeWith('Open');
  await shown().toContain('Record 1 of 50,000,000');
  await editor().getByRole('grid').press('ControlOrMeta+End');
  await shown().toMatch(/50000000\s+X"00000000"/);
  await studio.screenshot('record-editor-large');
});

test('what is being typed is kept when its cell scrolls out of sight', async () => {
  for (const key of ['Home', '4', '2']) await studio.page.keyboard.press(key);
  await editor().getByRole('grid').hover();
  await studio.page.mouse.wheel(0, -2000);
  await shown().toContain('Unsaved: 1');
  await expect.poll(() => editor().locator('aside input').first().inputValue()).toBe('42');
  await editor().getByRole('button', { name: 'Undo' }).click();
  await shown().not.toContain('Unsaved');
});

test('a long search is cancelled', async () => {
  await editor().getByLabel('Filter by a COBOL condition').fill('LABEL-TEXT = "none"');
  await studio.page.keyboard.press('Enter');
  await editor().getByRole('button', { name: 'Cancel' }).click();
  await shown().toMatch(/Cancelled[^]*of 50,000,000/);
});

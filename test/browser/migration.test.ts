// A folder of Micro Focus sources is previewed side by side, and then written.
import { cpSync, existsSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { formDialog } from './form-dialog';
import { driveViews } from './view-driver';
import { useWorkbench } from './workbench';

const studio = useWorkbench();
const views = driveViews(studio);
const form = formDialog(studio);
const row = (text: string) => views.row('cobol-migration', text);
const side = async (name: string) =>
  (await studio.page.locator(`.monaco-diff-editor:visible .editor.${name}`).innerText()).replace(/\s+/g, ' ');

test('the preview compares each file with its migrated text, and writes nothing', async () => {
  cpSync(path.join(import.meta.dirname, '../interop/migration'), views.pathOf('legacy'), { recursive: true });
  await studio.answerTrustPrompt(true);
  await studio.chooseFromContextMenu(await studio.findInExplorer('legacy'), 'Migrate from Micro Focus...');
  await expect.poll(() => form.field('Output folder').inputValue()).toBe(views.pathOf('legacy-migrated'));
  await studio.screenshot('migration-form');
  await form.closeWith('Preview');

  await expect.poll(() => side('modified')).toContain('@OPTIONS SRF(FIX)');
  expect(await side('original')).toContain('$SET CONSTANT SITE');
  await studio.page.locator('.monaco-diff-editor:visible .line-insert').first().waitFor();
  await studio.screenshot('migration-preview');
  await views.expand('cobol-migration', 'STOCK.cpy');
  await row('PIC X(2) COMP-X is now').click();
  await expect.poll(() => side('modified')).toContain('WEIGHT PIC 9(4) BINARY');
  expect(existsSync(views.pathOf('legacy-migrated'))).toBe(false);
  expect(await studio.page.evaluate(() => document.documentElement.scrollHeight - window.innerHeight)).toBe(0);
});

test('Apply asks, and then writes the other folder', async () => {
  await studio.page.locator('[id="cobol-migration.apply"]:visible').click();
  await expect.poll(() => views.dialog().innerText()).toContain('Write 3 file(s) to');
  await views.acceptDialog('Apply');
  await row('Written to').waitFor();
  expect(views.read('legacy-migrated/STOCK.cpy')).toContain('PIC 9(4) BINARY');
  expect(views.read('legacy/STOCK.cpy')).toContain('PIC X(2) COMP-X');
});

test('in place, each original is kept', async () => {
  await studio.chooseFromContextMenu(await studio.findInExplorer('legacy'), 'Migrate from Micro Focus...');
  await form.root().getByRole('checkbox', { name: 'Replace the originals' }).check();
  await form.closeWith('Preview');
  await row('nothing is written').waitFor();
  await studio.page.locator('[id="cobol-migration.apply"]:visible').click();
  await expect.poll(() => views.dialog().innerText()).toContain('Replace 3 original(s)?');
  await views.acceptDialog('Apply');
  await row('Written to').waitFor();
  expect(views.read('legacy/STOCK.cpy')).toContain('PIC 9(4) BINARY');
  expect(views.read('legacy/STOCK.cpy.orig')).toContain('PIC X(2) COMP-X');
});

test("a data file's signs are converted, and a mistake leaves the form as it was", async () => {
  views.write({ 'SUM.cpy': '       01 TOTAL PIC S999.\n', 'sums.dat': '12r034' });
  await studio.chooseFromMenuBar('COBOL', 'Migrate a Micro Focus Data File...');
  await form.field('Data file').fill(views.pathOf('sums.dat'));
  await form.field('Original copybook').fill(views.pathOf('NONE.cpy'));
  await form.button('Convert').click();
  await form.root().locator('.cobol-note-error', { hasText: 'NONE.cpy' }).waitFor();
  await studio.screenshot('migration-data');
  await form.field('Original copybook').fill(views.pathOf('SUM.cpy'));
  await form.closeWith('Convert');
  expect(views.read('sums.dat.migrated')).toBe('12R03D');
});

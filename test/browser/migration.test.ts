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
  await studio.screenshot('migration-preview');
  await views.expand('cobol-migration', 'STOCK.cpy');
  await row('PIC X(2) COMP-X is now').click();
  await expect.poll(() => side('modified')).toContain('WEIGHT PIC 9(4) BINARY');
  expect(existsSync(views.pathOf('legacy-migrated'))).toBe(false);
});

test('Apply asks, and then writes the other folder', async () => {
  await studio.page.locator('[id="cobol-migration.apply"]:visible').click();
  await expect.poll(() => views.dialog().innerText()).toContain('Write 3 file(s) to');
  await views.acceptDialog('Apply');
  await row('Written to').waitFor();
  expect(views.read('legacy-migrated/STOCK.cpy')).toContain('PIC 9(4) BINARY');
  expect(views.read('legacy/STOCK.cpy')).toContain('PIC X(2) COMP-X');
});

// What the tests of the views share: files to work on, and the rows of a view.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import type { Workbench } from './workbench';

export const inAreaA = (...lines: string[]) => lines.map(line => `       ${line}\n`).join('');

export const program = (name: string, data: string[], statements: string[]) =>
  inAreaA(
    'IDENTIFICATION DIVISION.',
    `PROGRAM-ID. ${name}.`,
    'DATA DIVISION.',
    'WORKING-STORAGE SECTION.',
    ...data,
    'PROCEDURE DIVISION.',
    ...statements.map(statement => `    ${statement}`),
  );

export const projectFile = (kind: string, settings = {}) => JSON.stringify({ version: 1, kind, ...settings }, null, 2);

export function driveViews(studio: Workbench) {
  const pathOf = (name: string) => path.join(studio.ide.folder, name);
  const row = (view: string, text: string | RegExp) => studio.rows(view).filter({ hasText: text }).first();
  const dialog = () => studio.page.locator('.dialogBlock');

  return {
    pathOf,
    row,
    dialog,
    press: (keys: string) => studio.page.keyboard.press(keys),
    read: (name: string) => readFileSync(pathOf(name), 'utf8'),

    write(files: Record<string, string>) {
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(path.dirname(pathOf(name)), { recursive: true });
        writeFileSync(pathOf(name), text);
      }
    },

    /** Works for a view whose panel is collapsed, too. */
    async show(view: string, name: string) {
      if (await studio.page.locator(`[id="${view}"]`).isVisible()) return;
      await studio.chooseFromMenuBar('View', name);
      await studio.page.locator(`[id="${view}"]`).waitFor();
    },

    async showTimeline() {
      await studio.showView('explorer-view-container');
      const headers = studio.page.locator('.theia-view-container-part-title, .theia-header', { hasText: /^Timeline/ });
      await headers.first().click();
    },

    expand: (view: string, text: string | RegExp) => studio.expand(row(view, text)),

    expectRows: (view: string) => expect.poll(() => studio.rowTexts(view)),

    /** Opens a file at any depth, by Quick Open. */
    async open(name: string) {
      await studio.page.keyboard.press('ControlOrMeta+P');
      await studio.page.locator('.quick-input-widget input').fill(name);
      await studio.page
        .locator('.quick-input-list-row', { hasText: path.basename(name) })
        .first()
        .click();
      await studio.waitForEditorOn(name);
    },

    async fillDialog(values: Record<string, string>) {
      for (const [label, value] of Object.entries(values)) await dialog().getByLabel(label).fill(value);
    },

    async acceptDialog(button = 'OK') {
      await dialog().getByRole('button', { name: button, exact: true }).click();
      await dialog().waitFor({ state: 'detached' });
    },
  };
}

// Drives the dialog that the wizards and the project properties share.
import { expect } from 'vitest';
import type { Workbench } from './workbench';

export function formDialog(studio: Workbench) {
  const root = () => studio.page.locator('.cobol-dialog').getByRole('dialog');
  const button = (name: string) => root().getByRole('button', { name, exact: true });
  const pages = () => root().getByRole('navigation').getByRole('button');
  const currentPage = () => root().getByRole('heading', { level: 2 }).innerText();

  return {
    root,
    button,
    currentPage,
    field: (label: string) => root().getByLabel(label, { exact: true }),
    goTo: (page: string) => pages().filter({ hasText: page }).click(),
    expectText: (text: string) => expect.poll(() => root().innerText()).toContain(text),
    expectPage: (page: string) => expect.poll(currentPage).toBe(page),

    async closeWith(name: string) {
      await button(name).click();
      await root().waitFor({ state: 'detached' });
    },

    async screenshotPages(name: string) {
      for (const [index, page] of (await pages().all()).entries()) {
        await page.click();
        await studio.screenshot(`${name}-${index + 1}`);
      }
    },
  };
}

export const tool = (studio: Workbench, name: string) =>
  studio.page.getByRole('toolbar', { name: 'Main toolbar' }).getByRole('button', { name, exact: true });

export const menuItem = (studio: Workbench, label: string) =>
  studio.page.locator('.lm-Menu-itemLabel').getByText(label, { exact: true }).last();

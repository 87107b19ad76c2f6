// The welcome page, the toolbar and every wizard. What a wizard makes is run.
import { existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { formDialog, menuItem, tool } from './form-dialog';
import { useWorkbench } from './workbench';

const home = realpathSync(mkdtempSync(path.join(tmpdir(), 'cobol-studio-home-')));
afterAll(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));

const studio = useWorkbench({ colorScheme: 'dark', env: { HOME: home, USERPROFILE: home } });
const wizard = formDialog(studio);
const welcome = () => studio.page.locator('#cobol-welcome');
const press = (keys: string) => studio.page.keyboard.press(keys);
const inWorkspace = (file: string) => path.join(studio.ide.folder, file);
const textOf = (file: string) => readFileSync(inWorkspace(file), 'utf8');

async function startWizard(item: string, name: string) {
  await studio.chooseFromMenuBar('File', 'New');
  await menuItem(studio, item).click();
  await wizard.field('Name').fill(name);
}

async function finish(file: string) {
  await wizard.closeWith('Finish');
  await expectEditorOn(file);
}

/** The page may be reloading meanwhile. */
const expectEditorOn = (file: string) => expect.poll(() => studio.currentFile().catch(() => '')).toBe(file);

async function expectRun(output: string) {
  await tool(studio, 'Run').click();
  await studio.expectInTerminal(`${output} Ended normally.`);
}

test('the first start shows the welcome page, with the examples and the keys', async () => {
  await studio.answerTrustPrompt(true);
  await expect
    .poll(() => welcome().innerText())
    .toContain("Reads the week's time cards and lists each employee's pay.");
  await expect.poll(() => welcome().locator('kbd').allInnerTexts()).toContain('Ctrl+F5');
  await studio.screenshot('welcome');
});

test('a wizard stays on a page with a mistake, and Escape leaves nothing behind', async () => {
  await welcome().getByRole('button', { name: 'New Project...' }).click();
  await wizard.expectPage('Kind of project');
  await wizard.root().locator('[type=radio]:focus').waitFor();
  await press('Enter');
  await wizard.expectPage('Name and location');
  await wizard.root().locator('[type=text]:focus').waitFor();
  await studio.page.keyboard.type('a/b\n');
  await wizard.expectText('A name cannot hold any of');
  expect(await wizard.button('Finish').isDisabled()).toBe(true);
  expect(await wizard.currentPage()).toBe('Name and location');
  await studio.screenshot('wizard-mistake');

  await wizard.field('Name').fill('fine');
  await wizard.button('Browse...').click();
  const browser = studio.page.locator('.dialogOverlay:not(.cobol-dialog)');
  await browser.getByText('payroll', { exact: true }).click();
  await browser.getByRole('button', { name: 'Open', exact: true }).click();
  await expect.poll(() => wizard.field('Location').inputValue()).toBe(inWorkspace('payroll'));
  await wizard.field('Location').fill('relative');
  await wizard.expectText('Enter the full path of a folder.');
  await press('Escape');
  await wizard.root().waitFor({ state: 'detached' });
  expect(readdirSync(studio.ide.folder)).toEqual(['billing', 'loan-quote', 'payroll', 'stock']);
});

test('an executable project is what its preview showed, and runs', async () => {
  await welcome().getByRole('button', { name: 'New Project...' }).click();
  await wizard.button('Next').click();
  await wizard.field('Name').fill('給与 hello');
  await wizard.goTo('Settings');
  await wizard.field('Source format').selectOption('FREE');
  await wizard.goTo('Code');
  await wizard.field('PROGRAM-ID').fill('MOVE');
  await wizard.expectText('MOVE is a reserved word.');
  await wizard.field('PROGRAM-ID').fill('HELLO');
  await wizard.field('Comment').fill('<b>Says hello</b>');
  await wizard.screenshotPages('wizard-project');
  await wizard.expectText('*> <b>Says hello</b>');
  const preview = await wizard.root().locator('pre').textContent();
  expect(existsSync(inWorkspace('給与 hello'))).toBe(false);

  await finish('給与 hello.cob');
  expect(textOf('給与 hello/給与 hello.cob')).toBe(preview);
  await expectRun('Hello, COBOL!');
});

test('a resource project and a library', async () => {
  await startWizard('Resource Project...', 'customer');
  await finish('customer.cpy');

  await tool(studio, 'New').click();
  await studio.screenshot('toolbar-new');
  await menuItem(studio, 'Library Project...').click();
  await wizard.field('Name').fill('tax');
  await finish('tax.cob');
});

test('a new executable uses them, with a source and a copybook of its own', async () => {
  await startWizard('Executable Project...', 'shop');
  await wizard.goTo('References');
  await wizard.root().getByRole('checkbox', { name: 'customer' }).check();
  await wizard.root().getByRole('checkbox', { name: 'tax' }).check();
  await studio.screenshot('wizard-references');
  await finish('shop.cob');

  await studio.chooseFromContextMenu(await studio.findInExplorer('shop'), 'New');
  await menuItem(studio, 'COBOL Source...').click();
  await wizard.field('Name').fill('audit');
  await wizard.screenshotPages('wizard-source');
  await wizard.expectText('It will be added to shop.');
  await finish('audit.cob');

  await startWizard('Copybook...', 'basket');
  await wizard.screenshotPages('wizard-copybook');
  await finish('basket.cpy');

  await startWizard('COBOL Class...', 'till');
  await wizard.screenshotPages('wizard-class');
  await wizard.expectText('INHERITS FJBASE.');
  await finish('till.cob');

  const main = textOf('shop/shop.cob')
    .replace(
      'DATA DIVISION.',
      'ENVIRONMENT DIVISION. CONFIGURATION SECTION.\n       REPOSITORY. CLASS TILL.\n       $&',
    )
    .replace('STOP RUN', 'INVOKE TILL :: "NEW" "SHOW-TILL"')
    .replace('PROCEDURE DIVISION.', 'COPY CUSTOMER. COPY BASKET.\n       PROCEDURE DIVISION.')
    .replace('DISPLAY GREETING', 'CALL "TAX" CALL "AUDIT" MOVE "Ada" TO CUSTOMER-NAME BASKET-NAME DISPLAY BASKET-NAME');
  writeFileSync(inWorkspace('shop/shop.cob'), main);
  await expectRun('TAX was called. AUDIT was called. Ada This is TILL.');
});

test('nothing is overwritten, even if it appears after the preview', async () => {
  await startWizard('COBOL Source...', 'AUDIT');
  await wizard.expectText('audit.cob already exists.');
  expect(await wizard.button('Finish').isDisabled()).toBe(true);

  await wizard.field('Name').fill('late');
  await wizard.goTo('Preview');
  await wizard.expectText('PROGRAM-ID. LATE.');
  writeFileSync(inWorkspace('shop/late.cob'), 'mine');
  await wizard.button('Finish').click();
  await wizard.expectText('late.cob already exists.');
  await wizard.closeWith('Cancel');
  expect(textOf('shop/late.cob')).toBe('mine');
});

test('a solution runs, even from a source of its library', async () => {
  await startWizard('Solution...', 'bank');
  await wizard.screenshotPages('wizard-solution');
  await finish('bank.cob');
  await studio.page.keyboard.press('ControlOrMeta+P');
  await studio.page.keyboard.type('make-greeting.cob');
  await studio.page.locator('.quick-input-list').getByText('make-greeting.cob').first().click();
  await expectEditorOn('make-greeting.cob');
  await tool(studio, 'Run').click();
  await expect.poll(() => studio.terminalTitles()).toContain('Run bank');
  await studio.expectInTerminal('Hello, COBOL! Ended normally.');
});

test('Help shows the welcome page, and an example opens as a copy', async () => {
  await studio.chooseFromMenuBar('Help', 'Welcome');
  await welcome().getByRole('button', { name: 'payroll' }).click();
  await studio.answerTrustPrompt(true);
  await expectEditorOn('payroll.cob');
  expect(decodeURI(studio.page.url())).toContain('cobol-studio-examples/payroll');
  expect(readdirSync(path.join(home, 'cobol-studio-examples'))).toEqual(['payroll']);
  await expectRun('4,408.22');
});

test('with no folder open, the welcome page lists the recent ones, and fits a small window', async () => {
  await studio.page.setViewportSize({ width: 660, height: 520 });
  await studio.chooseFromMenuBar('File', 'Close Workspace');
  const recent = welcome().getByRole('region', { name: 'Recent' }).getByRole('button');
  await expect.poll(() => recent.allInnerTexts().catch(() => [])).toEqual(['payroll', 'examples']);
  await expect
    .poll(() => welcome().evaluate(page => page.clientWidth > 300 && page.scrollWidth === page.clientWidth))
    .toBe(true);
  await studio.screenshot('welcome-small');
});

test('a project made there becomes the open folder', async () => {
  await startWizard('Executable Project...', 'first');
  expect(await wizard.field('Location').inputValue()).toBe(home);
  await wizard.screenshotPages('wizard-small');
  await studio.page.setViewportSize({ width: 1440, height: 900 });
  await wizard.button('Finish').click();
  await studio.answerTrustPrompt(true);
  await expectEditorOn('first.cob');
  await expectRun('Hello, COBOL!');
});

// Drives the IDE as a user does, by mouse and keyboard. Every step waits for what it needs to see, never for a time.
import path from 'node:path';
import { type BrowserContext, chromium, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, expect } from 'vitest';
import { findChromium } from '../../scripts/steps/find-chromium.mjs';
import { checkout, startIdeOnExamples } from '../ide/running-ide';

const browserArguments = [
  '--disable-gpu',
  '--disable-quic',
  // Without WebGL the terminal draws its text as elements, which a test can read.
  '--disable-3d-apis',
];

/** Monaco and the terminal draw blanks as no-break spaces, and align with many of them. */
const plain = (text: string) => text.replace(/\s+/g, ' ').trim();

const textsOf = async (locator: Locator) => (await locator.allInnerTexts()).map(plain);

export class Workbench {
  page: Page;
  ide: Awaited<ReturnType<typeof startIdeOnExamples>>;
  /** What the page has thrown, or logged as an error. */
  readonly errors: string[] = [];

  get editor() {
    return this.page.locator('#theia-main-content-panel .theia-editor:not(.lm-mod-hidden)');
  }

  get terminal() {
    return this.page.locator('.terminal-container:not(.lm-mod-hidden)');
  }

  async answerTrustPrompt(trusted: boolean) {
    await this.page.getByRole('button', { name: trusted ? 'Yes, I trust' : "No, I don't trust" }).click();
  }

  async showView(id: string) {
    // Until the first layout is done, a click could close the view that it is about to open.
    await this.page.locator('.theia-preload').waitFor({ state: 'detached' });
    const tab = this.page.locator(`[id="shell-tab-${id}"]`);
    if (!(await tab.getAttribute('class')).includes('lm-mod-current')) await tab.click();
  }

  async findInExplorer(file: string) {
    await this.showView('explorer-view-container');
    const node = (name: string) =>
      this.page.locator(`#files .theia-TreeNode[title$="${name.replaceAll('/', path.sep).replaceAll('\\', '\\\\')}"]`);
    const folder = path.posix.dirname(file);
    if (folder !== '.') await this.expand(node(`/${folder}`));
    return node(`/${file}`);
  }

  /** The IDE may be expanding the row too, so its toggle is found and clicked in one step of the page. */
  async expand(row: Locator) {
    const toggle = row.locator('.theia-ExpansionToggle');
    await toggle.waitFor();
    await row.locator('.theia-mod-collapsed').evaluateAll(toggles => toggles.forEach(each => each.click()));
    await toggle.and(this.page.locator(':not(.theia-mod-collapsed)')).waitFor();
  }

  async openFile(file: string) {
    await (await this.findInExplorer(file)).dblclick();
    await this.waitForEditorOn(file);
  }

  async renameInExplorer(file: string, name: string) {
    await this.chooseFromContextMenu(await this.findInExplorer(file), 'Rename');
    await this.page.locator('.dialogBlock input').fill(name);
    await this.page.locator('.dialogBlock').getByRole('button', { name: 'OK' }).click();
  }

  /** Its text is drawn, and it has the keyboard. */
  async waitForEditorOn(file: string) {
    await expect.poll(() => this.currentFile()).toBe(path.basename(file));
    await this.editor.locator('.monaco-editor.focused .view-line').first().waitFor();
  }

  /** A change to several files, as by a rename, reaches the one on the screen before the others. */
  saveAllUntil(read: () => unknown) {
    return expect.poll(async () => {
      await this.page.keyboard.press('ControlOrMeta+Alt+S');
      return read();
    });
  }

  async currentFile() {
    const tabs = '#theia-main-content-panel .lm-TabBar-tab.lm-mod-current .lm-TabBar-tabLabel';
    return (await textsOf(this.page.locator(tabs).filter({ visible: true })))[0];
  }

  /** A word of the editor's text, on the first line that holds `line`. */
  word(line: string, word: string) {
    return this.editor.locator('.view-line', { hasText: line }).first().getByText(word, { exact: true }).first();
  }

  async goToLine(line: number) {
    // The status bar's items move as others arrive, so a click by position could land on a neighbour.
    await this.page.locator('#status-bar-editor-status-cursor-position').dispatchEvent('click');
    await this.page.locator('.quick-input-widget input').fill(`:${line}`);
    await this.page.keyboard.press('Enter');
    await this.editor.locator('.monaco-editor.focused').waitFor();
    await expect.poll(() => this.cursorLine()).toBe(line);
  }

  async cursorLine() {
    return Number(/Ln (\d+)/.exec(await this.page.locator('#theia-statusBar').innerText())?.[1]);
  }

  async chooseFromMenuBar(menu: string, ...items: string[]) {
    await this.page.locator('.lm-MenuBar-itemLabel').getByText(menu, { exact: true }).click();
    for (const item of items) await this.chooseMenuItem(item);
  }

  async chooseFromContextMenu(target: Locator, item: string) {
    await target.click({ button: 'right' });
    await this.chooseMenuItem(item);
  }

  private async chooseMenuItem(item: string) {
    await this.page.locator('.lm-Menu-itemLabel').getByText(item, { exact: true }).click();
  }

  /** The rows of a tree view, such as `problems` or `outline-view`. */
  rows(viewId: string) {
    return this.page.locator(`[id^="${viewId}"] .theia-TreeNode`);
  }

  rowTexts(viewId: string) {
    return textsOf(this.rows(viewId));
  }

  async terminalText() {
    return (await textsOf(this.terminal.locator('.xterm-rows'))).join('');
  }

  terminalTitles() {
    return textsOf(this.page.locator('#theia-bottom-content-panel .lm-TabBar-tabLabel').filter({ visible: true }));
  }

  async expectInTerminal(text: string) {
    await expect.poll(() => this.terminalText()).toContain(text);
  }

  async waitUntilNotDebugging() {
    await expect.poll(() => this.page.locator('body.theia-mod-debugging').count()).toBe(0);
  }

  async waitForTerminalFocus() {
    await this.terminal.locator('.xterm.focus').waitFor();
  }

  /** Waits until the program's last output is the prompt. The terminal must have taken the keyboard by itself. */
  async answer(prompt: string, reply: string) {
    await expect.poll(async () => (await this.terminalText()).slice(-prompt.length)).toBe(prompt);
    await this.waitForTerminalFocus();
    await this.page.keyboard.type(`${reply}\n`);
  }

  /** For a person to look at. They check nothing and take time, so they must be asked for. */
  async screenshot(name: string) {
    if (process.env.SCREENSHOTS) await this.saveScreenshot(name);
  }

  async saveScreenshot(name: string) {
    await this.page.screenshot({ path: path.join(checkout, 'test-results', `${name}.png`) });
  }
}

/** A tooltip goes when the mouse moves, but Playwright would wait for it to go first, if it covers what is to be clicked. */
export function clickThroughTooltips(context: BrowserContext) {
  return context.addInitScript(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('.theia-hover, .theia-hover * { pointer-events: none !important }');
    document.adoptedStyleSheets.push(sheet);
  });
}

/** Opens one IDE in one browser for all the tests of a file, which run in order as the steps of one visit. */
export function useWorkbench({ colorScheme = 'dark', env = {}, ...ideOptions } = {}) {
  const workbench = new Workbench();
  let browser;
  let failedStep: string | undefined;

  beforeAll(async () => {
    workbench.ide = await startIdeOnExamples({ env: { COBSTUDIO_TRACE: '1', ...env }, ...ideOptions });
    browser = await chromium.launch({ executablePath: findChromium(), args: browserArguments });
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, colorScheme, locale: 'en-US' });
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    context.setDefaultTimeout(60_000);
    await clickThroughTooltips(context);
    workbench.page = await context.newPage();
    workbench.page.on('pageerror', error => workbench.errors.push(error.stack));
    workbench.page.on('console', message => message.type() === 'error' && workbench.errors.push(message.text()));
    await workbench.page.goto(workbench.ide.link);
  });

  beforeEach(({ task, skip, onTestFailed }) => {
    skip(failedStep !== undefined, `It builds on "${failedStep}", which failed.`);
    onTestFailed(async () => {
      failedStep = task.name;
      if (!workbench.page.isClosed()) await workbench.saveScreenshot(`failed-${task.name.replace(/\W+/g, '-')}`);
      console.error([workbench.ide.log(), ...workbench.errors].join('\n'));
    });
  });

  afterAll(async () => {
    await browser?.close();
    await workbench.ide?.stop();
  });

  return workbench;
}

// The debugger's own views and commands, on a program with Japanese names.
import { expect, test } from 'vitest';
import { useWorkbench } from './workbench';

const endless = `IDENTIFICATION DIVISION. PROGRAM-ID. ENDLESS.
PROCEDURE DIVISION.
CALL "C$GETPID" DISPLAY "PROCESS " RETURN-CODE "."
PERFORM FOREVER CALL "C$SLEEP" USING 1 END-PERFORM.
`;

const studio = useWorkbench({ files: { 'waiting/endless.cob': endless } });
const press = (keys: string) => studio.page.keyboard.press(keys);
const watches = () => studio.rowTexts('debug:watch');
const watchRow = (name: string) => studio.rows('debug:watch').filter({ hasText: name }).first();
const toolbarButton = (title: string) => studio.page.locator(`.debug-action[title^="${title}"]`);
const pastSign = () => studio.page.locator('#status-bar-cobol-past');
const notification = (text: string | RegExp) =>
  studio.page.locator('.theia-notification-message').filter({ hasText: text, visible: true });

async function stoppedLine() {
  const [top] = await studio.rowTexts('debug:frames');
  return Number(/\.cob(\d+):/.exec(top)?.[1]);
}
const expectStopAt = (line: number) => expect.poll(stoppedLine).toBe(line);

/** Monaco draws them as CSS content. */
const inlineValues = () =>
  studio.editor
    .locator('.view-line span[class*="ced-"]')
    .evaluateAll(spans => spans.map(span => getComputedStyle(span, '::after').content.replace(/\s/g, ' ')).join('\n'));

/** Monaco splits a line into spans as it likes, so the name is found by its place in the text. */
async function pointAt(line: string, name: string) {
  const box = await studio.editor
    .locator('.view-line', { hasText: line })
    .first()
    .evaluate((element, name) => {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      while (walker.nextNode() && !walker.currentNode.textContent.includes(name));
      const range = document.createRange();
      const start = walker.currentNode.textContent.indexOf(name);
      range.setStart(walker.currentNode, start);
      range.setEnd(walker.currentNode, start + name.length);
      return range.getBoundingClientRect().toJSON();
    }, name);
  return [box.x + box.width / 2, box.y + box.height / 2] as const;
}

async function chooseOn(line: string, name: string, item: string) {
  await studio.page.mouse.click(...(await pointAt(line, name)), { button: 'right' });
  await studio.page.locator('.lm-Menu-itemLabel').getByText(item, { exact: true }).click();
}

async function answerDialog(text: string) {
  await studio.page.locator('.dialogBlock input').fill(text);
  await press('Enter');
}

test('stops, and shows values beside the lines, with their subscripts', async () => {
  await studio.answerTrustPrompt(true);
  await studio.rows('files').first().waitFor();
  await studio.openFile('billing/billing.cob');
  await studio.page.locator('#status-bar-cobol-format').waitFor();
  await studio.goToLine(39);
  await press('F9');
  await press('F5');
  await expectStopAt(39);
  await expect.poll(inlineValues).toContain('小計 = 0, 数量 (行) = 3, 行 = 1, 単価 (行) = 2480');
  await studio.goToLine(39);
  await press('F9');
});

test('the hover takes a whole name', async () => {
  await studio.page.mouse.move(...(await pointAt('COMPUTE 小計', '単価')), { steps: 3 });
  await expect.poll(() => studio.page.locator('.theia-debug-hover-title:visible').innerText()).toBe('2480');
  await studio.page.mouse.move(700, 5);
});

test('Add to Watch takes the item at the cursor, and shows its type, hex and text', async () => {
  await chooseOn('COMPUTE 小計', '小計', 'Add to Watch');
  await chooseOn('COMPUTE 小計', '単価', 'Add to Watch');
  await expect
    .poll(watches)
    .toEqual([
      expect.stringMatching(/^小計: ?0 PIC 9\(9\) COMP-3 00 00 00 00 0F/),
      expect.stringMatching(/^単価 \(行\): ?2480 PIC 9\(5\) 30 32 34 38 30 02480$/),
    ]);
});

test('changes an item by its bytes, and refuses too few', async () => {
  await studio.chooseFromContextMenu(watchRow('単価'), 'Set Hex Value');
  expect(await studio.page.locator('.dialogBlock input').inputValue()).toBe('30 32 34 38 30');
  await answerDialog('31');
  await expect
    .poll(() => studio.page.locator('.dialogBlock .error').innerText())
    .toContain('needs 10 hexadecimal digits');
  await answerDialog('30 31 30 30 30');
  await expect.poll(async () => (await watches())[1]).toMatch(/^単価 \(行\): ?1000 /);
  await expect.poll(inlineValues).toContain('単価 (行) = 1000');
});

test('Suspend by Value Change stops after each change', async () => {
  await studio.chooseFromContextMenu(watchRow('小計'), 'Suspend by Value Change');
  await watchRow('小計').locator('.codicon-debug-breakpoint-data').waitFor();
  await press('F5');
  await expect.poll(inlineValues).toContain('小計 changed from 0 to 3000');
  await press('F5');
  await expect.poll(async () => (await watches())[0]).toMatch(/^小計: ?4656 /);
  await expect.poll(inlineValues).toContain('小計 changed from 3000 to 4656');
  await studio.screenshot('watch');
});

test('steps back into the past, which is marked and cannot be changed', async () => {
  await toolbarButton('Step Back').click();
  await expect.poll(async () => (await watches())[0]).toMatch(/^小計: ?3000 /);
  await expectStopAt(39);
  await expect.poll(() => pastSign().innerText()).toContain('1 statement in the past');
  await studio.screenshot('past');

  await studio.chooseFromContextMenu(watchRow('小計'), 'Set Value');
  await answerDialog('1');
  await expect.poll(() => studio.page.locator('.dialogBlock .error').innerText()).toContain('past');
  await press('Escape');
});

test('Reverse Continue goes to the change before, and Go to Last Change to that of any item', async () => {
  await toolbarButton('Reverse Continue').click();
  await expect.poll(async () => (await watches())[0]).toMatch(/^小計: ?0 /);
  await studio.chooseFromContextMenu(watchRow('小計'), 'Suspend by Value Change');
  await watchRow('小計').locator('.codicon-debug-breakpoint-data').waitFor({ state: 'detached' });

  await chooseOn('ADD 小計', '請求額', 'Go to Last Change of This Item');
  await notification('請求額').waitFor();
  await chooseOn('MOVE 税率 TO', '税率', 'Go to Last Change of This Item');
  await expectStopAt(27);
});

test('Run to Line comes back to the present', async () => {
  await chooseOn('PERFORM VARYING', '行', 'Run to Line');
  await expectStopAt(37);
  await chooseOn('MOVE 10 TO', '税率', 'Run to Line');
  await expectStopAt(29);
  expect(await pastSign().count()).toBe(0);
});

test('Run from Line skips the statements between', async () => {
  await chooseOn('MOVE 請求額', '請求額', 'Run from Line');
  await expectStopAt(31);
  await expect.poll(inlineValues).toContain('税率 = 8');
  await expect.poll(inlineValues).toContain('請求額 = 5028');
});

test('a second program is debugged beside the first, and Animate steps it to a breakpoint', async () => {
  await studio.openFile('payroll/payroll.cob');
  for (const line of [37, 61]) {
    await studio.goToLine(line);
    await press('F9');
  }
  await studio.chooseFromMenuBar('COBOL', 'Debug');
  const program = studio.page.locator('#status-bar-cobol-debugged-program');
  await expect.poll(() => program.innerText()).toContain('payroll.cob (2 of 2)');
  await studio.showView('debug');
  await expectStopAt(37);

  await toolbarButton('Animate').click();
  await expectStopAt(61);
  await toolbarButton('Animate').waitFor();
  await studio.goToLine(65);
  await chooseOn('COMPUTE GROSS-PAY', 'GROSS-PAY', 'Add to Watch');
  await expect.poll(async () => (await watches())[2]).toMatch(/^GROSS-PAY OF PAY: ?0\.00 /);
  await studio.screenshot('two-programs');

  await program.click();
  await studio.page.locator('.quick-input-list').getByText('billing.cob').click();
  await expectStopAt(31);
  await expect.poll(() => studio.currentFile()).toBe('billing.cob');
  await press('Shift+F5');
  await expectStopAt(61);
  await press('Shift+F5');
  await studio.waitUntilNotDebugging();
});

test('closing the tab ends the program that is being debugged', async () => {
  await studio.openFile('waiting/endless.cob');
  await studio.chooseFromMenuBar('COBOL', 'Debug');
  const announcement = /PROCESS \+(\d+)\./;
  await expect.poll(() => studio.terminalText()).toMatch(announcement);
  const processId = Number(announcement.exec(await studio.terminalText())[1]);
  const isRunning = () => {
    try {
      return process.kill(processId, 0);
    } catch {
      return false;
    }
  };
  expect(isRunning()).toBe(true);
  await studio.page.close();
  await expect.poll(isRunning).toBe(false);
});

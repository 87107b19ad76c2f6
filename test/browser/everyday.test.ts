// What the tutorial leaves out: trust, odd names, old encodings, screens, and programs that do not end well.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { driveViews } from './view-driver';
import { useWorkbench } from './workbench';

const studio = useWorkbench({ colorScheme: 'light', folderName: "給与 it's $HOME & co" });
const views = driveViews(studio);
const press = (keys: string) => studio.page.keyboard.press(keys);

function createFile(name: string, content: string | Buffer) {
  const file = path.join(studio.ide.folder, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

const program = (name: string, data: string[], statements: string[]) =>
  [
    'IDENTIFICATION DIVISION.',
    `PROGRAM-ID. ${name}.`,
    'DATA DIVISION.',
    'WORKING-STORAGE SECTION.',
    ...data,
    'PROCEDURE DIVISION.',
    ...statements.map(statement => `    ${statement}`),
  ]
    .map(line => `       ${line}\r\n`)
    .join('');

async function runAndDebug(name: string, output: string) {
  for (const action of ['Run', 'Debug']) {
    await studio.chooseFromMenuBar('COBOL', action);
    await expect.poll(() => studio.terminalTitles()).toContain(`${action} ${name}`);
    await studio.expectInTerminal(`${output} Ended normally.`);
  }
  await studio.waitUntilNotDebugging();
}

test('the token leaves the address bar, and scripts cannot read it', async () => {
  await studio.answerTrustPrompt(false);
  const token = new URL(studio.ide.link).searchParams.get('token');
  expect(studio.page.url()).not.toContain(token);
  expect(await studio.page.evaluate('document.cookie')).not.toContain(token);
});

test('an untrusted folder can be read, but nothing in it runs until it is trusted', async () => {
  await studio.openFile('payroll/payroll.cob');
  await expect.poll(() => studio.rowTexts('outline-view')).toContainEqual(expect.stringContaining('PAYROLL'));
  await studio.chooseFromMenuBar('COBOL', 'Build');
  await studio.answerTrustPrompt(false);

  await studio.chooseFromContextMenu(studio.word('PROGRAM-ID', 'PAYROLL'), 'Run');
  await studio.answerTrustPrompt(true);
  await studio.expectInTerminal('Total 5,004.71 596.49 4,408.22');
  expect((await studio.terminalTitles()).filter(title => title.includes('payroll'))).toEqual(['Run payroll.cob']);
});

test("a folder runs from the Explorer's menu", async () => {
  await studio.openFile('billing/billing.cob');
  await studio.chooseFromContextMenu(await studio.findInExplorer('billing'), 'Run');
  await studio.expectInTerminal('26,642円');
  await studio.screenshot('light');
});

const slip = `IDENTIFICATION DIVISION.
PROGRAM-ID. SLIP.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
INPUT-OUTPUT SECTION.
FILE-CONTROL. SELECT SLIPS ASSIGN TO PRINTER.
DATA DIVISION.
FILE SECTION.
FD SLIPS. 01 SLIP-LINE. 02 CUSTOMER PIC N(8). 02 AMOUNT PIC ZZZ,ZZ9.
SCREEN SECTION.
01 ENTRY-FORM BLANK SCREEN BACKGROUND-COLOR 1 FOREGROUND-COLOR 7.
   02 LINE 2 COLUMN 4 VALUE "売上伝票" REVERSE-VIDEO.
   02 LINE 4 COLUMN 4 VALUE "得意先".
   02 COLUMN 14 PIC N(8) TO CUSTOMER.
   02 LINE 5 COLUMN 4 VALUE "金額".
   02 COLUMN 14 PIC ZZZ,ZZ9 TO AMOUNT.
PROCEDURE DIVISION.
    OPEN OUTPUT SLIPS.
    DISPLAY ENTRY-FORM.
    ACCEPT ENTRY-FORM ON EXCEPTION WRITE SLIP-LINE END-ACCEPT.
    CLOSE SLIPS.
`;

test('a screen takes text and a function key, and what is printed opens when the run ends', async () => {
  createFile('slip/slip.cob', slip);
  createFile('slip/COBOL85.CBR', '@CBR_SCR_KEYDEFFILE=slip.kbd\n');
  createFile('slip/slip.kbd', '[COBOL.KBD]\nF05=11005\n');
  await studio.openFile('slip/slip.cob');
  await studio.chooseFromMenuBar('COBOL', 'Run');
  await studio.expectInTerminal('得意先');
  await studio.waitForTerminalFocus();
  await expect.poll(() => studio.terminal.locator('.xterm-rows > div').count()).toBeGreaterThanOrEqual(25);
  const { keyboard } = studio.page;
  await keyboard.insertText('山田商店');
  await keyboard.type('\t12800\t');
  await studio.expectInTerminal('12,800');
  await studio.screenshot('screen-program');

  await keyboard.press('F5');
  await studio.expectInTerminal('Printed 1 page');
  await expect.poll(() => studio.terminal.locator('.xterm-rows > div').count()).toBeLessThan(25);
  const viewer = studio.page.locator('iframe[title^="SLIPS-"]');
  await expect.poll(() => viewer.getAttribute('src')).toMatch(/^blob:/);
  expect(await viewer.evaluate(async frame => (await (await fetch(frame.src)).text()).slice(0, 5))).toBe('%PDF-');
  await studio.screenshot('printed-document');
});

test('a Shift_JIS source with CRLF is shown, saved and run as what it is', async () => {
  const comments = Array.from({ length: 2000 }, () => '*> Only ASCII for longer than a guess from the start looks.');
  const source = (greeting: string) =>
    iconv.encode(program('GREET', comments, [`DISPLAY "${greeting}"`, 'STOP RUN.']), 'shift_jis');
  const file = createFile('greet/GREET.CBL', source('給与計算'));
  await studio.openFile('greet/GREET.CBL');
  await studio.goToLine(comments.length + 6);
  await studio.word('DISPLAY', '"給与計算"').waitFor();

  await press('End');
  await press('ArrowLeft');
  await studio.page.keyboard.insertText('の表');
  await press('Control+F5');
  await studio.expectInTerminal('給与計算の表');
  expect(readFileSync(file).equals(source('給与計算の表'))).toBe(true);
});

test('a run-time error names its line, and the next run takes the same tab', async () => {
  createFile('fault/fault.cob', program('FAULT', ['01 N PIC 9.'], ['ACCEPT N', 'CALL "NOWHERE"', 'STOP RUN.']));
  await studio.openFile('fault/fault.cob');
  await press('Control+F5');
  await expect.poll(() => studio.terminalTitles()).toContain('Run fault.cob');
  // Its tab comes first, while the last run's terminal may still have the keyboard.
  await expect.poll(() => studio.terminalText()).toBe('');
  await studio.waitForTerminalFocus();
  await studio.page.keyboard.type('1\n');
  await studio.expectInTerminal('Ended with return code');
  expect(await studio.terminalText()).toMatch(/fault\.cob:8\b.*NOWHERE/);

  await press('Control+F5');
  await expect.poll(() => studio.terminalText()).not.toContain('Ended');
  await expect
    .poll(async () => (await studio.terminalTitles()).filter(title => title === 'Run fault.cob'))
    .toHaveLength(1);
});

test('Ctrl+C stops a program that waits for input', async () => {
  await studio.openFile('loan-quote/loan-quote.cob');
  await press('Control+F5');
  await studio.expectInTerminal('Amount to borrow:');
  await press('Control+C');
  await studio.expectInTerminal('Stopped.');
});

test('debugging a source with a mistake says what the mistake is', async () => {
  createFile('broken/broken.cob', program('BROKEN', [], ['DISPLAY NO-SUCH-ITEM', 'STOP RUN.']));
  await studio.openFile('broken/broken.cob');
  await press('F5');
  const notification = studio.page.locator('.theia-notification-toasts .theia-notification-list-item');
  await expect
    .poll(() => notification.allInnerTexts())
    .toEqual([expect.stringMatching(/broken\.cob:6:.*NO-SUCH-ITEM/)]);
  await studio.screenshot('debug-refused');
  await notification.locator('.codicon-close').click();
});

test('a breakpoint holds in an upper-case copybook elsewhere in the workspace', async () => {
  createFile('library/STEPS.CPY', '           DISPLAY "in the copybook"\n');
  createFile('user/USER.COBOL', program('USER', [], ['COPY STEPS.', 'STOP RUN.']));
  await studio.openFile('library/STEPS.CPY');
  await press('F9');
  await studio.openFile('user/USER.COBOL');
  await studio.page.locator('[id="cobol.debug"]').click();
  await expect.poll(() => studio.rowTexts('debug:frames')).toEqual([expect.stringContaining('STEPS.CPY1:')]);
  await press('Shift+F5');
  await studio.expectInTerminal('Stopped.');
  await studio.waitUntilNotDebugging();
});

test('the settings reach the editor, Run and Debug alike', async () => {
  // Only these settings find the copybook, and only GnuCOBOL's dialect displays a decimal point.
  createFile('../outside/PRICE.cpy', '       01 PRICE PIC 9V99 VALUE 1.25.\n');
  createFile('price/price.cob', program('SHOW-PRICE', ['COPY PRICE.'], ['DISPLAY "price " PRICE', 'STOP RUN.']));
  await studio.openFile('price/price.cob');
  await studio.editor.locator('.squiggly-error').first().waitFor();
  const settings = JSON.stringify({ 'cobol.dialect': 'gnucobol', 'cobol.copybookFolders': ['../outside'] });
  const errorsAfterWriting = () => {
    // The watcher can miss a file that is made together with its folder.
    createFile('.theia/settings.json', settings);
    return studio.editor.locator('.squiggly-error').count();
  };
  await expect.poll(errorsAfterWriting, { interval: 2000 }).toBe(0);

  await runAndDebug('price.cob', 'price 1.25');
});

test("a project's own dialect wins over the setting", async () => {
  createFile('own/cobol-project.json', JSON.stringify({ version: 1, kind: 'executable', sources: ['own.cob'] }));
  createFile('own/own.cob', program('OWN', ['COPY PRICE.'], ['DISPLAY "price " PRICE', 'STOP RUN.']));
  await studio.openFile('own/own.cob');
  await runAndDebug('own', 'price 125');
});

test('F5 starts a launch configuration, once the user has written one', async () => {
  const statements = ['ACCEPT TEXT-IN FROM COMMAND-LINE', 'DISPLAY "given " TEXT-IN', 'STOP RUN.'];
  createFile('echo/echo.cob', program('ECHO', ['01 TEXT-IN PIC X(20).'], statements));
  const configuration = {
    type: 'cobol',
    request: 'launch',
    name: 'Echo',
    program: '${workspaceFolder}/echo',
    args: ['a&b'],
  };
  createFile('.theia/launch.json', JSON.stringify({ version: '0.2.0', configurations: [configuration] }));
  await studio.showView('debug');
  await studio.page.locator('.debug-toolbar').getByText('Echo').waitFor();
  await press('F5');
  await studio.expectInTerminal('given a&b');
});

test("the token is not in a terminal's environment", async () => {
  const script = createFile(
    'environment.js',
    `require('fs').writeFileSync('environment.json', JSON.stringify(process.env)); console.log('written');`,
  );
  await studio.chooseFromMenuBar('Terminal', 'New Terminal');
  await expect.poll(() => studio.terminalText()).toMatch(/^(?!.*given)./);
  await studio.waitForTerminalFocus();
  await studio.page.keyboard.type(`node ${path.basename(script)}\n`);
  await studio.expectInTerminal('written');
  const environment = readFileSync(path.join(studio.ide.folder, 'environment.json'), 'utf8');
  expect(environment).toContain('THEIA_CONFIG_DIR');
  expect(environment).not.toContain(new URL(studio.ide.link).searchParams.get('token'));
});

test('a reload needs no token, and brings unsaved edits back', async () => {
  const files = ['kept', 'changed', 'deleted'].map(name => createFile(`payroll/${name}.txt`, `${name} file`));
  for (const file of files) {
    await studio.openFile(`payroll/${path.basename(file)}`);
    await studio.page.keyboard.type('my ');
    await studio.editor.getByText(`my ${path.parse(file).name} file`).waitFor();
  }
  // Putting the text back must not tear a bookmark from its line.
  createFile('payroll/marked.txt', 'first\nsecond\nthird\n');
  await studio.openFile('payroll/marked.txt');
  await studio.goToLine(2);
  await press('ControlOrMeta+Alt+K');
  await views.show('cobol-bookmarks', 'Bookmarks');
  await views.expectRows('cobol-bookmarks').toEqual(['secondpayroll/marked.txt:2']);
  await studio.goToLine(1);
  await studio.page.keyboard.insertText('a new line above the others\n');
  await views.expectRows('cobol-bookmarks').toEqual(['secondpayroll/marked.txt:3']);

  studio.page.once('dialog', dialog => dialog.accept());
  await studio.page.reload({ waitUntil: 'commit' });
  writeFileSync(files[1], 'their file');
  rmSync(files[2]);

  await studio.page.getByText('changed.txt has changed on disk').first().waitFor();
  const unsavedTab = (name: string) =>
    studio.page.locator('#theia-main-content-panel .theia-mod-dirty', { hasText: name });
  for (const [tab, text] of [
    ['Untitled', 'my deleted file'],
    ['kept.txt', 'my kept file'],
    ['marked.txt', 'a new line above'],
    ['changed.txt', 'my changed file'],
  ]) {
    await unsavedTab(tab).click();
    await studio.editor.getByText(text).click();
  }
  await press('Control+Z');
  await studio.editor.getByText('their file').waitFor();
  expect(readFileSync(files[0], 'utf8')).toBe('kept file');
  await views.show('cobol-bookmarks', 'Bookmarks');
  await views.expectRows('cobol-bookmarks').toEqual(['secondpayroll/marked.txt:3']);

  await studio.openFile('payroll/withhold.cob');
  await expect.poll(() => studio.rowTexts('outline-view')).toContainEqual(expect.stringContaining('WITHHOLD'));
});

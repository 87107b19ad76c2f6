// Editing by columns, saving in Shift_JIS, the changes that the language server makes, and the pictures.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { driveViews, inAreaA } from './view-driver';
import { useWorkbench } from './workbench';

const heading = ['IDENTIFICATION DIVISION.', 'PROGRAM-ID. TALLIES.', 'DATA DIVISION.', 'WORKING-STORAGE SECTION.'];
const tallies = (...statements: string[]) =>
  inAreaA(...heading, 'COPY COUNTS.', 'PROCEDURE DIVISION.', 'MAIN-LINE.', ...statements);

const studio = useWorkbench({
  colorScheme: 'light',
  files: {
    'tally/tallies.cob': tallies('    ADD 1 TO ROW-CONT', '          DISPLAY ROW-COUNT', '    STOP RUN.'),
    'tally/COUNTS.cpy': inAreaA('01  ROW-COUNT PIC 9(4) VALUE 0.'),
  },
});
const views = driveViews(studio);
const press = (keys: string) => studio.page.keyboard.press(keys);
const type = (text: string) => studio.page.keyboard.type(text);
const status = (item: string) => studio.page.locator(`#status-bar-${item}`).innerText();
const picture = (kind: string) => studio.page.locator(`#cobol-picture-${kind}`);
const plain = (texts: string[]) => texts.map(text => text.replace(/\s+/g, ' ').trim());

/** Each character of `lines` is one byte. */
async function openNew(name: string, lines: string[], format: string) {
  const file = path.join(studio.ide.folder, 'edited', name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, lines.map(line => `${line}\r\n`).join(''), 'latin1');
  await studio.openFile(`edited/${name}`);
  await expect.poll(() => status('cobol-format')).toContain(format);
}

const linesOnDisk = (name: string) =>
  readFileSync(path.join(studio.ide.folder, 'edited', name), 'latin1')
    .split('\r\n')
    .slice(0, -1);

async function expectSaved(name: string, lines: string[]) {
  await press('ControlOrMeta+S');
  await expect.poll(() => linesOnDisk(name)).toEqual(lines);
}

const cards = [
  '000010 IDENTIFICATION DIVISION.',
  '000020 PROGRAM-ID. CARDS.',
  '000030 PROCEDURE DIVISION.',
  '000040 MAIN-LINE.',
  `${'000050     STOP RUN.'.padEnd(72)}CARD0050`,
];

test('shows the format, the dialect and the rulers of FIX', async () => {
  await studio.answerTrustPrompt(true);
  await studio.rows('files').first().waitFor();
  await openNew('cards.cob', cards, 'FIX');
  expect(await status('cobol-dialect')).toContain('NetCOBOL');
  expect(await studio.editor.locator('.cobol-column-ruler').innerText()).toMatch(
    /^----\+-\*A-1-B--\+----2.*7--I-\+----8$/,
  );
  await expect.poll(() => studio.editor.locator('.view-ruler').count()).toBe(4);
});

test('Enter begins in area B and numbers the line, and Tab leaves the margins alone', async () => {
  await studio.goToLine(4);
  await press('End');
  await type('\nDISPLAY 1 \nDISPLAY 2 ');
  await studio.goToLine(7);
  for (let stops = 0; stops < 3; stops++) await press('Tab');
  await expectSaved('cards.cob', [
    ...cards.slice(0, 4),
    '000041     DISPLAY 1',
    '000042     DISPLAY 2 ',
    `${'000050         STOP RUN.'.padEnd(72)}CARD0050`,
  ]);
  await studio.screenshot('columns');
  await press('Shift+Tab');
});

test('renumbers, goes to a number, comments in column 7 and overwrites', async () => {
  await studio.chooseFromMenuBar('Edit', 'Renumber...');
  const dialog = studio.page.locator('.dialogBlock');
  await dialog.getByLabel('Increment').fill('999999');
  await expect.poll(() => dialog.locator('.error').innerText()).toContain('999999');
  await dialog.getByLabel('First number').fill('100');
  await dialog.getByLabel('Increment').fill('100');
  await dialog.getByRole('button', { name: 'OK' }).click();

  await studio.chooseFromMenuBar('Go', 'Go to Sequence Number...');
  await studio.page.locator('.quick-input-widget input').fill('500');
  await press('Enter');
  await expect.poll(() => studio.cursorLine()).toBe(5);
  await press('ControlOrMeta+/');
  await press('Insert');
  await expect.poll(() => status('cobol-input-mode')).toContain('Overwrite');
  await type('SHOWING');
  await press('Insert');
  await expectSaved('cards.cob', [
    '000100 IDENTIFICATION DIVISION.',
    '000200 PROGRAM-ID. CARDS.',
    '000300 PROCEDURE DIVISION.',
    '000400 MAIN-LINE.',
    '000500*    SHOWING 1',
    '000600     DISPLAY 2 ',
    `${'000700     STOP RUN.'.padEnd(72)}CARD0050`,
  ]);
});

test('a pasted line is numbered, and one undo takes both away', async () => {
  const before = linesOnDisk('cards.cob');
  await studio.goToLine(6);
  await press('Shift+ArrowDown');
  await press('ControlOrMeta+C');
  await press('ArrowRight');
  await press('ControlOrMeta+V');
  await studio.editor.locator('.view-line', { hasText: '000610' }).waitFor();
  await expectSaved('cards.cob', before.toSpliced(6, 0, '000610     DISPLAY 2 '));
  await press('ControlOrMeta+Z');
  await expectSaved('cards.cob', before);
});

const flow = [
  '       >>SOURCE FORMAT IS FREE',
  'IDENTIFICATION DIVISION. PROGRAM-ID. ORDERS.',
  'DATA DIVISION. WORKING-STORAGE SECTION.',
  '01 AN-ORDER.',
  '   05 ORDER-DATE PIC 9(8).',
  '   05 DATE-PARTS REDEFINES ORDER-DATE.',
  '      10 ORDER-YEAR PIC 9(4).',
  '      10 FILLER PIC X(4).',
  '   05 AMOUNT PIC S9(7) COMP-3 OCCURS 3.',
  'PROCEDURE DIVISION.',
  'MAIN-LINE. PERFORM PRICING THRU PRICED. PERFORM PRINT-BILL. STOP RUN.',
  'PRICING. IF ORDER-YEAR = 0 GO TO PRICED.',
  'DISCOUNT. CALL "<img src=x>".',
  'PRICED. EXIT.',
  'PRINT-BILL. CALL "CARDS".',
  'FORGOTTEN. DISPLAY 1.',
];

test('follows a directive to FREE, where a comment is *>', async () => {
  await openNew('orders.cob', flow, 'FIX');
  await studio.goToLine(9);
  await expect.poll(() => status('cobol-format')).toContain('FREE');
  await expect.poll(() => studio.editor.locator('.view-ruler').count()).toBe(0);
  await press('ControlOrMeta+/');
  await expectSaved('orders.cob', flow.with(8, '   *> 05 AMOUNT PIC S9(7) COMP-3 OCCURS 3.'));
  await press('ControlOrMeta+/');
  await expectSaved('orders.cob', flow);
});

test('Shift_JIS keeps both spellings of a character, and a character that it lacks is refused', async () => {
  // The Roman numeral one as NEC and as IBM spell it, and a kanji from each of their extensions.
  const twins = '\x87\x54\xfa\x4a\xed\x40\xfa\x5c';
  const lines = ['      * \x8b\x8b\x97\x5e\x82\xcc\x95\x5c', `      * ${twins}`, `      * ${twins}`];
  await openNew('__twins__.cpy', lines, 'FIX');
  await studio.editor.locator('.view-line', { hasText: 'ⅠⅠ纊纊' }).first().waitFor();
  await expect.poll(() => status('editor-status-encoding')).toContain('Shift JIS');
  await studio.goToLine(3);
  await press('End');
  await studio.page.keyboard.insertText('表');
  const edited = lines.with(2, `${lines[2]}\x95\x5c`);
  await expectSaved('__twins__.cpy', edited);

  await studio.page.keyboard.insertText('한');
  await press('ControlOrMeta+S');
  // Read as Markdown, the name would lose its underscores.
  const refusal = /^__twins__\.cpy .* no "한" \(line 3\)/;
  await studio.page.locator('.theia-notification-message:visible', { hasText: refusal }).waitFor();
  expect(linesOnDisk('__twins__.cpy')).toEqual(edited);
  await press('Backspace');
  await press('Backspace');
  await expectSaved('__twins__.cpy', lines);
});

test('UTF-8 with a stray byte is shown as UTF-8, and keeps that byte', async () => {
  const lines = [Buffer.from('      * 給与の計算').toString('latin1'), '      * caf\xe9'];
  await openNew('stray.cpy', lines, 'FIX');
  await studio.editor.locator('.view-line', { hasText: '給与の計算' }).waitFor();
  await studio.goToLine(2);
  await press('End');
  await type('!');
  await expectSaved('stray.cpy', lines.with(1, `${lines[1]}!`));
});

test('a UTF-8 file with two kinds of line end keeps both', async () => {
  const lines = ['      * The first line ends in a line feed alone.\n      * Second', '      * Third'];
  await openNew('mixed.cpy', [...lines, ...cards], 'FIX');
  await studio.goToLine(3);
  await press('End');
  await type('!');
  await expectSaved('mixed.cpy', [...lines.with(1, `${lines[1]}!`), ...cards]);
});

const expectTally = (name: string) => studio.saveAllUntil(() => views.read(`tally/${name}`));

test('a quick fix mends a misspelt name', async () => {
  await studio.openFile('tally/tallies.cob');
  await studio.editor.locator('.squiggly-error').first().waitFor();
  await studio.goToLine(8);
  await press('End');
  await press('ControlOrMeta+.');
  await studio.page.locator('.action-widget .monaco-list-row.focused', { hasText: 'ROW-COUNT' }).waitFor();
  await press('Enter');
  await expectTally('tallies.cob').toBe(
    tallies('    ADD 1 TO ROW-COUNT', '          DISPLAY ROW-COUNT', '    STOP RUN.'),
  );
});

test('Format Document indents the statements', async () => {
  await studio.chooseFromContextMenu(studio.word('STOP RUN', 'STOP'), 'Format Document');
  await expectTally('tallies.cob').toBe(tallies('    ADD 1 TO ROW-COUNT', '    DISPLAY ROW-COUNT', '    STOP RUN.'));
});

test('a rename reaches the copybook', async () => {
  await studio.goToLine(8);
  await press('End');
  await press('F2');
  await studio.page.locator('.rename-input:focus').fill('LINES-READ');
  await press('Enter');
  await expectTally('COUNTS.cpy').toBe(inAreaA('01  LINES-READ PIC 9(4) VALUE 0.'));
  await expectTally('tallies.cob').toBe(tallies('    ADD 1 TO LINES-READ', '    DISPLAY LINES-READ', '    STOP RUN.'));
});

test("a file's local history follows when its folder is renamed", async () => {
  await studio.renameInExplorer('tally', 'counted');
  await studio.openFile('counted/tallies.cob');
  await views.showTimeline();
  await expect.poll(() => studio.rows('timeline-tree-widget').filter({ hasText: 'Saved' }).count()).toBeGreaterThan(1);
});

test('draws the control flow, and a paragraph leads to its source', async () => {
  await studio.openFile('edited/orders.cob');
  await studio.chooseFromMenuBar('COBOL', 'Show Control Flow');
  const nodes = picture('controlFlow').locator('.cobol-node');
  await expect
    .poll(async () => plain(await nodes.allInnerTexts()))
    .toEqual([
      'MAIN-LINE',
      'PRICING',
      expect.stringMatching(/^DISCOUNT CALL <img src=x>$/i),
      'PRICED',
      'PRINT-BILL CALL CARDS',
      'FORGOTTEN never reached',
    ]);
  expect(await picture('controlFlow').locator('.cobol-edge title').allTextContents()).toEqual(
    expect.arrayContaining(['MAIN-LINE → PRICING: PERFORM', 'PRICING → PRICED: GO TO']),
  );
  await picture('controlFlow').getByTitle('Fit').click();
  await nodes.filter({ hasText: 'PRINT-BILL' }).press('Enter');
  await expect.poll(() => studio.cursorLine()).toBe(15);
  await studio.screenshot('control-flow');
});

test("draws a record's bytes", async () => {
  await studio.goToLine(7);
  await studio.chooseFromMenuBar('COBOL', 'Show Record Layout');
  const rows = picture('recordLayout').locator('tbody tr');
  await expect
    .poll(async () => plain(await rows.allInnerTexts()))
    .toEqual([
      '01 AN-ORDER 0 20',
      '05 ORDER-DATE PIC 9(8) 0 8',
      '05 DATE-PARTS REDEFINES ORDER-DATE 0 8',
      '10 ORDER-YEAR PIC 9(4) 0 4',
      '10 FILLER PIC X(4) 4 4',
      '05 AMOUNT PIC S9(7) PACKED-DECIMAL OCCURS 3 8 4 × 3',
    ]);
  await rows.last().getByRole('button').click();
  await expect.poll(() => studio.cursorLine()).toBe(9);
  await studio.screenshot('record-layout');
});

test("draws the workspace's calls, with names as text", async () => {
  await studio.chooseFromMenuBar('COBOL', 'Show Call Graph');
  const nodes = picture('callGraph').locator('.cobol-node');
  await nodes.filter({ hasText: '<img src=x>' }).filter({ hasText: 'not in the workspace' }).waitFor();
  expect(await picture('callGraph').locator('img').count()).toBe(0);
  await nodes.filter({ hasText: 'loan-quote.cob' }).click();
  await expect.poll(() => studio.currentFile()).toBe('loan-quote.cob');
  await studio.screenshot('call-graph');
});

test('expands the copybooks, and a line leads back to where it came from', async () => {
  await studio.chooseFromMenuBar('COBOL', 'Show Expanded Source');
  const expanded = studio.page.locator('.theia-editor[id*="cobol-expanded"]');
  await expanded.locator('.line-numbers', { hasText: 'loan.cpy:' }).first().waitFor();
  await expanded.locator('.view-line', { hasText: /LOAN-AMOUNT\s+PIC/ }).click({ position: { x: 100, y: 5 } });
  await studio.screenshot('expanded-source');
  await press('F12');
  await studio.page.locator('.lm-TabBar-tab.lm-mod-current:visible', { hasText: 'loan.cpy' }).waitFor();
});

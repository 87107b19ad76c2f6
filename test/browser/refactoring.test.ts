// The changes that the language server makes to code, asked for as a user does.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { inAreaA } from './view-driver';
import { useWorkbench } from './workbench';

const heading = ['IDENTIFICATION DIVISION.', 'PROGRAM-ID. TALLIES.', 'DATA DIVISION.', 'WORKING-STORAGE SECTION.'];
const source = (...statements: string[]) =>
  inAreaA(...heading, 'COPY COUNTS.', 'PROCEDURE DIVISION.', 'MAIN-LINE.', ...statements);

const studio = useWorkbench({
  files: {
    'tally/tallies.cob': source('    ADD 1 TO ROW-CONT', '          DISPLAY ROW-COUNT', '    STOP RUN.'),
    'tally/COUNTS.cpy': inAreaA('01  ROW-COUNT PIC 9(4) VALUE 0.'),
  },
});
const press = (keys: string) => studio.page.keyboard.press(keys);
const onDisk = (name: string) => readFileSync(path.join(studio.ide.folder, 'tally', name), 'utf8');

async function expectSaved(name: string, text: string) {
  await expect
    .poll(async () => {
      await press('ControlOrMeta+S');
      return onDisk(name);
    })
    .toBe(text);
}

test('a quick fix mends a misspelt name', async () => {
  await studio.answerTrustPrompt(true);
  await studio.openFile('tally/tallies.cob');
  await studio.editor.locator('.squiggly-error').first().waitFor();
  await studio.goToLine(8);
  await press('End');
  await press('ControlOrMeta+.');
  await studio.page.locator('.action-widget .monaco-list-row.focused', { hasText: 'ROW-COUNT' }).waitFor();
  await press('Enter');
  await expectSaved('tallies.cob', source('    ADD 1 TO ROW-COUNT', '          DISPLAY ROW-COUNT', '    STOP RUN.'));
});

test('Format Document indents the statements', async () => {
  await studio.chooseFromContextMenu(studio.word('STOP RUN', 'STOP'), 'Format Document');
  await expectSaved('tallies.cob', source('    ADD 1 TO ROW-COUNT', '    DISPLAY ROW-COUNT', '    STOP RUN.'));
});

test('a rename reaches the copybook', async () => {
  await studio.goToLine(8);
  await press('End');
  await press('F2');
  await studio.page.locator('.rename-box input').fill('LINES-READ');
  await press('Enter');
  await expect.poll(() => studio.page.locator('.view-line', { hasText: 'LINES-READ' }).count()).toBeGreaterThan(0);
  await studio.chooseFromMenuBar('File', 'Save All');
  await expect.poll(() => onDisk('COUNTS.cpy')).toBe(inAreaA('01  LINES-READ PIC 9(4) VALUE 0.'));
  await expect
    .poll(() => onDisk('tallies.cob'))
    .toBe(source('    ADD 1 TO LINES-READ', '    DISPLAY LINES-READ', '    STOP RUN.'));
});

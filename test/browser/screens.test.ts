// A program with a screen and a printer, as its user meets it in the IDE.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { useWorkbench } from './workbench';

const studio = useWorkbench();

const source = `IDENTIFICATION DIVISION.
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
  const folder = path.join(studio.ide.folder, 'slip');
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'slip.cob'), source);
  writeFileSync(path.join(folder, 'COBOL85.CBR'), '@CBR_SCR_KEYDEFFILE=slip.kbd\n');
  writeFileSync(path.join(folder, 'slip.kbd'), '[COBOL.KBD]\nF05=11005\n');
  await studio.answerTrustPrompt(true);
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

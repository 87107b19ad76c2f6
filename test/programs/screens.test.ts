import { readFileSync } from 'node:fs';
import path from 'node:path';
import { build, formatProblem, readOptions } from '@cobol-studio/project';
import { expect, test } from 'vitest';
import { DebugSession } from '../protocols/debug/debug-session';
import { keys, PseudoTerminal } from './pseudo-terminal';
import { program, runBuild, runtimePath, scratchFolder, type Setting } from './run-cobol';

function buildIn(source: string, { dialect, files }: Setting = {}) {
  const folder = scratchFolder({ ...files, 'main.cob': source });
  const output = path.join(scratchFolder(), 'main.js');
  const options = readOptions(dialect, 'SRF(FREE)');
  const { problems } = build({ paths: [path.join(folder, 'main.cob')], options, release: true, output, runtimePath });
  return { folder, output, errors: problems.filter(({ severity }) => severity === 'error') };
}

/** A shell around the program says how it ended, and whether the terminal's modes are as they were. */
function startInTerminal(source: string, setting: Setting & { rows?: number } = {}) {
  const { folder, output, errors } = buildIn(source, setting);
  expect(errors.map(formatProblem)).toEqual([]);
  const script = `trap : INT; echo BEFORE; modes=$(stty -g); "$0" "$1"; status=$?
    [ "$modes" = "$(stty -g)" ] && sleep 0.2 && echo "ENDED $status"; read line`;
  return new PseudoTerminal(['/bin/sh', '-c', script, process.execPath, output], { cwd: folder, ...setting });
}

async function expectRestored(terminal: PseudoTerminal, status: number) {
  await terminal.shows(`ENDED ${status}`);
  expect([terminal.buffer.type, terminal.lines()[0]]).toEqual(['normal', 'BEFORE']);
}

const withStatus = (source: string) =>
  source.replace(
    'DATA DIVISION.',
    `ENVIRONMENT DIVISION. CONFIGURATION SECTION. SPECIAL-NAMES. CRT STATUS IS ENDING CURSOR IS PLACE. $&`,
  );

const order = withStatus(
  program(
    `01 ENDING. 02 KIND PIC X. 02 NUMBER-OF-KEY PIC X. 02 PIC X.
     01 PLACE PIC 9(4).
     01 CODE-IN PIC X(4). 01 CUSTOMER PIC N(5) VALUE N"山田". 01 PRICE PIC S9(4)V99 COMP-3. 01 PIN PIC X(4).
     01 COUNTS. 02 COUNT-OF PIC 99 OCCURS 2.
     SCREEN SECTION.
     01 ORDER-FORM BLANK SCREEN BACKGROUND-COLOR 1 FOREGROUND-COLOR 7.
        02 LINE 1 COLUMN 3 VALUE N"受注" HIGHLIGHT FOREGROUND-COLOR 4.
        02 COLUMN PLUS 2 VALUE "entry" REVERSE-VIDEO.
        02 LINE 3 COLUMN 3 PIC X(4) TO CODE-IN AUTO REQUIRED.
        02 LINE PLUS 1 COLUMN 3 PIC N(5) USING CUSTOMER.
        02 VALUE "|".
        02 LINE 5 COLUMN 3 PIC Z,ZZ9.99- USING PRICE.
        02 LINE 6 COLUMN 3 PIC X(4) TO PIN SECURE.
        02 LINE PLUS 1 COLUMN 3 PIC 99 USING COUNT-OF OCCURS 2.`,
    `DISPLAY ORDER-FORM.
     ACCEPT ORDER-FORM ON EXCEPTION DISPLAY "KEY " FUNCTION ORD(NUMBER-OF-KEY) END-ACCEPT.
     DISPLAY CODE-IN "/" CUSTOMER "/" PRICE "/" PIN "/" COUNTS "/" KIND "/" PLACE.`,
  ),
);
const keyFile = { files: { 'a.kbd': '[COBOL.KBD]\nF01=01001\nF02=11002\n' }, env: { CBR_SCR_KEYDEFFILE: 'a.kbd' } };

test('a form is shown, edited and ended with a function key', async () => {
  const terminal = startInTerminal(order, keyFile);
  await terminal.typeAt(3, 3, keys.enter, keys.f1);
  await expect.poll(() => terminal.bells).toBe(2);
  expect(terminal.lines().slice(0, 5)).toEqual(['  受注 entry', '', '', '  山田      |', '      0.00']);
  const [title, word, input] = [terminal.cell(1, 3), terminal.cell(1, 8), terminal.cell(3, 3)];
  expect([title.getFgColor(), title.getBgColor(), terminal.cell(25, 80).getBgColor()]).toEqual([1, 4, 4]);
  expect([title.isBold(), word.isInverse(), input.isUnderline(), word.isBold()].map(Boolean)).toEqual([
    true,
    true,
    true,
    false,
  ]);

  await terminal.typeAt(3, 3, 'AX', keys.backspace, 'C', keys.left, keys.insert, 'B', keys.insert, '\x1b[F', 'D');
  await terminal.typeAt(4, 3, '川', keys.tab, '-12x34.5', keys.tab, '77', keys.tab, '12', keys.tab, '3');
  await terminal.shows('  ABCD\n  川田      |\n  1,234.50-\n  **\n  12\n  30');
  await terminal.typeAt(8, 4, keys.f2);
  await expectRestored(terminal, 0);
  expect(terminal.lines().slice(1, 3)).toEqual(['KEY 3', 'ABCD/川田   /-123450/77  /1230/1/0804']);
});

test('without a terminal the screen is printed, and a line holds the keys', () => {
  for (const release of [false, true]) {
    const { lines } = runBuild(order, release, { ...keyFile, input: 'ABCD\t5{F2}\n' });
    expect([lines[0], ...lines.slice(-2)]).toEqual(['  受注 entry', 'KEY 3', 'ABCD/山田   /+000500/    /0000/1/0504']);
  }
  expect(runBuild(order, true)).toMatchObject({ status: 1, stderr: expect.stringContaining('the input ended') });
});

test.each([
  ['MODE1', '12.\t123456', '1200 3456.00'],
  ['MODE1', '1#\t1#2.5#', '1000   12.50'],
  ['MODE2', '12.\t123456', '0012 1234.56'],
  ['MODE2', '1\t12.5', '1000   12.50'],
])('numbers are typed as %s says: %j', (mode, typed, shown) => {
  const source = program(
    `01 A PIC 9999. 01 B PIC ZZ99.99.
     SCREEN SECTION. 01 S. 02 LINE 1 PIC 9999 USING A. 02 LINE 2 PIC ZZ99.99 USING B.`,
    'ACCEPT S. DISPLAY A " " B.',
  );
  const files = { 'a.kbd': `[COBOL.ACCPMODE]\nnumeric_input=${mode}\n` };
  expect(runBuild(source, true, { ...keyFile, files, input: `${typed}\n` }).lines.at(-1)).toBe(shown);
});

test('a key definition file may be in UTF-16', () => {
  const files = { 'a.kbd': Buffer.from('\ufeff[COBOL.KBD]\r\nF02=11002\r\n', 'utf16le') };
  expect(runBuild(order, true, { ...keyFile, files, input: 'ABCD{F2}\n' }).lines).toContain('KEY 3');
});

test('GnuCOBOL: plain items at a position, COB-CRT-STATUS and a timeout, on a small terminal', async () => {
  const source = program(
    `01 AMOUNT PIC S9(3) COMP. 01 WORD PIC X(5) VALUE "old". 01 FIRST-KEY PIC 9(4).`,
    `DISPLAY "Amount" AT 2002 WITH UNDERLINE "?" LINE 20 COL 8.
     ACCEPT AMOUNT AT 2010. MOVE COB-CRT-STATUS TO FIRST-KEY.
     ACCEPT WORD LINE 2 COLUMN 1 WITH UPDATE TIMEOUT 1.
     DISPLAY AMOUNT " " WORD FIRST-KEY " " COB-CRT-STATUS AT 0301.`,
  );
  const terminal = startInTerminal(source, { dialect: 'gnucobol', rows: 10 });
  await terminal.typeAt(5, 11, '-042', keys.f5);
  await expectRestored(terminal, 0);
  expect(terminal.lines().slice(2, 4)).toEqual(['old', '-042 old  1005 8001']);
  expect(terminal.lines()[20]).toBe(' Amount? -042');
});

test.each([
  ['a run-time error', 'DISPLAY "X" AT 9901.', '', 1],
  ['Ctrl-C in an ACCEPT', 'ACCEPT A AT 0103.', keys.controlC, 130],
  ['Ctrl-C in a loop', 'PERFORM UNTIL A = "Z" CONTINUE END-PERFORM.', keys.controlC, 130],
])('the terminal is put back after %s', async (_, statement, typed, status) => {
  const terminal = startInTerminal(program('01 A PIC X.', `DISPLAY "UP" AT 0101. ${statement}`));
  if (typed) await terminal.typeAt(1, 3, typed);
  await expectRestored(terminal, status);
  if (!typed) await terminal.shows('line 99, column 1 is outside the screen');
});

test('a method has a screen for its own data and its object’s', () => {
  const repository = 'ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY.';
  const source = `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN. ${repository} CLASS TILL.
    DATA DIVISION. WORKING-STORAGE SECTION. 01 T OBJECT REFERENCE TILL.
    PROCEDURE DIVISION. INVOKE TILL "NEW" RETURNING T. INVOKE T "ASK". INVOKE T "ASK".
    END PROGRAM MAIN.
    IDENTIFICATION DIVISION. CLASS-ID. TILL INHERITS FJBASE. ${repository} CLASS FJBASE.
    IDENTIFICATION DIVISION. OBJECT. DATA DIVISION. WORKING-STORAGE SECTION. 01 TOTAL PIC 99 VALUE 0.
    PROCEDURE DIVISION.
    IDENTIFICATION DIVISION. METHOD-ID. ASK. DATA DIVISION. WORKING-STORAGE SECTION. 01 COIN PIC 9.
    SCREEN SECTION. 01 S. 02 PIC 99 FROM TOTAL. 02 COLUMN 4 PIC 9 TO COIN.
    PROCEDURE DIVISION. DISPLAY S. ACCEPT S. ADD COIN TO TOTAL. DISPLAY "TOTAL " TOTAL.
    END METHOD ASK. END OBJECT. END CLASS TILL.`;
  expect(runBuild(source, true, { input: '5\n7\n' }).lines).toEqual(['00 0', 'TOTAL 05', '05 0', 'TOTAL 12']);
});

test('the debugger pauses in an ACCEPT, and steps back over it', async () => {
  const source = program('01 WORD PIC X(3) VALUE "old".', 'ACCEPT WORD AT 0205.\nDISPLAY WORD.\nSTOP RUN.');
  const session = new DebugSession({ 'main.cob': source });
  let terminal;
  session.provideTerminal(({ args, cwd, env }) => (terminal = new PseudoTerminal(args, { cwd, env })));
  await session.load({}, { supportsRunInTerminalRequest: true });
  await session.setBreakpoints('DISPLAY WORD');
  await session.ask('configurationDone');
  await expect.poll(() => terminal, { timeout: 30_000 }).toBeDefined();
  await terminal.typeAt(2, 5, 'n');
  await terminal.shows('nld');
  expect(await session.go('pause')).toMatchObject({ reason: 'pause', at: 'ACCEPT WORD AT 0205.' });
  const stop = session.go('continue');
  await terminal.typeAt(2, 6, 'ew', keys.enter);
  await stop;
  const word = async () =>
    (await session.ask('evaluate', { expression: 'WORD', frameId: (await session.frames())[0].id })).result;
  expect(await word()).toContain('new');
  await session.go('stepBack');
  expect(await word()).toContain('old');
});

test('mistakes in a screen are reported where they are', () => {
  const source = program(
    `01 A PIC X. 01 T. 02 E PIC X OCCURS 2.
     SCREEN SECTION. 01 S.
     02 PIC X USING NOWHERE.
     02 PIC X FROM A FOREGROUND-COLOR 16.
     02 PIC X USING E OCCURS 3.`,
    'DISPLAY S AT 12.',
  );
  expect(buildIn(source).errors.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '5 NOWHERE is not defined.',
    '6 A colour is from 0 to 7, or from 8 to 15 for its bright form.',
    '7 E has fewer elements than this screen item.',
    '9 AT needs a line and a column in four or six digits, such as 0510.',
  ]);
});

test('form descriptors and presentation files get one error each', () => {
  const source = `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
    SELECT PANEL ASSIGN TO GS-PANEL SYMBOLIC DESTINATION IS "DSP" FORMAT IS NAMED GROUP IS PART.
    DATA DIVISION. FILE SECTION. FD PANEL.
    COPY SLIP OF XMDLIB.
    PROCEDURE DIVISION. OPEN I-O PANEL. MOVE "B" TO EDIT-MODE OF AMOUNT. WRITE SLIP. READ PANEL.`;
  expect(buildIn(source).errors.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '2 COBOL Studio cannot run a presentation file (SYMBOLIC DESTINATION clause).',
    '4 COBOL Studio cannot read form descriptors, such as SLIP in XMDLIB.',
  ]);
});

test('only a program with a screen carries the service', () => {
  const carries = (source: string) => readFileSync(buildIn(source).output, 'utf8').includes('registerService("screen"');
  expect([carries(order), carries(program('', 'DISPLAY "A".'))]).toEqual([true, false]);
});

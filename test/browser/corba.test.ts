// A calculator's server and client, made with the wizards and debugged together; the naming service's view and setting.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../free-port';
import { cobstudio } from '../ide/running-ide';
import { formDialog, menuItem } from './form-dialog';
import { driveViews, inAreaA } from './view-driver';
import { useWorkbench } from './workbench';

const port = await freePort();
const studio = useWorkbench({
  env: { COBSTUDIO_NAMING_PORT: String(port), COBSTUDIO_NAMING_SERVICE: '' },
});
const wizard = formDialog(studio);
const views = driveViews(studio);

const OBJECTS = 'cobol-corba-objects';
const IMPLEMENTATION = 'CALCSV/SAMPLE-CALCSV-IMPL.cob';
const CLIENT = 'CALCCL/CALCCL.cob';
const USER_SETTINGS = '../settings/settings.json';
const OPERATORS = { addop: '+', subop: '-', mltop: '*', divop: '/' };
const RESULTS = '+000000015 +000000009 +000000036 +000000004 Refused: an operand is zero';

const refusesZero = (method: string) => method === 'mltop' || method === 'divop';
const newest = (label: string) => wizard.field(label).last();
const add = (what: string) => wizard.button(`Add ${what}`).last().click();
const expectEditorOn = (file: string) => expect.poll(() => studio.currentFile()).toBe(file);
const lineOf = (file: string, mark: string) => views.read(file).split(mark)[0].split('\n').length;
const statusText = () => studio.page.locator('#theia-statusBar').innerText();
const refreshObjects = () => studio.page.locator(`[id="${OBJECTS}.refresh"]`).click();

async function startWizard(item: string) {
  await studio.chooseFromMenuBar('File', 'New');
  await menuItem(studio, item).click();
}

/** Puts code before the line of the first `mark` that follows `after`. */
function insert(text: string, mark: string, code: string[], after = '') {
  const at = text.lastIndexOf('\n', text.indexOf(mark, text.indexOf(after))) + 1;
  return text.slice(0, at) + inAreaA(...code) + text.slice(at);
}

function writeMethods() {
  const refusal = [
    '    IF ITEM1 OF PARAM1 = 0 OR ITEM2 OF PARAM1 = 0',
    '        SET FAULT TO SAMPLE-CDEXCEPTION :: "NEW"',
    '        SET CDEXCEPTIONMSG OF FAULT TO CORBA-STRING :: "NEW"',
    '        INVOKE CDEXCEPTIONMSG OF FAULT "SET-VALUE" USING SAMPLE-MSG',
    '        EXIT METHOD RAISING FAULT',
    '    END-IF',
  ];
  let text = views.read(IMPLEMENTATION);
  for (const [name, operator] of Object.entries(OPERATORS)) {
    const method = `"${name.toUpperCase()}"`;
    const sum = `    COMPUTE RESULT OF PARAM1 = ITEM1 OF PARAM1 ${operator} ITEM2 OF PARAM1`;
    text = insert(text, 'EXIT METHOD.', refusesZero(name) ? [...refusal, sum] : [sum], method);
    if (refusesZero(name)) text = insert(text, 'LINKAGE', ['01 FAULT OBJECT REFERENCE SAMPLE-CDEXCEPTION.'], method);
  }
  views.write({ [IMPLEMENTATION]: text });
}

/** The call of addop is left for the view to insert. */
function writeClient() {
  const show = '    DISPLAY RESULT OF PARAM1 " " WITH NO ADVANCING';
  const declaratives = [
    'DECLARATIVES.',
    'REFUSED SECTION. USE AFTER EXCEPTION SAMPLE-CDEXCEPTION.',
    '    INVOKE CDEXCEPTIONMSG OF EXCEPTION-OBJECT AS SAMPLE-CDEXCEPTION "GET-VALUE" RETURNING ERROR-TEXT',
    '    DISPLAY "Refused: " FUNCTION TRIM (ERROR-TEXT) STOP RUN.',
    'END DECLARATIVES.',
    'MAIN SECTION.',
  ];
  const statements = [
    '    MOVE 12 TO ITEM1 OF PARAM1 MOVE 3 TO ITEM2 OF PARAM1',
    '',
    show,
    ...['subop', 'mltop', 'divop'].flatMap(name => [`    INVOKE THE-SERVER "${name}" USING PARAM1`, show]),
    '    MOVE 0 TO ITEM2 OF PARAM1',
    '    INVOKE THE-SERVER "divop" USING PARAM1',
  ];
  let text = insert(views.read(CLIENT), 'PROCEDURE DIVISION', ['01 PARAM1 TYPE SAMPLE-S1.']);
  text = insert(text, 'MAIN-LINE.', declaratives);
  views.write({ [CLIENT]: insert(text, 'STOP RUN', statements, 'MAIN-LINE.') });
}

/** A row of the terminal may end anywhere. */
async function expectOutput(text: string) {
  await expect.poll(async () => (await studio.terminalText()).replaceAll(' ', '')).toContain(text.replaceAll(' ', ''));
}

async function showEditor(file: string) {
  const name = path.basename(file);
  await studio.page.locator('#theia-main-content-panel .lm-TabBar-tab:visible', { hasText: name }).click();
  await expectEditorOn(name);
}

test('the server wizard defines the interface, and says what is wrong with it', async () => {
  await studio.answerTrustPrompt(true);
  await studio.rows('files').first().waitFor();
  await startWizard('CORBA Server Project...');
  await wizard.field('Name').fill('CALCSV');

  await wizard.goTo('Constants');
  await add('Constant');
  await newest('Name').fill('NO-GOOD');
  await wizard.expectText('"NO-GOOD" is no IDL name');
  expect(await wizard.button('Finish').isDisabled()).toBe(true);
  await newest('Name').fill('MSG');
  await newest('Type').selectOption('string');
  await newest('Value').fill('"an operand is zero"');

  await wizard.goTo('Types');
  await add('Type');
  await newest('Name').fill('Amounts');
  await newest('Type').selectOption('fixed');
  await newest('Scale').fill('2');
  await newest('Repeats').fill('5');

  await wizard.goTo('Structures');
  await add('Structure');
  await newest('Structure name').fill('S1');
  for (const name of ['item1', 'item2', 'result']) {
    await add('Member');
    await newest('Name').fill(name);
  }

  await wizard.goTo('Exceptions');
  await add('Exception');
  await newest('Exception name').fill('TooLarge');

  await wizard.goTo('Methods');
  for (const name of Object.keys(OPERATORS)) {
    await add('Method');
    await newest('Method name').fill(name);
    await add('Parameter');
    await newest('Direction').selectOption('inout');
    await newest('Type').selectOption('S1');
    await newest(refusesZero(name) ? 'CDException' : 'TooLarge').check();
  }
  await wizard.screenshotPages('corba-server');
  await wizard.closeWith('Finish');
  await expectEditorOn('SAMPLE-CALCSV-IMPL.cob');
  const idl = views.read('CALCSV/USCALCSV.idl');
  expect(idl).toContain('typedef sequence<fixed<9, 2>, 5> Amounts;');
  expect(idl).toContain('void addop(inout S1 param1) raises (TooLarge);');
  writeMethods();
});

test("the client wizard proposes the server's IDL", async () => {
  await startWizard('CORBA Client Project...');
  await wizard.field('Name').fill('CALCCL');
  await wizard.goTo('Interface');
  expect(await wizard.field('IDL file').inputValue()).toBe(views.pathOf('CALCSV/USCALCSV.idl'));
  await wizard.field('Interface').selectOption('SAMPLE::CALCSV');
  await studio.screenshot('corba-client');
  await wizard.closeWith('Finish');
  await expectEditorOn('CALCCL.cob');
  writeClient();
});

test('one action starts the server and the naming service, whose view inserts a call', async () => {
  await views.show(OBJECTS, 'CORBA Objects');
  await views.expectRows(OBJECTS).toContain('Start a server, then refresh.');
  await studio.screenshot('corba-no-service');
  await studio.chooseFromMenuBar('COBOL', 'Debug CORBA Server');
  await expectOutput(`127.0.0.1:${port}/NameService`);
  await refreshObjects();
  await views.row(OBJECTS, 'divop').waitFor();

  await showEditor(CLIENT);
  await studio.goToLine(lineOf(CLIENT, 'MOVE 12') + 1);
  await views.row(OBJECTS, 'addop').dblclick();
  await studio.editor.locator('.view-line', { hasText: '"ADDOP"' }).waitFor();
  await studio.screenshot('corba-objects');
  await views.press('Escape');
});

test('client and server are debugged at once', async () => {
  const line = lineOf(IMPLEMENTATION, 'PARAM1 * ITEM2');
  await showEditor(IMPLEMENTATION);
  await studio.goToLine(line);
  await views.press('F9');
  await showEditor(CLIENT);
  await studio.chooseFromMenuBar('COBOL', 'Debug');
  await expect.poll(async () => (await studio.rowTexts('debug:frames'))[0]).toMatch(new RegExp(`MLTOP.*cob${line}:`));
  await expect.poll(statusText).toContain('CALCSV (1 of 2)');
  await expect.poll(async () => (await studio.rowTexts('debug:variables')).join()).toContain('FAULT');
  await studio.screenshot('corba-debugging');
  await views.press('F5');
  await expectOutput(RESULTS);
  await expect.poll(statusText).not.toContain('of 2)');
  await views.press('Shift+F5');
  await studio.waitUntilNotDebugging();
  await expect.poll(statusText).toContain('COBOL Perspective');
});

test('the view, Run and Debug follow the setting for an external naming service', async () => {
  const naming = spawn(process.execPath, [cobstudio, 'corba', 'naming', '--port', '0']);
  onTestFinished(() => void naming.kill());
  const [firstLine] = await once(createInterface(naming.stdout), 'line');
  const [address, place] = /corbaloc:\S*?(127\.0\.0\.1:\d+)\S+/.exec(firstLine);
  // The same file holds the trusted folders.
  const settings = { ...JSON.parse(views.read(USER_SETTINGS)), 'cobol.corba.namingService': address };
  views.write({ [USER_SETTINGS]: JSON.stringify(settings) });
  await views.show(OBJECTS, 'CORBA Objects');
  await views.expectRows(OBJECTS).toContain('Nothing is bound here.');

  await studio.chooseFromMenuBar('COBOL', 'Start CORBA Server');
  await expectOutput(`${place}/NameService`);
  await refreshObjects();
  await views.row(OBJECTS, 'SAMPLE::CALCSV').waitFor();
  await showEditor(CLIENT);
  await studio.chooseFromMenuBar('COBOL', 'Debug');
  await expectOutput(RESULTS);
});

test('a new IDL file, and its stubs', async () => {
  await startWizard('IDL File...');
  await wizard.field('Name').fill('till');
  await wizard.field('Location').fill(views.pathOf('shop'));
  await studio.screenshot('corba-idl');
  await wizard.goTo('Methods');
  await add('Method');
  await newest('Method name').fill('total');
  await newest('Returns').selectOption('long');
  await wizard.closeWith('Finish');
  await expectEditorOn('till.idl');
  expect(views.read('shop/till.idl')).toContain('long total();');

  await startWizard('CORBA Stubs from IDL...');
  await wizard.root().getByLabel('till.idl').check();
  await wizard.goTo('Stubs');
  await wizard.field('Location').fill(views.pathOf('shop/stubs'));
  await wizard.screenshotPages('corba-stubs');
  await wizard.closeWith('Finish');
  expect(views.read('shop/stubs/SAMPLE-TILL.cob')).toContain('METHOD-ID. TOTAL');
});

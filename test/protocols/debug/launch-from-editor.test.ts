// F5 in VS Code without a launch.json: what the extension makes of an empty configuration goes to the real adapter.
import { mkdirSync, readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { launchConfigurations } from '../../../packages/vscode-extension/src/launch-configuration';
import { DebugSession } from './debug-session';

const editor = vi.hoisted(() => ({ file: undefined, settings: {} }));
const uriOf = vi.hoisted(() => (fsPath: string) => ({ scheme: 'file', fsPath }));

vi.mock('vscode', () => ({
  window: {
    get activeTextEditor() {
      return editor.file && { document: { uri: uriOf(editor.file) } };
    },
  },
  workspace: {
    isTrusted: true,
    getConfiguration: () => ({ get: (name, fallback) => editor.settings[name] ?? fallback }),
  },
}));

beforeEach(() => void Object.assign(editor, { file: undefined, settings: {} }));

const main = `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT PRICES ASSIGN "prices.txt" ORGANIZATION LINE SEQUENTIAL.
DATA DIVISION. FILE SECTION. FD PRICES. 01 ROW PIC X(5).
WORKING-STORAGE SECTION. COPY PRICE.
PROCEDURE DIVISION.
DISPLAY PRICE
OPEN OUTPUT PRICES WRITE ROW FROM "ready" CLOSE PRICES.
`;
const sources = { 'main.cob': main, 'PRICE.cpy': '01 PRICE PIC 9V99 VALUE 1.25.\n' };

async function pressF5(session: DebugSession, given = {}) {
  const folder = { uri: uriOf(session.folder) };
  const found = await launchConfigurations.resolveDebugConfiguration(folder, given);
  await session.load(await launchConfigurations.resolveDebugConfigurationWithSubstitutedVariables(folder, found));
}

test("from a copybook, its program is debugged with the editor's settings", async () => {
  const session = new DebugSession(sources);
  // Only GnuCOBOL's dialect displays a decimal point.
  Object.assign(editor, { file: session.path('PRICE.cpy'), settings: { dialect: 'gnucobol' } });
  await pressF5(session);
  await session.setBreakpoints('OPEN OUTPUT');
  expect(await session.begin()).toMatchObject({ reason: 'breakpoint' });
  await session.go('continue');
  expect(session.printed()).toBe('1.25\n');
});

test('a project keeps its own dialect and working folder', async () => {
  const runConfigurations = [{ name: 'usual', workingFolder: 'data' }];
  const project = { version: 1, kind: 'executable', sources: ['main.cob'], runConfigurations };
  const session = new DebugSession({ ...sources, 'cobol-project.json': JSON.stringify(project) });
  mkdirSync(session.path('data'));
  editor.settings = { dialect: 'gnucobol' };
  await pressF5(session);
  expect(await session.begin()).toEqual({ reason: 'terminated', exitCode: 0 });
  expect(session.printed()).toBe('125\n');
  expect(readFileSync(session.path('data/prices.txt'), 'utf8')).toContain('ready');
});

test('Run Without Debugging stays that, and with nothing open nothing starts', async () => {
  expect(await launchConfigurations.resolveDebugConfiguration(undefined, {})).toBeUndefined();
  editor.file = new DebugSession(sources).path();
  const launch = await launchConfigurations.resolveDebugConfiguration(undefined, { noDebug: true });
  expect(launch).toMatchObject({ type: 'cobol', program: editor.file, noDebug: true });
});

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findLaunchTarget } from './launch-target';

const root = mkdtempSync(path.join(tmpdir(), 'cobol-studio-'));
afterAll(() => rmSync(root, { recursive: true }));

const program = (header: string) => `       PROGRAM-ID. P.\n       PROCEDURE DIVISION${header}.\n           GOBACK.\n`;
const files = {
  'pay/MAIN.CBL': program('') + program(' USING NESTED-ARGUMENT'),
  'pay/wide.cob': Buffer.from(`\ufeff${program('')}`, 'utf16le'),
  'pay/cards.txt': 'PROGRAM-ID',
  'pay/called/tax.cob': program('\n           USING GROSS'),
  'pay/copy/ROW.cbl': '      * Used by PROGRAM-ID. MAIN.\n       01 ROW PIC X.\n',
  'ledger/cobol-project.json': JSON.stringify({ version: 1, kind: 'executable', sources: ['src/post.cob'] }),
  'ledger/src/post.cob': program(''),
  'shared/DATE.cpy': '       01 TODAY PIC 9(8).\n',
};
for (const [name, content] of Object.entries(files)) {
  mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
  writeFileSync(path.join(root, name), content);
}

test.each([
  ['run', 'pay/MAIN.CBL', 'pay/MAIN.CBL', 'pay'],
  ['run', 'pay/wide.cob', 'pay/wide.cob', 'pay'],
  ['run', 'pay', 'pay', 'pay'],
  ['run', 'pay/cards.txt', 'pay', 'pay'],
  ['debug', 'pay/called/tax.cob', 'pay', 'pay'],
  ['build', 'pay/called/tax.cob', 'pay/called/tax.cob', 'pay/called'],
  ['build', 'pay/copy/ROW.cbl', 'pay', 'pay'],
  ['run', 'ledger/src/post.cob', 'ledger', 'ledger'],
  ['debug', 'shared/DATE.cpy', '.', '.'],
] as const)('%s on %s takes %s, in the folder %s', async (action, selected, expected, cwd) =>
  expect(await findLaunchTarget(action, path.join(root, selected), root)).toMatchObject({
    program: path.join(root, expected),
    cwd: path.join(root, cwd),
    root,
  }),
);

test('outside the workspace, no folder above the file is searched', async () =>
  expect(await findLaunchTarget('run', path.join(root, 'pay/copy/ROW.cbl'))).toMatchObject({
    program: path.join(root, 'pay/copy'),
    root: undefined,
  }));

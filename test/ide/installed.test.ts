import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { packTarball } from '../../scripts/packages/tarball.mjs';
import { runNpm } from '../../scripts/steps/processes.mjs';
import { DebugSession } from '../protocols/debug/debug-session';
import { checkout, startIdeOnExamples } from './running-ide';

const ledger = `       IDENTIFICATION DIVISION.
       PROGRAM-ID. LEDGER.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT ACCOUNTS ASSIGN TO "accounts.dat" ORGANIZATION INDEXED
               ACCESS RANDOM RECORD KEY ACCOUNT.
       DATA DIVISION.
       FILE SECTION.
       FD ACCOUNTS.
       01 ACCOUNT-ROW.
          05 ACCOUNT PIC X(3).
          05 BALANCE PIC 9(3).
       PROCEDURE DIVISION.
           OPEN OUTPUT ACCOUNTS
           WRITE ACCOUNT-ROW FROM "A01250"
           CLOSE ACCOUNTS
           OPEN INPUT ACCOUNTS
           MOVE "A01000" TO ACCOUNT-ROW
           READ ACCOUNTS
           DISPLAY BALANCE
           CLOSE ACCOUNTS.
`;

const ways = [
  { way: 'the tarball', isWanted: true, from: (scratch: string) => ['--offline', packTarball(scratch)] },
  {
    // It builds the last commit from nothing, which takes minutes and needs the registry.
    way: 'a git URL, if COBSTUDIO_TEST_GIT_INSTALL is set',
    isWanted: Boolean(process.env.COBSTUDIO_TEST_GIT_INSTALL),
    from: () => [`git+${pathToFileURL(checkout)}`],
  },
];

for (const { way, isWanted, from } of ways) {
  describe.runIf(isWanted)(`installed from ${way}`, () => {
    let scratch: string;
    let folder: string;
    let product: string;
    let command: string;
    const run = (...args: string[]) =>
      execFileSync(process.execPath, [command, 'run', ...args], { cwd: folder, encoding: 'utf8' });

    beforeAll(() => {
      scratch = realpathSync(mkdtempSync(path.join(tmpdir(), 'installed-')));
      folder = path.join(scratch, '給与 system');
      mkdirSync(folder);
      writeFileSync(path.join(folder, 'package.json'), '{}');
      // npm hands its settings to scripts, and a user has none of this checkout's.
      const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_reg)/.test(name)));
      runNpm(['install', '--no-audit', '--no-fund', '--loglevel=error', ...from(scratch)], { cwd: folder, env });
      product = path.join(folder, 'node_modules', 'cobol-studio');
      command = path.join(product, 'bin', 'cobstudio.js');
    }, 1_200_000);
    afterAll(() => rmSync(scratch, { recursive: true, force: true }));

    test('runs a program with an indexed file', () => {
      writeFileSync(path.join(folder, 'ledger.cob'), ledger);
      expect(run('ledger.cob')).toBe('250\n');
    });

    test.each(['@electric-sql/pglite', 'pg', 'pdfkit'])('has %s, which programs load when they need it', library => {
      const script = `require('${library}'); console.log(require.resolve('${library}'))`;
      expect(execFileSync(process.execPath, ['-e', script], { cwd: product, encoding: 'utf8' })).toContain(product);
    });

    test.each([
      ['dist', ['chevrotain', 'decimal.js', 'ssh2']],
      ['browser-app/lib', ['@theia/core', '@vscode/codicons', 'font-awesome', 'react']],
    ])('has the notices for %s, with no licence that NOTICE.md overlooks', (bundles, expected) => {
      const notices = readFileSync(path.join(product, bundles, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
      const listed = [...notices.matchAll(/^\* (\S+) \d\S* \[(.*?)\]/gm)].map(([, name, licence]) => ({
        name,
        licence,
      }));
      expect(listed.map(({ name }) => name)).toEqual(expect.arrayContaining(expected));
      const asksOnlyCredit =
        /^(MIT|ISC|0BSD|BSD-[23]-Clause|BlueOak-1.0.0|CC0-1.0|Unlicense|Apache-2.0)$|OR (MIT|Apache-2.0)/;
      const explained = /^(@theia\/.*|jschardet|@vscode\/codicons|font-awesome)$/;
      expect(listed.filter(({ name, licence }) => !asksOnlyCredit.test(licence) && !explained.test(name))).toEqual([]);
      expect(readFileSync(path.join(product, 'NOTICE.md'), 'utf8')).toContain(`\`${bundles}\``);
    });

    test('stops in the debugger', async () => {
      const session = await new DebugSession({ 'main.cob': ledger }, command).load();
      await session.setBreakpoints('DISPLAY BALANCE');
      await session.begin();
      expect(await session.valueOf('BALANCE')).toBe('250');
    });

    test("serves the IDE's page and its script", async () => {
      const ide = await startIdeOnExamples({ command });
      onTestFinished(() => ide.stop());
      const page = await fetch(ide.link);
      expect(await page.text()).toContain('<title>COBOL Studio</title>');
      const cookie = page.headers.getSetCookie()[0].split(';')[0];
      const script = await fetch(new URL('/bundle.js', ide.link), { method: 'HEAD', headers: { cookie } });
      expect(script.status).toBe(200);
    });
  });
}

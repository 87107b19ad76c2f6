import { execFileSync } from 'node:child_process';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { DebugSession } from './debug-session';

const cobstudio = path.resolve(import.meta.dirname, '../../../bin/cobstudio.js');

const adding = (name: string, amount: number) => `PROGRAM-ID. ${name}.
DATA DIVISION. LINKAGE SECTION. 01 N PIC 999.
PROCEDURE DIVISION USING N.
    ADD ${amount} TO N
    IF N > 200 CALL "NOWHERE".
`;
const sources = {
  'main.cob': `PROGRAM-ID. MAIN.
DATA DIVISION. WORKING-STORAGE SECTION. 01 TOTAL PIC 999 VALUE 0.
PROCEDURE DIVISION.
    CALL "TAX" USING TOTAL
    CALL "FEE" USING TOTAL
    CALL "BOUGHT" USING TOTAL
    DISPLAY TOTAL
    CALL "BOUGHT" USING TOTAL.
`,
  'tax.cob': adding('TAX', 1),
  'fee.cob': adding('FEE', 10),
  'bought.cob': adding('BOUGHT', 100),
};

test('steps through the libraries that a run loads, and over one whose source is gone', async () => {
  const session = new DebugSession(sources);
  const run = (...args: string[]) => execFileSync(process.execPath, [cobstudio, ...args], { cwd: session.folder });
  for (const name of ['main', 'tax']) {
    mkdirSync(session.path(name));
    renameSync(session.path(`${name}.cob`), session.path(`${name}/${name}.cob`));
    const settings = {
      version: 1,
      kind: name === 'main' ? 'executable' : 'library',
      sources: [`${name}.cob`],
      outputFolder: '../bin',
    };
    writeFileSync(session.path(`${name}/cobol-project.json`), JSON.stringify(settings));
  }
  run('build', 'tax');
  for (const name of ['fee', 'bought'])
    run('cobol', '-WC,SRF(FREE)', '-shared', '-o', `bin/lib${name}.so`, `${name}.cob`);
  rmSync(session.path('bought.cob'));

  await session.load({ program: session.path('main'), stopOnEntry: true });
  expect(await session.setBreakpoints({ at: 'IF N', file: 'fee.cob' })).toMatchObject([{ verified: false }]);
  await session.begin();
  expect(await session.go('stepIn')).toMatchObject({ file: 'tax.cob', at: 'ADD 1 TO N' });
  expect(await session.go('continue')).toMatchObject({ reason: 'breakpoint', file: 'fee.cob' });
  expect(session.bodies('breakpoint').at(-1).breakpoint.verified).toBe(true);
  expect(await session.valueOf('N')).toBe('11');

  await session.go('stepOut');
  expect(await session.go('stepIn')).toMatchObject({ at: 'DISPLAY TOTAL' });
  expect(session.printed('console')).toMatch(/libbought.so runs as it was built.*bought.cob is not there/);
  await session.go('stepBack');
  expect(await session.valueOf('TOTAL')).toBe('11');
  expect(await session.go('continue')).toMatchObject({ reason: 'exception', at: 'CALL "BOUGHT" USING TOTAL.' });
  expect(await session.valueOf('TOTAL')).toBe('211');
});

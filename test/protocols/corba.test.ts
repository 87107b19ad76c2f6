// The editor sees the copybooks and classes of a folder's IDL files.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { inAreaA, TestWorkspace } from '../../packages/project/src/testing/workspace';
import { startEditor } from './language-client';

const main = inAreaA(`PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. CONFIGURATION SECTION.
REPOSITORY. COPY CORBA--REP. COPY TILL--REP. .
DATA DIVISION. WORKING-STORAGE SECTION.
01 T OBJECT REFERENCE TILL.
PROCEDURE DIVISION.
INVOKE T "count".`);

test('a method leads to its generated class, and goes when the IDL loses it', async () => {
  // For its cache.
  new TestWorkspace();
  const editor = await startEditor({ 'main.cob': main, 'till.idl': 'interface Till { void count(); };' });
  await editor.open('main.cob');
  await editor.expectProblems('main.cob', []);
  const [{ uri }] = await editor.ask('textDocument/definition', 'main.cob', 5, 19);
  expect(readFileSync(fileURLToPath(uri), 'utf8')).toContain('CLASS-ID. TILL');
  writeFileSync(fileURLToPath(editor.uri('till.idl')), 'interface Till { void total(); };');
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', {
    changes: [{ uri: editor.uri('till.idl'), type: 2 }],
  });
  await expect
    .poll(() => editor.diagnostics.get(editor.uri('main.cob'))[0]?.code, { timeout: 60_000 })
    .toBe('undefined-method');
});

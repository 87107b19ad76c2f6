// The editor and the debugger read a project as a build does.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { inAreaA, program, projectFile, TestWorkspace } from '../../packages/project/src/testing/workspace';
import { DebugSession } from './debug/debug-session';
import { startEditor } from './language-client';

const settings = {
  sources: ['main.cob'],
  references: ['../tax'],
  copybookFolders: ['../new'],
  options: ['APOST'],
  runConfigurations: [{ name: 'usual', arguments: ['march'] }],
};
const code = 'CALL "TAX"\nACCEPT T FROM COMMAND-LINE DISPLAY QUOTE T\nACCEPT T FROM ENVIRONMENT "WHO" DISPLAY T.';
const files = {
  'app/cobol-project.json': projectFile('executable', settings),
  'app/main.cob': program('MAIN', code, 'COPY ROW.'),
  'app/COBOL85.CBR': 'WHO=clerk\n',
  'app/row.cpy': inAreaA('01 OLD PIC X.'),
  'app/tax.cob': program('TAX', 'DISPLAY "unlisted".'),
  'new/row.cpy': inAreaA('01 T PIC X(5).'),
  'tax/cobol-project.json': projectFile('library', { sources: ['rules.cob'] }),
  'tax/rules.cob': program('TAX', 'DISPLAY "library".'),
};

test("the editor follows a project's copybook folders and references, and a change to them", async () => {
  const editor = await startEditor(files);
  await editor.open('app/main.cob');
  await editor.expectProblems('app/main.cob', []);
  expect(await editor.ask('textDocument/definition', 'app/main.cob', 6, 14)).toMatchObject([
    { uri: editor.uri('tax/rules.cob') },
  ]);
  writeFileSync(
    fileURLToPath(editor.uri('app/cobol-project.json')),
    projectFile('executable', { ...settings, copybookFolders: [] }),
  );
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', {
    changes: [{ uri: editor.uri('app/cobol-project.json'), type: 2 }],
  });
  await expect
    .poll(() => editor.diagnostics.get(editor.uri('app/main.cob'))[0]?.code, { timeout: 60_000 })
    .toBe('undefined-name');
});

test("the debugger has a project's options, libraries, run configuration and COBOL85.CBR", async () => {
  const workspace = new TestWorkspace(files);
  const session = new DebugSession({});
  await session.load({ program: workspace.path('app'), cwd: undefined });
  expect(await session.begin()).toEqual({ reason: 'terminated', exitCode: 0 });
  expect(session.printed()).toBe("library\n'march\nclerk\n");
});

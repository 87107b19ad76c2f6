import { expect, test } from 'vitest';
import { startEditor } from './language-client';

const lines = (...texts) => texts.map(text => `       ${text}\n`).join('');
const main = lines(
  'IDENTIFICATION DIVISION.',
  'PROGRAM-ID. MAIN.',
  'DATA DIVISION.',
  'WORKING-STORAGE SECTION.',
  'COPY ROW.',
  'PROCEDURE DIVISION.',
  'BEGIN.',
  '    MOVE 100 TO TOTAL.',
);
const row = lines('01 TOTAL PIC 999.');
const range = (line, from, to) => ({ start: { line, character: from }, end: { line, character: to } });

test.each([true, false])('reports a mistake as it is typed and mended (workspace folder: %s)', async hasFolder => {
  const editor = await startEditor({ 'main.cob': main, 'copy/row.cpy': row }, { hasFolder });
  await editor.open('main.cob');
  await editor.expectProblems('main.cob', []);
  await editor.replace('main.cob', 7, 28, 28, 'S');
  await editor.expectProblems('main.cob', ['7 undefined-name']);
  expect(editor.diagnostics.get(editor.uri('main.cob'))).toEqual([
    {
      range: range(7, 23, 29),
      severity: 1,
      source: 'cobol',
      code: 'undefined-name',
      message: 'TOTALS is not defined. Did you mean TOTAL (row.cpy:1)?',
    },
  ]);
  await editor.replace('main.cob', 7, 28, 29, '');
  await editor.expectProblems('main.cob', []);
  expect(await editor.ask('textDocument/definition', 'main.cob', 7, 25)).toEqual([
    { uri: editor.uri('copy/row.cpy'), range: range(0, 10, 15) },
  ]);
  const [program] = await editor.ask('textDocument/documentSymbol', 'main.cob');
  expect(program.children.map(({ name }) => name)).toEqual(['WORKING-STORAGE SECTION', 'PROCEDURE DIVISION']);
  expect(await editor.shutDown()).toBe(0);
});

test('an unsaved mistake in a copybook shows there and at the COPY, until it is discarded', async () => {
  const editor = await startEditor({ 'main.cob': main, 'row.cpy': row });
  await editor.open('main.cob');
  await editor.open('row.cpy');
  await editor.replace('row.cpy', 0, 20, 23, '9Q9');
  await editor.expectProblems('row.cpy', ['0 invalid-picture']);
  await editor.expectProblems('main.cob', ['4 invalid-picture']);
  await editor.close('row.cpy');
  await editor.expectProblems('row.cpy', []);
  await editor.expectProblems('main.cob', []);
});

test('creating a missing copybook refreshes its user', async () => {
  const editor = await startEditor({ 'main.cob': main });
  await editor.open('main.cob');
  await editor.expectProblems('main.cob', ['4 missing-copybook']);
  editor.write('new/ROW.cpy', row);
  const changes = [{ uri: editor.uri('new/ROW.cpy'), type: 1 }];
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
  await editor.expectProblems('main.cob', []);
});

test('a failing request fails alone, and a document need not be a file', async () => {
  const editor = await startEditor({});
  await expect(editor.ask('textDocument/documentSymbol', 'absent.cob')).rejects.toThrow(/there is no such file/);
  await expect(editor.connection.sendRequest('textDocument/definition', {})).rejects.toThrow(/server failed/);
  await editor.open('untitled:Untitled-1', main);
  await editor.expectProblems('untitled:Untitled-1', ['4 missing-copybook']);
});

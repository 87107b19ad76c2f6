import { devNull } from 'node:os';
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

test('each feature answers in the terms of the protocol', async () => {
  const editor = await startEditor({
    'main.cob': main + lines('    PERFORM BEGIN', '    DISPLAY FUNCTION MOD(1 TO'),
    'row.cpy': row,
  });
  const place = (name, ...at) => ({ uri: editor.uri(name), range: range(...at) });
  const atTotal = (method, more) => editor.ask(`textDocument/${method}`, 'main.cob', 7, 25, more);
  await editor.open('main.cob');

  expect((await atTotal('completion')).items).toEqual([
    {
      label: 'TOTAL',
      kind: 5,
      detail: 'PIC 999',
      sortText: '0000',
      textEdit: { range: range(7, 23, 25), newText: 'TOTAL' },
    },
  ]);
  expect(await atTotal('hover')).toEqual({
    contents: { kind: 'markdown', value: '```cobol\n       01 TOTAL PIC 999.\n```\n\n3 bytes\n\nrow.cpy:1' },
    range: range(7, 23, 28),
  });
  expect(await atTotal('references', { context: { includeDeclaration: false } })).toEqual([
    place('main.cob', 7, 23, 28),
  ]);
  expect(await atTotal('documentHighlight')).toEqual([{ range: range(7, 23, 28), kind: 3 }]);
  expect(await atTotal('semanticTokens/range', { range: range(7, 0, 30) })).toEqual({ data: [7, 23, 5, 0, 2] });
  expect(await editor.ask('textDocument/signatureHelp', 'main.cob', 9, 34)).toEqual({
    signatures: [{ label: 'MOD(number, number)', parameters: [{ label: [4, 10] }, { label: [12, 18] }] }],
    activeSignature: 0,
    activeParameter: 1,
  });
  expect(await editor.connection.sendRequest('workspace/symbol', { query: 'tot' })).toEqual([
    { name: 'TOTAL', kind: 8, location: place('row.cpy', 0, 10, 15) },
  ]);
  const [item] = await editor.ask('textDocument/prepareCallHierarchy', 'main.cob', 6, 8);
  expect(await editor.connection.sendRequest('callHierarchy/incomingCalls', { item })).toEqual([
    { from: item, fromRanges: [range(8, 11, 24)] },
  ]);
  expect(await editor.connection.sendRequest('cobol/callGraph', {})).toEqual({
    nodes: [{ name: 'MAIN', place: place('main.cob', 1, 19, 23), hasDynamicCalls: false }],
    edges: [],
  });
  expect(await editor.ask('cobol/recordLayout', 'main.cob', 7, 25)).toMatchObject({ name: 'TOTAL', size: 3 });
});

test('a client gets only the forms that it declares, and is told when a copybook changes its colours', async () => {
  const capabilities = {
    textDocument: { documentSymbol: {}, signatureHelp: {}, hover: { contentFormat: ['plaintext'] } },
    workspace: { semanticTokens: { refreshSupport: true }, inlayHint: { refreshSupport: true } },
  };
  const text = main + lines('    DISPLAY "𠮷" TOTAL.', '    DISPLAY FUNCTION MOD(1 TO');
  const editor = await startEditor({ 'main.cob': text, 'row.cpy': row }, { capabilities });
  const requests = [];
  editor.connection.onRequest(method => void requests.push(method));
  await editor.open('row.cpy');
  await editor.open('main.cob');

  expect(await editor.ask('textDocument/hover', 'main.cob', 7, 25)).toMatchObject({
    contents: { kind: 'plaintext', value: '       01 TOTAL PIC 999.\n\n3 bytes\n\nrow.cpy:1' },
  });
  expect(await editor.ask('textDocument/documentSymbol', 'main.cob')).toContainEqual(
    expect.objectContaining({ name: 'BEGIN', containerName: expect.any(String), location: expect.anything() }),
  );
  // Positions count UTF-16 units, of which that kanji has two.
  expect(await editor.ask('textDocument/hover', 'main.cob', 8, 25)).toMatchObject({ range: range(8, 24, 29) });
  const { signatures } = await editor.ask('textDocument/signatureHelp', 'main.cob', 9, 34);
  expect(signatures[0].parameters).toEqual([{ label: 'number' }, { label: 'number' }]);

  requests.length = 0;
  await editor.replace('row.cpy', 0, 20, 21, 'X');
  await expect
    .poll(() => requests, { timeout: 60_000 })
    .toEqual(expect.arrayContaining(['workspace/semanticTokens/refresh', 'workspace/inlayHint/refresh']));
});

test('settings take effect at once, and a wrong one is reported', async () => {
  const editor = await startEditor({
    'main.cob': main.replace('COPY ROW.', '01 TOTAL PIC 9.\n       01 SPARE PIC X.'),
  });
  const configure = cobol =>
    editor.connection.sendNotification('workspace/didChangeConfiguration', { settings: { cobol } });
  const inlays = () => editor.ask('textDocument/inlayHint', 'main.cob', 0, 0, { range: range(4, 0, 30) });
  await editor.open('main.cob');
  await editor.expectProblems('main.cob', ['8 truncating-move', '5 unused-item']);
  expect(editor.diagnostics.get(editor.uri('main.cob'))[1]).toMatchObject({ severity: 4, tags: [1] });
  expect(await inlays()).toEqual([]);

  await configure({ disabledWarnings: ['unused-item'], inlayOffsets: true, dialect: 7 });
  await editor.expectProblems('main.cob', ['8 truncating-move']);
  expect(await inlays()).toEqual([{ position: { line: 4, character: 22 }, label: 'size 1', paddingLeft: true }]);
  expect(editor.messages).toEqual(['The setting cobol.dialect must be a string.']);
});

test('sizes follow the encoding that a file is saved in', async () => {
  const [before, after] = main.replace('COPY ROW.', '01 TOTAL PIC X(5).').split('100');
  const kanji = Buffer.from('8b8b975e955c', 'hex');
  const editor = await startEditor({
    'main.cob': Buffer.concat([Buffer.from(`${before}"`), kanji, Buffer.from(`"${after}`)]),
  });
  await editor.open('main.cob', `${before}"給与表"${after}`);
  await editor.expectProblems('main.cob', ['7 truncating-move']);
  expect(editor.diagnostics.get(editor.uri('main.cob'))[0].message).toMatch(/^The literal has 6 bytes/);
});

test.each([
  ['a COPY of a device', main.replace('COPY ROW', `COPY "${devNull}"`), 'missing-copybook'],
  ['a literal that never ends', `${main}           DISPLAY "${' '.repeat(500_000)}x`, 'unclosed-literal'],
  ['endless nesting', main + lines('    IF TOTAL = 1').repeat(5000) + lines('    GOBACK.'), 'limit-exceeded'],
])('%s is an error like any other', async (_, text, code) => {
  const editor = await startEditor({ 'main.cob': main, 'row.cpy': row });
  await editor.open('main.cob', text);
  const codes = () => editor.diagnostics.get(editor.uri('main.cob'))?.map(each => each.code);
  await expect.poll(codes, { timeout: 60_000 }).toContain(code);
  await editor.close('main.cob');
  await editor.open('main.cob');
  await editor.expectProblems('main.cob', []);
});

test('renames, formats and converts', async () => {
  const editor = await startEditor({ 'main.cob': main.replace('    MOVE', '      MOVE'), 'row.cpy': row });
  const textDocument = { uri: editor.uri('main.cob') };
  const request = (method, params) => editor.connection.sendRequest(method, { textDocument, ...params });
  const position = { line: 7, character: 26 };
  await editor.open('main.cob');
  expect(await request('textDocument/rename', { position, newName: 'DUE' })).toEqual({
    changes: {
      [editor.uri('main.cob')]: [{ range: range(7, 25, 30), newText: 'DUE' }],
      [editor.uri('row.cpy')]: [{ range: range(0, 10, 15), newText: 'DUE' }],
    },
  });
  await expect(request('textDocument/rename', { position, newName: 'SUM' })).rejects.toThrow('SUM is a reserved word.');
  expect(await request('textDocument/formatting', { options: {} })).toEqual([{ range: range(7, 11, 13), newText: '' }]);

  const applied = [];
  editor.connection.onRequest('workspace/applyEdit', ({ edit }) => ({ applied: applied.push(edit) > 0 }));
  const context = { diagnostics: [], only: ['source'] };
  const actions = await request('textDocument/codeAction', { range: range(0, 0, 0), context });
  await editor.connection.sendRequest('workspace/executeCommand', actions.at(-1).command);
  expect(applied[0].changes[textDocument.uri][0]).toEqual({ range: range(0, 0, 7), newText: '' });
  expect(editor.messages).toEqual(['The file is in the FREE format.']);
});

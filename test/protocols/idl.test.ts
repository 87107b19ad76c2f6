import { expect, test } from 'vitest';
import { startEditor } from './language-client';

test('serves IDL files', async () => {
  const editor = await startEditor({
    'money.idl': 'module Money {\n  typedef fixed<9, 2> Amount;\n};\n',
    'till.idl': '#include "money.idl"\ninterface Till {\n  void pay(in Money::Amount sum);\n};\n',
  });
  await editor.open('till.idl');
  await editor.expectProblems('till.idl', []);
  expect(await editor.ask('textDocument/documentSymbol', 'till.idl')).toMatchObject([
    { name: 'Till', children: [{ name: 'pay' }] },
  ]);
  expect(await editor.ask('textDocument/definition', 'till.idl', 2, 23)).toMatchObject([
    { uri: editor.uri('money.idl'), range: { start: { line: 1, character: 22 } } },
  ]);
  expect((await editor.ask('textDocument/hover', 'till.idl', 2, 23)).contents.value).toContain(
    'typedef fixed<9, 2> Money::Amount',
  );
  expect(await editor.ask('textDocument/foldingRange', 'till.idl')).toBeNull();

  await editor.open('money.idl');
  await editor.replace('money.idl', 1, 22, 28, 'Yen');
  await editor.expectProblems('till.idl', ['2 undefined-name']);
  await editor.replace('till.idl', 2, 21, 33, '');
  expect((await editor.ask('textDocument/completion', 'till.idl', 2, 21)).items.map(({ label }) => label)).toEqual([
    'Yen',
  ]);
});

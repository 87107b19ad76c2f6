import { expect, test } from 'vitest';
import { inAreaA, projectFile, TestWorkspace } from '../testing/workspace';
import { idlFilesUnder, interfacesIn } from './interfaces';

const SHOP = `module Shop {
  interface Base { oneway void init(); };
  interface Till : Base {
    long add(in long value, out short rest);
    attribute string owner;
    readonly attribute long cash;
  };
};`;

test('finds the IDL files of a folder, of which a faulty one has no interfaces', () => {
  const workspace = new TestWorkspace({
    'a/shop.IDL': SHOP,
    'bad.idl': 'interface Bad { Absent f(); };',
    '.cache/hidden.idl': SHOP,
  });
  const files = idlFilesUnder(workspace.root).sort();
  expect(files).toEqual([workspace.path('a/shop.IDL'), workspace.path('bad.idl')]);
  expect(files.flatMap(file => interfacesIn(file))).toMatchObject([
    { name: 'Shop::Base' },
    { name: 'Shop::Till', repositoryId: 'IDL:Shop/Till:1.0', place: { file: files[0], line: 3, column: 13 } },
  ]);
});

test('the calls of operations and attributes compile', async () => {
  const workspace = new TestWorkspace({
    'shop.idl': SHOP,
    'cobol-project.json': projectFile('executable', { sources: ['shop.idl', 'main.cob'] }),
  });
  const [, { calls }] = interfacesIn(workspace.path('shop.idl'));
  expect(calls.map(({ name }) => name)).toEqual(['add', 'get owner', 'set owner', 'get cash', 'init']);
  const statements = calls.map(({ name, pattern }) =>
    pattern.replace('${THE-RESULT}', name === 'get owner' ? 'NEW-VALUE' : 'THE-RESULT').replace(/\$\{(.*?)\}/g, '$1'),
  );
  workspace.write({
    'main.cob': inAreaA(`PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. CONFIGURATION SECTION.
REPOSITORY. COPY CORBA--REP. COPY shop--REP. .
DATA DIVISION. WORKING-STORAGE SECTION. COPY CORBA--COPY.
01 THE-SERVER OBJECT REFERENCE SHOP-TILL. 01 NEW-VALUE OBJECT REFERENCE CORBA-STRING.
01 IDL-VALUE TYPE CORBA-LONG. 01 REST TYPE CORBA-SHORT. 01 THE-RESULT TYPE CORBA-LONG.
PROCEDURE DIVISION.
${statements.join('\n')}.`),
  });
  expect((await workspace.build()).problems).toEqual([]);
});

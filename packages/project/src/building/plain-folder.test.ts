import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inAreaA, program, TestWorkspace } from '../testing/workspace';

const says = (name, rest = '') => program(name, `DISPLAY "${name}" ${rest}.`);
const place = value => inAreaA(`01 PLACE PIC X(9) VALUE "${value}".`);
const showsPlace = copy => program('MAIN', 'DISPLAY PLACE.', `COPY ${copy}.`);

test('copybooks come from -I, then beside the source, then the nearest folder, in any letter case', async () => {
  const workspace = new TestWorkspace({
    'a/src/main.cob': showsPlace('PLACE'),
    'b/place.cpy': place('far'),
    'i/x': '',
  });
  expect(await workspace.run()).toEqual(['far']);
  workspace.write({ 'a/copy/Place.CBL': place('near') });
  expect(await workspace.run()).toEqual(['near']);
  workspace.write({ 'a/src/place.cpy': place('beside'), 'i/place.cpy': place('included') });
  expect(await workspace.run()).toEqual(['beside']);
  expect(await workspace.run('.', { includeFolders: [workspace.path('i')] })).toEqual(['included']);
});

test('a copybook may share its name with its program, and with a native executable', async () => {
  const files = { 'main.cbl': showsPlace('MAIN'), main: '\x7fELF\0', 'copy/main.cbl': place('copy') };
  expect(await new TestWorkspace(files).run()).toEqual(['copy']);
});

test('a library names a folder where there is one', async () => {
  const workspace = new TestWorkspace({ 'main.cob': showsPlace('PLACE OF OLD'), 'place.cpy': place('any') });
  expect(await workspace.run()).toEqual(['any']);
  workspace.write({ 'old/place.cpy': place('old') });
  expect(await workspace.run()).toEqual(['old']);
});

test('the main program is the one that no other calls and that takes no parameters', async () => {
  const workspace = new TestWorkspace({
    'a.cob': says('A'),
    'b.cob': program('B', 'EXIT.', '01 N PIC 9.', 'N'),
    'z/z.cob': says('Z', 'CALL "A"'),
    '.hidden/y.cob': says('Y'),
  });
  expect(await workspace.run()).toEqual(['Z', 'A']);
});

test('a doubt lists the candidates, unless files were named: then the first wins', async () => {
  const workspace = new TestWorkspace({ 'a.cob': says('A'), 'b.cob': says('B') });
  await expect(workspace.build()).rejects.toThrow(/A \(.*a\.cob\)\n {2}B \(.*b\.cob\)/);
  expect(await workspace.run('.', { paths: [workspace.path('b.cob'), workspace.path('a.cob')] })).toEqual(['B']);
});

test('a named source brings in what it calls, and no broken neighbour', async () => {
  const workspace = new TestWorkspace({
    'a.cob': says('A', 'CALL "B"'),
    'sub/other.cob': says('B'),
    'c.cob': program('C', 'NONSENSE 1.'),
  });
  expect(await workspace.run('a.cob')).toEqual(['A', 'B']);
  workspace.write({ 'b.cob': program('B', 'DISPLAY "nearer".') });
  expect(await workspace.run('a.cob')).toEqual(['A', 'nearer']);
});

test('a CALL by a data item brings in every program that compiles, and warns of the others', async () => {
  const workspace = new TestWorkspace({
    'a.cob': program('A', 'CALL WHO.', '01 WHO PIC X VALUE "B".'),
    'b.cob': says('B'),
    'c.cob': program('C', 'MOVE 1 TO GONE.'),
  });
  expect(workspace.brief((await workspace.build('a.cob')).problems)).toEqual(['c.cob:7 warning program-left-out']);
  expect(await workspace.run('a.cob')).toEqual(['B']);
});

test('a failed build keeps the last good output, and no output replaces a source', async () => {
  const workspace = new TestWorkspace({
    'a.cob': showsPlace('"place.txt"'),
    'place.txt': place('x'),
    'b.cob': says('B'),
  });
  const output = workspace.path('out/a.js');
  await workspace.build('a.cob', { output });
  const good = readFileSync(output, 'utf8');
  for (const name of ['a.cob', 'b.cob', 'place.txt']) {
    await expect(workspace.build('a.cob', { output: workspace.path(name) })).rejects.toThrow('The output');
  }
  workspace.write({ 'a.cob': program('A', 'MOVE 1 TO GONE.') });
  expect((await workspace.build('a.cob', { output })).status).toBe('failed');
  expect([readFileSync(output, 'utf8'), workspace.read('b.cob')]).toEqual([good, says('B')]);
});

test('what cannot run passes a check and fails a build', async () => {
  const workspace = new TestWorkspace({ 'a.cob': program('A', 'EXEC CICS RETURN END-EXEC.') });
  expect((await workspace.build('.', { action: 'check' })).problems).toEqual([]);
  expect(workspace.brief((await workspace.build()).problems)).toEqual(['a.cob:7 error unsupported']);
});

test('a folder without sources is refused', () =>
  expect(new TestWorkspace({ 'row.cpy': place('x') }).build()).rejects.toThrow('holds no COBOL source'));

test('@OPTIONS MAIN settles which program is the main one', async () => {
  const workspace = new TestWorkspace({
    'a.cob': program('A', 'DISPLAY "a".'),
    'b.cob': `       @OPTIONS MAIN\n${program('B', 'DISPLAY "b".')}`,
  });
  expect(await workspace.run()).toEqual(['b']);
});

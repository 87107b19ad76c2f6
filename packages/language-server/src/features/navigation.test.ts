import { describe, expect, test } from 'vitest';
import { check, pathOf, program, shortPlace } from '../testing/check';
import { Cancelled, Task } from '../workspace/task';
import { callees, callers, routineAt } from './call-hierarchy';
import { definition } from './definition';
import { outline } from './outline';
import { highlights, references } from './references';
import { WorkspaceSymbols } from './workspace-symbols';

describe('definition', () => {
  test.each([
    ['a qualified item', { 'a.cob': program('01 A. 05 N PIC 9.\n01 B. 05 [[N]] PIC 9.', 'MOVE 1 TO N‸ OF B.') }],
    ['a condition-name', { 'a.cob': program('01 A PIC 9. 88 [[DONE]] VALUE 1.', 'IF ‸DONE GOBACK.') }],
    ['a constant', { 'a.cob': program('78 [[MOST]] VALUE 9.', 'DISPLAY MO‸ST.') }],
    ['a paragraph of this section', { 'a.cob': program('', 'A SECTION. P. EXIT.\nB SECTION. GO TO ‸P. [[P]]. EXIT.') }],
    ['a file', { 'a.cob': program('FD F. 01 R PIC X.', 'OPEN INPUT ‸F.', { files: 'SELECT [[F]] ASSIGN "f".' }) }],
    ['a copybook', { 'a.cob': program('COPY R‸OW.', ''), 'lib/row.CPY': '[[]]01 A PIC 9.' }],
    ['a called program', { 'a.cob': program('', 'CALL "s‸ub".'), 'x/b.cob': program('', '', { name: '[[SUB]]' }) }],
    ['an entry', { 'a.cob': program('', 'CALL "SI‸DE".'), 'b.cob': program('', 'GOBACK. [[ENTRY "SIDE"]].') }],
    [
      'a nested program before one outside',
      {
        'a.cob': `${program('', 'CALL "S‸UB".')}\nPROGRAM-ID. [[SUB]].\nEND PROGRAM SUB.\nEND PROGRAM MAIN.`,
        'sub.cob': program('', '', { name: 'SUB' }),
      },
    ],
    [
      'an item whose tag COPY REPLACING filled in',
      {
        'a.cob': program('COPY ROW REPLACING ==:P:== BY ==IN==.', 'MOVE 1 TO IN-‸COUNT.'),
        'ROW.cbl': '01 [[:P:-COUNT]] PIC 9.',
      },
    ],
    [
      'an item that COPY REPLACING renamed whole',
      { 'a.cob': program('COPY ROW REPLACING OLD BY FRESH.', 'MOVE 1 TO ‸FRESH.'), 'ROW.cbl': '01 [[OLD]] PIC 9.' },
    ],
    [
      "from a copybook, an item of the copybook's user",
      {
        'steps.cpy': 'MOVE 1 TO ‸X.',
        'outer.cpy': 'COPY STEPS.',
        'a.cob': program('01 [[N]] PIC 9.', 'REPLACE ==X== BY ==N==. COPY OUTER.'),
      },
    ],
    ['a name in a half-typed statement', { 'a.cob': program('01 [[N]] PIC 9.', 'COMPUTE ‸N = (') }],
    ['nothing for a keyword', { 'a.cob': program('01 N PIC 9.', 'MO‸VE 1 TO N.') }],
    ['nothing for a program that is not there', { 'a.cob': program('', 'CALL "NO‸NE".') }],
  ])('finds %s', async (_, files) => {
    const { workspace, cursor, task, marks } = await check(files);
    expect(await definition(workspace, cursor, task)).toEqual(marks[0]);
  });
});

describe('references', () => {
  test.each([
    [
      'a field of a copybook in every program that copies it, under any name',
      {
        'a.cob': program('COPY ROW REPLACING ==:P:== BY ==A==.', 'MOVE 1 TO [[A-‸N]].'),
        'b.cob': program('COPY OUTER.', 'DISPLAY [[B-N]].'),
        'c.cob': program('01 A-N PIC 9.', 'DISPLAY A-N.'),
        'outer.cpy': 'COPY ROW REPLACING ==:P:== BY ==B==.',
        'row.cpy': '01 [[:P:-N]] PIC 9.',
      },
    ],
    [
      'one inclusion of a copybook, from the program',
      {
        'a.cob': program('01 A. COPY ROW.\n01 B. COPY ROW.', 'MOVE N OF A TO [[‸N]] OF B.'),
        'row.cpy': '05 [[N]] PIC 9.',
      },
    ],
    [
      'every inclusion, from the copybook',
      {
        'a.cob': program('01 A. COPY ROW.\n01 B. COPY ROW.', 'MOVE [[N]] OF A TO [[N]] OF B.'),
        'row.cpy': '05 [[‸N]] PIC 9.',
      },
    ],
    [
      'the callers of a program',
      { 'sub.cob': program('', '', { name: '[[S‸UB]]' }), 'a.cob': program('', 'CALL [["sub"]]. DISPLAY "SUB".') },
    ],
    [
      'the users of a copybook',
      { 'a.cob': program('COPY [[R‸OW]].', ''), 'b.cob': program('COPY [["row.cpy"]].', ''), 'row.cpy': '01 A PIC 9.' },
    ],
  ])('finds %s', async (_, files) => {
    const { workspace, cursor, task, marks } = await check(files);
    expect((await references(workspace, cursor, task)).map(({ place }) => place)).toEqual(marks);
  });

  test('highlights tell reading from writing', async () => {
    const { view, cursor, marks } = await check({
      'a.cob': program('01 [[N]] PIC 9. 01 M PIC 9.', 'MOVE [[‸N]] TO M. ADD 1 TO [[N]]. ACCEPT [[N]].'),
    });
    const accesses = ['declaration', 'read', 'write', 'write'];
    expect(highlights(view, cursor)).toEqual(marks.map((place, index) => ({ place, access: accesses[index] })));
  });

  test('a search can be cancelled', async () => {
    const { workspace, cursor } = await check({ 'a.cob': program('', '', { name: '‸A' }) });
    await expect(references(workspace, cursor, new Task(() => true))).rejects.toBeInstanceOf(Cancelled);
  });
});

describe('outline', () => {
  const show = (nodes, indent = '') =>
    nodes.flatMap(({ kind, name, detail, extent, children }) => [
      `${indent}${kind} ${name} ${extent.line}-${extent.endLine}${detail ? ` (${detail})` : ''}`,
      ...show(children, `${indent}  `),
    ]);

  test('of a program leaves out what its copybooks hold, and survives errors', async () => {
    const { view } = await check({
      'a.cob': program(
        '01 Rec.\n05 N PIC 9 COMP-3 OCCURS 2.\n88 OK VALUE 1.\nCOPY ROW.',
        'S SECTION.\nP. MOVE TO.\nQ. EXIT.',
      ),
      'row.cpy': '01 OTHER-REC PIC X.',
    });
    expect(show(outline(view))).toEqual([
      'program MAIN 1-9',
      '  part WORKING-STORAGE SECTION 1-5',
      '    group Rec 2-4 (01)',
      '      item N 3-4 (05 PIC 9 COMP-3 OCCURS 2)',
      '        condition OK 4-4 (88)',
      '  part PROCEDURE DIVISION 6-9',
      '    section S 7-9',
      '      paragraph P 8-8',
      '      paragraph Q 9-9',
    ]);
  });

  test.each([
    ['05 A PIC X.\n05 B PIC 9.', ['item A 1-1 (05 PIC X)', 'item B 2-2 (05 PIC 9)']],
    ['FD F.\n01 R PIC X.', ['file F 1-2', '  item R 2-2 (01 PIC X)']],
    ['STEP-1.\n  MOVE A TO B.', ['paragraph STEP-1 1-2']],
  ])('of a copybook without a user: %j', async (text, expected) => {
    expect(show(outline((await check({ 'a.cpy': text })).view))).toEqual(expected);
  });
});

test('workspace symbols are found by any part of their name, and follow edits', async () => {
  const { workspace, task } = await check({
    'a.cob': program('COPY ROW.', 'ADD-TAX. EXIT.'),
    'tax.cob': program('', '', { name: 'TAX' }),
    'row.cpy': '01 ROW.\n05 TAX-RATE PIC 9.',
  });
  const symbols = new WorkspaceSymbols(workspace);
  const find = async query =>
    (await symbols.find(query, task)).map(
      each => `${each.kind} ${each.name} ${each.container} ${shortPlace(each.place)}`,
    );
  expect(await find('tax')).toEqual([
    'program TAX undefined tax.cob:1',
    'paragraph ADD-TAX MAIN a.cob:4',
    'item TAX-RATE ROW row.cpy:2',
  ]);
  workspace.edit(pathOf('a.cob'), program('', 'CUT-TAX. EXIT.'));
  expect(await find('-tax')).toEqual(['paragraph CUT-TAX MAIN a.cob:4']);
});

describe('call hierarchy', () => {
  const main = program(
    '',
    'PERFORM A THRU B.\nPERFORM S. GOBACK.\nA. PERFORM B.\nPERFORM B.\nB. CALL "SUB".\nS SECTION.\nC. PERFORM A.',
  );

  test.each([
    ['MAIN.', [], ['A 4', 'B 4', 'S 5', 'SUB 8']],
    ['A. PERFORM', ['MAIN 4', 'C 10'], ['B 6,7']],
    ['B. CALL', ['MAIN 4', 'A 6,7'], ['SUB 8']],
    ['S SECTION', ['MAIN 5'], ['A 10']],
    ['SUB"', ['MAIN 8', 'SECOND 4'], []],
  ])('at %s', async (at, incoming, outgoing) => {
    const { workspace, cursor, task } = await check({
      'a.cob': main.replace(at, `‸${at}`),
      'b.cob': program('', 'CALL "SUB".', { name: 'SECOND' }),
      'sub.cob': program('', 'GOBACK.', { name: 'SUB' }),
    });
    const routine = await routineAt(workspace, cursor, task);
    const show = links => links.map(({ routine: { name }, sites }) => `${name} ${sites.map(({ line }) => line)}`);
    expect(show(await callers(workspace, routine, task))).toEqual(incoming);
    expect(show(await callees(workspace, routine, task))).toEqual(outgoing);
  });
});

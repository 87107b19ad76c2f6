import { expect, test } from 'vitest';
import { check, program, shortPlace } from '../../testing/check';
import { callGraphPicture } from './call-graph';
import { controlFlowPicture } from './control-flow';
import { expandedSource } from './expanded-source';
import { recordLayoutPicture } from './record-layout';

test('the control flow falls through only where no PERFORM ends', async () => {
  const { view, cursor } = await check({
    'a.cob': program('', 'PERFORM A THRU B.\nGO TO D.\nA. CALL "SUB".\nB. EXIT.\nC. EXIT.\nD. GOBACK.'),
  });
  const node = (name, line, more = {}) => ({
    name,
    place: `a.cob:${line}`,
    isEntry: false,
    isReachable: true,
    calls: [],
    ...more,
  });
  expect(controlFlowPicture(view, cursor, shortPlace)).toEqual({
    program: 'MAIN',
    nodes: [
      node('MAIN', 3, { isEntry: true }),
      node('A', 6, { calls: ['SUB'] }),
      node('B', 7),
      node('C', 8, { isReachable: false }),
      node('D', 9),
    ],
    edges: [
      { kind: 'perform', from: 0, to: 1, through: 2, place: 'a.cob:4' },
      { kind: 'go-to', from: 0, to: 4, place: 'a.cob:5' },
      { kind: 'fall-through', from: 1, to: 2 },
    ],
  });
});

test('the call graph follows copybooks, takes the nearest namesake, and shows what is absent', async () => {
  const { workspace, task } = await check({
    'x/a.cob': program('01 N PIC X.', 'CALL "SUB". CALL N.\nCOPY STEPS.'),
    'steps.cpy': 'CALL "SUB". CALL "ABSENT".',
    'w/far.cob': program('', '', { name: 'SUB' }),
    'x/near.cob': program('', '', { name: 'SUB' }),
  });
  expect(await callGraphPicture(workspace, task, shortPlace)).toEqual({
    nodes: [
      { name: 'SUB', place: 'far.cob:1', hasDynamicCalls: false },
      { name: 'MAIN', place: 'a.cob:1', hasDynamicCalls: true },
      { name: 'SUB', place: 'near.cob:1', hasDynamicCalls: false },
      { name: 'ABSENT', hasDynamicCalls: false },
    ],
    edges: [
      { from: 1, to: 2, places: ['a.cob:4', 'steps.cpy:1'] },
      { from: 1, to: 3, places: ['steps.cpy:1'] },
    ],
  });
});

test('the layout is that of the whole record, from anywhere on a line of it', async () => {
  const { view, cursor } = await check({
    'a.cob': program('01 R.\n05 A PIC X(6).\n05 B REDEFINES A PIC 9(5) ‸COMP-3 OCCURS 2.', ''),
  });
  const field = { level: 5, offset: 0, fields: [] };
  expect(recordLayoutPicture(view, cursor, shortPlace)).toEqual({
    name: 'R',
    level: 1,
    offset: 0,
    size: 6,
    usage: 'display',
    place: 'a.cob:2',
    fields: [
      { ...field, name: 'A', size: 6, picture: 'X(6)', usage: 'display', place: 'a.cob:3' },
      { ...field, name: 'B', size: 3, occurs: 2, picture: '9(5)', usage: 'packed', redefines: 'A', place: 'a.cob:4' },
    ],
  });
});

test('the expanded source has its replacements made, and keeps comments and columns', async () => {
  const { workspace, view } = await check({
    'a.cob': program('COPY OUTER.', 'DISPLAY IN-N, "x".'),
    'outer.cpy': 'COPY ROW REPLACING ==:P:== BY ==IN==.',
    'row.cpy': '      * A count.\n       01  :P:-N     PIC 9.',
  });
  const lines = expandedSource(workspace, view, shortPlace).map(
    ({ text, depth, place }) => `${place} ${depth}|${text}`,
  );
  expect(lines.slice(1)).toEqual([
    'a.cob:2 0|      *> COPY OUTER',
    'outer.cpy:1 1|      *> COPY ROW',
    'row.cpy:1 2|      *> A count.',
    'row.cpy:2 2|       01  IN-N      PIC 9.',
    'a.cob:3 0|PROCEDURE DIVISION.',
    'a.cob:4 0|DISPLAY IN-N, "x".',
  ]);
});

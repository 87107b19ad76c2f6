import { expect, test } from 'vitest';
import { check, program } from '../testing/check';
import { rewritten } from '../testing/rewritten';
import { completion } from './completion/completion';
import { definition } from './definition';
import { hover } from './hover';
import { rename } from './refactoring/rename';
import { references } from './references';

const opened = (data, code = '') => check({ 'a.cob': program(data, code) });

test.each([
  ['01 [[T]] TYPEDEF. 02 M PIC X.\n01 A TYPE ‸T.', ''],
  ['01 T TYPEDEF. 02 [[M]] PIC X.\n01 A TYPE T. 01 B SAME AS A.', 'DISPLAY ‸M OF B.'],
])('finds the definition in %s %s', async (data, code) => {
  const { workspace, cursor, task, marks } = await opened(data, code);
  expect(await definition(workspace, cursor, task)).toEqual(marks[0]);
});

test.each([
  ['01 [[‸T]] TYPEDEF. 02 M PIC X.\n01 A TYPE [[T]]. 01 U TYPEDEF. 02 N TYPE [[T]].', 'DISPLAY M OF A.'],
  [
    '01 T TYPEDEF. 02 [[‸M]] PIC X.\n01 A TYPE T. 01 B TYPE T. 01 C. 02 M PIC X.',
    'MOVE [[M]] OF A TO [[M]] OF B M OF C.',
  ],
  ['01 T TYPEDEF PIC X. 88 [[‸YES]] VALUE "y".\n01 A TYPE T. 01 B TYPE T.', 'SET [[YES]] OF A [[YES]] OF B TO TRUE.'],
  ['01 T TYPEDEF. 02 [[‸UNUSED]] PIC X.', ''],
])('finds and renames every mention in %s %s', async (data, code) => {
  const { workspace, cursor, task, marks } = await opened(data, code);
  expect((await references(workspace, cursor, task)).map(({ place }) => place)).toEqual(marks);
  expect(rewritten(await rename(workspace, cursor, 'FRESH', task))).toEqual({
    'a.cob': program(data, code).replace(/\[\[.*?\]\]/g, 'FRESH'),
  });
});

test.each([
  [
    '01 T TYPEDEF. 02 M PIC X(3). 02 N PIC 9.\n01 A TYPE ‸T.',
    /01 T TYPEDEF.\s+02 M PIC X\(3\).\s+02 N PIC 9.[^]*4 bytes/,
  ],
  ['01 G. 02 PIC 1(9) BIT. 02 ‸F PIC 1(2) BIT.', /2 bits, from bit 1, at offset 1 in G/],
])('describes %s', async (data, description) => {
  const { workspace, cursor, task } = await opened(data);
  expect((await hover(workspace, cursor, task)).markdown).toMatch(description);
});

test('offers only types after TYPE', async () => {
  const { workspace, cursor, task } = await opened('01 MONEY TYPEDEF PIC 9. 01 OTHER-ONE PIC X.\n01 A TYPE ‸');
  expect((await completion(workspace, cursor, task)).suggestions.map(({ label }) => label)).toEqual(['MONEY']);
});

import { describe, expect, test } from 'vitest';
import { check, program } from '../testing/check';
import { folds } from './folding';
import { hover } from './hover';
import { inlayOffsets } from './inlay-offsets';
import { classifyNames } from './semantic-tokens';
import { signatureHelp } from './signature-help';

const sub = program('01 T PIC X(4). 01 G. 05 N PIC 9(5).', 'GOBACK.', { name: 'SUB', using: 'T G' });

describe('hover', () => {
  const block = (...lines) => ['```cobol', ...lines.map(line => `       ${line}`), '```'].join('\n');

  test.each([
    [
      'an item, with its conditions and comment',
      {
        'a.cob': program('COPY ROW REPLACING ==:P:== BY ==IN==.', 'DISPLAY [[IN-‸STATE]].'),
        'row.cpy': [
          '       01  ROW.',
          '           05 PIC X(4).',
          '      *-----------------',
          '      * Set by billing. *',
          '           05 :P:-STATE   PIC X',
          '              VALUE "O".',
          '              88 IS-OPEN VALUE "A" THRU "O".',
        ].join('\n'),
      },
      [
        block('05 IN-STATE PIC X VALUE "O".', '    88 IS-OPEN VALUE "A" THRU "O".'),
        '1 byte, at offset 4 in ROW',
        'Set by billing.',
        'row.cpy:5',
      ],
    ],
    [
      'a table',
      { 'a.cob': program('01 R. 05 [[‸T]] PIC S9(5) COMP-3 OCCURS 4.', '') },
      [block('05 T PIC S9(5) COMP-3 OCCURS 4.'), '3 bytes each, 12 in all, at offset 0 in R, 1 subscript'],
    ],
    [
      'a national item',
      { 'a.cob': program('01 社員. 05 [[‸氏名]] PIC N(5).', '') },
      [block('05 氏名 PIC N(5).'), '10 bytes, 5 characters of utf-16le, at offset 0 in 社員'],
    ],
    [
      'text that looks like markup',
      { 'a.cob': program('*> # <b>[x](http://y) _z_\n01 [[‸A]] PIC XXX VALUE "```".', '') },
      ['````cobol\n       01 A PIC XXX VALUE "```".\n````', '3 bytes', '\\# \\<b\\>\\[x\\](http\\://y) \\_z\\_'],
    ],
    [
      'a paragraph',
      { 'a.cob': program('', 'PERFORM [[‸P]].\n*> 給与を計算する\nP. EXIT.') },
      [block('P.'), '給与を計算する'],
    ],
    [
      'a called program',
      { 'a.cob': program('', 'CALL [["S‸UB"]].'), 'sub.cob': sub },
      [block('SUB USING', '    T PIC X(4)', '    G (5 bytes)'), 'sub.cob:1'],
    ],
  ])('over %s', async (_, files, paragraphs) => {
    const { workspace, cursor, task, marks } = await check(files);
    expect(await hover(workspace, cursor, task)).toEqual({ markdown: paragraphs.join('\n\n'), place: marks[0] });
  });
});

test.each([
  ['CALL "sub" USING ‸', 'SUB USING «T PIC X(4)», G (5 bytes)'],
  ['CALL "SUB" USING A OF ‸', 'SUB USING «T PIC X(4)», G (5 bytes)'],
  ['CALL "SUB" USING BY CONTENT A OF R (1:2)\n BY REFERENCE R‸', 'SUB USING T PIC X(4), «G (5 bytes)»'],
  ['CALL "SUB" USING A R END-CALL ‸', undefined],
  ['DISPLAY FUNCTION MOD(A + ‸', 'MOD(«number», number)'],
  ['DISPLAY FUNCTION MOD(FUNCTION ABS(A), ‸', 'MOD(number, «number»)'],
  ['DISPLAY FUNCTION MOD(A FUNCTION NUMVAL-C(‸', 'NUMVAL-C(«text», [text])'],
  ['DISPLAY FUNCTION MAX(1 2 ‸', 'MAX(«value», ...)'],
  ['DISPLAY FUNCTION ABS(A) ‸', undefined],
])('signature help after %j', async (code, expected) => {
  const { workspace, cursor, task } = await check({ 'a.cob': program('01 R. 05 A PIC 99.', code), 'sub.cob': sub });
  const found = await signatureHelp(workspace, cursor, task);
  const [start, end] = found?.parameters[found.active] ?? [];
  expect(found && `${found.label.slice(0, start)}«${found.label.slice(start, end)}»${found.label.slice(end)}`).toBe(
    expected,
  );
});

test('folding covers groups, paragraphs, statements and comments', async () => {
  const { workspace, view } = await check({
    'a.cob': program('01 R.\n05 A PIC 9.', '*> one\n*> two\nP.\nIF A = 1\nDISPLAY 1\nELSE\nDISPLAY 2\nEND-IF.'),
  });
  const shown = folds(workspace, view).map(
    ({ line, endLine, isComment }) => `${line}-${endLine}${isComment ? '*' : ''}`,
  );
  expect(shown).toEqual(['1-12', '2-3', '4-12', '5-6*', '7-12', '8-11']);
});

test('semantic tokens say what each name is, and where it is written', async () => {
  const { view, marks } = await check({
    'a.cob': program('01 [[R]]. 05 [[A]] PIC 9. 88 [[OK]] VALUE 1.', '[[P]]. IF [[OK]] MOVE 1 TO [[A]] OF [[R]].', {
      name: '[[M]]',
    }),
  });
  const names = classifyNames(view);
  expect(names.map(({ place }) => place)).toEqual(marks);
  expect(names.map(({ nameClass, access }) => `${nameClass} ${access}`)).toEqual([
    ...['program', 'group', 'item', 'condition', 'procedure'].map(each => `${each} declaration`),
    ...['condition read', 'item write', 'group read'],
  ]);
});

test('offsets are shown at the ends of lines', async () => {
  const { view } = await check({ 'a.cob': program('01 R.\n05 PIC XX.\n05 T PIC 9(3) OCCURS 2.', '') });
  expect(inlayOffsets(view, 1, 9)).toEqual([
    { line: 2, column: 6, label: 'size 8' },
    { line: 3, column: 11, label: 'offset 0, size 2' },
    { line: 4, column: 24, label: 'offset 2, size 3 × 2' },
  ]);
});

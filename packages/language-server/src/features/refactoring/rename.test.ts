import { expect, test } from 'vitest';
import { check, program } from '../../testing/check';
import { cards, fixedProgram, rewritten } from '../../testing/rewritten';
import { prepareRename, rename } from './rename';

async function renamed(files, newName, settings = {}) {
  const { workspace, cursor, task } = await check(files, settings);
  return rewritten(await rename(workspace, cursor, newName, task));
}

/** Exactly the marked places get the new name. */
async function expectRename(files, newName = 'FRESH') {
  const marked = Object.entries(files).filter(([, text]) => text.includes('[['));
  const expected = marked.map(([name, text]) => [name, text.replace(/\[\[.*?\]\]/g, newName).replace('‸', '')]);
  expect(await renamed(files, newName)).toEqual(Object.fromEntries(expected));
}

test('renames a field in its copybook and in every program that copies it', () =>
  expectRename({
    'main.cob': program('COPY ROW.', 'MOVE 1 TO [[‸total]] OF ROW. DISPLAY "TOTAL". *> TOTAL'),
    'other.cob': program('COPY OUTER.', 'ADD 1 TO [[TOTAL]].', { name: 'OTHER-ONE' }),
    'own.cob': program('01 TOTAL PIC 9.', 'ADD 1 TO TOTAL.', { name: 'OWN' }),
    'outer.cpy': 'COPY ROW.',
    'row.cpy': '01 ROW.\n 05 [[TOTAL]] PIC 9.\n 05 ALIAS REDEFINES [[TOTAL]] PIC X.',
  }));

test.each([
  ['one of two namesakes', '01 A. 05 [[‸N]] PIC 9. 01 B. 05 N PIC 9.', 'MOVE N OF B TO [[N]] IN A.'],
  ['a paragraph', '', 'PERFORM [[‸ONE]] THRU [[ONE]]. GO TO [[ONE]].\n[[ONE]]. EXIT.'],
  ['a condition', '01 A PIC 9. 88 [[‸DONE]] VALUE 1.', 'SET [[DONE]] TO TRUE IF NOT [[DONE]] EXIT.'],
  ['an index', '01 T. 05 E PIC 9 OCCURS 2 INDEXED [[IX]].', 'SET [[‸IX]] TO 1 DISPLAY E([[IX]]).'],
  ['a host variable, not the column', '01 [[‸PAY]] PIC 9.', 'EXEC SQL SELECT PAY INTO :[[PAY]] FROM T END-EXEC.'],
  ['a name in a skipped branch', '01 [[‸A]] PIC 9.', '>>IF X DEFINED\nDISPLAY [[A]]\n>>END-IF\nGOBACK.'],
])('renames %s', (_, data, code) => expectRename({ 'main.cob': program(data, code) }));

test('renames a name that REPLACING supplies whole, in the operand', () =>
  expectRename({
    'main.cob': program('COPY ROW REPLACING ==X1== BY ==[[MINE]]==.', 'DISPLAY [[‸MINE]].'),
    'row.cpy': '01 X1 PIC 9.',
  }));

test('wraps at the margin, and leaves the sequence and identification areas in their columns', async () => {
  const card = (number, code, padding = 65 - code.length) =>
    `${number} ${code}${' '.repeat(padding)}PAY${number.slice(1)}`;
  const data = name => card('000100', `01  ${name.padEnd(32)}PIC 9.`);
  const before = card('000200', '    COMPUTE N = N + N + N');
  const name = 'A-NAME-OF-TWENTY-TWO-X';
  const files = { 'main.cob': fixedProgram(data('N').replace('01  N', '01  ‸N'), `${before}\n000300D    DISPLAY N.`) };
  const after = [
    card('000200', `    COMPUTE ${name} = ${name} +`),
    `               ${name} + ${name}`,
    `000300D    DISPLAY ${name}.`,
  ];
  expect(await renamed(files, name, { compileOptions: 'SRF(FIX)' })).toEqual({
    'main.cob': fixedProgram(data(name), after.join('\n')),
  });
});

test('counts a wide character as two columns', async () => {
  const files = { 'main.cob': fixedProgram(`${cards(' 01 N PIC 9.').padEnd(72)}PAY00010`, cards('     DISPLAY ‸N.')) };
  const { 'main.cob': text } = await renamed(files, '合計金額', { compileOptions: 'SRF(FIX)' });
  expect(text).toContain(`${cards(' 01 合計金額 PIC 9.').padEnd(68)}PAY00010`);
});

test('keeps the value of a continued literal', async () => {
  const literal = [cards(' 01 ‸N PIC X(70) VALUE "AB'), cards('-    "CD".')].join('\n');
  const { 'main.cob': text } = await renamed({ 'main.cob': fixedProgram(literal, cards('     GOBACK.')) }, 'LONGER');
  const { view } = await check({ 'main.cob': text });
  expect(view.analysis.syntax.tokens.find(({ kind }) => kind === 'string').image).toBe(`"AB${' '.repeat(41)}CD"`);
  expect(text).toContain('01 LONGER PIC');
});

test.each([
  ['MOVE', 'MOVE is a reserved word.'],
  ['A B', 'is no COBOL name'],
  ['A-', 'is no COBOL name'],
  ['123', 'may have no letter'],
  ['A'.repeat(31), 'at most 30 characters'],
  ['b', 'B is already defined (main.cob:2).'],
  ['BEGIN', 'BEGIN is already defined (main.cob:4).'],
])('refuses the name %s', (name, reason) =>
  expect(renamed({ 'main.cob': program('01 ‸A PIC 9. 01 B PIC 9.', 'BEGIN. EXIT.') }, name)).rejects.toThrow(reason),
);

const user = (data, code = 'EXIT.') => program(data, code, { name: 'USER-TWO' });

test.each([
  [
    'IN-N is not written anywhere',
    { 'main.cob': program('COPY ROW REPLACING ==:P:== BY ==IN==.', 'DISPLAY ‸IN-N.'), 'row.cpy': '01 :P:-N PIC 9.' },
  ],
  [
    'REPLACING turns WS-N into IN-N in two.cob',
    {
      'main.cob': program('COPY ROW.', 'DISPLAY ‸WS-N.'),
      'two.cob': user('COPY ROW REPLACING LEADING ==WS== BY ==IN==.'),
      'row.cpy': '01 WS-N PIC 9.',
    },
  ],
  [
    'would be read differently',
    { 'main.cob': program('COPY ROW REPLACING FRESH BY STALE.', 'DISPLAY ‸N.'), 'row.cpy': '01 N PIC 9.' },
  ],
  [
    'FRESH is already defined (two.cob:2)',
    {
      'main.cob': program('COPY ROW.', 'DISPLAY ‸N.'),
      'two.cob': user('COPY ROW. 01 FRESH PIC 9.'),
      'row.cpy': '01 N PIC 9.',
    },
  ],
  [
    'an error at step.cpy:1: FRESH is not defined',
    {
      'main.cob': program('01 ‸N PIC 9.', 'COPY STEP.'),
      'two.cob': user('01 N PIC 9.', 'COPY STEP.'),
      'step.cpy': 'DISPLAY N.',
    },
  ],
  [
    'CORRESPONDING at main.cob:4',
    { 'main.cob': program('01 A. 05 ‸N PIC 9. 05 M PIC 9. 01 B. 05 N PIC 9. 05 M PIC 9.', 'MOVE CORR A TO B.') },
  ],
  ['in code that has an error', { 'main.cob': program('01 ‸N PIC 9.', 'MOVE N N.') }],
  ['is EXTERNAL', { 'main.cob': program('01 ‸N PIC 9 EXTERNAL.', 'EXIT.') }],
  ['supplied by the system', { 'main.cob': program('', 'MOVE 1 TO ‸RETURN-CODE.') }],
  ['supplied by the system', { 'main.cob': program('EXEC SQL INCLUDE SQLCA END-EXEC.', 'DISPLAY ‸SQLCODE.') }],
  ['is a program', { 'main.cob': program('', 'CALL "‸SUB".') }],
])('refuses: %s', (reason, files) => expect(renamed(files, 'FRESH')).rejects.toThrow(reason));

test('offers the name as it was declared', async () => {
  const { view, cursor, marks } = await check({ 'main.cob': program('01 Total PIC 9.', 'DISPLAY [[TO‸TAL]].') });
  expect(prepareRename(view, cursor)).toMatchObject({ place: marks[0], spelling: 'Total' });
});

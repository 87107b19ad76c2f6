import { expect, test } from 'vitest';
import { check, program } from '../../testing/check';
import { completion } from './completion';

const data = `FD LOG. 01 LOG-LINE PIC X(9).
WORKING-STORAGE SECTION.
01 WS-NAME PIC X(9). 88 NAMELESS VALUE SPACES.
01 WS-COUNT PIC 9. 01 PRICE PIC 9V9. 01 SHOWN PIC Z9.
01 ROWS. 05 ROW PIC X OCCURS 3 INDEXED BY IX.`;

const complete = async files => {
  const { workspace, cursor, task } = await check(files);
  return completion(workspace, cursor, task);
};
const main = code => program(data, `BEGIN.\n${code}\nGOBACK.\nFINISH. GOBACK.`, { files: 'SELECT LOG ASSIGN "log".' });
const labels = (found, isWanted) => found.suggestions.filter(isWanted).map(({ label, text }) => text ?? label);
const isName = ({ kind }) => kind !== 'keyword' && kind !== 'template';

test.each([
  ['ADD ‸', ['WS-COUNT', 'PRICE']],
  ['ADD 1 TO PRICE GIVING ‸', ['WS-COUNT', 'PRICE', 'SHOWN']],
  ['COMPUTE SHOWN = (PRICE * ‸', ['WS-COUNT', 'PRICE']],
  ['MOVE "A" TO ‸', ['LOG-LINE', 'WS-NAME', 'SHOWN', 'ROWS', 'ROW']],
  ['MOVE PRICE\n  TO ‸', ['WS-COUNT', 'PRICE', 'SHOWN']],
  ['MOVE ws-‸', ['WS-NAME', 'WS-COUNT']],
  ['IF NAME‸', ['NAMELESS', 'WS-NAME']],
  ['DISPLAY ROW (‸', ['WS-COUNT', 'IX']],
  ['DISPLAY ROW OF ‸', ['ROWS']],
  ['SET ‸', ['NAMELESS', 'WS-COUNT', 'IX']],
  ['SEARCH ‸', ['ROW']],
  ['OPEN INPUT ‸', ['LOG']],
  ['WRITE ‸', ['LOG-LINE']],
  ['PERFORM ‸', ['BEGIN', 'FINISH']],
  ['IF NAMELESS GO TO F‸', ['FINISH']],
  ['DISPLAY FUNCTION UPP‸', ['UPPER-CASE']],
  ['CALL "‸', ['TAX"']],
  ['CALL "T‸"', ['TAX']],
  ['CALL TAX‸', ['"TAX"']],
  ['COPY ‸', ['"pay row.cpy"', 'steps']],
  ['DISPLAY "WS-‸', []],
])('names after %j', async (code, expected) => {
  const found = await complete({
    'a.cob': main(code),
    'tax.cob': program('', '', { name: 'TAX' }),
    'steps.cpy': 'EXIT.',
    'pay row.cpy': '01 A PIC X.',
  });
  expect(labels(found, isName).sort()).toEqual(expected.sort());
});

test.each([
  ['MOVE 1 ‸', ['TO']],
  ['READ LOG A‸', ['AT END']],
  ['di‸', ['disable', 'display', 'divide']],
  ['IF NAMELESS\n  DISPLAY 1\nEN‸', ['END-IF', 'ENABLE', 'ENTER', 'ENTRY']],
  ['PERFORM UNTIL NAMELESS IF NAMELESS CONTINUE END-IF\nEND-‸', ['END-PERFORM']],
  ['IF‸', ['IF', 'IF ${1:condition}\n    $0\nEND-IF', 'IF ${1:condition}\n    $2\nELSE\n    $0\nEND-IF']],
])('words after %j', async (code, expected) => {
  expect(labels(await complete({ 'a.cob': main(code) }), each => !isName(each))).toEqual(expected);
});

test.each([
  ['01 A PIC 9 COMP-‸', ['COMP-3', 'COMP-5']],
  ['01 ‸', []],
  ['LIN‸', ['LINKAGE SECTION']],
  ['01 FIRST-ONE PIC 9.\n01 B REDEFINES F‸', ['FIRST-ONE']],
])('in the DATA DIVISION, after %j', async (entry, expected) => {
  expect(labels(await complete({ 'a.cob': program(entry, '') }), () => true)).toEqual(expected);
});

test('an ambiguous name comes qualified, and replaces what has been typed of it', async () => {
  const checked = await check({ 'a.cob': program('01 A. 05 Qty PIC 9.\n01 B. 05 Qty PIC 9.', 'ADD [[qt]]‸') });
  expect(await completion(checked.workspace, checked.cursor, checked.task)).toEqual({
    suggestions: [
      { kind: 'item', label: 'Qty OF A', detail: 'PIC 9' },
      { kind: 'item', label: 'Qty OF B', detail: 'PIC 9' },
    ],
    replaces: checked.marks[0],
    isCut: false,
  });
});

test('a header in area A is not taken for the operand that is being typed', async () => {
  const lines = ['PROGRAM-ID. A.', 'PROCEDURE DIVISION.', '    PERFORM ‸', '給与計算.', '    GOBACK.'];
  const source = lines.map(line => `       ${line}`).join('\n');
  expect(labels(await complete({ 'a.cob': source }), isName)).toEqual(['給与計算']);
  expect(labels(await complete({ 'a.cob': source.replace('‸', '計‸') }), isName)).toEqual(['給与計算']);
});

test.each([
  ['MOVE P -> ‸', ['NODE', 'VAL']],
  ['ADD 1 TO INK OF ‸', ['O', 'FJBASE']],
])('names after %j, in a file that switches to the free format', async (code, expected) => {
  const source = `@OPTIONS SRF(FREE)
PROGRAM-ID. A. ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. CLASS FJBASE. DATA DIVISION.
BASED-STORAGE SECTION. 01 NODE. 02 VAL PIC X. WORKING-STORAGE SECTION. 01 P POINTER. 01 O OBJECT REFERENCE.
PROCEDURE DIVISION.
${code}`;
  expect(labels(await complete({ 'a.cob': source }), isName).sort()).toEqual(expected.sort());
});

test('a nested program sees its own names and global ones', async () => {
  const outer = program('01 N-GLOBAL PIC 9 GLOBAL. 01 N-HIDDEN PIC 9.', 'GOBACK.');
  const inner = program('01 N-OWN PIC 9.', 'ADD N-‸', { name: 'INNER' });
  const found = await complete({ 'a.cob': `${outer}\n${inner}\nEND PROGRAM INNER.\nEND PROGRAM MAIN.` });
  expect(labels(found, isName)).toEqual(['N-OWN', 'N-GLOBAL']);
});

test("a copybook is offered its user's names", async () => {
  const found = await complete({ 'steps.cpy': 'DISPLAY 1.\nADD ‸', 'a.cob': main('COPY STEPS.') });
  expect(labels(found, isName)).toEqual(['WS-COUNT', 'PRICE']);
});

test('nothing is offered in a comment', async () => {
  expect(await complete({ 'a.cob': main('ADD 1 *> to ‸') })).toBeUndefined();
});

test('typing on one line needs no new analysis, but a change elsewhere does', async () => {
  const { workspace, cursor, task, view } = await check({ 'a.cob': program('01 A PIC 9.', 'ADD ‸') });
  workspace.edit(cursor.file, program('01 A PIC 9.', 'ADD 1 TO '));
  expect(labels(await completion(workspace, { ...cursor, column: 10 }, task), isName)).toEqual(['A']);
  expect(workspace.lastView(cursor.file)).toBe(view);
  workspace.edit(cursor.file, program('01 B PIC 9.', 'ADD '));
  expect(labels(await completion(workspace, cursor, task), isName)).toEqual(['B']);
});

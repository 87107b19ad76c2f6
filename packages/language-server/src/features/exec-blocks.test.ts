import { expect, test } from 'vitest';
import { check, program } from '../testing/check';
import { definition } from './definition';
import { hover } from './hover';
import { expandedSource } from './pictures/expanded-source';
import { references } from './references';

const DATA = '01 ROW. 05 N PIC 9. 05 FLAG PIC S9(4) COMP.';
const SQLCA = 'EXEC SQL INCLUDE SQLCA END-EXEC.';

async function problems(data, code, others = {}) {
  const { view } = await check({ 'main.cob': program(data, code), ...others });
  return view.analysis.diagnostics.map(({ code, span }) => `${code} ${span.first.text}`);
}

test.each([
  ['EXEC SQL SELECT N INTO :ROW.[[‸N]]:FLAG FROM T WHERE N = :[[N]] AND X::N = 1 END-EXEC.', ['write', 'read']],
  ['EXEC SQL INSERT INTO T (N) VALUES (:[[‸N]]) END-EXEC.', ['read']],
  [
    'EXEC CICS READ INTO([[‸N]] OF ROW) LENGTH(LENGTH OF [[N]]) RIDFLD(ROW([[N]]:1)) END-EXEC.',
    ['write', 'read', 'read'],
  ],
  ['EXEC DLI GU SEGMENT(N) WHERE(N = [[‸N]]) END-EXEC.', ['read']],
  ['EXEC CICS HANDLE CONDITION ERROR([[‸FAILED]]) END-EXEC. FAILED. EXIT.', ['read']],
  ['EXEC SQL WHENEVER SQLERROR GO TO [[‸FAILED]] END-EXEC. FAILED. EXIT.', ['read']],
])('finds the names in %s', async (code, accesses) => {
  const { workspace, cursor, task, marks, view } = await check({ 'main.cob': program(DATA, code) });
  const uses = (await references(workspace, cursor, task)).filter(({ access }) => access !== 'declaration');
  expect(uses).toEqual(marks.map((place, index) => ({ place, access: accesses[index] })));
  expect(view.analysis.diagnostics).toEqual([]);
});

test.each([
  [
    'EXEC SQL DECLARE C CURSOR FOR SELECT A FROM T WHERE A = :N + :M END-EXEC. 01 N PIC 9.',
    'EXIT.',
    ['undefined-name M'],
  ],
  [SQLCA, 'IF SQLCODE = 0 DISPLAY SQLERRD(3) SQLSTATE SQLCOD.', ['undefined-name SQLCOD']],
  ['EXEC SQL INCLUDE SQLDA END-EXEC', 'DISPLAY SQLNAMEC(1).', []],
  ['EXEC SQL INCLUDE ABSENT END-EXEC.', 'DISPLAY ANY-NAME.', ['missing-copybook ABSENT']],
  [
    'COPY DFHAID. COPY DFHBMSCA.',
    'EXEC CICS RETURN END-EXEC IF EIBAID = DFHPF3 OR DFHRED OR DFHPF25 EXIT.',
    ['undefined-name DFHPF25'],
  ],
  ['01 R PIC S9(8) COMP. 88 GONE VALUE DFHRESP(NOTFND).', 'EXEC CICS RETURN END-EXEC MOVE DFHVALUE(OPEN) TO R.', []],
  ['', 'EXEC CICS RETURN END-EXEC IF EIBRESP = DFHRESP(NOTFOUND) EXIT.', ['unknown-condition NOTFOUND']],
  ['', 'EXEC DLI TERM END-EXEC DISPLAY DIBSTAT EIBAID.', ['undefined-name EIBAID']],
])('knows what the systems supply: %s %s', async (data, code, expected) =>
  expect(await problems(data, code)).toEqual(expected),
);

test("the user's own copybook is preferred, and INCLUDE brings statements too", async () => {
  const others = { 'sqlca.cpy': '01 SQLCA. 05 MINE PIC 9.', 'step.dcl': 'DISPLAY MINE SQLCODE' };
  expect(await problems(SQLCA, 'EXEC SQL INCLUDE STEP END-EXEC.', others)).toEqual(['undefined-name SQLCODE']);
});

test('a supplied name leads to the statement that asks for it, and cannot be built', async () => {
  const { workspace, cursor, task, marks, view } = await check({
    'main.cob': program('[[EXEC SQL INCLUDE SQLCA END-EXEC]]. COPY DFHAID.', 'DISPLAY ‸SQLSTATE.'),
  });
  expect(await definition(workspace, cursor, task)).toEqual(marks[0]);
  expect((await hover(workspace, cursor, task)).markdown).toContain('SQLSTATE PIC X(5)');
  expect(expandedSource(workspace, view, place => place.line)).toContainEqual({
    text: '01 SQLCA.',
    depth: 1,
    place: 2,
  });
  expect(view.analysis.unsupported.map(({ construct }) => construct)).toEqual(['a program that uses DFHAID']);
});

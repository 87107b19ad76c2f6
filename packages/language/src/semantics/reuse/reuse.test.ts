import { expect, test } from 'vitest';
import { analyse } from '../../analyse';
import { defaultOptions } from '../../options';
import { ParseCache } from '../../syntax/parse-cache';

const source = `PROGRAM-ID. MAIN.
DATA DIVISION. WORKING-STORAGE SECTION.
01 A PIC 9.
COPY ROW.
PROCEDURE DIVISION.
ONE. ADD 1 TO A.
    MOVE LOST TO A.
TWO. MOVE 2 TO B.
    IF A = LOST DISPLAY A.
    DISPLAY B.`;

/** Analyses `source`, and then what the edit makes of it. */
function afterEdit(from: string, to: string, row = '01 B PIC 9.') {
  const cache = new ParseCache();
  const [before, after] = [
    [source, '01 B PIC 9.'],
    [source.replace(from, to), row],
  ].map(([text, copied]) => {
    const copybooks = { resolve: () => ({ path: 'row.cpy', text: copied }) };
    const analysis = analyse(
      { path: 'main.cob', text },
      { ...defaultOptions, sourceFormat: 'FREE' },
      { copybooks },
      cache,
    );
    return { first: analysis.programs[0].paragraphs[0].sentences[0][0], analysis };
  });
  const problems = after.analysis.diagnostics.map(({ span, code }) => `${span.first.line.number} ${code}`);
  return { isReused: after.first === before.first, problems };
}

test('an edit in one procedure leaves the checked statements of others as they are', () =>
  expect(afterEdit('MOVE 2 TO B', 'MOVE 3 TO B')).toEqual({ isReused: true, problems: ['7 undefined-name'] }));

test('a name that is reported once is reported at its next use when the first goes', () =>
  expect(afterEdit('MOVE LOST TO A', 'MOVE 1 TO A').problems).toEqual(['9 undefined-name']));

test('a change to a declaration, here or in a copybook, has every statement checked again', () => {
  expect(afterEdit('A PIC 9', 'A PIC X')).toMatchObject({
    isReused: false,
    problems: expect.arrayContaining(['6 not-numeric']),
  });
  expect(afterEdit('', '', '01 C PIC 9.').problems).toEqual(['7 undefined-name', '8 undefined-name']);
});

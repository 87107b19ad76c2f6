import { describe, expect, test } from 'vitest';
import { check, program } from '../../testing/check';
import { cards, fixedProgram, rewritten } from '../../testing/rewritten';
import { extractCopybook } from './extract-copybook';
import { extractParagraph } from './extract-paragraph';
import { quickFixes } from './quick-fixes';

const DATA = '01 N PIC 9. 01 TOTAL PIC 9.';

async function extracted(extract, text, others = {}) {
  const { workspace, view, marks } = await check({ 'main.cob': text, ...others });
  return rewritten(extract(workspace, view, marks[0]));
}

describe('extract paragraph', () => {
  test('puts the statements where control cannot fall into them', async () => {
    const code = 'ONE.\n    IF N = 1\n[[        *> Count it\n        ADD 1 TO N]]\n    END-IF.\nTWO.\n    GOBACK.';
    const expected =
      'ONE.\n    IF N = 1\n        PERFORM NEW-PARAGRAPH\n    END-IF.\nTWO.\n    GOBACK.\n\n' +
      'NEW-PARAGRAPH.\n    *> Count it\n    ADD 1 TO N.';
    expect(await extracted(extractParagraph, program(DATA, code))).toEqual({ 'main.cob': program(DATA, expected) });
  });

  test('keeps the period that ends an IF, and does not lengthen a performed section', async () => {
    const main = ['M SECTION.', '    PERFORM S', '    GOBACK.'];
    const code = [...main, 'S SECTION.', '    IF N = 1', '[[    ADD 1 TO N.]]', '    DISPLAY N.'];
    const expected = [
      ...main,
      '',
      'NEW-PARAGRAPH.',
      '    ADD 1 TO N.',
      'S SECTION.',
      '    IF N = 1',
      '    PERFORM NEW-PARAGRAPH.',
      '    DISPLAY N.',
    ];
    const { 'main.cob': text } = await extracted(extractParagraph, program(DATA, code.join('\n')));
    expect(text).toBe(program(DATA, expected.join('\n')));
  });

  test.each([
    ['[[GO TO E]]\n. E. GOBACK.', 'GO TO on line 4'],
    ['[[IF N = 1 NEXT SENTENCE END-IF]]\nGOBACK.', 'NEXT SENTENCE'],
    ['[[IF N = 1 EXIT PARAGRAPH END-IF]]\nGOBACK.', 'EXIT PARAGRAPH'],
    ['PERFORM 2 TIMES\n[[EXIT PERFORM]]\nEND-PERFORM GOBACK.', 'EXIT PERFORM'],
    ['[[IF N = 1\nADD 1 TO N]]\nEND-IF GOBACK.', 'IF on line 4 is not part of one'],
    ['IF N = 1\n[[ADD 1 TO N\nELSE\nADD 2 TO N]]\nEND-IF GOBACK.', 'ELSE on line 6'],
    ['IF N = 1\n[[ADD 1 TO N.\nADD 2 TO N]]\nGOBACK.', 'Select whole statements'],
    ['[[ADD 1 TO N.\nTWO.\nADD 2 TO N.]]\nGOBACK.', 'TWO on line 5'],
    ['[[ADD 1 TO N.]]', 'no place for a new paragraph'],
  ])('refuses %j', (code, reason) => expect(extracted(extractParagraph, program(DATA, code))).rejects.toThrow(reason));
});

describe('extract copybook', () => {
  test('moves the lines as they are, under a name that is not taken', async () => {
    const record = '000100 01  ROW.\n000200*    The key\n000300     05  N PIC 9.';
    const code = cards('     DISPLAY N.');
    expect(await extracted(extractCopybook, fixedProgram(`[[${record}]]`, code), { 'row.cpy': '' })).toEqual({
      'main.cob': fixedProgram(cards(' COPY ROW-2.'), code),
      'ROW-2.cpy': `${record}\n`,
    });
  });

  test.each([
    [program(DATA, '[[>>IF A DEFINED\nDISPLAY N]]\n>>END-IF\nGOBACK.'), 'is a directive'],
    [fixedProgram(cards(' [[01 N PIC X(70) VALUE "A]]', '-    "B".'), cards('     GOBACK.')), 'cuts a continued line'],
  ])('refuses what would change the program', (text, reason) =>
    expect(extracted(extractCopybook, text)).rejects.toThrow(reason),
  );
});

describe('quick fixes', () => {
  async function fixes(text, settings = {}) {
    const { workspace, view, cursor } = await check({ 'main.cob': text }, settings);
    const found = quickFixes(workspace, view, { line: cursor.line, endLine: cursor.line });
    return found.map(({ title, edit }) => [title, rewritten([edit])['main.cob']]);
  }

  test.each([
    ['MOVE 1 TO ‸TOTL.\nDISPLAY TOTL.', 'Change TOTL to TOTAL', 'MOVE 1 TO TOTAL.\nDISPLAY TOTAL.'],
    ['‸DISPLY N.', 'Change DISPLY to DISPLAY', 'DISPLAY N.'],
    [
      '‸PERFORM 2 TIMES\n  ADD 1 TO N\nGOBACK.',
      'Add END-PERFORM',
      'PERFORM 2 TIMES\n  ADD 1 TO N\nEND-PERFORM\nGOBACK.',
    ],
    ['‸PERFORM 2 TIMES\n  ADD 1 TO N.', 'Add END-PERFORM', 'PERFORM 2 TIMES\n  ADD 1 TO N\nEND-PERFORM.'],
    ['‸PERFORM 2 TIMES ADD 1 TO N.', 'Add END-PERFORM', 'PERFORM 2 TIMES ADD 1 TO N END-PERFORM.'],
    [
      '‸PERFORM 2 TIMES\n  ADD 1 TO N.\nEND-PERFORM.',
      'Remove the period that ends the PERFORM',
      'PERFORM 2 TIMES\n  ADD 1 TO N\nEND-PERFORM.',
    ],
  ])('mends %j', async (code, title, expected) =>
    expect(await fixes(program(DATA, code))).toEqual([[title, program(DATA, expected)]]),
  );

  test('wraps a line that passes the margin', async () => {
    const [data, literal] = [cards(' 01 N PIC 9.'), `"${'X'.repeat(50)}"`];
    const text = fixedProgram(data, `000100     DISPLAY ‸${literal} N N N.`);
    expect(await fixes(text, { compileOptions: 'SRF(FIX)' })).toEqual([
      ['Wrap the line at column 72', fixedProgram(data, `000100     DISPLAY ${literal}\n               N N N.`)],
    ]);
  });
});

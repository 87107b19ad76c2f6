import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { editedFile } from '../../rewriting/file-edit';
import { check, program } from '../../testing/check';
import { cards, fixedProgram, HEAD } from '../../testing/rewritten';
import { convertView } from './convert';
import { formatView } from './format';

async function formatted(text, settings = {}) {
  const { workspace, view, marks } = await check({ 'main.cob': text }, settings);
  return editedFile(formatView(workspace, view, marks[0])).text;
}

async function converted(text, target, settings = {}) {
  const { workspace, view } = await check({ 'main.cob': text }, settings);
  const { edit, notes } = convertView(workspace, view, target);
  return { text: editedFile(edit).text, notes };
}

describe('formatting', () => {
  test('indents entries and statements by their nesting', async () => {
    const data = cards(
      ' 01 ROW.',
      '     05 N PIC 9.',
      '         88 DONE VALUE 1.',
      '     05 PAIR.',
      '         10 M PIC 9.',
    );
    const code = cards(
      ' BEGIN.',
      '     IF DONE',
      '         EVALUATE N',
      '             WHEN 1',
      '                 ADD 1 TO N',
      '                     ON SIZE ERROR',
      '                         CONTINUE',
      '                 END-ADD',
      '         END-EVALUATE',
      '     ELSE IF M = 1',
      '         PERFORM 2 TIMES',
      '             DISPLAY N',
      '         END-PERFORM.',
      '     GOBACK.',
    );
    const text = fixedProgram(data, code);
    expect(await formatted(text.replace(/^ +/gm, ' '.repeat(13)))).toBe(text);
  });

  test('keeps what was lined up by hand', async () => {
    const before = program('01 ROW.\n 05 N          PIC 9.', '*> Twice\nMOVE 1 TO N\n          N.');
    const after = program('01 ROW.\n    05 N       PIC 9.', '    *> Twice\n    MOVE 1 TO N\n              N.');
    expect(await formatted(before)).toBe(after);
  });

  test('stops at the margin, and keeps both areas', async () => {
    const line = indent => `000100${' '.repeat(indent)}DISPLAY "${'X'.repeat(52)}".`.padEnd(72) + 'PAY00010';
    expect(await formatted(fixedProgram('', line(1)), { compileOptions: 'SRF(FIX)' })).toBe(fixedProgram('', line(3)));
  });

  test('changes only the range', async () =>
    expect(await formatted(program('', 'EXIT.\n[[GOBACK.]]'))).toBe(program('', 'EXIT.\n    GOBACK.')));

  test('refuses code whose nesting is not known', () =>
    expect(formatted(program('', 'MOVE TO.'))).rejects.toThrow('the error at main.cob:4'));
});

describe('conversion', () => {
  test('to FREE says what it drops', async () => {
    const text = [
      HEAD,
      cards(' AUTHOR. A TEAM', "     THAT'S LARGE.", ' PROCEDURE DIVISION.', '/ A page', 'D    DISPLAY "D".'),
      '000100     DISPLAY "AB'.padEnd(72) + 'PAY00010',
      '000200-    "CD". *> Joined',
    ];
    const expected = [
      'IDENTIFICATION DIVISION.\nPROGRAM-ID. MAIN.\nAUTHOR. A TEAM',
      '    *> THAT\'S LARGE.\nPROCEDURE DIVISION.\n*> A page\n>>D DISPLAY "D".',
      `    DISPLAY "AB${' '.repeat(50)}CD". *> Joined\n`,
    ];
    expect(await converted(`${text.join('\n')}\n`, 'FREE')).toEqual({
      text: expected.join('\n'),
      notes: [
        'Dropped the sequence area (columns 1-6) of 2 lines.',
        'Dropped the identification area (from column 73) of 1 line.',
        'Dropped the page eject (/) of 1 line.',
      ],
    });
  });

  test("adds a directive where the project's format would misread the result, and changes one that is there", async () => {
    const settings = { compileOptions: 'SRF(FIX)' };
    const fixed = fixedProgram('', cards('     GOBACK.'));
    const free = await converted(fixed, 'FREE', settings);
    expect(free.text).toMatch(/^ {7}>>SOURCE FORMAT IS FREE\nIDENTIFICATION/);
    expect((await converted(free.text, 'FIX', settings)).text).toBe(`       >>SOURCE FORMAT IS FIXED\n${fixed}`);
  });
});

describe('on seeded programs', () => {
  let seed = 1;
  const below = limit => (seed = (seed * 48271) % 2147483647) % limit;
  const pick = choices => choices[below(choices.length)];
  const repeat = (limit, make) => Array.from({ length: 1 + below(limit) }, make);
  const literal = () => `"${repeat(90, () => pick(['A', 'B', ' ', ' ', '""', '漢', 'ｱ', '*>', "'"])).join('')}"`;
  const comment = () => `*> ${repeat(30, () => pick(['@', '@@@@@', '＠＠'])).join(pick([' ', '']))}`;
  const operands = () => repeat(5, () => pick([literal, () => 'N', () => '合計(N)'])()).join(pick([' ', ', ', ';  ']));
  const block = depth => repeat(3, () => statement(depth)).flat();
  const statement = depth =>
    pick([
      () => [`DISPLAY ${operands()} ${pick([comment(), '', ''])}`],
      () => [comment(), 'MOVE 1 TO N', '合計(1)'],
      () => (depth > 3 ? ['CONTINUE'] : ['IF N = 1', ...block(depth + 1), 'ELSE', ...block(depth + 1), 'END-IF']),
      () => [`>>D DISPLAY N`, 'CONTINUE'],
    ])();

  const tokensOf = async text => {
    const { analysis } = (await check({ 'main.cob': text })).view;
    return [
      analysis.diagnostics.filter(({ severity }) => severity === 'error').length,
      analysis.syntax.tokens.map(({ image }) => image),
    ];
  };

  async function expectUnchanged(original, commentsOf = text => text.replace(/[^@＠]/g, '')) {
    const tokens = await tokensOf(original);
    let text = original;
    for (const target of ['FIX', 'VAR', 'FREE', 'VAR', 'FIX', 'FREE']) {
      const unformatted = (await converted(text, target)).text;
      text = await formatted(unformatted);
      expect(text.replace(/\s/g, '')).toBe(unformatted.replace(/\s/g, ''));
      expect(await formatted(text)).toBe(text);
      expect(await tokensOf(text)).toEqual(tokens);
      expect(commentsOf(text)).toBe(commentsOf(original));
    }
  }

  test('no token and no comment is lost, and formatting twice changes nothing more', async () => {
    for (let round = 0; round < 40; round++) {
      const code = [...block(0), 'GOBACK.'].map(line => ' '.repeat(below(30)) + line).join('\n');
      await expectUnchanged(program('01 N PIC 9.\n01 T.\n05 合計 PIC 9 OCCURS 2.', code));
    }
  }, 120_000);

  test('nor in the examples', async () => {
    const folder = path.resolve(import.meta.dirname, '../../../../../examples');
    const sources = readdirSync(folder, { recursive: true }).filter(name => /(?<!\.test)\.cob$/.test(name));
    expect(sources.length).toBeGreaterThan(2);
    for (const name of sources) await expectUnchanged(readFileSync(path.join(folder, name), 'utf8'));
  }, 120_000);
});

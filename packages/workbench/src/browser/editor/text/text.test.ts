import { describe, expect, test } from 'vitest';
import { toggleComments } from './comments';
import { breakLine } from './line-break';
import { areaBoundaries, rulerText } from './ruler-text';
import { findSequenceNumber, numberAddedLines, renumber } from './sequence-numbers';
import { outdent, shift, tab } from './tabbing';

const styleOf = format => ({ format, tabWidth: 8, columnUnit: 'width', encoding: 'utf8' }) as const;
const [fix, variable, free] = ['FIX', 'VAR', 'FREE'].map(styleOf);
const card = (code: string, wide = 0) => `${code.padEnd(72 - wide)}CARD0010`;

const atCursor = (marked: string) => ({ text: marked.replace('‸', ''), offset: marked.indexOf('‸') });
const withCursor = ({ text, offset }) => `${text.slice(0, offset)}‸${text.slice(offset)}`;

describe('Tab', () => {
  test.each([
    [fix, '‸', '      ‸'],
    [fix, '      ‸', '       ‸'],
    [fix, '       ‸', '           ‸'],
    [fix, '00‸0010 MOVE', '000010‸ MOVE'],
    [fix, '000010 ‸MOVE', '000010     ‸MOVE'],
    [fix, '       01 金額‸PIC', '       01 金額 ‸PIC'],
    [fix, card('000010 ‸MOVE', -1), card('000010     ‸MOVE', -1)],
    [free, '‸MOVE', '    ‸MOVE'],
  ])('%# %j', (style, before, after) => expect(withCursor(tab(atCursor(before), style))).toBe(after));

  test('never pushes code past column 72, where only FIX has a margin', () => {
    const line = `       ‸${'A'.repeat(63)}`;
    expect(tab(atCursor(line), fix)).toBeUndefined();
    expect(tab(atCursor(line), variable).text).toHaveLength(74);
  });

  test.each([
    [fix, '000010      MO‸VE', '000010     MO‸VE'],
    [fix, '000010-    ‸"A"', '000010-‸"A"'],
    [fix, '000010 ‸MOVE', '000010 ‸MOVE'],
    [fix, '           ‸', '       ‸'],
    [fix, '       ‸', '      ‸'],
    [free, '  ‸MOVE', '‸MOVE'],
  ])('with Shift %#', (style, before, after) => expect(withCursor(outdent(atCursor(before), style))).toBe(after));

  test('a shifted line keeps its identifier in column 73, however wide its characters', () => {
    expect(shift(card('000010 金額', 2), 4, fix)).toBe(card('000010     金額', 2));
    expect(shift('\tMOVE', 4, fix)).toBe('            MOVE');
    expect(shift('@OPTIONS MAIN', 4, fix)).toBe('@OPTIONS MAIN');
  });
});

describe('Enter', () => {
  test.each([
    [fix, '       MAIN-LINE.‸', '       MAIN-LINE.\n           ‸'],
    [fix, '       主処理 SECTION.‸', '       主処理 SECTION.\n           ‸'],
    [fix, '       LINKAGE SECTION.‸', '       LINKAGE SECTION.\n       ‸'],
    [fix, '       01 TOTALS.‸', '       01 TOTALS.\n           ‸'],
    [fix, '       01 TAX PIC 9.‸', '       01 TAX PIC 9.\n       ‸'],
    [fix, '           IF A = 1‸', '           IF A = 1\n               ‸'],
    [fix, '           IF A = 1 GOBACK.‸', '           IF A = 1 GOBACK.\n           ‸'],
    [fix, '000010     MOVE A ‸ TO B', '000010     MOVE A\n           ‸TO B'],
    [fix, card('000010     MOVE A ‸TO B', -1), `${card('000010     MOVE A')}\n           ‸TO B`],
    [fix, '000010 ‸    MOVE', '\n000010 ‸    MOVE'],
    [fix, '      * one ‸two', '      * one\n      * ‸two'],
    [fix, '      D    DISPLAY ‸A', '      D    DISPLAY\n      D    ‸A'],
    [fix, '           GOBACK\n      * why‸', '      * why\n           ‸'],
    [free, 'MAIN-LINE.‸', 'MAIN-LINE.\n    ‸'],
    [free, '  GOBACK *> one ‸two', '  GOBACK *> one\n  *> ‸two'],
  ])('%#', (style, before, after) => {
    const lines = before.split('\n');
    const { text, offset } = atCursor(lines.at(-1));
    const broken = breakLine(lines.with(-1, text), lines.length - 1, offset, style);
    expect(`${broken.upper}\n${withCursor({ text: broken.lower, offset: broken.offset })}`).toBe(after);
  });
});

describe('comments', () => {
  const toggle = (style, lines: string[]) => toggleComments(lines.map(text => ({ text, style })));

  test.each([
    [fix, ['000010 MOVE', '', '       ADD'], ['000010*MOVE', '', '      *ADD']],
    [
      fix,
      ['      -    "A"', '      D    ADD', '      * why'],
      ['      *(-)    "A"', '      *(D)    ADD', '      *(*) why'],
    ],
    [fix, ['修正01 MOVE'], ['修正01*MOVE']],
    [fix, ['       > 1'], ['      *( )> 1']],
    [free, ['  IF A', '    *> why', '', '    ADD'], ['  *> IF A', '  *>   *> why', '', '  *>   ADD']],
  ])('toggling twice gives the lines back %#', (style, code, commented) => {
    expect(toggle(style, code)).toEqual(commented);
    expect(toggle(style, commented)).toEqual(code);
  });

  test('takes away every kind of mark', () => {
    expect(toggle(fix, ['      /A', '      *>B', '         *> C'])).toEqual(['       A', '        B', '         C']);
  });

  test('finds column 7 inside a tab, and overwrites no directive', () => {
    expect(toggle(fix, ['\tMOVE', '@OPTIONS MAIN'])).toEqual(['      * MOVE', '      *@OPTIONS MAIN']);
  });
});

describe('sequence numbers', () => {
  const source = (lines: string[]) => ({ lines, styleAt: () => fix });
  const apply = (lines: string[], changes) => lines.map((line, index) => changes.get(index) ?? line);

  test('renumbering leaves directives and the final line end alone', () => {
    const lines = ['@OPTIONS MAIN', '9     *why', '', '\tMOVE', ''];
    expect(apply(lines, renumber(source(lines), 10, 5))).toEqual([
      '@OPTIONS MAIN',
      '000010*why',
      '000015',
      '000020  MOVE',
      '',
    ]);
    expect(renumber(source(lines), 999_990, 5)).toBeUndefined();
  });

  test.each([
    ['000100|       A|000200', '000100|000110 A|000200'],
    ['000100|       A|000110', '000100|000101 A|000110'],
    ['000100|       A|000101|000102|000200', '000100|000101 A|000102|000103|000200'],
    ['999995|       A', '999995|999996 A'],
    ['999999|       A', '999999|       A'],
    ['000200|       A|000100', '000200|       A|000100'],
    ['000100|       A|       B', '000100|       A|       B'],
    ['000100|MOVE A TO B|000200', '000100|MOVE A TO B|000200'],
  ])('adding the second line of %s', (before, after) => {
    const lines = before.split('|');
    expect(apply(lines, numberAddedLines(source(lines), 1, 1, 10)).join('|')).toBe(after);
  });

  test('finds a number without its zeros', () => {
    expect([100, 20, 1].map(number => findSequenceNumber(source(['    20', '000100 1']), number))).toEqual([
      1,
      0,
      undefined,
    ]);
  });
});

test('the rulers mark the areas of each format', () => {
  expect(rulerText('FIX').slice(0, 20)).toBe('----+-*A-1-B--+----2');
  expect(rulerText('FIX').slice(69)).toBe('7--I-+----8');
  expect(rulerText('FREE').slice(0, 12)).toBe('----+----1--');
  expect((['FIX', 'VAR', 'FREE'] as const).map(areaBoundaries)).toEqual([[6, 7, 11, 72], [6, 7, 11], []]);
});

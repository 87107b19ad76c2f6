import { describe, expect, test } from 'vitest';
import { check } from '../testing/check';

test.each([
  [
    'groups, tables and REDEFINES',
    '01 R. 05 A PIC X(3). 05 T OCCURS 4. 10 T1 PIC 99. 10 T2 PIC N(2). 05 B PIC X(4). 05 C REDEFINES B PIC 99. 05 D PIC X.',
    'R 0+32, A 0+3, T 3+6, T1 3+2, T2 5+4, B 27+4, C 27+2, D 31+1',
  ],
  [
    'USAGE and SIGN of a group',
    '01 R. 05 P COMP-3. 10 A PIC S9(5). 05 S SIGN LEADING SEPARATE. 10 B PIC S99. 10 C PIC 99. 10 D PIC S9 SIGN TRAILING.',
    'R 0+9, P 0+3, A 0+3, S 3+6, B 3+3, C 6+2, D 8+1',
  ],
  [
    'slack bytes before an item and after each element',
    '01 R. 05 A PIC X. 05 B PIC S9(4) COMP SYNC. 05 C PIC X. 05 T OCCURS 3. 10 D PIC X. 10 E PIC S9(9) COMP SYNC. 10 F PIC X.',
    'R 0+29, A 0+1, B 2+2, C 4+1, T 5+8, D 5+1, E 8+4, F 12+1',
  ],
  [
    'SYNCHRONIZED on items that need no alignment',
    '01 R. 05 A PIC X. 05 B PIC S9(5) COMP-3 SYNC. 05 C PIC 9 SYNC RIGHT. 05 D COMP-2 SYNC.',
    'R 0+16, A 0+1, B 1+3, C 4+1, D 8+8',
  ],
  [
    'RENAMES',
    '01 R. 05 A PIC X(2). 05 B PIC 9(3). 05 C PIC X(4). 66 AB RENAMES A THRU B. 66 CC RENAMES C.',
    'R 0+9, A 0+2, B 2+3, C 5+4, AB 0+5, CC 5+4',
  ],
  [
    'constants in PICTURE and OCCURS, defined before or after',
    '78 W VALUE 2 + 3 * 2. 01 R. 05 A PIC X(W) OCCURS N. 78 L VALUE LENGTH OF A. 05 B PIC X(L). 01 N CONSTANT AS LENGTH OF Z / 2. 01 Z PIC X(7).',
    'R 0+32, A 0+8, B 24+8, Z 0+7',
  ],
  [
    'usages without a PICTURE',
    '01 R. 05 A BINARY-CHAR. 05 B BINARY-SHORT. 05 C BINARY-LONG. 05 D BINARY-DOUBLE. 05 E INDEX. 05 F POINTER. 05 G COMP-1.',
    'R 0+31, A 0+1, B 1+2, C 3+4, D 7+8, E 15+4, F 19+8, G 27+4',
  ],
])('lays out %s', (_, data, layout) => {
  const checked = check({ data });
  expect(checked.problems).toEqual([]);
  expect(checked.layout.join(', ')).toBe(layout);
});

test.each([
  ['netcobol', [2, 2, 4, 4, 8, 8]],
  ['ibm', [2, 2, 4, 4, 8, 8]],
  ['gnucobol', [1, 2, 4, 4, 8, 8]],
  ['microfocus', [1, 2, 3, 4, 5, 8]],
])('sizes binary items as %s does', (dialect, sizes) => {
  const data = [2, 4, 5, 9, 10, 18].map(digits => `01 B${digits} PIC S9(${digits}) COMP.`).join(' ');
  expect(check({ data, dialect }).layout.map(line => Number(line.split('+')[1]))).toEqual(sizes);
});

test.each([
  ['PIC S9(4) COMP', {}, { size: 2, littleEndian: false, range: 'lenient' }],
  ['PIC S9(4) COMP', { options: 'TRUNC' }, { range: 'picture' }],
  ['PIC S9(4) BINARY', { dialect: 'gnucobol' }, { range: 'picture' }],
  ['PIC S9(4) BINARY', { dialect: 'gnucobol', options: 'NOTRUNC' }, { range: 'lenient' }],
  ['PIC S9(4) COMP-5', {}, { size: 2, littleEndian: true, range: 'storage' }],
  ['PIC 9(5) COMP-X', {}, { size: 3, littleEndian: false, range: 'storage' }],
  ['PIC X(3) COMP-X', {}, { size: 3, digits: 7, signed: false }],
  ['BINARY-LONG UNSIGNED', {}, { size: 4, signed: false, littleEndian: true }],
  ['PIC 9(4) COMP-6', {}, { kind: 'packed', hasSignNibble: false }],
  ['PIC 9(3)PP', {}, { kind: 'zoned', digits: 3, scale: -2 }],
  ['PIC 99V9 BLANK WHEN ZERO', {}, { kind: 'numeric-edited', blankWhenZero: true, digits: 3, scale: 1 }],
  ['PIC A(2) JUST', {}, { kind: 'alphanumeric', alphabetic: true, justified: true }],
  [
    'PIC WW.WW9,99',
    { configuration: 'SPECIAL-NAMES. CURRENCY SIGN IS "W" DECIMAL-POINT IS COMMA.' },
    { mask: '$$,$$9.99', currencySign: 0x57, decimalPointIsComma: true },
  ],
  [
    'PIC ¥¥9',
    { configuration: 'SPECIAL-NAMES. CURRENCY SIGN IS "¥".', encoding: 'shift_jis' },
    { mask: '$$9', currencySign: 0x5c },
  ],
])('describes %s with %o', (clauses, settings, type) => {
  const { items, problems } = check({ data: `01 A ${clauses}.`, ...settings });
  expect(problems).toEqual([]);
  expect(items.get('A').type).toMatchObject(type);
});

describe('storage areas', () => {
  test('a longer record that redefines another enlarges their area', () => {
    const { items } = check({ data: '01 A PIC X(2). 01 B REDEFINES A PIC X(5).' });
    expect(items.get('A').area).toBe(items.get('B').area);
    expect(items.get('A').area.size).toBe(5);
  });

  test('each section and clause gives its lifetime', () => {
    const { items } = check({
      data: `01 A PIC X. 01 B PIC X EXTERNAL. 01 C PIC X BASED.
        LOCAL-STORAGE SECTION. 01 D PIC X OCCURS 2 INDEXED BY I. LINKAGE SECTION. 01 E PIC X.`,
    });
    const lifetimes = [...'ABCDIE'].map(name => items.get(name).area.lifetime);
    expect(lifetimes).toEqual(['static', 'external', 'pointed', 'local', 'local', 'pointed']);
    expect(items.get('B').area.externalName).toBe('B');
  });

  test('a table with DEPENDING ON makes every group around it vary', () => {
    const { items } = check({ data: '01 R. 05 G. 10 T PIC X OCCURS 0 TO 9 DEPENDING ON N. 01 N PIC 9.' });
    expect(items.get('R').variableTable).toBe(items.get('T'));
    expect(items.get('T').occurs).toMatchObject({ minimum: 0, maximum: 9, dependingOn: items.get('N') });
  });
});

import { expect, test } from 'vitest';
import { check } from '../testing/check';

test.each([
  [
    '01 A PIC 9X(.',
    'error invalid-picture: PICTURE 9X( is wrong: parentheses must follow a symbol and hold a whole number, as in X(10).',
  ],
  ['01 A PIC ZZ9Z.', 'error invalid-picture: PICTURE ZZ9Z is wrong: Z cannot follow a 9.'],
  ['01 A PIC P.', 'warning invalid-picture: PICTURE P holds no digit, so P is read as 9.'],
  ['01 A.', 'error missing-picture: A needs a PICTURE, or subordinate items.'],
  ['01 A PIC X. 05 B PIC X.', 'error misplaced-clause: A has subordinate items, so it cannot have a PICTURE.'],
  ['05 A PIC X.', 'error invalid-level: Level 05 must lie within a level 01 record.'],
  ['01 R. 05 G. 10 A PIC X. 07 B PIC X.', 'warning invalid-level: Level 07 matches none of the levels before it in G.'],
  ['88 C VALUE 1.', 'error invalid-level: Level 88 must follow a data item.'],
  ['01 A PIC X PIC X.', 'error duplicate-clause: This entry has more than one PICTURE clause.'],
  ['01 A PIC X COMP.', 'error invalid-picture: A BINARY item needs a PICTURE of 9, S, V and P only.'],
  ['01 A PIC 9 POINTER.', 'error invalid-picture: A POINTER item has no PICTURE.'],
  [
    '01 A PIC 99 JUST.',
    'error misplaced-clause: JUSTIFIED is only for elementary alphabetic, alphanumeric and national items.',
  ],
  [
    '01 A PIC 99 SIGN LEADING.',
    'error misplaced-clause: SIGN is only for numeric DISPLAY items with S in their PICTURE.',
  ],
  [
    '01 A PIC X BLANK WHEN ZERO.',
    'error misplaced-clause: BLANK WHEN ZERO is only for numeric-edited items, and for numeric DISPLAY items without S.',
  ],
  ['01 R. 05 A PIC X EXTERNAL.', 'error misplaced-clause: EXTERNAL is allowed only at level 01 or 77.'],
  [
    '01 R. 05 A PIC X. 05 B PIC X. 05 C REDEFINES A PIC X.',
    'error invalid-redefines: REDEFINES must name the item just before this one at the same level, which is B.',
  ],
  [
    '01 R. 05 A PIC X. 05 B REDEFINES A PIC XX.',
    'warning invalid-redefines: B is 1 byte longer than A, which it redefines.',
  ],
  ['01 R. 05 A PIC X. 05 A PIC X.', 'warning duplicate-name: A is already defined (main.cob:2).'],
  ['01 R. 05 A PIC X. 05 B PIC X. 66 C RENAMES B THRU A.', 'error invalid-renames: A must not begin or end before B.'],
  ['01 Z PIC X. 01 R. 05 A PIC X. 66 C RENAMES Z.', 'error invalid-renames: Z is not a part of R.'],
  ['01 R. 05 A PIC X OCCURS 0.', 'error invalid-occurs: A table must have at least one element.'],
  [
    '01 N PIC 9. 01 R. 05 A PIC X OCCURS 5 TO 2 DEPENDING N.',
    'error invalid-occurs: The minimum, 5, is above the maximum, 2.',
  ],
  [
    '01 N PIC X. 01 R. 05 A PIC X OCCURS 1 TO 2 DEPENDING N.',
    'error not-numeric: N is alphanumeric, but a number is needed here.',
  ],
  [
    '01 N PIC 9. 01 R. 05 A PIC X OCCURS 1 TO 2 DEPENDING N. 05 B PIC X VALUE "b".',
    'unsupported: an item with a VALUE after a table with DEPENDING ON',
  ],
  [
    '01 K PIC X. 01 R. 05 A PIC X OCCURS 2 ASCENDING KEY K.',
    'error invalid-key: K cannot be a key of A: it is not a part of it.',
  ],
  [
    '01 R. 05 G OCCURS 1000. 10 A PIC X(1000) OCCURS 1000000.',
    'error item-too-large: A needs 1000000000 bytes; the limit is 268435456 (256 MiB).',
  ],
  ['01 A PIC 99 VALUE 100.', 'warning value-does-not-fit: This value is too large for A.'],
  ['01 A PIC 99 VALUE -1.', 'warning value-does-not-fit: This value is negative, but A has no sign.'],
  ['01 A PIC 9V9 VALUE 1.25.', 'warning value-does-not-fit: This value has more decimals than A.'],
  ['01 A PIC XX VALUE "ABC".', 'warning value-does-not-fit: This value has 3 bytes, but A holds 2.'],
  ['01 A PIC XX VALUE 12.', 'warning invalid-value: A is alphanumeric, but 12 is a number.'],
  ['01 A PIC 99 VALUE "12".', 'warning invalid-value: A is numeric, but "12" is not a number.'],
  ['01 A PIC 99 VALUE 1 THRU 2.', 'error invalid-value: Only level 88 can have more than one value.'],
  ['01 A POINTER VALUE 1.', 'error invalid-value: A is a pointer, but 1 is not NULL.'],
  ['01 A PIC XX VALUE N"あ".', 'error invalid-value: A is alphanumeric, but N"あ" is national.'],
  ['01 B PIC X. 01 A PIC X VALUE B.', 'error not-constant: B is not a literal or a constant.'],
  [
    'LINKAGE SECTION. 01 A PIC X VALUE "A".',
    'warning value-ignored: A VALUE in the LINKAGE SECTION does not set the initial contents.',
  ],
  ['78 A VALUE B + 1. 78 B VALUE A.', 'error circular-constant: A is defined in terms of itself.'],
  ['78 A VALUE 1 / 0.', 'error not-constant: 1 / 0 does not give a constant whole number.'],
  ['78 A VALUE 1. 78 A VALUE 2.', 'error duplicate-name: A is already defined (main.cob:2).'],
  [
    '01 R. 05 A PIC X(L). 78 L VALUE LENGTH OF R.',
    'error circular-constant: The length of R is not known here, because it depends on this entry.',
  ],
  ['01 A PIC X(WIDTH).', 'error undefined-name: WIDTH is not defined.'],
])('%s', (data, problem) => {
  expect(check({ data }).problems).toEqual([problem]);
});

test('an item whose description is wrong causes no more errors where it is used', () => {
  const { places } = check({ data: '01 R. 05 A PIC 9Q.', code: 'ADD 1 TO A. MOVE R (9:1) TO A.' });
  expect(places).toEqual(['9Q']);
});

test.each([
  ['PIC X(2) VALUE "あ"', 'shift_jis', '82a0'],
  ['PIC X(2) VALUE "あ"', 'euc-jp', 'a4a2'],
  ['PIC X(3) VALUE "あ"', 'utf16le', 'e38182'],
  ['PIC X VALUE "é"', 'windows-1252', 'e9'],
  ['PIC N(2) VALUE "あA"', 'shift_jis', '82a08260'],
  ['PIC N VALUE NX"3042"', 'utf8', '4230'],
])('%s in %s is stored as %s', (clauses, encoding, hex) => {
  const { items, problems } = check({ data: `01 A ${clauses}.`, encoding });
  expect(problems).toEqual([]);
  expect(Buffer.from(items.get('A').value.bytes).toString('hex')).toBe(hex);
});

test('refuses a character that the encoding lacks', () => {
  expect(check({ data: '01 A PIC X(4) VALUE "a€".', encoding: 'shift_jis' }).problems).toEqual([
    'error invalid-literal: The character € does not exist in shift_jis, the encoding of this program.',
  ]);
});

import { expect, test } from 'vitest';
import { stoppedAt } from './debug-session';
import { program } from './programs';

const source = program(
  `01 G. 02 A PIC 1(3) BIT VALUE B"101". 02 T PIC 1(3) BIT OCCURS 3 VALUE B"011". 02 D PIC 1(2) VALUE B"10".
   01 P POINTER. 01 WORDS-AREA PIC X(4) VALUE "2abc".
   01 SEEN BASED ON P. 02 N PIC 9. 02 E PIC X OCCURS 1 TO 9 DEPENDING N. 02 TAIL PIC X.`,
  'MOVE FUNCTION ADDR(WORDS-AREA) TO P\nDISPLAY A.',
);

test('shows and changes bits, and follows pointers', async () => {
  const session = await stoppedAt(source, 'DISPLAY');
  expect(await session.values('Working-Storage', 'G')).toEqual({ A: 'B"101"', T: 'OCCURS 3', D: 'B"10"' });
  expect(await session.values('Working-Storage', 'SEEN')).toEqual({ N: '2', E: 'OCCURS 2 of 9', TAIL: '"c"' });
  await session.ask('setExpression', { expression: 'T (2)', value: '110' });
  const expressions = ['T (1)', 'T (2)', 'T (3)', 'A (2:2)', 'P -> TAIL'];
  expect(await Promise.all(expressions.map(each => session.valueOf(each)))).toEqual([
    'B"011"',
    'B"110"',
    'B"011"',
    'B"01"',
    '"c"',
  ]);
  await expect(session.ask('setExpression', { expression: 'A', value: '1111' })).rejects.toThrow('does not fit');
});

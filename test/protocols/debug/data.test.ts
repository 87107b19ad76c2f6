import { expect, test } from 'vitest';
import { stoppedAt } from './debug-session';
import { orders, program } from './programs';

const source = program(
  `01 CUSTOMER.
   05 FULL-NAME PIC X(5) VALUE 'A"B'.
   05 FILLER PIC X VALUE "-".
   05 FILLER PIC X VALUE LOW-VALUE.
   05 BALANCE PIC S9(3)V99 COMP-3 VALUE -12.5.
   05 KIND PIC 9 VALUE 2.
      88 RETAIL VALUE 1 WHEN SET TO FALSE IS 0.
      88 TRADE VALUE 2 THRU 4.
01 LETTERS PIC XX VALUE "AB".
01 DIGITS REDEFINES LETTERS PIC 99.
01 SUPPLIER. 05 BALANCE PIC 9(4) COMP VALUE 7.
01 SHOWN PIC ZZ9.99 VALUE 1.5.
01 RATIO COMP-2 VALUE 0.25.
01 KANJI PIC N(2) VALUE N"日本".
01 HERE USAGE POINTER.
01 USED PIC 9 VALUE 2.
01 LIST-AREA. 05 ENTRY-NO PIC 9 OCCURS 0 TO 5 DEPENDING ON USED INDEXED BY IX.
01 GRID. 05 ROW OCCURS 2. 10 CELL PIC 9 OCCURS 3 VALUE 4.
01 BIG. 05 SLOT PIC 9(7) OCCURS 1000000.
LINKAGE SECTION.
01 UNPASSED PIC X.`,
  'MOVE 999999 TO SLOT (999999)\nDISPLAY FULL-NAME BALANCE OF CUSTOMER.',
);

test('shows every kind of item', async () => {
  const session = await stoppedAt(source, 'DISPLAY');
  expect((await session.scopes()).map(({ name }) => name)).toEqual(['Working-Storage', 'Linkage', 'Special Registers']);
  expect(await session.values('Working-Storage')).toMatchObject({
    LETTERS: '"AB"',
    DIGITS: 'invalid data X"4142" "AB"',
    SHOWN: '"  1.50"',
    RATIO: '0.25',
    KANJI: '"日本"',
    HERE: 'NULL',
    'LIST-AREA': '"00"',
    IX: '1',
  });
  expect(await session.values('Working-Storage', 'CUSTOMER')).toEqual({
    'FULL-NAME': '"A""B  "',
    FILLER: '"-"',
    'FILLER #2': '"·" (X"00")',
    BALANCE: '-12.50',
    KIND: '2',
  });
  expect(await session.row('Working-Storage', 'CUSTOMER', 'BALANCE')).toMatchObject({
    type: 'PIC S9(3)V99 COMP-3',
    evaluateName: 'BALANCE OF CUSTOMER',
  });
  expect(await session.values('Working-Storage', 'CUSTOMER', 'KIND')).toEqual({ RETAIL: 'FALSE', TRADE: 'TRUE' });
  expect(await session.values('Working-Storage', 'LIST-AREA')).toEqual({ 'ENTRY-NO': 'OCCURS 2 of 5' });
  expect(await session.values('Working-Storage', 'GRID', 'ROW', 'ROW(2)', 'CELL')).toEqual({
    'CELL(2, 1)': '4',
    'CELL(2, 2)': '4',
    'CELL(2, 3)': '4',
  });
  expect(await session.values('Linkage')).toEqual({ UNPASSED: 'no storage' });
  expect(await session.values('Special Registers')).toMatchObject({ 'RETURN-CODE': '0' });

  const supplier = await session.row('Working-Storage', 'SUPPLIER');
  expect(await session.children(supplier, { filter: 'indexed', start: 0 })).toMatchObject([{ name: 'BALANCE' }]);

  const slots = await session.row('Working-Storage', 'BIG', 'SLOT');
  expect(slots.indexedVariables).toBe(1_000_000);
  expect(await session.children(slots, { filter: 'indexed', start: 999_998, count: 100 })).toMatchObject([
    { name: 'SLOT(999999)', value: '999999' },
    { name: 'SLOT(1000000)', value: '0' },
  ]);
  expect((await session.children(slots)).at(-1).name).toBe('(999001 to 1000000)');
});

test('evaluates what the program could, and explains the rest', async () => {
  const session = await stoppedAt(source, 'DISPLAY');
  const expected = {
    'balance of supplier': '7',
    'BALANCE IN CUSTOMER * 2 + CELL (USED, IX + 1)': '-21.00',
    '1 / 4': '0.25',
    'FULL-NAME (3:1)': '"B"',
    'FUNCTION LOWER-CASE (LETTERS)': '"ab"',
    'LENGTH OF LIST-AREA': '2',
    TRADE: 'TRUE',
    'TRADE AND DIGITS IS NUMERIC': 'FALSE',
    CELL: 'OCCURS 2',
  };
  for (const [expression, value] of Object.entries(expected))
    expect(await session.valueOf(expression, { context: 'hover' }), expression).toBe(value);
  expect(await session.valueOf('BALANCE OF CUSTOMER', { format: { hex: true } })).toBe('X"01250D"');
  expect(await session.ask('cobol/inspect', { expression: 'DIGITS' })).toMatchObject({
    size: 2,
    hex: '4142',
    text: 'AB',
  });

  const refused = {
    BALANCE: /BALANCE/,
    NOTHING: /not defined/,
    '1 +': /Expected/,
    'CELL (USED + 1, 1)': /3/,
    '1 / (USED - 2)': /zero/,
  };
  for (const [expression, message] of Object.entries(refused))
    await expect(session.valueOf(expression), expression).rejects.toThrow(message);
});

test('changes values, and refuses one that does not fit without changing anything', async () => {
  const session = await stoppedAt(source, 'DISPLAY');
  const set = async (expression: string, value: string) =>
    (await session.ask('setExpression', { expression, value })).value;
  const accepted = [
    ['BALANCE OF CUSTOMER', 'USED * 1.5', '3.00'],
    ['FULL-NAME', 'Smith', '"Smith"'],
    ['FULL-NAME (1:2)', '"Kh"', '"Kh"'],
    ['LETTERS', 'SPACES', '"  "'],
    ['DIGITS', 'X"3432"', '42'],
    ['SHOWN', '12', '" 12.00"'],
    ['KANJI', 'N"東"', expect.stringMatching(/^"東\s"$/)],
    ['RATIO', '1e3', '1000'],
    ['RETAIL', 'true', 'TRUE'],
    ['IX', '2', '2'],
    ['CELL (2, IX)', '9', '9'],
  ];
  for (const [expression, value, shown] of accepted) expect(await set(expression, value), expression).toEqual(shown);
  expect(await session.valueOf('GRID')).toBe('"444494"');

  const refused = [
    ['BALANCE OF CUSTOMER', '1000', 'which holds -999.99 to 999.99'],
    ['BALANCE OF CUSTOMER', '1.234', 'last digits would be lost'],
    ['KIND', '-1', 'which holds 0 to 9'],
    ['KIND', '"x"', 'is not a number'],
    ['KIND', 'cheap', 'CHEAP is not defined'],
    ['FULL-NAME', '"日本"', 'it has 6 bytes, and there is room for 5'],
    ['FULL-NAME', 'X"41"', 'needs 10 hexadecimal digits'],
    ['TRADE', 'FALSE', 'has no FALSE value'],
    ['KIND + 1', '1', 'cannot be given a value'],
  ];
  const before = await session.ask('cobol/inspect', { expression: 'CUSTOMER' });
  for (const [expression, value, message] of refused) await expect(set(expression, value)).rejects.toThrow(message);
  expect(await session.ask('cobol/inspect', { expression: 'CUSTOMER' })).toEqual(before);

  const { variablesReference } = await session.row('Working-Storage', 'CUSTOMER');
  expect(await session.ask('setVariable', { variablesReference, name: 'FILLER #2', value: '"+"' })).toMatchObject({
    value: '"+"',
  });
  expect(await session.ask('cobol/setHex', { variablesReference, name: 'BALANCE', hex: '00 10 0d' })).toMatchObject({
    value: '-1.00',
  });
  await session.go('continue');
  expect(session.printed()).toBe('Khith-00100\n');
});

test("decodes and encodes text in the program's encoding", async () => {
  const [before, after] = program('01 CITY PIC X(4) VALUE "#".', 'DISPLAY CITY.').split('#');
  const tokyo = Buffer.from('938c8b9e', 'hex');
  const session = await stoppedAt({ 'main.cob': Buffer.concat([Buffer.from(before), tokyo, Buffer.from(after)]) });
  expect(await session.valueOf('CITY')).toBe('"東京"');
  await session.ask('setExpression', { expression: 'CITY', value: '"大阪"' });
  expect(await session.ask('cobol/inspect', { expression: 'CITY' })).toMatchObject({ hex: '91E58DE3', text: '大阪' });
  await expect(session.ask('setExpression', { expression: 'CITY', value: '"😀"' })).rejects.toThrow();
});

test("shows a callee's LINKAGE, and its caller's data in the caller's frame", async () => {
  const session = await stoppedAt(orders, { at: 'GOBACK', file: 'pricing.cob', condition: 'AMOUNT = 2' });
  expect(await session.values('Linkage', 'ITEM')).toEqual({ AMOUNT: '2', COST: '5.00' });
  expect(await session.valueOf('TOTAL', { frameId: (await session.frames())[1].id })).toBe('2.50');
});

test('shows each call of a recursive program with its own storage', async () => {
  const session = await stoppedAt(
    `${program('01 N PIC 9 VALUE 3.', 'CALL "COUNTDOWN" USING N.')}END PROGRAM MAIN.
IDENTIFICATION DIVISION. PROGRAM-ID. COUNTDOWN RECURSIVE.
DATA DIVISION. LOCAL-STORAGE SECTION. 01 SMALLER PIC 9. LINKAGE SECTION. 01 N PIC 9.
PROCEDURE DIVISION USING N.
COMPUTE SMALLER = N - 1
IF SMALLER > 0 CALL "COUNTDOWN" USING SMALLER END-IF
GOBACK.
END PROGRAM COUNTDOWN.`,
    'GOBACK',
  );
  const values = [];
  for (const { id: frameId } of (await session.frames()).slice(0, 3))
    values.push(await session.valueOf('SMALLER', { frameId }), await session.valueOf('N * 10', { frameId }));
  expect(values).toEqual(['0', '10', '1', '20', '2', '30']);
});

import { expect, test } from 'vitest';
import { stoppedAt } from './debug-session';
import { orders, program } from './programs';

test('steps into, over and out of copybooks, PERFORMs and CALLs', async () => {
  const session = await stoppedAt(orders);
  const trail = [];
  for (const step of ['next', 'next', 'stepIn', 'next', 'stepIn', 'stepIn']) trail.push((await session.go(step)).at);
  expect(trail).toEqual([
    'ADD 1 TO TICKS',
    'PERFORM ONE-ORDER VARYING N FROM 1 BY 1 UNTIL N > 5',
    'MOVE N TO QUANTITY',
    'CALL "PRICING" USING ORDER-LINE',
    'CALL "AUDIT"',
    'CONTINUE',
  ]);
  expect((await session.frames()).map(({ name, source, line }) => `${name} ${source.name}:${line}`)).toEqual([
    'AUDIT pricing.cob:17',
    'PRICING pricing.cob:11',
    'ONE-ORDER (ORDERS) main.cob:24',
    'MAIN-LINE (ORDERS) main.cob:16',
  ]);
  expect((await session.go('stepOut')).at).toBe('COMPUTE COST = AMOUNT * PRICE');
  expect((await session.go('stepOut')).at).toBe('ADD NET TO TOTAL.');
  expect((await session.go('next')).at).toBe('MOVE N TO QUANTITY');
  expect((await session.go('next')).at).toBe('CALL "PRICING" USING ORDER-LINE');
  expect((await session.go('next')).at).toBe('ADD NET TO TOTAL.');
  expect(await session.go('stepOut')).toMatchObject({ reason: 'step', file: 'TICK.cpy' });
  expect(await session.valueOf('N')).toBe('6');
});

test.each([
  ['with a statement', 'PERFORM UNTIL N = 1\nCONTINUE\nEND-PERFORM\nDISPLAY "out".'],
  ['without one', 'PERFORM NOTHING UNTIL N = 1\nDISPLAY "out" STOP RUN.\nNOTHING.'],
])('pauses an endless loop %s', async (_, procedure) => {
  const session = await stoppedAt(program('01 N PIC 9.', procedure));
  await session.ask('continue');
  await expect(session.valueOf('N')).rejects.toThrow('The program is running.');
  expect(await session.go('pause')).toMatchObject({ reason: 'pause' });
  await session.command('MOVE 1 TO N');
  await session.go('continue');
  expect(session.printed()).toBe('out\n');
});

test('runs from another line, keeping the count of a loop that it stays in', async () => {
  const source = program(
    '01 N PIC 9.',
    'PERFORM 2 TIMES\nDISPLAY "a"\nDISPLAY "b"\nEND-PERFORM\nDISPLAY "c".\nLATER.\nDISPLAY "d".',
  );
  const session = await stoppedAt(source, '"a"');
  const jumpTo = async (text: string) => {
    const { targets } = await session.ask('gotoTargets', {
      source: { path: session.path() },
      line: session.lineOf(text),
    });
    return session.go('goto', { targetId: targets[0].id });
  };
  await session.setBreakpoints('"c"');
  expect(await jumpTo('"b"')).toMatchObject({ reason: 'goto', at: 'DISPLAY "b"' });
  await session.go('continue');
  expect(await jumpTo('LATER')).toMatchObject({ reason: 'goto', at: 'DISPLAY "d".' });
  await session.go('continue');
  expect(session.printed()).toBe('b\na\nb\nd\n');
});

test('does not run from a line of another program', async () => {
  const session = await stoppedAt(orders);
  const position = { source: { path: session.path('pricing.cob') }, line: 12 };
  expect(await session.ask('gotoTargets', position)).toEqual({ targets: [] });
  await expect(session.command('SKIP pricing.cob:12')).rejects.toThrow('only from a statement of ORDERS');
});

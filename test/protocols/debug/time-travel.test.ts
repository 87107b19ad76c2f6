import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type DebugSession, stoppedAt } from './debug-session';
import { everyWrite } from './every-write';
import { orders, program } from './programs';

test('goes back to a breakpoint and forward again without repeating output', async () => {
  const session = await stoppedAt(orders, 'MOVE 3');
  await session.setBreakpoints({ at: 'ADD NET', condition: 'N = 2' });
  expect(await session.go('stepBack')).toMatchObject({ reason: 'step', description: '1 statement in the past' });
  expect(await session.go('reverseContinue')).toMatchObject({ reason: 'breakpoint', at: 'ADD NET TO TOTAL.' });
  expect(await session.valueOf('TOTAL')).toBe('2.50');
  await expect(session.command('MOVE 1 TO N')).rejects.toThrow('cannot be changed in the past');
  await expect(session.command('SKIP 14')).rejects.toThrow('The past cannot be changed');
  expect(await session.go('cobol/stepBackOver')).toMatchObject({ at: 'CALL "PRICING" USING ORDER-LINE' });
  expect(await session.go('reverseContinue')).toMatchObject({ reason: 'entry', at: 'DISPLAY "start"' });
  expect(session.bodies('cobol/time').at(-1)).toEqual({ inPast: true, stepsBack: 46 });
  expect(await session.go('continue')).toMatchObject({ reason: 'breakpoint' });
  expect(await session.go('continue')).toEqual({ reason: 'terminated', exitCode: 3 });
  expect(session.bodies('cobol/time').at(-1)).toEqual({ inPast: false, stepsBack: 0 });
  expect(session.printed()).toBe('start\ntotal +0003750\n');
});

test('a hit count means the same pass in both directions', async () => {
  const session = await stoppedAt(orders, { at: 'ADD NET', hitCondition: '% 2' });
  await session.go('continue');
  await session.go('reverseContinue');
  expect(await session.valueOf('N')).toBe('2');
  await session.go('continue');
  expect(await session.valueOf('N')).toBe('4');
});

test('goes back to a watched change, and to the last change of an item', async () => {
  const session = await stoppedAt(orders, 'STOP RUN');
  await expect(session.ask('cobol/goToLastChange', { expression: 'TALLY' })).rejects.toThrow('TALLY has not changed');
  expect(await session.valueOf('RETURN-CODE')).toBe('3');
  expect(await session.go('cobol/goToLastChange', { expression: 'NET' })).toMatchObject({
    at: 'COMPUTE COST = AMOUNT * PRICE',
  });
  expect(await session.valueOf('COST')).toBe('10.00');
  await session.watch('AMOUNT', { condition: 'AMOUNT = 3' });
  expect(await session.go('reverseContinue')).toMatchObject({
    reason: 'data breakpoint',
    at: 'MOVE N TO QUANTITY',
    text: 'AMOUNT changed from 2 to 3 at main.cob:23',
  });
});

test("keeps the user's change at the present, and undoes it in the past", async () => {
  const session = await stoppedAt(orders, 'MOVE 3');
  await session.command('MOVE 9 TO TICKS');
  await session.go('stepBack');
  expect(await session.valueOf('TICKS')).toBe('2');
  await session.go('stepIn');
  expect(await session.valueOf('TICKS')).toBe('9');
});

test('forgets the oldest statements when the history is full', async () => {
  const source = program('01 N PIC 9(5).', 'PERFORM 10000 TIMES\nADD 1 TO N\nEND-PERFORM\nDISPLAY N.');
  // That is 1,024 entries, and each pass takes two.
  const session = await stoppedAt(source, 'DISPLAY', { historyMegabytes: 1 / 64 });
  expect(await session.go('reverseContinue')).toMatchObject({ text: 'The history goes no further back.' });
  expect(await session.valueOf('N')).toBe('9489');
  await session.go('continue');
  expect(await session.valueOf('N')).toBe('10000');

  await session.go('restart', { arguments: { program: session.path(), historyMegabytes: 0 } });
  await expect(session.ask('stepBack')).rejects.toThrow('There is no history');
});

/** The stack, and every byte that any frame can name. */
async function everything(session: DebugSession) {
  const frames = await session.frames();
  const format = { hex: true };
  const sectionsOf = async ({ id }) => {
    const { scopes } = await session.ask('scopes', { frameId: id });
    const sections = await Promise.all(scopes.map(scope => session.children(scope, { format })));
    return sections.flat().map(({ name, value }) => `${name} ${value}`);
  };
  return { frames, storage: await Promise.all(frames.map(sectionsOf)) };
}

test('N steps forward and K back leave all storage as it was after N - K', async () => {
  const session = await stoppedAt(everyWrite);
  const seen = [await everything(session)];
  let position = 0;
  let isAtEnd = false;
  const step = async (direction: number) => {
    const { at } = await session.go(direction > 0 ? 'stepIn' : 'stepBack');
    position += direction;
    isAtEnd = at === 'STOP RUN.';
    const state = await everything(session);
    if (position === seen.length) seen.push(state);
    else expect(state, `after ${position} steps, at ${at}`).toEqual(seen[position]);
  };

  const excursions = fc.sample(fc.tuple(fc.integer({ min: 8, max: 25 }), fc.integer({ min: 1, max: 7 })), {
    seed: 1985,
    numRuns: 200,
  });
  for (const [forward, back] of excursions) {
    for (let count = 0; count < forward && !isAtEnd; count++) await step(1);
    if (isAtEnd) break;
    for (let count = 0; count < back; count++) await step(-1);
  }
  expect(isAtEnd).toBe(true);
  while (position > 0) await step(-1);
  expect(await session.go('continue')).toEqual({ reason: 'terminated', exitCode: 0 });
  expect(session.printed()).toBe('1 first\n2 second\n');
});

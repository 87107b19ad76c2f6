import { expect, test } from 'vitest';
import { loaded, stoppedAt } from './debug-session';
import { orders, program } from './programs';

test('runs MOVE, SET and LIST, and evaluates anything else', async () => {
  const data =
    '01 G. 05 A PIC 99. 88 BIG VALUE 50 THRU 99. 05 T PIC X(4) OCCURS 2 INDEXED BY IX.\n01 B PIC 9.\n01 CALLS PIC 9.';
  const session = await stoppedAt(program(data, 'DISPLAY G.'));
  expect(await session.command('move 7 to A, B.')).toBe('A = 7\nB = 7');
  expect(await session.command('SET IX UP BY 1')).toBe('IX = 2');
  expect(await session.command('MOVE " TO " TO T OF G (IX)')).toBe('T OF G (IX) = " TO "');
  expect(await session.command('SET BIG TO TRUE')).toBe('BIG = TRUE');
  await expect(session.command('MOVE 12 TO A B')).rejects.toThrow('12 does not fit B (PIC 9)');
  await expect(session.command('MOVE 1')).rejects.toThrow('Write MOVE value TO item.');
  expect(await session.command('LIST G')).toBe(
    'G = "50     TO "\n  A = 50\n    BIG = TRUE\n  T = OCCURS 2\n    T(1) = "    "\n    T(2) = " TO "',
  );
  expect(await session.command('LIST (B) (T (1)) HEX')).toBe('B = X"37"\nT (1) = X"20202020"');
  expect(await session.command('A + B')).toBe('57');
  expect(await session.command('CALLS')).toBe('0');
});

test('sets breakpoints and moves the program by command', async () => {
  const session = await stoppedAt(orders);
  const run = (expression: string) => session.go('evaluate', { expression, context: 'repl' });
  await expect(session.command('BREAK NOWHERE')).rejects.toThrow('There is no paragraph');
  expect(await session.command('BREAK pricing.cob:12 WHEN AMOUNT = 2')).toBe(
    'Breakpoint 2 at pricing.cob:12 WHEN AMOUNT = 2',
  );
  await run('CONTINUE');
  expect(await session.command('CALLS')).toBe(
    'PRICING at pricing.cob:12\ncalled from ONE-ORDER (ORDERS) at main.cob:24\nperformed from MAIN-LINE (ORDERS) at main.cob:16',
  );
  await session.command('SCOPE ORDERS');
  await session.command('MONITOR TOTAL');
  expect(await session.command('STATUS')).toBe('Breakpoint 2 at pricing.cob:12 WHEN AMOUNT = 2\nMonitoring TOTAL');
  expect(await run('CONTINUE')).toMatchObject({ text: 'TOTAL changed from 2.50 to 7.50 at main.cob:25' });
  await session.command('DELMON TOTAL');
  await session.command('DELETE 2');
  expect(await run('RUNTO 20')).toMatchObject({ at: 'MOVE 3 TO RETURN-CODE' });
  await run('SKIP 21');
  expect(await session.command('WHERE')).toBe('MAIN-LINE (ORDERS) at main.cob:21');
  expect(await session.command('STATUS')).toBe('There are no breakpoints.');
  expect(await run('RERUN')).toMatchObject({ reason: 'entry' });
  expect(await run('QUIT')).toMatchObject({ reason: 'terminated' });
});

test('runs a command file until a command fails', async () => {
  const commands = '* A comment\nDTRACE TICKS\nRUNTO 20\nLIST TOTAL\nLIST NOTHING\nCONTINUE\n';
  const session = await loaded({ ...orders, 'commands.txt': commands }, { commandFile: 'commands.txt' });
  expect(await session.begin()).toMatchObject({ at: 'MOVE 3 TO RETURN-CODE' });
  expect(session.printed('console').split('\n')).toEqual([
    '> DTRACE TICKS',
    'Tracing TICKS',
    '> RUNTO 20',
    'TICKS changed from 0 to 1 at TICK.cpy:1',
    'TICKS changed from 1 to 2 at TICK.cpy:1',
    '> LIST TOTAL',
    'TOTAL = 37.50',
    '> LIST NOTHING',
    expect.stringMatching(/^commands\.txt:5: NOTHING is not defined.* The rest of the file was not run\.$/),
    '',
  ]);
});

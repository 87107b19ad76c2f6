import { expect, test } from 'vitest';
import { loaded, stoppedAt } from './debug-session';
import { orders, program } from './programs';

test('stops in each copy of a copybook, and counts their hits together', async () => {
  const session = await stoppedAt(orders, { at: 'ADD 1', file: 'TICK.cpy' });
  expect(await session.valueOf('TICKS')).toBe('0');
  expect(await session.go('continue')).toMatchObject({ reason: 'breakpoint', file: 'TICK.cpy' });
  expect(await session.valueOf('TICKS')).toBe('1');
  await session.setBreakpoints({ at: 'ADD 1', file: 'TICK.cpy', hitCondition: '2' });
  await session.go('restart');
  expect(await session.valueOf('TICKS')).toBe('1');
});

test('moves a breakpoint to the next statement, and says why one cannot be placed', async () => {
  const session = await loaded({ ...orders, 'other.txt': 'DISPLAY 1' });
  const placed = await session.setBreakpoints(
    'The second copy',
    { at: 'ADD NET', line: 99 },
    { at: 'ADD NET', condition: 'NETT > 1' },
    { at: 'ADD NET', condition: 'NET + 1' },
    { at: 'ADD NET', hitCondition: 'often' },
  );
  expect(placed).toMatchObject([
    { verified: true, line: 18 },
    { verified: false, message: 'There is no statement on or after line 99.' },
    { verified: false, message: expect.stringContaining('NETT is not defined') },
    { verified: false, message: 'NET + 1 is not a condition.' },
    { verified: false, message: expect.stringContaining('often is not a hit count') },
  ]);
  expect(await session.setBreakpoints({ at: 'DISPLAY', file: 'other.txt' })).toMatchObject([{ verified: false }]);
  expect(await session.begin()).toMatchObject({ file: 'TICK.cpy', hitBreakpointIds: [placed[0].id] });
  expect(await session.valueOf('TICKS')).toBe('1');
});

test('stops at one statement within a line, and in a nested program', async () => {
  const session = await loaded(orders);
  const line = session.lineOf('"77"');
  expect((await session.ask('breakpointLocations', { source: { path: session.path() }, line })).breakpoints).toEqual([
    { line, column: 5 },
    { line, column: 28 },
  ]);
  expect(await session.setBreakpoints({ at: '"77"', column: 30 })).toMatchObject([{ line, column: 28 }]);
  await session.setBreakpoints({ at: 'EXIT PROGRAM', file: 'pricing.cob', hitCondition: '5' });
  expect(await session.begin()).toMatchObject({ at: 'EXIT PROGRAM.' });
  expect(await session.values('Global')).toEqual({ PRICE: '2.50' });
  expect(await session.go('continue')).toMatchObject({ at: 'DISPLAY "total " TOTAL' });
});

test('stops on the entry of a paragraph or a program', async () => {
  const session = await loaded(orders);
  const breakpoints = [
    { name: 'one-order of orders', condition: 'N = 2' },
    { name: 'AUDIT', hitCondition: '% 3' },
    { name: 'NOWHERE' },
  ];
  expect((await session.ask('setFunctionBreakpoints', { breakpoints })).breakpoints).toMatchObject([
    { verified: true, line: 23 },
    { verified: true, line: 17 },
    { verified: false, message: 'There is no paragraph, section or program NOWHERE.' },
  ]);
  expect(await session.begin()).toMatchObject({ reason: 'function breakpoint', at: 'MOVE N TO QUANTITY' });
  expect(await session.go('continue')).toMatchObject({ at: 'CONTINUE' });
  expect(await session.valueOf('N', { frameId: (await session.frames()).at(-1).id })).toBe('3');
  expect(await session.go('continue')).toMatchObject({ reason: 'terminated' });
});

test('prints log messages without stopping', async () => {
  const session = await loaded(orders);
  await session.setBreakpoints({ at: 'ADD NET', condition: 'N > 3', logMessage: '{N}: {NET * 2} {RAW (1:2)} {N = 5}' });
  expect(await session.begin()).toMatchObject({ reason: 'terminated' });
  expect(session.printed('console')).toBe('4: 20.00 "04" FALSE\n5: 25.00 "05" TRUE\n');
});

test('stops, and says so, when a condition cannot be evaluated', async () => {
  const source = program('01 T. 05 E PIC 9 OCCURS 2.\n01 I PIC 9 VALUE 3.', 'DISPLAY I.');
  const session = await stoppedAt(source, { at: 'DISPLAY', condition: 'E (I) = 1' });
  expect(session.printed('console')).toMatch(/its condition could not be evaluated: .*E/);
});

test('catches a change through a LINKAGE item and through a REDEFINES', async () => {
  const session = await stoppedAt(orders);
  const { id } = await session.watch('NET', { condition: 'NET > 6' });
  expect(await session.go('continue')).toMatchObject({
    reason: 'data breakpoint',
    hitBreakpointIds: [id],
    text: 'NET changed from 5.00 to 7.50 at pricing.cob:12',
    at: 'GOBACK.',
  });
  await session.go('stepOut');
  const parent = await session.row('Working-Storage', 'ORDER-LINE');
  const { dataId } = await session.ask('dataBreakpointInfo', { ...parent, name: 'QUANTITY' });
  await session.ask('setDataBreakpoints', { breakpoints: [{ dataId, hitCondition: '3' }] });
  expect(await session.go('continue')).toMatchObject({ text: 'QUANTITY changed from 5 to 77 at main.cob:19' });
  expect(await session.ask('dataBreakpointInfo', { name: 'N + 1' })).toMatchObject({ dataId: null });
});

test('catches a change through a group or by a loop, but not an equal value or the user', async () => {
  const source = program(
    '01 G. 05 N PIC 9 VALUE 1. 05 M PIC 9.',
    'MOVE "15" TO G\nMOVE "25" TO G\nPERFORM VARYING N FROM 2 BY 1 UNTIL N = 3\nCONTINUE\nEND-PERFORM\nDISPLAY N\nDISPLAY M.',
  );
  const session = await stoppedAt(source);
  await session.watch('N');
  expect((await session.go('continue')).text).toBe('N changed from 1 to 2 at main.cob:8');
  expect((await session.go('continue')).text).toBe('N changed from 2 to 3 at main.cob:9');
  await session.command('MOVE 7 TO N');
  expect(await session.go('continue')).toMatchObject({ reason: 'terminated' });
});

test('stops at the statement that fails, with its message and its data', async () => {
  const source = program(
    '01 T. 05 E PIC 9 OCCURS 2.\n01 I PIC 9.',
    'PERFORM VARYING I FROM 1 BY 1 UNTIL E (I) = 7\nCONTINUE\nEND-PERFORM.',
  );
  const session = await loaded(source);
  const stop = await session.begin();
  expect(stop).toMatchObject({ reason: 'exception', at: expect.stringMatching(/^PERFORM VARYING/) });
  expect(stop.text).toMatch(/^main\.cob:8: run-time error in MAIN: .*3/);
  expect(await session.ask('exceptionInfo')).toMatchObject({ description: stop.text, breakMode: 'unhandled' });
  await expect(session.command('SKIP 9')).rejects.toThrow('cannot go on from elsewhere');
  await session.go('stepBack');
  expect(await session.valueOf('I')).toBe('2');
  expect(await session.go('continue')).toMatchObject({ reason: 'exception' });
  expect(await session.go('continue')).toEqual({ reason: 'terminated', exitCode: 1 });
});

test('stops at a failed file operation and at the end, and shows the state of files', async () => {
  const session = await loaded(`IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT F ASSIGN TO "f.dat" ORGANIZATION RELATIVE ACCESS RANDOM RELATIVE KEY K FILE STATUS FS.
DATA DIVISION. FILE SECTION. FD F. 01 R PIC X(4).
WORKING-STORAGE SECTION. 01 FS PIC XX. 01 K PIC 9 VALUE 1.
PROCEDURE DIVISION.
OPEN INPUT F
OPEN OUTPUT F
WRITE R FROM "once"
WRITE R INVALID KEY CONTINUE END-WRITE
STOP RUN.`);
  await session.ask('setExceptionBreakpoints', { filters: ['file-error', 'invalid-key', 'program-end'] });
  expect(await session.begin()).toMatchObject({
    reason: 'exception',
    at: 'OPEN INPUT F',
    text: expect.stringContaining('status 35'),
  });
  expect(await session.valueOf('FS')).toBe('"35"');
  expect(await session.go('continue')).toMatchObject({ at: expect.stringMatching(/^WRITE R INVALID/) });
  expect(await session.values('Files')).toEqual({ F: 'open OUTPUT, status 22' });
  expect(await session.values('Files', 'F')).toMatchObject({ '(assigned to)': 'f.dat', R: '"once"' });
  expect(await session.go('continue')).toMatchObject({ reason: 'program end', at: 'STOP RUN.' });
  await session.go('reverseContinue');
  expect(await session.valueOf('F')).toBe('closed');
});

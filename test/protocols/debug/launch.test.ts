import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { DebugSession, loaded, stoppedAt } from './debug-session';
import { orders, program } from './programs';

const greeter = program('01 WHO PIC X(3).', 'ACCEPT WHO\nDISPLAY "hello " WHO.');
const endless = program('01 N PIC 9.', 'PERFORM UNTIL N = 1\nCONTINUE\nEND-PERFORM.');
const withTerminal = (source: string, configuration = {}) =>
  new DebugSession({ 'main.cob': source })
    .provideTerminal()
    .load(configuration, { supportsRunInTerminalRequest: true });

test('runs to the end, with output as events and the return code as the exit code', async () => {
  const session = await loaded(orders);
  expect(await session.begin()).toEqual({ reason: 'terminated', exitCode: 3 });
  expect(session.printed()).toBe('start\ntotal +0003750\n');
  expect(readdirSync(session.folder).sort()).toEqual(Object.keys(orders).sort());
});

test('passes on arguments, the environment and the dialect, and ignores breakpoints with noDebug', async () => {
  const source = program(
    '01 T PIC X(5).\n01 N PIC 9V9 VALUE 1.5.',
    'ACCEPT T FROM COMMAND-LINE\nDISPLAY T\nACCEPT T FROM ENVIRONMENT "GREETING"\nDISPLAY T N.',
  );
  const session = new DebugSession({ 'main.cob': source });
  const end = session.stillness();
  await session.load({
    args: ['a', 'b'],
    env: { GREETING: 'hello' },
    dialect: 'gnucobol',
    noDebug: true,
    stopOnEntry: true,
  });
  expect((await end).event).toBe('terminated');
  expect(session.printed()).toBe('a b  \nhello1.5\n');
});

test('fails a launch with a plain message, and gives each error its place', async () => {
  const session = new DebugSession({ 'main.cob': program('01 N PIC 9.', 'MOVE 1 TO M.') });
  await expect(session.load()).rejects.toThrow(
    /it has 1 error\. main\.cob:7:11: error undefined-name: M is not defined/,
  );
  expect(session.bodies('output')).toMatchObject([{ category: 'stderr', source: { path: session.path() }, line: 7 }]);
  await expect(session.ask('launch', {})).rejects.toThrow('needs a "program"');
  await expect(session.ask('launch', { program: session.path('none.cob') })).rejects.toThrow(
    'There is no file or folder',
  );
  await expect(session.ask('launch', { program: session.path(), args: 'x' })).rejects.toThrow('"args" must be a list');
  await expect(session.ask('launch', { program: session.path(), dialect: 'x' })).rejects.toThrow(
    'There is no dialect x',
  );
  writeFileSync(session.path(), program('01 N PIC 9.', 'CALL "Beep" WITH STDCALL LINKAGE.'));
  await expect(session.ask('launch', { program: session.path() })).rejects.toThrow('cannot run');
});

test('places breakpoints that were set before the launch', async () => {
  const session = new DebugSession(orders);
  await Promise.all([once(session, 'initialized'), session.initializeRequest()]);
  expect(await session.setBreakpoints('ADD NET')).toMatchObject([{ verified: false }]);
  await session.ask('configurationDone');
  expect(await session.go('launch', { program: session.path() })).toMatchObject({ at: 'ADD NET TO TOTAL.' });
  expect(session.bodies('breakpoint')).toMatchObject([{ breakpoint: { verified: true } }]);
});

test('runs in the terminal of a client that has one, and pauses at an ACCEPT', async () => {
  const session = await withTerminal(greeter, { stopOnEntry: true });
  await session.begin();
  await session.ask('continue');
  expect(await session.go('pause')).toMatchObject({ reason: 'pause', at: 'ACCEPT WHO' });
  expect(await session.valueOf('WHO')).toBe('"   "');
  const [terminal] = session.terminals;
  const printed = text(terminal.stdout!);
  terminal.stdin!.write('Ada\n');
  expect(await session.go('next')).toMatchObject({ reason: 'step', at: 'DISPLAY "hello " WHO.' });
  expect(await session.go('continue')).toEqual({ reason: 'terminated', exitCode: 0 });
  expect(await printed).toBe('hello Ada\n');
});

test('without a terminal, takes input from the debug console', async () => {
  const session = await loaded(greeter);
  await session.ask('configurationDone');
  await expect.poll(() => session.printed('console'), { timeout: 60_000 }).toContain('waiting for input');
  await session.go('evaluate', { expression: 'Ada', context: 'repl' });
  expect(session.printed()).toBe('hello Ada\n');
});

test.each([
  ['a disconnect in a loop', endless, (session: DebugSession) => session.ask('disconnect')],
  ['a disconnect at an ACCEPT', greeter, (session: DebugSession) => session.ask('disconnect')],
  ['the death of the adapter', endless, (session: DebugSession) => session.adapter.kill('SIGKILL')],
])('leaves no process or file behind after %s', async (_, source, end) => {
  const session = await withTerminal(source, { stopOnEntry: true });
  await session.begin();
  await session.ask('continue');
  await Promise.all([once(session.terminals[0], 'exit'), once(session.adapter, 'exit'), end(session)]);
  expect(readdirSync(session.folder)).toEqual(['main.cob']);
});

test('ends the session when the program is killed', async () => {
  const session = await withTerminal(endless, { stopOnEntry: true });
  await session.begin();
  session.terminals[0].kill('SIGKILL');
  expect((await session.stillness()).event).toBe('terminated');
  await expect(session.valueOf('N')).rejects.toThrow('The program has ended.');
});

test('closes the files of a program that is terminated', async () => {
  const session = await stoppedAt(
    `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT LOG-FILE ASSIGN TO "log.txt" ORGANIZATION LINE SEQUENTIAL.
DATA DIVISION. FILE SECTION. FD LOG-FILE. 01 LOG-LINE PIC X(4).
PROCEDURE DIVISION.
OPEN OUTPUT LOG-FILE WRITE LOG-LINE FROM "kept"
CLOSE LOG-FILE.`,
    'CLOSE',
  );
  await session.go('terminate');
  expect(readFileSync(session.path('log.txt'), 'utf8')).toBe('kept\n');
});

test('says that it has ended when it is told to stop after a launch that failed', async () => {
  const session = new DebugSession({ 'main.cob': program('01 N PIC 9.', 'MOVE 1 TO M.') });
  await expect(session.load()).rejects.toThrow('M is not defined');
  await session.ask('terminate');
  expect(session.bodies('terminated')).toHaveLength(1);
});

test('restarts with a new build and the same breakpoints, unless that build fails', async () => {
  const source = program('01 N PIC 9 VALUE 1.', 'ADD 1 TO N\nDISPLAY N.');
  const session = await stoppedAt(source, 'DISPLAY');
  writeFileSync(session.path(), source.replace('ADD 1', 'ADD M'));
  await expect(session.ask('restart')).rejects.toThrow('M is not defined');
  expect(await session.valueOf('N')).toBe('2');
  writeFileSync(session.path(), source.replace('ADD 1', 'ADD 5'));
  expect(await session.go('restart')).toMatchObject({ reason: 'breakpoint', at: 'DISPLAY N.' });
  expect(await session.valueOf('N')).toBe('6');
  expect(session.bodies('terminated')).toEqual([]);
});

test("a launch's variables win over COBOL85.CBR, which sets the others", async () => {
  const source = program(
    '01 A PIC X(6).\n01 B PIC X(4).',
    'ACCEPT A FROM ENVIRONMENT "FIRST"\nACCEPT B FROM ENVIRONMENT "SECOND"\nDISPLAY A B.',
  );
  const session = new DebugSession({ 'main.cob': source, 'COBOL85.CBR': 'FIRST=file\nSECOND=file\n' });
  await session.load({ env: { FIRST: 'launch' } });
  await session.begin();
  expect(session.printed()).toBe('launchfile\n');
});

import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { DebugSession } from './debug-session';

const cobstudio = path.resolve(import.meta.dirname, '../../../bin/cobstudio.js');
const TOKEN = 'a-token-of-my-own-choosing';
const counter = `       IDENTIFICATION DIVISION.
       PROGRAM-ID. COUNTER.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 N PIC 99.
       PROCEDURE DIVISION.
           PERFORM 3 TIMES
               ADD 1 TO N
           END-PERFORM
           DISPLAY N
           MOVE 5 TO RETURN-CODE
           STOP RUN.
`;

async function waiting(file: string, token = '') {
  const child = spawn(process.execPath, [file], { env: { COBSTUDIO_ATTACH: '0', COBSTUDIO_ATTACH_TOKEN: token } });
  onTestFinished(() => void child.kill());
  const ending = Promise.all([text(child.stdout), once(child, 'exit')]).then(([stdout, [status]]) => ({
    stdout,
    status,
  }));
  const announcement = String((await once(child.stderr, 'data'))[0]);
  const [, port, printed] = /^Waiting for the debugger at ws:\/\/127\.0\.0\.1:(\d+)(?: with the token (\w+))?\n$/.exec(
    announcement,
  )!;
  return { port: Number(port), printed, ending };
}

async function attach(session: DebugSession, configuration: object) {
  await session.ask('initialize', { adapterID: 'cobol', pathFormat: 'path' });
  await session.ask('attach', { program: session.path(), ...configuration });
}

test('a program that was started elsewhere waits for the one debugger that has its token and its sources', async () => {
  const session = new DebugSession({ 'main.cob': counter });
  const built = session.path('counter.js');
  execFileSync(process.execPath, [cobstudio, 'build', session.path(), '-o', built], {
    env: { COBSTUDIO_CACHE: session.folder },
  });
  const { port, printed: token, ending } = await waiting(built);

  await expect(attach(new DebugSession({ 'main.cob': counter }), { port, token: TOKEN })).rejects.toThrow(
    'refused the token',
  );
  const edited = new DebugSession({ 'main.cob': counter.replace('ADD 1', 'ADD 2') });
  await expect(attach(edited, { port, token })).rejects.toThrow('COUNTER is not a debug build of these sources');

  await attach(session, { port, token });
  await session.setBreakpoints('ADD 1');
  await session.begin();
  await session.go('continue');
  await session.ask('setExpression', { expression: 'N', value: '40' });
  await session.go('stepBack');
  await expect(session.ask('restart')).rejects.toThrow('cannot be restarted');
  // From the past, and past its breakpoint.
  await session.ask('disconnect');
  expect(await ending).toEqual({ stdout: '42\n', status: 5 });

  const second = await waiting(built, TOKEN);
  expect(second.printed).toBeUndefined();
  const commented = new DebugSession({ 'main.cob': `      * Comments do not count.\n${counter}` });
  await attach(commented, { port: second.port, token: TOKEN, stopOnEntry: true });
  expect(await commented.begin()).toMatchObject({ reason: 'entry', at: 'PERFORM 3 TIMES' });
  expect(await commented.go('continue')).toEqual({ reason: 'terminated', exitCode: 5 });
  expect(await second.ending).toEqual({ stdout: '03\n', status: 5 });

  const refusal = (env: Record<string, string>) => spawnSync(process.execPath, [built], { env, encoding: 'utf8' });
  expect(refusal({ COBSTUDIO_ATTACH: 'yes' })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('must be PORT or HOST:PORT'),
  });
  expect(refusal({ COBSTUDIO_ATTACH: '0', COBSTUDIO_ATTACH_TOKEN: 'short' }).stderr).toContain('at least 16');
});

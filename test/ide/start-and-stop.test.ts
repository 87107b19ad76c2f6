import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { checkout, cobstudio, startIdeOnExamples } from './running-ide';

const startAndFail = (...args: string[]) =>
  spawnSync(process.execPath, [cobstudio, 'ide', '--no-open', ...args], { encoding: 'utf8', timeout: 60_000 });

test.each(['SIGTERM', 'SIGKILL'] as const)('after %s to the command, its backend ends too', async signal => {
  const ide = await startIdeOnExamples();
  expect((await fetch(ide.link)).status).toBe(200);
  await ide.stop(signal);
  const answers = () =>
    fetch(ide.link).then(
      () => true,
      () => false,
    );
  await expect.poll(answers, { timeout: 60_000 }).toBe(false);
});

test('a folder that does not exist is named', () => {
  const { status, stdout, stderr } = startAndFail('no-such-folder');
  expect(stderr).toContain('Cannot open no-such-folder: there is no such folder.');
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(stdout).toBe('');
  expect(status).toBeGreaterThan(0);
});

test('a port that is in use is named', async () => {
  const occupant = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void occupant.close());
  await once(occupant, 'listening');
  const { port } = occupant.address() as { port: number };

  const { status, stderr } = startAndFail(checkout, '--port', String(port));
  expect(stderr).toContain(`Cannot listen on port ${port}: another program is using it.`);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBeGreaterThan(0);
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';

export const checkout = path.resolve(import.meta.dirname, '../..');
export const cobstudio = path.join(checkout, 'bin', 'cobstudio.js');

/** Runs `cobstudio ide` on a copy of the examples, with settings of its own. */
export async function startIdeOnExamples({
  folderName = 'examples',
  args = ['--port', '0', '--no-open'],
  env = {},
} = {}) {
  const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), 'cobol-studio-')));
  const folder = path.join(scratch, folderName);
  cpSync(path.join(checkout, 'examples'), folder, { recursive: true });

  const child = spawn(process.execPath, [cobstudio, 'ide', folder, ...args], {
    env: { ...process.env, THEIA_CONFIG_DIR: path.join(scratch, 'settings'), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let log = '';
  child.stderr.on('data', text => (log += text));
  const ended = once(child, 'close');
  const [link] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    ended.then(() => Promise.reject(new Error(`cobstudio ide ended without a link:\n${log}`))),
  ]);

  return {
    link,
    folder,
    log: () => log,
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      await ended;
      rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';

export const checkout = path.resolve(import.meta.dirname, '../..');
export const cobstudio = path.join(checkout, 'bin', 'cobstudio.js');

/** Named, so that a new example does not change what the tests see. */
const examples = ['billing', 'loan-quote', 'payroll', 'stock'];

/** Runs `cobstudio ide` on a copy of the examples, with settings of its own. */
export async function startIdeOnExamples({
  command = cobstudio,
  folderName = 'examples',
  args = ['--port', '0', '--no-open'],
  env = {},
  files = {} as Record<string, string | Buffer>,
} = {}) {
  const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), 'cobol-studio-')));
  const folder = path.join(scratch, folderName);
  for (const name of examples)
    cpSync(path.join(checkout, 'examples', name), path.join(folder, name), { recursive: true });
  // The Explorer can miss a file that is written while the IDE is starting.
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }

  const child = spawn(process.execPath, [command, 'ide', folder, ...args], {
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

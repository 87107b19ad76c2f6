// Runs a script on the processor time that other work leaves.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import path from 'node:path';
import { root } from './processes.mjs';

/** Gives a function that waits for the script, prints what it wrote, and tells whether it succeeded. */
export function startInBackground(script, args) {
  // A pipe would fill while the caller is busy.
  const log = path.join(root, 'test-results', 'background.log');
  mkdirSync(path.dirname(log), { recursive: true });
  const output = openSync(log, 'w');
  const child = spawn(process.execPath, [script, ...args], { cwd: root, stdio: ['ignore', output, output] });
  closeSync(output);
  setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  const exit = once(child, 'exit');

  return async () => {
    const [status] = await exit;
    process.stderr.write(readFileSync(log));
    return status === 0;
  };
}

// Times whole processes beside their peer, in turn, so that both meet the same machine.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const cobstudio = path.resolve(import.meta.dirname, '../../bin/cobstudio.js');
export const scratch = mkdtempSync(path.join(tmpdir(), 'cobol-studio-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const median = numbers => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];

/** Runs each command in a fresh folder, and gives the seconds that they took together. */
export function timeCommands(commands, expectedOutput) {
  const cwd = mkdtempSync(path.join(scratch, 'run-'));
  const env = { ...process.env, COBSTUDIO_CACHE: cwd };
  const start = performance.now();
  const results = commands.map(([command, ...args]) => spawnSync(command, args, { cwd, env, encoding: 'utf8' }));
  const seconds = (performance.now() - start) / 1000;
  rmSync(cwd, { recursive: true });
  results.forEach(({ status, error, stderr }, index) => {
    if (status !== 0) throw new Error(`${commands[index].join(' ')} failed: ${error ?? stderr}`);
  });
  const output = results.at(-1).stdout.replaceAll('\r\n', '\n');
  if (expectedOutput !== undefined && output !== expectedOutput) {
    throw new Error(`${commands.at(-1).join(' ')} printed ${JSON.stringify(output)}`);
  }
  return seconds;
}

/** `ours` and `peer` each give seconds. Prints a row, and gives how many times faster ours is. */
export function compare(name, ours, peer, runs = 3) {
  const pairs = Array.from({ length: runs }, () => [ours(), peer()]);
  const speedup = median(pairs.map(([own, other]) => other / own));
  report(name, ...[0, 1].map(side => median(pairs.map(pair => pair[side]))), speedup);
  return speedup;
}

export function report(name, ours, peer, speedup = peer / ours) {
  const seconds = value => `${value.toFixed(3)} s`.padStart(10);
  console.log(`${name.padEnd(28)} ours ${seconds(ours)}   peer ${seconds(peer)}   ${speedup.toFixed(2)}x`);
}

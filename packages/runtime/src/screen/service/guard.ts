/**
 * A program never returns to the event loop, so it cannot handle a signal. A small process outlives it instead, and
 * puts the terminal back if the program's end of their pipe closes while the screen is up.
 */
import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

const SHELL_GUARD =
  'trap "" INT QUIT TERM; while read -r line; do state=$line; done; [ "$state" = up ] && printf %s "$0"';
const NODE_GUARD = `
  let states = '';
  process.on('SIGINT', () => {});
  process.stdin.on('data', data => (states = (states + data).slice(-3)));
  process.stdin.on('close', () => states === 'up\\n' && process.stdout.write(process.argv[1]));`;

/** Gives the function that says whether the screen is up. */
export function startGuard(restoring: string): (isUp: boolean) => void {
  const [command, ...script] =
    process.platform === 'win32' ? [process.execPath, '-e', NODE_GUARD] : ['/bin/sh', '-c', SHELL_GUARD];
  const guard = spawn(command, [...script, restoring], { stdio: ['pipe', 'inherit', 'ignore'] });
  const pipe = guard.stdin as Socket | null;
  guard.on('error', () => {}).unref();
  pipe?.on('error', () => {}).unref();
  return isUp => pipe?.write(isUp ? 'up\n' : 'down\n');
}

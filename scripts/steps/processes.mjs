// Starts the tools of the build. No shell is involved, so the scripts work alike on Windows, macOS and Linux.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../..');

/** A failure that its message explains in full. */
export class StepFailure extends Error {}

/** Set-up talks on stderr, which leaves stdout to the IDE's link and to test results. */
export function announce(message) {
  console.error(`\n== ${message}`);
}

export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) {
    const commandLine = [command, ...args].map(part => (path.isAbsolute(part) ? path.basename(part) : part)).join(' ');
    throw new StepFailure(`"${commandLine}" failed${error ? `: ${error.message}` : '. The cause is shown above.'}`);
  }
}

export function succeeds(command, args) {
  return spawnSync(command, args, { stdio: 'ignore' }).status === 0;
}

export function runNode(script, args = [], options = {}) {
  run(process.execPath, [script, ...args], options);
}

/** Runs a package's command without its shim in node_modules/.bin, which on Windows needs a shell. */
export function runTool(packageName, args, { command = packageName, ...options } = {}) {
  const folder = path.join(root, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  runNode(path.join(folder, typeof bin === 'string' ? bin : bin[command]), args, options);
}

export function runNpm(args, options = {}) {
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) runNode(npm, args, options);
  else run('npm', args, { shell: process.platform === 'win32', ...options });
}

/** For a large tool that only making a release needs, and that every checkout would otherwise install. */
export function runFetchedTool(pinnedPackage, command, args, options = {}) {
  runNpm(['exec', '--yes', '--ignore-scripts', `--package=${pinnedPackage}`, '--', command, ...args], options);
}

/** Runs a script's work, and ends an expected failure with its message instead of a stack trace. */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof StepFailure)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}

/** For tests: scripts that use files from a process of their own. */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './scratch-folder';

const PRELUDE = `
  import { readSync, writeSync } from 'node:fs';
  import { findLibrariesFrom } from '../../libraries';
  import { closeAllFiles } from '../cobol-file';
  import { TestFile } from './test-file';
  findLibrariesFrom(${JSON.stringify(__filename)});
  const args = process.argv.slice(2);
  const say = value => writeSync(1, JSON.stringify(value) + '\\n');
  const waitForTest = () => readSync(0, Buffer.alloc(1));
`;

/** The script may use whatever the prelude above defines. */
export function buildScript(script: string): string {
  const outfile = join(scratchFolder(), 'script.js');
  buildSync({ stdin: { contents: PRELUDE + script, resolveDir: __dirname }, bundle: true, platform: 'node', outfile });
  return outfile;
}

export class OtherProcess {
  readonly ended: Promise<unknown>;
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly lines: AsyncIterator<string>;
  private errors = '';

  /** `launcher` is a command that runs the rest of its arguments, to set limits first. */
  constructor(scriptPath: string, args: string[] = [], launcher: string[] = []) {
    const [command, ...rest] = [...launcher, process.execPath, scriptPath, ...args];
    this.child = spawn(command, rest);
    this.child.stderr.on('data', data => (this.errors += data));
    this.lines = createInterface(this.child.stdout)[Symbol.asyncIterator]();
    this.ended = once(this.child, 'close');
    onTestFinished(() => this.kill());
  }

  /** The next value that the script says. */
  async hear(): Promise<unknown> {
    const { value, done } = await this.lines.next();
    if (!done) return JSON.parse(value);
    throw new Error(`The script ended (${await this.ended}): ${this.errors}`);
  }

  /** All that the script says from here to its end. */
  async hearRest(): Promise<unknown[]> {
    const values = [];
    for (let line = await this.lines.next(); !line.done; line = await this.lines.next()) {
      values.push(JSON.parse(line.value));
    }
    return values;
  }

  resume(): void {
    this.child.stdin.write('.');
  }

  async kill(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.ended;
  }
}

// Runs a command in a real pseudo-terminal, and reads its screen through a headless xterm.
import xterm from '@xterm/headless';
import { spawn } from 'node-pty';
import { expect, onTestFinished } from 'vitest';

export const keys = {
  enter: '\r',
  tab: '\t',
  backTab: '\x1b[Z',
  left: '\x1b[D',
  home: '\x1b[H',
  insert: '\x1b[2~',
  delete: '\x1b[3~',
  backspace: '\x7f',
  escape: '\x1b',
  f1: '\x1bOP',
  f2: '\x1bOQ',
  f5: '\x1b[15~',
  controlC: '\x03',
};

export class PseudoTerminal {
  readonly xterm;
  readonly process;
  bells = 0;

  constructor([command, ...args]: string[], { cwd = '.', env = {}, rows = 25, cols = 80 } = {}) {
    this.xterm = new xterm.Terminal({ rows, cols, allowProposedApi: true });
    this.xterm.onBell(() => this.bells++);
    this.process = spawn(command, args, { name: 'xterm-256color', rows, cols, cwd, env: { ...process.env, ...env } });
    this.process.onData(data => this.xterm.write(data));
    let hasEnded = false;
    this.process.onExit(() => (hasEnded = true));
    onTestFinished(() => void (hasEnded || this.process.kill()));
  }

  get buffer() {
    return this.xterm.buffer.active;
  }

  lines(): string[] {
    const line = (index: number) => this.buffer.getLine(index).translateToString().trimEnd();
    return Array.from({ length: this.buffer.length }, (_, index) => line(index));
  }

  cell(line: number, column: number) {
    return this.buffer.getLine(line - 1).getCell(column - 1);
  }

  async shows(text: string) {
    await expect.poll(() => this.lines().join('\n'), { timeout: 30_000 }).toContain(text);
  }

  /** Waits for the cursor, which reaches a field only once the keyboard is raw. */
  async typeAt(line: number, column: number, ...typed: string[]) {
    const cursor = () => [this.buffer.cursorY + 1, this.buffer.cursorX + 1];
    await expect.poll(cursor, { timeout: 30_000 }).toEqual([line, column]);
    this.process.write(typed.join(''));
  }
}

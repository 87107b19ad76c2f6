/** A real terminal. The screen is on its alternate buffer, and its keyboard is raw only during an ACCEPT. */
import { constants, openSync, readSync } from 'node:fs';
import { ReadStream, WriteStream } from 'node:tty';
import type { ScreenHost } from '../messages';
import type { Device } from './device';
import type { Grid } from './grid';
import { startGuard } from './guard';
import { decodeKey, isUnfinished, type Key } from './keys';
import { CSI, renderRow } from './rendering';

const ENTER_SCREEN = `${CSI}?1049h`;
const LEAVE_SCREEN = `${CSI}0m${CSI}?7h${CSI}?25h${CSI}?1049l`;
const POLL_MILLISECONDS = 10;
/** How long the rest of an escape sequence may take, before Esc counts as a key of its own. */
const ESCAPE_MILLISECONDS = 50;

/** Node measures a terminal again only on a signal, which a program never hears. */
type MeasuredStream = WriteStream & { _refreshSize?(): void };

export class Terminal implements Device {
  readonly isTerminal = true;
  private readonly output: MeasuredStream = new WriteStream(1);
  private readonly decoder = new TextDecoder();
  private keyboard?: { readonly stream: ReadStream; readonly descriptor: number; readonly canPoll: boolean };
  private tellGuard?: (isUp: boolean) => void;
  private isUp = false;
  private typed = '';
  private shownRows: string[] = [];
  private shownSize = '';
  /** How much of the screen lies above and to the left of a terminal that is too small for it. */
  private readonly scrolled = { lines: 0, columns: 0 };

  constructor(private readonly host: ScreenHost) {}

  size(): { lines: number; columns: number } {
    this.output._refreshSize?.();
    return { lines: this.output.rows || 25, columns: this.output.columns || 80 };
  }

  show(grid: Grid): void {
    const { scrolled } = this;
    const { lines, columns } = this.size();
    let text = this.enter();
    if (this.shownSize !== `${lines} ${columns}`) {
      this.shownSize = `${lines} ${columns}`;
      this.shownRows = [];
      text += `${CSI}0m${CSI}2J`;
    }
    const cursorColumn = Math.min(grid.cursor.column, grid.columns);
    scrolled.lines = scrollFor(grid.cursor.line, lines, grid.lines);
    scrolled.columns = scrollFor(cursorColumn, columns, grid.columns);
    grid.rows.slice(scrolled.lines, scrolled.lines + lines).forEach((cells, index) => {
      const row = renderRow(cells.slice(scrolled.columns, scrolled.columns + columns));
      if (row !== this.shownRows[index]) text += `${CSI}${index + 1};1H${(this.shownRows[index] = row)}`;
    });
    const cursor = `${CSI}${grid.cursor.line - scrolled.lines};${cursorColumn - scrolled.columns}H`;
    this.host.write(`${CSI}?25l${CSI}?7l${text}${CSI}0m${cursor}${CSI}?7h${CSI}?25h`);
  }

  bell(): void {
    this.host.write('\x07');
  }

  leave(): void {
    if (!this.isUp) return;
    this.isUp = false;
    this.tellGuard?.(false);
    this.host.write(LEAVE_SCREEN);
  }

  withKeyboard<Result>(_grid: Grid, read: () => Result): Result {
    const { stream } = (this.keyboard ??= openKeyboard());
    stream.setRawMode(true);
    // Whatever was typed ahead has been echoed over the screen.
    this.shownSize = '';
    try {
      return read();
    } finally {
      stream.setRawMode(false);
    }
  }

  nextKey(grid: Grid, deadline: number): Key | undefined {
    if (this.typed === '') this.show(grid);
    while (this.typed === '') {
      if (this.receive()) continue;
      if (Date.now() >= deadline) return undefined;
      const { lines, columns } = this.size();
      if (this.shownSize !== `${lines} ${columns}`) this.show(grid);
    }
    const mayWait = this.keyboard?.canPoll && !this.host.readInput;
    const patience = Date.now() + ESCAPE_MILLISECONDS;
    while (mayWait && isUnfinished(this.typed) && Date.now() < patience) this.receive();
    const { key, length } = decodeKey(this.typed);
    this.typed = this.typed.slice(length);
    if (key.name === 'REDRAW') this.shownSize = '';
    if (key.name === 'INTERRUPT') this.interrupt();
    return key;
  }

  private enter(): string {
    if (this.isUp) return '';
    this.isUp = true;
    this.shownSize = '';
    (this.tellGuard ??= startGuard(LEAVE_SCREEN))(true);
    return ENTER_SCREEN;
  }

  /** False if nothing came within a moment. */
  private receive(): boolean {
    const { host } = this;
    const buffer = new Uint8Array(4096);
    let length = 0;
    try {
      length = host.readInput?.(buffer) ?? readSync(this.keyboard?.descriptor ?? 0, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === undefined) throw error;
      if (code === 'EAGAIN' || code === 'EINTR') {
        host.sleep(POLL_MILLISECONDS);
        return false;
      }
    }
    if (length === 0) host.fail('the terminal was closed while the screen was waiting for keys');
    this.typed += this.decoder.decode(buffer.subarray(0, length), { stream: true });
    return true;
  }

  /** A raw keyboard sends Ctrl-C as a key. It ends the run as it would at any other moment. */
  private interrupt(): void {
    this.keyboard?.stream.setRawMode(false);
    this.leave();
    process.kill(process.pid, 'SIGINT');
  }
}

/** Shows the start of the screen while the cursor is there, and otherwise keeps the cursor in the middle. */
function scrollFor(position: number, visible: number, total: number): number {
  return position <= visible ? 0 : Math.min(position - Math.ceil(visible / 2), total - visible);
}

/** A descriptor of our own can be polled without changing standard input for anyone else. */
function openKeyboard(): NonNullable<Terminal['keyboard']> {
  try {
    const descriptor = openSync('/dev/tty', constants.O_RDWR | constants.O_NONBLOCK);
    return { stream: new ReadStream(descriptor), descriptor, canPoll: true };
  } catch {
    return { stream: new ReadStream(0), descriptor: 0, canPoll: false };
  }
}

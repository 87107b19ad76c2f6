/** Where the screen is shown and keys come from, and the stand-in for a run without a terminal. */
import type { ScreenHost } from '../messages';
import type { Grid } from './grid';
import { type Key, keysOfLine } from './keys';

export interface Device {
  readonly isTerminal: boolean;
  size(): { lines: number; columns: number } | undefined;
  show(grid: Grid): void;
  bell(): void;
  /** Runs one ACCEPT. */
  withKeyboard<Result>(grid: Grid, read: () => Result): Result;
  /** Gives nothing once the deadline has passed. */
  nextKey(grid: Grid, deadline: number): Key | undefined;
  /** Gives the terminal back, as it was. */
  leave(): void;
}

/** Prints the screen as text at each ACCEPT, and takes its keys from a line of standard input. */
export class LineDevice implements Device {
  readonly isTerminal = false;
  private keys: Key[] = [];

  constructor(private readonly host: ScreenHost) {}

  size(): undefined {}

  show(): void {}

  bell(): void {}

  leave(): void {}

  withKeyboard<Result>(grid: Grid, read: () => Result): Result {
    this.host.write(grid.toText());
    this.keys = [];
    return read();
  }

  nextKey(): Key | undefined {
    if (this.keys.length === 0) {
      // Blanks would keep a menu going round for ever.
      const line = this.host.readLine() ?? this.host.fail('the input ended while the screen was waiting for keys');
      this.keys = keysOfLine(new TextDecoder().decode(line));
    }
    return this.keys.shift();
  }
}

/** Moving through the history, with the same breakpoints and watches as a live run. */
import type { Breakpoints, Passage } from './breakpoints';
import type { History, WriteListener } from './history';
import { bytesAt } from './loaded-units';
import type { ByteRange, StopCause } from './messages';
import type { Watches } from './watches';

export class Travel {
  private readonly noteWrite: WriteListener;

  constructor(
    private readonly history: History,
    private readonly breakpoints: Breakpoints,
    private readonly watches: Watches,
  ) {
    this.noteWrite = (address, size, statement) => watches.noteWrite(address, size, statement);
  }

  /** What stops the program at the place that it has just come to. Everything there is counted, whichever wins. */
  arrive(passage: Passage): StopCause | undefined {
    const { history } = this;
    const change = this.watches.check(passage);
    const breakpoint = history.isBetweenStatements ? this.breakpoints.arrive(history.statement, passage) : undefined;
    return change ?? breakpoint;
  }

  /** A step ends at the first statement that is no deeper than `stopDepth`. */
  backwards(stopDepth: number): StopCause {
    while (this.retreat(this.noteWrite)) {
      const cause = this.arrive('backwards');
      if (cause) return cause;
      if (this.history.depth <= stopDepth) return { reason: 'step' };
    }
    return { reason: 'history-start' };
  }

  /** Undefined when the present is reached with no reason to stop. */
  forwards(stopDepth: number): StopCause | undefined {
    while (this.history.stepsBack > 0) {
      this.history.forward(this.noteWrite);
      const cause = this.arrive('forwards');
      if (cause) return cause;
      if (this.history.depth <= stopDepth) return { reason: 'step' };
    }
    return undefined;
  }

  /** Goes to just before the bytes last changed, and gives the statement that changed them; or else stays. */
  toLastChange(range: ByteRange): number | undefined {
    const { history } = this;
    const current = bytesAt(range);
    const known = Buffer.from(current);
    const origin = history.stepsBack;
    let writer: number | undefined;
    const noteWrite: WriteListener = (address, size, statement) => {
      this.noteWrite(address, size, statement);
      if (address < range.address + range.size && address + size > range.address) writer ??= statement;
    };
    while (this.retreat(noteWrite)) {
      this.arrive('backwards');
      if (writer !== undefined && !known.equals(current)) return writer;
      writer = undefined;
    }
    while (history.stepsBack > origin) {
      history.forward(this.noteWrite);
      this.arrive('forwards');
    }
    return undefined;
  }

  private retreat(noteWrite: WriteListener): boolean {
    const { history } = this;
    if (!history.canGoBack) return false;
    if (history.isBetweenStatements) this.breakpoints.retreatFrom(history.statement);
    history.back(noteWrite);
    return true;
  }
}

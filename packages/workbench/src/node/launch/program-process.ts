import { injectable } from '@theia/core/shared/inversify';
import { TaskTerminalProcess } from '@theia/process/lib/node/task-terminal-process';
import type { ClosingLines } from '../../common/launch/program-runner';

const controlC = '\x03';
const bold = '\x1b[1m';
const red = '\x1b[31m';
const reset = '\x1b[0m';
const hideCursor = '\x1b[?25l';

/**
 * A process in a terminal that says how it ended. As a task's process, it keeps its output
 * until a terminal has attached, and that terminal stays open after it.
 */
@injectable()
export class ProgramProcess extends TaskTerminalProcess {
  closingLines?: ClosingLines;
  private wasInterrupted = false;

  /** A status such as 130 may be a program's own RETURN-CODE, so only the key tells of an interruption. */
  override write(input: string): void {
    if (input.includes(controlC)) this.wasInterrupted = true;
    super.write(input);
  }

  protected override onTerminalExit(code: number | undefined, signal: string | undefined): void {
    if (this.closingLines) {
      const { succeeded, failed, stopped, stoppedStatus } = this.closingLines;
      const failure =
        code === undefined || code === stoppedStatus || this.wasInterrupted
          ? stopped
          : failed.replace('{0}', String(code));
      const line = code === 0 ? succeeded : red + failure;
      this.ringBuffer.enq(`${reset}\r\n${bold}${line}${reset}${hideCursor}`);
    }
    super.onTerminalExit(code, signal);
  }
}

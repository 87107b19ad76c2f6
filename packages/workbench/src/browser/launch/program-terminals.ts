import { codicon, open, OpenerService } from '@theia/core/lib/browser';
import { nls, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { TerminalService } from '@theia/terminal/lib/browser/base/terminal-service';
import type { TerminalWidget } from '@theia/terminal/lib/browser/base/terminal-widget';
import { ProgramRunner, type ClosingLines, type TerminalCommand } from '../../common/launch/program-runner';
import { ProgramScreens } from './program-screens';

const stopped = nls.localize('cobol-studio/launch/stopped', 'Stopped.');
const programEnded: ClosingLines = {
  succeeded: nls.localize('cobol-studio/launch/ended', 'Ended normally.'),
  failed: nls.localize('cobol-studio/launch/endedWithCode', 'Ended with return code {0}.', '{0}'),
  stopped,
};

type TerminalAction = 'run' | 'debug';

const appearances: Record<TerminalAction, { title(name: string): string; icon: string; closingLines: ClosingLines }> = {
  run: {
    title: name => nls.localize('cobol-studio/launch/runTitle', 'Run {0}', name),
    icon: 'play',
    closingLines: programEnded,
  },
  debug: {
    title: name => nls.localize('cobol-studio/launch/debugTitle', 'Debug {0}', name),
    icon: 'debug-alt',
    // The debugger ends a program with the status that a shell gives for SIGTERM.
    closingLines: { ...programEnded, stoppedStatus: 143 },
  },
};

/** A run may print a document for every customer. The terminal names them all. */
const mostDocumentsShown = 5;

const terminalKind = 'cobol-program';

/** Shows each run in a terminal of its own, with no shell between the user and the program. */
@injectable()
export class ProgramTerminals {
  @inject(TerminalService) private readonly terminals!: TerminalService;
  @inject(ProgramRunner) private readonly runner!: ProgramRunner;
  @inject(ProgramScreens) private readonly screens!: ProgramScreens;
  @inject(OpenerService) private readonly openers!: OpenerService;

  /** Starts the command and gives its process id. */
  async open(action: TerminalAction, name: string, command: TerminalCommand): Promise<number> {
    const { title, icon, closingLines } = appearances[action];
    const replaced = this.terminals.all.filter(terminal => hasFinished(terminal, title(name)));
    const { terminalId, processId } = await this.runner.start(command, closingLines);
    const terminal = await this.terminals.newTerminal({
      title: title(name),
      iconClass: codicon(icon),
      kind: terminalKind,
      useServerTitle: false,
      isTransient: true,
    });
    const printed = this.runner.printedBy(terminalId);
    this.screens.watch(terminal, printed);
    // Links in messages are relative to this, and an ended process can no longer be asked for it.
    terminal.lastCwd = URI.fromFilePath(command.cwd);
    // A terminal that took the keyboard before it was connected would drop what is typed.
    await terminal.start(terminalId);
    await this.terminals.open(terminal, { mode: 'activate' });
    for (const previous of replaced) previous.dispose();
    void printed.then(documents => this.showPrinted(documents));
    return processId;
  }

  private async showPrinted(documents: string[]): Promise<void> {
    for (const uri of documents.slice(0, mostDocumentsShown)) await open(this.openers, new URI(uri));
  }
}

/** A run that is still going is never replaced: it may be halfway through writing a file. */
function hasFinished(terminal: TerminalWidget, title: string): boolean {
  return terminal.kind === terminalKind && terminal.title.label === title && terminal.exitStatus !== undefined;
}

import type { CustomEvents } from '@cobol-studio/debug-adapter';
import { type FrontendApplicationContribution, StatusBar, StatusBarAlignment } from '@theia/core/lib/browser';
import {
  Command,
  type CommandContribution,
  type CommandRegistry,
  nls,
  QuickInputService,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { type DebugSession, DebugState } from '@theia/debug/lib/browser/debug-session';
import { DebugSessionManager } from '@theia/debug/lib/browser/debug-session-manager';

const switchProgram = Command.toLocalizedCommand(
  { id: 'cobol.debug.switchProgram', category: 'Debug', label: 'Switch Program...' },
  'cobol-studio/debug/switchProgram',
);

/** Says which program the debugger's views show, when there are several, and whether they show its past. */
@injectable()
export class SessionStatus implements FrontendApplicationContribution, CommandContribution {
  @inject(DebugSessionManager) private readonly sessions!: DebugSessionManager;
  @inject(StatusBar) private readonly statusBar!: StatusBar;
  @inject(QuickInputService) private readonly quickInput!: QuickInputService;

  private readonly stepsBack = new WeakMap<DebugSession, number>();

  initialize(): void {
    this.sessions.onDidReceiveDebugSessionCustomEvent(({ session, event, body }) => {
      if (event !== 'cobol/time') return;
      this.stepsBack.set(session, (body as CustomEvents['cobol/time']).stepsBack);
      this.update();
    });
    this.sessions.onDidChange(() => this.update());
    this.sessions.onDidDestroyDebugSession(() => this.update());
  }

  registerCommands(commands: CommandRegistry): void {
    commands.registerCommand(switchProgram, {
      isEnabled: () => this.sessions.sessions.length > 1,
      execute: () => this.chooseProgram(),
    });
  }

  /** Undefined in the present. */
  describePast(session?: DebugSession): string | undefined {
    const steps = session && session.state !== DebugState.Inactive ? this.stepsBack.get(session) : undefined;
    if (!steps) return undefined;
    return steps === 1
      ? nls.localize('cobol-studio/debug/oneBack', '1 statement in the past')
      : nls.localize('cobol-studio/debug/manyBack', '{0} statements in the past', steps.toLocaleString());
  }

  private update(): void {
    const { currentSession, sessions } = this.sessions;
    const past = this.describePast(currentSession);
    document.body.classList.toggle('cobol-in-the-past', past !== undefined);
    if (past) {
      void this.statusBar.setElement('cobol-past', {
        text: `$(history) ${past}`,
        tooltip: nls.localize(
          'cobol-studio/debug/pastTooltip',
          'Data is shown as it was, and cannot be changed. Step or continue to come back to the present.',
        ),
        alignment: StatusBarAlignment.LEFT,
      });
    } else {
      void this.statusBar.removeElement('cobol-past');
    }

    if (currentSession && sessions.length > 1) {
      const place = sessions.indexOf(currentSession) + 1;
      const text = nls.localize(
        'cobol-studio/debug/oneOf',
        '{0} ({1} of {2})',
        currentSession.label,
        place,
        sessions.length,
      );
      void this.statusBar.setElement('cobol-debugged-program', {
        text: `$(debug-alt) ${text.replaceAll('$(', '$ (')}`,
        tooltip: switchProgram.label,
        command: switchProgram.id,
        alignment: StatusBarAlignment.LEFT,
      });
    } else {
      void this.statusBar.removeElement('cobol-debugged-program');
    }
  }

  private async chooseProgram(): Promise<void> {
    const stateOf = (session: DebugSession) =>
      session.state === DebugState.Stopped ? nls.localizeByDefault('Paused') : nls.localizeByDefault('Running');
    const choice = await this.quickInput.showQuickPick(
      this.sessions.sessions.map(session => ({
        label: session.label,
        description: this.describePast(session) ?? stateOf(session),
        session,
      })),
    );
    if (choice) this.sessions.currentSession = choice.session;
  }
}

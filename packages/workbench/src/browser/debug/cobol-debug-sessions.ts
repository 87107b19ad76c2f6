import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DebugSessionManager } from '@theia/debug/lib/browser/debug-session-manager';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { cobolDebugType } from '../cobol-language';
import { ProgramTerminals } from '../launch/program-terminals';

/**
 * Adjusts Theia's COBOL debug sessions. Chiefly, the program gets the same terminal as
 * a run, where Theia would type its command line into the user's shell.
 */
@injectable()
export class CobolDebugSessions implements FrontendApplicationContribution {
  @inject(DebugSessionManager) private readonly sessions!: DebugSessionManager;
  @inject(ProgramTerminals) private readonly terminals!: ProgramTerminals;

  initialize(): void {
    this.sessions.onDidCreateDebugSession(session => {
      if (session.configuration.type !== cobolDebugType) return;
      // Theia does not redraw the call stack when its second batch of frames comes late, so it must ask for all at once.
      session.on('initialized', () => (session.capabilities.supportsDelayedStackTraceLoading = false));
      // Theia has no public way to answer an adapter's request for a session that a plug-in started.
      session['connection'].onRequest('runInTerminal', async (request: DebugProtocol.Request) => {
        const { args, cwd, env } = (request as DebugProtocol.RunInTerminalRequest).arguments;
        return { processId: await this.terminals.open('debug', session.configuration.name, { args, cwd, env }) };
      });
    });
  }
}

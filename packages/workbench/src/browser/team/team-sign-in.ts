import {
  CommonMenus,
  type FrontendApplicationContribution,
  StatusBar,
  StatusBarAlignment,
} from '@theia/core/lib/browser';
import { WebSocketConnectionSource } from '@theia/core/lib/browser/messaging/ws-connection-source';
import { CommandRegistry, MenuModelRegistry, MessageService, nls } from '@theia/core/lib/common';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { inject, injectable } from '@theia/core/shared/inversify';

const signOut = { id: 'cobol.team.signOut', label: nls.localize('cobol/team/signOut', 'Sign Out...') };

/** Under `cobstudio team`: shows who is signed in, offers to sign out, and says when the sign-in has ended. */
@injectable()
export class TeamSignIn implements FrontendApplicationContribution {
  @inject(EnvVariablesServer) private readonly variables!: EnvVariablesServer;
  @inject(CommandRegistry) private readonly commands!: CommandRegistry;
  @inject(MenuModelRegistry) private readonly menus!: MenuModelRegistry;
  @inject(StatusBar) private readonly statusBar!: StatusBar;
  @inject(MessageService) private readonly messages!: MessageService;
  @inject(WebSocketConnectionSource) private readonly connection!: WebSocketConnectionSource;

  private hasExplained = false;

  onStart(): void {
    void this.variables.getValue('COBSTUDIO_TEAM_USER').then(user => user?.value && this.showUser(user.value));
  }

  private showUser(name: string): void {
    this.commands.registerCommand(signOut, { execute: () => window.location.assign('/team/sign-out') });
    this.menus.registerMenuAction(CommonMenus.FILE_CLOSE, { commandId: signOut.id, order: 'z' });
    void this.statusBar.setElement('cobol-team-user', {
      text: `$(account) ${name}`,
      tooltip: nls.localize('cobol/team/signedIn', 'Signed in as {0}. Click to sign out.', name),
      alignment: StatusBarAlignment.RIGHT,
      command: signOut.id,
    });
    this.connection.onSocketDidOpen(() => (this.hasExplained = false));
    this.connection.socket.on('connect_error', () => void this.explainRefusal());
  }

  /** Signing in happens in another tab, so that this page keeps its unsaved edits and reconnects by itself. */
  private async explainRefusal(): Promise<void> {
    const response = await fetch('/team/session').catch(() => undefined);
    if (response?.status !== 401 || this.hasExplained) return;
    this.hasExplained = true;
    const signIn = nls.localize('cobol/team/signIn', 'Sign In');
    const advice = nls.localize('cobol/team/signInAgain', 'Keep this page open: it reconnects after you sign in.');
    const chosen = await this.messages.warn(`${(await response.text()).trim()} ${advice}`, signIn);
    if (chosen === signIn) window.open('/team/sign-in', '_blank', 'noopener');
  }
}

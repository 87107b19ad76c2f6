import type { EditorRequests, PictureRequests } from '@cobol-studio/language-server';
import { type CommandContribution, CommandRegistry, Emitter, Event } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { HostedPluginSupport } from '@theia/plugin-ext/lib/hosted/browser/hosted-plugin';
import { cobolLanguageId } from '../cobol-language';

const requestCommand = '_cobol.request';

type Requests = EditorRequests & PictureRequests;

/** The server's own requests. The VS Code extension holds the connection, so they travel as its commands. */
@injectable()
export class LanguageServer implements CommandContribution {
  @inject(CommandRegistry) private readonly commands!: CommandRegistry;
  @inject(HostedPluginSupport) private readonly plugins!: HostedPluginSupport;

  private readonly settingsChanged = new Emitter<void>();
  /** Any file may now be read differently. */
  readonly onDidChangeSettings = this.settingsChanged.event;

  registerCommands(commands: CommandRegistry): void {
    commands.registerCommand({ id: '_cobol.settingsChanged' }, { execute: () => this.settingsChanged.fire() });
  }

  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
  ): Promise<Requests[Method]['result']> {
    await this.plugins.didStart;
    await this.plugins.activateByLanguage(cobolLanguageId);
    // Theia does not wait for an activation that something else has begun.
    while (!this.commands.getActiveHandler(requestCommand)) await Event.toPromise(this.commands.onCommandsChanged);
    return (await this.commands.executeCommand(requestCommand, method, params)) as Requests[Method]['result'];
  }
}

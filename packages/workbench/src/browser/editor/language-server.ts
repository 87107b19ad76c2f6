import type { EditorRequests, PictureRequests } from '@cobol-studio/language-server';
import { type CommandContribution, type CommandRegistry, CommandService, Emitter } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { HostedPluginSupport } from '@theia/plugin-ext/lib/hosted/browser/hosted-plugin';
import { cobolLanguageId } from '../cobol-language';

type Requests = EditorRequests & PictureRequests;

/** The server's own requests. The VS Code extension holds the connection, so they travel as its commands. */
@injectable()
export class LanguageServer implements CommandContribution {
  @inject(CommandService) private readonly commands!: CommandService;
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
    return (await this.commands.executeCommand('_cobol.request', method, params)) as Requests[Method]['result'];
  }
}

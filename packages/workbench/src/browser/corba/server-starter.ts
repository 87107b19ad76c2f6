import type { Project } from '@cobol-studio/project';
import { QuickInputService } from '@theia/core/lib/browser';
import {
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  MessageService,
  nls,
  URI,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceProjects } from '../building/workspace-projects';
import { cobolMenu } from '../launch/launch-contribution';
import { Launcher } from '../launch/launcher';

export const startLabels = {
  run: nls.localize('cobol-studio/corba/start', 'Start CORBA Server'),
  debug: nls.localize('cobol-studio/corba/debug', 'Debug CORBA Server'),
};

type StartAction = keyof typeof startLabels;
const actions: StartAction[] = ['run', 'debug'];

/** Only a server has the program that makes the object which serves. */
const isServer = ({ kind, sources }: Project) =>
  kind === 'executable' && sources.some(({ path }) => /--INIT\.\w+$/i.test(path));

/** Starts a server of the workspace, whatever is being edited. The first to start runs the built-in naming service. */
@injectable()
export class ServerStarter implements CommandContribution, MenuContribution {
  @inject(WorkspaceProjects) private readonly workspace!: WorkspaceProjects;
  @inject(Launcher) private readonly launcher!: Launcher;
  @inject(QuickInputService) private readonly quickInput!: QuickInputService;
  @inject(MessageService) private readonly messages!: MessageService;

  registerCommands(commands: CommandRegistry): void {
    for (const action of actions) {
      commands.registerCommand(
        { id: `cobol.corba.${action}`, category: 'COBOL', label: startLabels[action] },
        { execute: () => this.start(action) },
      );
    }
  }

  registerMenus(menus: MenuModelRegistry): void {
    actions.forEach((action, position) =>
      menus.registerMenuAction([...cobolMenu, '1b_corba'], {
        commandId: `cobol.corba.${action}`,
        order: String(position),
      }),
    );
  }

  async start(action: StartAction): Promise<void> {
    const servers = (await this.workspace.projects()).filter(isServer);
    if (servers.length === 0) {
      void this.messages.info(
        nls.localize('cobol-studio/corba/noServer', 'The workspace has no CORBA server project. File > New makes one.'),
      );
      return;
    }
    const choices = servers.map(({ name, folder }) => ({
      label: name,
      description: this.workspace.shortPath(folder),
      folder,
    }));
    const placeholder = nls.localize('cobol-studio/corba/chooseServer', 'Choose the server to start');
    const chosen = choices.length === 1 ? choices[0] : await this.quickInput.showQuickPick(choices, { placeholder });
    if (chosen) await this.launcher.launch(action, URI.fromFilePath(chosen.folder));
  }
}

import {
  ApplicationShell,
  CommonMenus,
  type FrontendApplicationContribution,
  LocalStorageService,
  WidgetManager,
} from '@theia/core/lib/browser';
import {
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  nls,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { WelcomeWidget } from './welcome-widget';

const welcome = { id: 'cobol.welcome', category: nls.localizeByDefault('Help'), label: WelcomeWidget.label };
const wasShownKey = 'cobol-studio.wasWelcomed.v1';

/** Shows the welcome page at the first start, when nothing at all is open, and from the Help menu. */
@injectable()
export class WelcomeContribution implements FrontendApplicationContribution, CommandContribution, MenuContribution {
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;
  @inject(WidgetManager) private readonly widgets!: WidgetManager;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;
  @inject(LocalStorageService) private readonly storage!: LocalStorageService;

  async onDidInitializeLayout(): Promise<void> {
    await this.workspace.ready;
    const wasShown = await this.storage.getData(wasShownKey, false);
    if (this.shell.getWidgets('main').length > 0 || (wasShown && this.workspace.opened)) return;
    await this.add();
    await this.storage.setData(wasShownKey, true);
  }

  registerCommands(commands: CommandRegistry): void {
    commands.registerCommand(welcome, {
      execute: async () => {
        await this.add();
        await this.shell.activateWidget(WelcomeWidget.factoryId);
      },
    });
  }

  registerMenus(menus: MenuModelRegistry): void {
    menus.registerMenuAction(CommonMenus.HELP, { commandId: welcome.id, order: '0' });
  }

  private async add(): Promise<void> {
    const page = await this.widgets.getOrCreateWidget(WelcomeWidget.factoryId);
    if (!page.isAttached) await this.shell.addWidget(page, { area: 'main' });
  }
}

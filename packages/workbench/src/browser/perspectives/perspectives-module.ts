// Theia marks its perspective API as experimental, so nothing but this file uses it.
import {
  CommonMenus,
  FrontendApplicationContribution,
  StatusBar,
  StatusBarAlignment,
  type ApplicationShell,
} from '@theia/core/lib/browser';
import { PerspectiveServiceImpl, type PerspectiveDescriptor } from '@theia/core/lib/browser/perspective-service';
import {
  CommandContribution,
  MenuContribution,
  nls,
  PreferenceContribution,
  PreferenceService,
  type CommandRegistry,
  type MenuModelRegistry,
  type PreferenceSchema,
} from '@theia/core/lib/common';
import { ContainerModule, inject, injectable } from '@theia/core/shared/inversify';
import { DebugSessionManager } from '@theia/debug/lib/browser/debug-session-manager';
import { DebugWidget } from '@theia/debug/lib/browser/view/debug-widget';

/** It takes the place of Theia's default, whose layout is the first layout. */
const cobol = {
  id: PerspectiveServiceImpl.DEFAULT_PERSPECTIVE_ID,
  label: 'COBOL',
  command: 'cobol.perspective.cobol',
  icon: 'code',
  viewPlacements: new Map<string, ApplicationShell.Area>(),
};
const debug = {
  id: 'cobol-debug',
  label: nls.localizeByDefault('Debug'),
  command: 'cobol.perspective.debug',
  icon: 'debug-alt',
  viewPlacements: new Map<string, ApplicationShell.Area>([[DebugWidget.ID, 'left']]),
};

const switchOnStop = 'cobol.switchPerspectiveOnStop';
const schema: PreferenceSchema = {
  properties: {
    [switchOnStop]: {
      type: 'boolean',
      default: true,
      description: nls.localize(
        'cobol-studio/perspectives/switchOnStop',
        'Switch to the Debug perspective when a program first stops, and back when debugging ends.',
      ),
    },
  },
};

/** A perspective is the two side panels. Theia's would also put away the editors and the running program's terminal. */
@injectable()
class SidePanelPerspectives extends PerspectiveServiceImpl {
  override initialize(): void {
    super.initialize();
    this.registerPerspective(cobol);
    this.registerPerspective(debug);
  }

  /** Ours replace Theia's commands, whose Reset opens every view there is. */
  override registerCommands(): void {}

  protected override async doSwitchPerspective(id: string): Promise<void> {
    this.keepOnlySidePanels();
    await super.doSwitchPerspective(id);
    this.keepOnlySidePanels();
  }

  /** Unlike Theia's, this leaves the keyboard where it is. */
  protected override async applyViewPlacements({ viewPlacements }: PerspectiveDescriptor): Promise<void> {
    for (const [id, area] of viewPlacements) {
      const widget = await this.widgetManager.getOrCreateWidget(id);
      if (!this.shell.getTabBarFor(widget)) await this.shell.addWidget(widget, { area });
      await this.shell.revealWidget(id);
    }
  }

  /** A view that was moved to the shared panels in the other perspective stays there. */
  private keepOnlySidePanels(): void {
    const shared = new Set([...this.shell.getWidgets('main'), ...this.shell.getWidgets('bottom')]);
    const sidePanel = (panel: ApplicationShell.LayoutData['leftPanel']) =>
      panel && { ...panel, items: panel.items?.filter(({ widget }) => widget && !shared.has(widget)) };
    for (const [id, { version, leftPanel, rightPanel }] of this.savedLayouts) {
      this.savedLayouts.set(id, { version, leftPanel: sidePanel(leftPanel), rightPanel: sidePanel(rightPanel) });
    }
  }
}

@injectable()
class PerspectiveSwitcher implements FrontendApplicationContribution, CommandContribution, MenuContribution {
  @inject(PerspectiveServiceImpl) private readonly perspectives!: PerspectiveServiceImpl;
  @inject(DebugSessionManager) private readonly sessions!: DebugSessionManager;
  @inject(PreferenceService) private readonly preferences!: PreferenceService;
  @inject(StatusBar) private readonly statusBar!: StatusBar;

  /** Later stops leave the user's choice alone. */
  private hasStopped = false;

  onStart(): void {
    this.perspectives.onDidChangePerspective(() => this.showInStatusBar());
    this.sessions.onDidStopDebugSession(() => {
      if (this.hasStopped || !this.preferences.get(switchOnStop)) return;
      this.hasStopped = true;
      void this.perspectives.switchPerspective(debug.id);
    });
    this.sessions.onDidDestroyDebugSession(ended => {
      if (!this.hasStopped || this.sessions.sessions.some(session => session !== ended)) return;
      this.hasStopped = false;
      void this.perspectives.switchPerspective(cobol.id);
    });
  }

  onDidInitializeLayout(): void {
    this.showInStatusBar();
  }

  registerCommands(commands: CommandRegistry): void {
    const category = nls.localizeByDefault('View');
    for (const { id, label, command } of [cobol, debug]) {
      commands.registerCommand(
        { id: command, category, label: nls.localize('cobol-studio/perspectives/name', '{0} Perspective', label) },
        {
          isToggled: () => this.perspectives.getActivePerspectiveId() === id,
          execute: () => this.perspectives.switchPerspective(id),
        },
      );
    }
  }

  registerMenus(menus: MenuModelRegistry): void {
    for (const { command } of [cobol, debug]) {
      menus.registerMenuAction([...CommonMenus.VIEW, '0_primary_perspectives'], { commandId: command });
    }
  }

  private showInStatusBar(): void {
    const [active, other] = this.perspectives.getActivePerspectiveId() === debug.id ? [debug, cobol] : [cobol, debug];
    const name = nls.localize('cobol-studio/perspectives/name', '{0} Perspective', active.label);
    void this.statusBar.setElement('cobol-perspective', {
      text: `$(codicon-${active.icon}) ${name}`,
      tooltip: nls.localize('cobol-studio/perspectives/switch', 'Switch to the {0} perspective', other.label),
      command: other.command,
      alignment: StatusBarAlignment.LEFT,
      priority: 1000,
    });
  }
}

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
  rebind(PerspectiveServiceImpl).to(SidePanelPerspectives).inSingletonScope();
  bind(PreferenceContribution).toConstantValue({ schema });
  bind(PerspectiveSwitcher).toSelf().inSingletonScope();
  for (const role of [FrontendApplicationContribution, CommandContribution, MenuContribution]) {
    bind(role).toService(PerspectiveSwitcher);
  }
});

import type { TabBarToolbarRegistry } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { injectable, type interfaces } from '@theia/core/shared/inversify';
import { KeymapsFrontendContribution } from '@theia/keymaps/lib/browser';
import { PreferencesContribution } from '@theia/preferences/lib/browser/preferences-contribution';
import { PreferencesWidget } from '@theia/preferences/lib/browser/views/preference-widget';
import { createPreferencesWidgetContainer } from '@theia/preferences/lib/browser/views/preference-widget-bindings';
import { TerminalFrontendContribution } from '@theia/terminal/lib/browser/terminal-frontend-contribution';

type ScopeTracker = Pick<PreferencesWidget, 'currentScope' | 'setScope'>;

/** The commands for Settings are given the whole page, with a row for every setting, only to ask for its scope. */
export function bindSettingsOnDemand(bind: interfaces.Bind, rebind: interfaces.Rebind): void {
  const isForCommands = ({ parentRequest }: interfaces.Request) =>
    parentRequest?.serviceIdentifier === PreferencesContribution;
  rebind(PreferencesWidget)
    .toDynamicValue(({ container }) => createPreferencesWidgetContainer(container).get(PreferencesWidget))
    .inSingletonScope()
    .when(request => !isForCommands(request));
  bind<ScopeTracker>(PreferencesWidget)
    .toDynamicValue(({ container }) => ({
      get currentScope() {
        return container.get(PreferencesWidget).currentScope;
      },
      setScope: scope => container.get(PreferencesWidget).setScope(scope),
    }))
    .when(isForCommands);
}

/** Theia makes the table of keyboard shortcuts in order to register its buttons, and then keeps it up to date. */
@injectable()
export class ShortcutsOnDemand extends KeymapsFrontendContribution {
  override async registerToolbarItems(toolbar: TabBarToolbarRegistry): Promise<void> {
    const waiting = this.widgetManager.onDidCreateWidget(({ factoryId }) => {
      if (factoryId !== this.viewId) return;
      waiting.dispose();
      void super.registerToolbarItems(toolbar);
    });
  }
}

/** Theia's first layout starts a login shell in a panel that is closed. */
@injectable()
export class TerminalOnDemand extends TerminalFrontendContribution {
  override async initializeLayout(): Promise<void> {}
}

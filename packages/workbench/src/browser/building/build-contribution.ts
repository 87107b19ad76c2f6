import type { KeybindingContribution, KeybindingRegistry } from '@theia/core/lib/browser';
import {
  nls,
  PreferenceService,
  URI,
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { cobolMenu } from '../launch/launch-contribution';
import { Launcher } from '../launch/launcher';
import { buildOnSavePreference } from './build-on-save';
import { buildActionLabels, Builds, cancelBuildCommand } from './builds';

const category = 'COBOL';
const actions = ['rebuild', 'clean', 'compile'] as const;
const toggleBuildOnSave = {
  id: 'cobol.toggleBuildOnSave',
  label: nls.localize('cobol-studio/build/onSave', 'Build on Save'),
};

/** The commands that go with Build, which itself stands beside Run and Debug. */
@injectable()
export class BuildContribution implements CommandContribution, MenuContribution, KeybindingContribution {
  @inject(Launcher) private readonly launcher!: Launcher;
  @inject(Builds) private readonly builds!: Builds;
  @inject(EditorManager) private readonly editors!: EditorManager;
  @inject(PreferenceService) private readonly preferences!: PreferenceService;

  registerCommands(commands: CommandRegistry): void {
    for (const action of actions) {
      commands.registerCommand(
        { id: `cobol.${action}`, category, label: buildActionLabels[action] },
        {
          isEnabled: uri => action !== 'compile' || uri instanceof URI || this.editors.currentEditor !== undefined,
          execute: uri => this.launcher.launch(action, uri instanceof URI ? uri : undefined),
        },
      );
    }
    commands.registerCommand(
      { ...cancelBuildCommand, category },
      { isEnabled: () => this.builds.isRunning, execute: () => this.builds.cancel() },
    );
    const buildsOnSave = () => this.preferences.get(buildOnSavePreference) === true;
    commands.registerCommand(
      { ...toggleBuildOnSave, category },
      { isToggled: buildsOnSave, execute: () => this.preferences.updateValue(buildOnSavePreference, !buildsOnSave()) },
    );
  }

  registerMenus(menus: MenuModelRegistry): void {
    const commandIds = [...actions.map(action => `cobol.${action}`), cancelBuildCommand.id, toggleBuildOnSave.id];
    commandIds.forEach((commandId, position) =>
      menus.registerMenuAction([...cobolMenu, '2_build'], { commandId, order: String(position) }),
    );
  }

  registerKeybindings(keybindings: KeybindingRegistry): void {
    keybindings.registerKeybinding({ command: 'cobol.compile', keybinding: 'ctrlcmd+f7' });
  }
}

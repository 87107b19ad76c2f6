import { codicon, type KeybindingContribution, type KeybindingRegistry } from '@theia/core/lib/browser';
import { ContextKeyService } from '@theia/core/lib/browser/context-key-service';
import type { TabBarToolbarContribution, TabBarToolbarRegistry } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import {
  Command,
  MAIN_MENU_BAR,
  SelectionService,
  UriSelection,
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DebugCommands } from '@theia/debug/lib/browser/debug-commands';
import { DebugConfigurationManager } from '@theia/debug/lib/browser/debug-configuration-manager';
import { DebugSessionOptions } from '@theia/debug/lib/browser/debug-session-options';
import { EDITOR_CONTEXT_MENU, EditorWidget } from '@theia/editor/lib/browser';
import { NAVIGATOR_CONTEXT_MENU } from '@theia/navigator/lib/browser/navigator-contribution';
import type { LaunchAction } from '../../common/launch/program-runner';
import { cobolLanguageId } from '../cobol-language';
import { Launcher } from './launcher';

export const cobolMenu = [...MAIN_MENU_BAR, '5a_cobol'];

const hasLaunchFile = 'cobol.hasLaunchConfiguration';

interface LaunchEntry {
  action: LaunchAction;
  label: string;
  icon: string;
  keybinding: string;
  when?: string;
}

// Where the user has written a launch configuration, F5 keeps its usual meaning of starting that.
const withoutLaunchFile = `!inDebugMode && !${hasLaunchFile}`;
const entries: LaunchEntry[] = [
  { action: 'build', label: 'Build', icon: 'tools', keybinding: 'ctrlcmd+shift+b' },
  { action: 'run', label: 'Run', icon: 'play', keybinding: 'ctrl+f5', when: withoutLaunchFile },
  { action: 'debug', label: 'Debug', icon: 'debug-alt', keybinding: 'f5', when: withoutLaunchFile },
];

function commandOf({ action, label, icon }: LaunchEntry): Command {
  const command = { id: `cobol.${action}`, category: 'COBOL', label, iconClass: codicon(icon) };
  return Command.toLocalizedCommand(command, `cobol-studio/launch/${action}`);
}

const explorerCommandId = ({ action }: LaunchEntry) => `cobol.${action}.explorer`;

/** Offers Build, Run and Debug in the menu bar, the editor, the Explorer and on the keyboard. */
@injectable()
export class LaunchContribution
  implements CommandContribution, MenuContribution, KeybindingContribution, TabBarToolbarContribution
{
  @inject(Launcher) private readonly launcher!: Launcher;
  @inject(SelectionService) private readonly selection!: SelectionService;
  @inject(ContextKeyService) private readonly contextKeys!: ContextKeyService;
  @inject(DebugConfigurationManager) private readonly configurations!: DebugConfigurationManager;

  registerCommands(commands: CommandRegistry): void {
    for (const entry of entries) {
      commands.registerCommand(commandOf(entry), {
        execute: (source?: unknown) =>
          this.launcher.launch(entry.action, source instanceof EditorWidget ? source.getResourceUri() : undefined),
      });
      commands.registerCommand(
        { id: explorerCommandId(entry) },
        { execute: () => this.launcher.launch(entry.action, UriSelection.getUri(this.selection.selection)) },
      );
    }

    // Theia's own Start would ask the user to write a launch file.
    const key = this.contextKeys.createKey<boolean>(hasLaunchFile, false);
    this.configurations.onDidChange(() => key.set(this.configurations.current !== undefined));
    const isEnabled = (options?: unknown) => !this.configurations.current && !DebugSessionOptions.is(options);
    commands.registerHandler(DebugCommands.START.id, { isEnabled, execute: () => this.launcher.launch('debug') });
    commands.registerHandler(DebugCommands.START_NO_DEBUG.id, {
      isEnabled,
      execute: () => this.launcher.launch('run'),
    });
  }

  registerMenus(menus: MenuModelRegistry): void {
    menus.registerSubmenu(cobolMenu, 'COBOL');
    entries.forEach((entry, position) => {
      const { id, label } = commandOf(entry);
      const order = String(position);
      menus.registerMenuAction([...cobolMenu, '1_launch'], { commandId: id, order });
      menus.registerMenuAction([...EDITOR_CONTEXT_MENU, '0_cobol'], {
        commandId: id,
        order,
        when: `editorLangId == ${cobolLanguageId}`,
      });
      menus.registerMenuAction([...NAVIGATOR_CONTEXT_MENU, '1_cobol'], {
        commandId: explorerCommandId(entry),
        label,
        order,
        when: `explorerResourceIsFolder || resourceLangId == ${cobolLanguageId}`,
      });
    });
  }

  registerKeybindings(keybindings: KeybindingRegistry): void {
    for (const entry of entries) {
      keybindings.registerKeybinding({ command: commandOf(entry).id, keybinding: entry.keybinding, when: entry.when });
    }
  }

  registerToolbarItems(toolbar: TabBarToolbarRegistry): void {
    entries.forEach((entry, position) => {
      const { id, label } = commandOf(entry);
      toolbar.registerItem({
        id,
        command: id,
        tooltip: label,
        priority: position - entries.length,
        isVisible: widget => widget instanceof EditorWidget && widget.editor.document.languageId === cobolLanguageId,
      });
    });
  }
}

import {
  CommonCommands,
  CommonMenus,
  type FrontendApplicationContribution,
  KeybindingRegistry,
} from '@theia/core/lib/browser';
import { CommandRegistry, MenuModelRegistry } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';

/** Theia's commands for what this product lacks. Its extension host brings them all along. */
const unusedCommands = [
  /^(ai-chat-ui|aiConfiguration)\./,
  /^notebook/,
  /^typehierarchy:/,
  /^editor\.action\.(revealDeclaration|goToTypeDefinition|goToImplementation|debugEditorGpuRenderer)$/,
  /^(open-disassembly-view|pluginsView:toggle|variable\.list|testing\.configureProfile)$/,
  /^mergeEditor\.dev\./,
  // Building and testing are in the COBOL menu, and are no tasks.
  /^task:(run:build|run:test|attach)$/,
];

/** Leaves no entry in the menus or the command palette that could do nothing. */
@injectable()
export class UnusedFeatures implements FrontendApplicationContribution {
  @inject(CommandRegistry) private readonly commands!: CommandRegistry;
  @inject(MenuModelRegistry) private readonly menus!: MenuModelRegistry;
  @inject(KeybindingRegistry) private readonly keybindings!: KeybindingRegistry;

  onStart(): void {
    for (const id of this.commands.commandIds.filter(each => unusedCommands.some(pattern => pattern.test(each)))) {
      this.menus.unregisterMenuAction(id);
      this.keybindings.unregisterKeybinding({ id });
      this.commands.unregisterCommand(id);
    }
    // It asks which kind of file, and knows only the one of the entry above it.
    this.menus.unregisterMenuAction(CommonCommands.PICK_NEW_FILE.id, CommonMenus.FILE);
  }
}

import {
  CommonCommands,
  CommonMenus,
  type FrontendApplicationContribution,
  KeybindingRegistry,
} from '@theia/core/lib/browser';
import { CommandRegistry, MenuModelRegistry, type MenuPath, nls } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorMainMenu } from '@theia/editor/lib/browser';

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

/** Theia offers these even where there is no editor. */
const editorEntries: [MenuPath, [commandId: string, label: string][]][] = [
  [
    EditorMainMenu.LANGUAGE_FEATURES_GROUP,
    [
      ['editor.action.revealDefinition', nls.localizeByDefault('Go to Definition')],
      ['editor.action.goToReferences', nls.localizeByDefault('Go to References')],
    ],
  ],
  [
    [...EditorMainMenu.GO, '6_changes_group'],
    [
      ['editor.action.dirtydiff.next', nls.localizeByDefault('Next Change')],
      ['editor.action.dirtydiff.previous', nls.localizeByDefault('Previous Change')],
    ],
  ],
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
    for (const [group, entries] of editorEntries) {
      entries.forEach(([commandId, label], position) => {
        this.menus.unregisterMenuAction(commandId, group);
        this.menus.registerMenuAction(group, { commandId, label, order: `2${position}`, when: 'editorIsOpen' });
      });
    }
  }
}

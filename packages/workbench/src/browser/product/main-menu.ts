import {
  ApplicationShell,
  CommonCommands,
  CommonMenus,
  type FrontendApplicationContribution,
  Saveable,
} from '@theia/core/lib/browser';
import { type Command, CommandRegistry, MenuModelRegistry, type MenuPath, nls } from '@theia/core/lib/common';
import { CommandMenu } from '@theia/core/lib/common/menu';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorCommands, EditorMainMenu, EditorWidget } from '@theia/editor/lib/browser';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { MonacoMenus } from '@theia/monaco/lib/browser/monaco-menu';

const editorToggles = [
  [EditorCommands.TOGGLE_WORD_WRAP, nls.localizeByDefault('Word Wrap')],
  [EditorCommands.TOGGLE_MINIMAP, nls.localizeByDefault('Minimap')],
  [CommonCommands.TOGGLE_BREADCRUMBS, nls.localizeByDefault('Breadcrumbs')],
  [EditorCommands.TOGGLE_RENDER_WHITESPACE, nls.localizeByDefault('Render Whitespace')],
  [EditorCommands.TOGGLE_STICKY_SCROLL, nls.localizeByDefault('Sticky Scroll')],
] as const;

/** Greys out the entries that Theia offers even where they could do nothing, and shortens the View menu. */
@injectable()
export class MainMenu implements FrontendApplicationContribution {
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;
  @inject(CommandRegistry) private readonly commands!: CommandRegistry;
  @inject(MenuModelRegistry) private readonly menus!: MenuModelRegistry;

  onStart(): void {
    const { CUT, COPY, PASTE, UNDO, REDO, FIND, REPLACE, SAVE, SAVE_ALL, NEXT_TAB_GROUP, PREVIOUS_TAB_GROUP } =
      CommonCommands;
    this.offerOnlyIf(() => this.shell.canSave(), CommonMenus.FILE_SAVE, SAVE);
    this.offerOnlyIf(() => this.shell.canSaveAll(), CommonMenus.FILE_SAVE, SAVE_ALL);
    this.offerOnlyIf(() => this.hasEditableText(), CommonMenus.EDIT_UNDO, UNDO, REDO);
    this.offerOnlyIf(() => this.hasEditableText(), CommonMenus.EDIT_CLIPBOARD, CUT);
    this.offerOnlyIf(() => this.shell.currentWidget !== undefined, CommonMenus.EDIT_CLIPBOARD, COPY, PASTE);
    for (const command of [FIND, REPLACE]) {
      this.offerOnlyIf(() => this.hasRealHandler(command), CommonMenus.EDIT_FIND, command);
    }

    const actions = (...names: string[]) => names.map(name => ({ id: `editor.action.${name}` }));
    this.offerOnlyIf(
      () => this.currentText() !== undefined,
      EditorMainMenu.LANGUAGE_FEATURES_GROUP,
      ...actions('revealDefinition', 'goToReferences'),
    );
    this.offerOnlyIf(
      () => this.showsChanges(),
      [...EditorMainMenu.GO, '6_changes_group'],
      ...actions('dirtydiff.next', 'dirtydiff.previous'),
    );
    this.offerOnlyIf(
      () => monaco.editor.getModelMarkers({ take: 1 }).length > 0,
      MonacoMenus.MARKERS_GROUP,
      ...actions('marker.nextInFiles', 'marker.prevInFiles'),
    );
    this.offerOnlyIf(
      () => this.shell.mainAreaTabBars.length > 1,
      EditorMainMenu.NEXT_PREVIOUS,
      NEXT_TAB_GROUP,
      PREVIOUS_TAB_GROUP,
    );

    editorToggles.forEach(([{ id }, label], position) => {
      this.menus.unregisterMenuAction(id, CommonMenus.VIEW_TOGGLE);
      this.menus.registerMenuAction([...CommonMenus.VIEW_APPEARANCE_SUBMENU, '4_editor'], {
        commandId: id,
        label,
        order: String(position),
      });
    });
  }

  /** The commands stay enabled, since the browser would otherwise take their keys, such as Ctrl+S. */
  private offerOnlyIf(isOfUse: () => boolean, group: MenuPath, ...commands: Command[]): void {
    for (const entry of this.menus.getMenu(group)?.children ?? []) {
      if (!CommandMenu.is(entry) || !commands.some(({ id }) => id === entry.id)) continue;
      const isEnabled = entry.isEnabled.bind(entry);
      entry.isEnabled = (...values) => isOfUse() && isEnabled(...values);
    }
  }

  private currentText() {
    const widget = this.shell.getCurrentWidget('main');
    return (widget instanceof EditorWidget && MonacoEditor.get(widget)?.getControl().getModel()) || undefined;
  }

  private showsChanges(): boolean {
    const marks = this.currentText()?.getAllDecorations() ?? [];
    return marks.some(({ options }) => options.linesDecorationsClassName?.includes('dirty-diff'));
  }

  private hasEditableText(): boolean {
    const { currentWidget, widgets } = this.shell;
    return (
      widgets.some(widget => Saveable.get(widget)) || Boolean(currentWidget?.node.querySelector('input, textarea'))
    );
  }

  /** Theia's own handler is always enabled, and is empty. */
  private hasRealHandler({ id }: Command): boolean {
    return this.commands.getAllHandlers(id).some(handler => handler.isEnabled?.());
  }
}

import type { KeybindingRegistry } from '@theia/core/lib/browser';
import { URI, type CommandRegistry, type MenuModelRegistry } from '@theia/core/lib/common';
import { inject, injectable, unmanaged } from '@theia/core/shared/inversify';
import debounce from '@theia/core/shared/lodash.debounce';
import { EDITOR_CONTEXT_MENU, EditorManager } from '@theia/editor/lib/browser';
import { EDITOR_LINENUMBER_CONTEXT_MENU } from '@theia/editor/lib/browser/editor-linenumber-contribution';
import type { Line, Mark } from '../../common/marks/marks-format';
import { WorkspaceProjects } from '../building/workspace-projects';
import type { Item } from '../item-views/item';
import { ItemView, type ItemViewOptions } from '../item-views/item-view';
import { MarkMargin } from './mark-margin';
import { MarkStore } from './mark-store';

/** A command on a line of the editor: the cursor's, or the one whose margin was clicked. */
export interface LineCommand {
  readonly id: string;
  readonly label: string;
  readonly keybinding?: string;
  readonly isInMenus: boolean;
  run(at: Line, lineText: string): Promise<void>;
}

const typingPauseMs = 200;

/** What the Tasks and Bookmarks views share. */
@injectable()
export abstract class MarkView<Subject> extends ItemView<Subject> {
  @inject(MarkStore) protected readonly store!: MarkStore;
  @inject(MarkMargin) protected readonly margin!: MarkMargin;
  @inject(WorkspaceProjects) protected readonly workspace!: WorkspaceProjects;
  @inject(EditorManager) private readonly editors!: EditorManager;

  constructor(@unmanaged() view: ItemViewOptions) {
    super(view);
  }

  protected abstract lineCommands(): readonly LineCommand[];

  onStart(): void {
    this.store.file.onDidChange(() => this.refresh());
    this.margin.onDidMove(debounce(() => this.refresh(), typingPauseMs));
  }

  protected itemOfMark({ id, text, at }: Mark): Item<never> {
    if (!at) return { key: id, label: text };
    const uri = new URI(at.uri);
    const { line } = this.margin.placeOf(at, id);
    const description = `${this.workspace.shortPath(uri.path.fsPath())}:${line}`;
    return { key: id, label: text, description, opens: { uri, line } };
  }

  override registerCommands(commands: CommandRegistry): void {
    super.registerCommands(commands);
    const currentEditor = () => {
      const editor = this.editors.currentEditor?.editor;
      return editor?.uri.scheme === 'file' ? editor : undefined;
    };
    for (const { id, label, run } of this.lineCommands()) {
      commands.registerCommand(
        { id, label, category: 'COBOL' },
        {
          isEnabled: () => currentEditor() !== undefined,
          execute: (clicked?: { lineNumber?: number }) => {
            const editor = currentEditor();
            if (!editor) return undefined;
            const line = clicked?.lineNumber ?? editor.cursor.line + 1;
            const lineText = editor.document.getLineContent(line).trim();
            return this.reportingFailure(() => run({ uri: editor.uri.toString(), line }, lineText));
          },
        },
      );
    }
  }

  override registerMenus(menus: MenuModelRegistry): void {
    super.registerMenus(menus);
    for (const { id: commandId } of this.lineCommands().filter(command => command.isInMenus)) {
      menus.registerMenuAction([...EDITOR_CONTEXT_MENU, '8_marks'], { commandId });
      menus.registerMenuAction([...EDITOR_LINENUMBER_CONTEXT_MENU, '8_marks'], { commandId });
    }
  }

  override registerKeybindings(keybindings: KeybindingRegistry): void {
    super.registerKeybindings(keybindings);
    for (const { id: command, keybinding } of this.lineCommands()) {
      if (keybinding) keybindings.registerKeybinding({ command, keybinding, when: 'editorTextFocus' });
    }
  }
}

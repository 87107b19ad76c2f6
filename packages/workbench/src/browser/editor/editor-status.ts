import type { SourceFormat } from '@cobol-studio/language';
import {
  CommonCommands,
  CommonMenus,
  type FrontendApplicationContribution,
  type KeybindingContribution,
  type KeybindingRegistry,
  StatusBar,
  StatusBarAlignment,
  type StatusBarEntry,
} from '@theia/core/lib/browser';
import {
  Command,
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  nls,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { InputMode } from '@theia/monaco-editor-core/esm/vs/editor/common/inputMode';
import { dialectNames } from '../forms/setting-choices';
import { CobolEditors } from './cobol-editors';

const overwriteCommand = Command.toLocalizedCommand(
  { id: 'cobol.editor.toggleOverwrite', category: 'COBOL', label: 'Overwrite Mode' },
  'cobol-studio/editor/toggleOverwrite',
);

const formatDescriptions: Record<SourceFormat, string> = {
  FIX: nls.localize('cobol-studio/editor/fix', 'Fixed format: code is in columns 8-72'),
  VAR: nls.localize('cobol-studio/editor/var', 'Variable format: code begins in column 8'),
  FREE: nls.localize('cobol-studio/editor/free', 'Free format: code may be in any column'),
};

const isOverwriting = () => InputMode.getInputMode() === 'overtype';

/** The format, the dialect and the typing mode, beside Theia's own item for the encoding. */
@injectable()
export class EditorStatus
  implements FrontendApplicationContribution, CommandContribution, MenuContribution, KeybindingContribution
{
  @inject(CobolEditors) private readonly cobolEditors!: CobolEditors;
  @inject(EditorManager) private readonly editors!: EditorManager;
  @inject(StatusBar) private readonly statusBar!: StatusBar;

  private shown = '';

  initialize(): void {
    this.editors.onCurrentEditorChanged(() => this.update());
    this.cobolEditors.onDidChangeStyle(() => this.update());
    this.cobolEditors.onDidOpen(({ editor, disposables }) =>
      disposables.push(editor.onCursorPositionChanged(() => this.update())),
    );
    InputMode.onDidChangeInputMode(() => this.update());
  }

  registerCommands(commands: CommandRegistry): void {
    commands.registerCommand(overwriteCommand, {
      isToggled: isOverwriting,
      execute: () => {
        InputMode.setInputMode(isOverwriting() ? 'insert' : 'overtype');
        this.editors.currentEditor?.editor.focus();
      },
    });
  }

  registerMenus(menus: MenuModelRegistry): void {
    menus.registerMenuAction([...CommonMenus.EDIT, '5_cobol'], { commandId: overwriteCommand.id });
  }

  registerKeybindings(keybindings: KeybindingRegistry): void {
    keybindings.registerKeybinding({ command: overwriteCommand.id, keybinding: 'insert', when: 'editorTextFocus' });
  }

  private update(): void {
    const editor = this.cobolEditors.current;
    const format = editor?.styleAtCursor.format;
    const dialect = editor?.style.dialect;
    const state = [format, dialect, isOverwriting()].join();
    if (state === this.shown) return;
    this.shown = state;

    this.set('cobol-format', 4, format && { text: format, tooltip: formatDescriptions[format] });
    this.set(
      'cobol-dialect',
      3,
      dialect && {
        text: dialectNames[dialect],
        tooltip: nls.localize(
          'cobol-studio/editor/dialect',
          "The dialect: the project's, or else that of the settings",
        ),
        command: CommonCommands.OPEN_PREFERENCES.id,
        arguments: ['cobol.dialect'],
      },
    );
    // Overwriting holds in every editor, so it is shown over other files too.
    const mode = {
      text: isOverwriting()
        ? nls.localize('cobol-studio/editor/overwrite', 'Overwrite')
        : nls.localize('cobol-studio/editor/insert', 'Insert'),
      tooltip: nls.localize('cobol-studio/editor/mode', 'Switch between inserting and overwriting'),
      command: overwriteCommand.id,
    };
    this.set('cobol-input-mode', 99, editor || isOverwriting() ? mode : undefined);
  }

  private set(id: string, priority: number, entry?: Omit<StatusBarEntry, 'alignment'>): void {
    if (entry) void this.statusBar.setElement(id, { ...entry, priority, alignment: StatusBarAlignment.RIGHT });
    else void this.statusBar.removeElement(id);
  }
}

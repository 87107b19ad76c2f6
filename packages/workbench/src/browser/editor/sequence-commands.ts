import { CommonMenus, type KeybindingContribution, type KeybindingRegistry } from '@theia/core/lib/browser';
import {
  Command,
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  nls,
  PreferenceService,
  QuickInputService,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorMainMenu } from '@theia/editor/lib/browser';
import { FieldsDialog } from '../forms/fields-dialog';
import type { CobolEditor } from './cobol-editor';
import { CobolEditors } from './cobol-editors';
import { firstNumberPreference, incrementPreference } from './editor-preferences';
import { codeStart } from './text/line-parts';
import { findSequenceNumber, renumber } from './text/sequence-numbers';

const renumberCommand = Command.toLocalizedCommand(
  { id: 'cobol.editor.renumber', category: 'COBOL', label: 'Renumber...' },
  'cobol-studio/editor/renumber',
);
const goToCommand = Command.toLocalizedCommand(
  { id: 'cobol.editor.goToSequenceNumber', category: 'COBOL', label: 'Go to Sequence Number...' },
  'cobol-studio/editor/goToSequenceNumber',
);

const isSequenceNumber = (text: string) => /^\s*\d{1,6}\s*$/.test(text);

@injectable()
export class SequenceCommands implements CommandContribution, MenuContribution, KeybindingContribution {
  @inject(CobolEditors) private readonly editors!: CobolEditors;
  @inject(PreferenceService) private readonly preferences!: PreferenceService;
  @inject(QuickInputService) private readonly quickInput!: QuickInputService;

  registerCommands(commands: CommandRegistry): void {
    commands.registerCommand(renumberCommand, {
      isEnabled: () => this.editor?.isWritable === true,
      execute: () => this.editor && this.renumber(this.editor),
    });
    commands.registerCommand(goToCommand, {
      isEnabled: () => this.editor !== undefined,
      execute: () => this.editor && this.goTo(this.editor),
    });
  }

  registerMenus(menus: MenuModelRegistry): void {
    menus.registerMenuAction([...CommonMenus.EDIT, '5_cobol'], { commandId: renumberCommand.id });
    menus.registerMenuAction(EditorMainMenu.LOCATION_GROUP, { commandId: goToCommand.id, order: '1a' });
  }

  registerKeybindings(keybindings: KeybindingRegistry): void {
    keybindings.registerKeybinding({ command: goToCommand.id, keybinding: 'ctrl+alt+g', when: 'editorTextFocus' });
  }

  private get editor(): CobolEditor | undefined {
    const editor = this.editors.current;
    return editor?.style.formats.some(({ format }) => format !== 'FREE') ? editor : undefined;
  }

  private async renumber(editor: CobolEditor): Promise<void> {
    const changesFor = ({ first, increment }: Record<'first' | 'increment', string>) =>
      renumber(editor, Number(first), Number(increment));
    const answer = await new FieldsDialog({
      title: nls.localize('cobol-studio/editor/renumberTitle', 'Renumber'),
      fields: [
        {
          name: 'first',
          label: nls.localize('cobol-studio/editor/firstLabel', 'First number'),
          value: String(this.preferences.get(firstNumberPreference, 10)),
        },
        {
          name: 'increment',
          label: nls.localize('cobol-studio/editor/incrementLabel', 'Increment'),
          value: String(this.preferences.get(incrementPreference, 10)),
        },
      ],
      fault: values => {
        if (!isSequenceNumber(values.first) || !isSequenceNumber(values.increment) || Number(values.increment) === 0) {
          return nls.localize('cobol-studio/editor/badNumbers', 'Give up to six digits, and an increment above 0.');
        }
        if (changesFor(values)) return undefined;
        return nls.localize('cobol-studio/editor/numbersOverflow', 'The last line would pass 999999.');
      },
    }).open();
    const changes = answer && changesFor(answer);
    if (changes) editor.asOneUndoStep(() => editor.change(changes));
    editor.control.focus();
  }

  private async goTo(editor: CobolEditor): Promise<void> {
    const find = (text = '') => (isSequenceNumber(text) ? findSequenceNumber(editor, Number(text)) : undefined);
    const answer = await this.quickInput.input({
      prompt: nls.localize('cobol-studio/editor/sequencePrompt', 'A number in columns 1-6. Zeros may be left out.'),
      validateInput: async text =>
        text === '' || find(text) !== undefined
          ? undefined
          : nls.localize('cobol-studio/editor/noSuchNumber', 'No line has this sequence number.'),
    });
    const index = find(answer);
    if (index === undefined) return;
    const offset = codeStart(editor.lines[index], editor.styleAt(index))?.offset ?? 0;
    editor.control.setPosition({ lineNumber: index + 1, column: offset + 1 });
    editor.control.revealLineInCenterIfOutsideViewport(index + 1);
    editor.control.focus();
  }
}

import { ApplicationShell, SingleTextInputDialog } from '@theia/core/lib/browser';
import {
  Command,
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  MessageService,
  nls,
  PreferenceService,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DebugVariable } from '@theia/debug/lib/browser/console/debug-console-items';
import type { DebugSession } from '@theia/debug/lib/browser/debug-session';
import { DebugSessionManager } from '@theia/debug/lib/browser/debug-session-manager';
import { DebugExpressionProvider } from '@theia/debug/lib/browser/editor/debug-expression-provider';
import { DebugVariablesWidget } from '@theia/debug/lib/browser/view/debug-variables-widget';
import { DebugWatchExpression } from '@theia/debug/lib/browser/view/debug-watch-expression';
import { DebugWatchWidget } from '@theia/debug/lib/browser/view/debug-watch-widget';
import { EDITOR_CONTEXT_MENU, EditorWidget } from '@theia/editor/lib/browser';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { ask, type ItemArguments, reasonOf, refreshViews, stoppedCobolSession } from './adapter-requests';
import { watchBytesPreference, watchTypePreference } from './debug-preferences';
import { ValueWatchpoints } from './value-watchpoints';
import { spacedHex } from './watch-view';

const command = (name: string, label: string) =>
  Command.toLocalizedCommand({ id: `cobol.debug.${name}`, category: 'Debug', label }, `cobol-studio/debug/${name}`);

const setValue = command('setValue', 'Set Value');
const setHex = command('setHexValue', 'Set Hex Value');
const suspend = command('suspendByValueChange', 'Suspend by Value Change');
const lastChange = command('goToLastChange', 'Go to Last Change of This Item');
const displayToggles = [
  { toggle: command('showDataType', 'Show Data Type'), preference: watchTypePreference },
  { toggle: command('showHexAndText', 'Show Hex and Text'), preference: watchBytesPreference },
];

interface SelectedItem {
  readonly session: DebugSession;
  readonly name: string;
  readonly value: string;
  /** An unnamed item has none. */
  readonly expression?: string;
  readonly address: ItemArguments;
}

/** What can be done with the item that is selected in the Watch or Variables view, or under the editor's cursor. */
@injectable()
export class ItemCommands implements CommandContribution, MenuContribution {
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;
  @inject(DebugSessionManager) private readonly sessions!: DebugSessionManager;
  @inject(DebugExpressionProvider) private readonly expressions!: DebugExpressionProvider;
  @inject(ValueWatchpoints) private readonly watchpoints!: ValueWatchpoints;
  @inject(PreferenceService) private readonly preferences!: PreferenceService;
  @inject(MessageService) private readonly messages!: MessageService;

  registerCommands(commands: CommandRegistry): void {
    const onSelected = (act: (item: SelectedItem) => Promise<unknown>) => ({
      isEnabled: () => this.selected !== undefined,
      isVisible: () => this.selected !== undefined,
      execute: () => this.selected && this.explainRefusal(act(this.selected)),
    });
    commands.registerCommand(
      setValue,
      onSelected(item => this.askForValue(item)),
    );
    commands.registerCommand(
      setHex,
      onSelected(item => this.askForHex(item)),
    );
    commands.registerCommand(suspend, {
      ...onSelected(({ session, expression, name }) => this.watchpoints.toggle(session, expression ?? name)),
      isEnabled: () => this.selected?.expression !== undefined,
      isToggled: () => this.watchpoints.isSet(this.selected?.session, this.selected?.expression ?? ''),
    });
    commands.registerCommand(
      lastChange,
      onSelected(({ session, address }) => ask(session, 'cobol/goToLastChange', address)),
    );
    const isInEditor = () => this.editor !== undefined && stoppedCobolSession(this.sessions) !== undefined;
    commands.registerHandler(lastChange.id, {
      isEnabled: isInEditor,
      isVisible: isInEditor,
      execute: () => this.explainRefusal(this.goToLastChangeAtCursor()),
    });
    for (const { toggle, preference } of displayToggles) {
      const isToggled = () => this.preferences.get<boolean>(preference, true);
      commands.registerCommand(toggle, {
        isToggled,
        execute: () => this.preferences.updateValue(preference, !isToggled()),
      });
    }
  }

  registerMenus(menus: MenuModelRegistry): void {
    const add = (path: string[], ...entries: Command[]) =>
      entries.forEach(({ id }, rank) => menus.registerMenuAction(path, { commandId: id, order: `x${rank}` }));
    add([...DebugWatchWidget.CONTEXT_MENU, '0_item'], setValue, setHex, suspend, lastChange);
    add([...DebugWatchWidget.CONTEXT_MENU, 'c_display'], ...displayToggles.map(({ toggle }) => toggle));
    add(DebugVariablesWidget.EDIT_MENU, setHex, lastChange);
    add([...EDITOR_CONTEXT_MENU, '2_debug'], lastChange);
  }

  private get editor(): MonacoEditor | undefined {
    const widget = this.shell.currentWidget;
    return widget instanceof EditorWidget ? MonacoEditor.get(widget) : undefined;
  }

  private get selected(): SelectedItem | undefined {
    const session = stoppedCobolSession(this.sessions);
    const widget = this.shell.currentWidget;
    if (!session || !(widget instanceof DebugWatchWidget || widget instanceof DebugVariablesWidget)) return undefined;
    const row = widget.selectedElement;
    if (row instanceof DebugWatchExpression) {
      const { expression, value } = row;
      const address = { expression, frameId: session.currentFrame?.raw.id };
      return row.available ? { session, name: expression, value, expression, address } : undefined;
    }
    if (!(row instanceof DebugVariable)) return undefined;
    const { name, value, evaluateName, parent } = row;
    return {
      session,
      name,
      value,
      expression: evaluateName,
      address: { variablesReference: parent.reference ?? 0, name },
    };
  }

  private askForValue(item: SelectedItem): Promise<void> {
    const { session, address } = item;
    const title = nls.localize('cobol-studio/debug/setValueTitle', 'Set {0}', item.name);
    return this.askAndStore(session, title, item.value, value =>
      'expression' in address
        ? session.sendRequest('setExpression', { ...address, value })
        : session.sendRequest('setVariable', { ...address, value }),
    );
  }

  private async askForHex({ session, address, name }: SelectedItem): Promise<void> {
    const { hex, size } = await ask(session, 'cobol/inspect', address);
    if (hex === undefined)
      throw new Error(nls.localize('cobol-studio/debug/noBytes', '{0} has no bytes of its own.', name));
    const title = nls.localize('cobol-studio/debug/setHexTitle', 'Set the {0} bytes of {1}', size, name);
    await this.askAndStore(session, title, spacedHex(hex), value =>
      ask(session, 'cobol/setHex', { ...address, hex: value }),
    );
  }

  /** The adapter is the judge of a value, and the dialog stays open to show why it refused one. */
  private async askAndStore(
    session: DebugSession,
    title: string,
    initialValue: string,
    store: (value: string) => Promise<unknown>,
  ): Promise<void> {
    await new SingleTextInputDialog({
      title,
      initialValue,
      validate: async (value, mode) => {
        if (mode !== 'open' || value === initialValue) return true;
        try {
          await store(value);
        } catch (refusal) {
          return reasonOf(refusal);
        }
        refreshViews(session);
        return true;
      },
    }).open();
  }

  private async goToLastChangeAtCursor(): Promise<void> {
    const { editor } = this;
    const session = stoppedCobolSession(this.sessions);
    const selection = editor?.getControl().getSelection();
    if (!editor || !session || !selection) return;
    const expression =
      editor.document.textEditorModel.getValueInRange(selection) ||
      (await this.expressions.getEvaluatableExpression(editor, selection))?.matchingExpression;
    if (!expression) throw new Error(nls.localize('cobol-studio/debug/noItem', 'Put the cursor on a data item first.'));
    await ask(session, 'cobol/goToLastChange', { expression, frameId: session.currentFrame?.raw.id });
  }

  private async explainRefusal(request: Promise<unknown>): Promise<void> {
    await request.catch((refusal: unknown) => void this.messages.warn(reasonOf(refusal)));
  }
}

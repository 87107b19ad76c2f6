import { ApplicationShell, SingleTextInputDialog } from '@theia/core/lib/browser';
import {
  nls,
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DebugSessionManager } from '@theia/debug/lib/browser/debug-session-manager';
import { DebugWatchExpression } from '@theia/debug/lib/browser/view/debug-watch-expression';
import { DebugWatchWidget } from '@theia/debug/lib/browser/view/debug-watch-widget';

const commandId = 'cobol.debug.setWatchedValue';

/** Adds Set Value to the Watch view. Theia has it only in Variables, where one item of thousands is hard to find. */
@injectable()
export class SetWatchedValue implements CommandContribution, MenuContribution {
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;
  @inject(DebugSessionManager) private readonly sessions!: DebugSessionManager;

  registerCommands(commands: CommandRegistry): void {
    const isAvailable = () =>
      this.selectedWatch !== undefined &&
      this.sessions.currentFrame !== undefined &&
      this.sessions.currentSession?.capabilities.supportsSetExpression === true;
    commands.registerCommand(
      { id: commandId },
      { isEnabled: isAvailable, isVisible: isAvailable, execute: () => this.askForValue() },
    );
  }

  registerMenus(menus: MenuModelRegistry): void {
    menus.registerMenuAction(DebugWatchWidget.EDIT_MENU, {
      commandId,
      label: nls.localizeByDefault('Set Value'),
      order: '!first',
    });
  }

  private get selectedWatch(): DebugWatchExpression | undefined {
    const widget = this.shell.currentWidget;
    const element = widget instanceof DebugWatchWidget ? widget.selectedElement : undefined;
    return element instanceof DebugWatchExpression ? element : undefined;
  }

  private async askForValue(): Promise<void> {
    const watch = this.selectedWatch;
    const frame = this.sessions.currentFrame;
    if (!watch || !frame) return;
    const { expression } = watch;
    await new SingleTextInputDialog({
      title: nls.localize('cobol-studio/debug/setValueTitle', 'Set {0}', expression),
      initialValue: watch.value,
      // The adapter is the judge of a value, and the dialog stays open to show why it refused one.
      validate: async (value, mode) => {
        if (mode !== 'open') return true;
        try {
          await frame.session.sendRequest('setExpression', { expression, value, frameId: frame.raw.id });
        } catch (refusal) {
          return (refusal as { message?: string }).message ?? false;
        }
        // Theia ignores the protocol's `invalidated` event, and would go on showing the old value.
        frame['scopes'] = undefined;
        frame.session['fireDidChange']();
        return true;
      },
    }).open();
  }
}

import { ApplicationShell, type KeybindingContribution, KeybindingRegistry } from '@theia/core/lib/browser';
import { ContextKeyService, type ScopedValueStore } from '@theia/core/lib/browser/context-key-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import type { TerminalWidget } from '@theia/terminal/lib/browser/base/terminal-widget';
import type { TerminalWidgetImpl } from '@theia/terminal/lib/browser/terminal-widget-impl';

const screenFocus = 'cobolScreenFocus';
const screenLines = 25;
const functionKeys = Array.from({ length: 12 }, (_, index) => `f${index + 1}`);

/** Makes room for a program's screen, and gives it the function keys while it has the keyboard. */
@injectable()
export class ProgramScreens implements KeybindingContribution {
  @inject(ContextKeyService) private readonly contextKeys!: ContextKeyService;
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;

  registerKeybindings(keybindings: KeybindingRegistry): void {
    const command = KeybindingRegistry.PASSTHROUGH_PSEUDO_COMMAND;
    for (const keybinding of ['escape', ...functionKeys, ...functionKeys.map(key => `shift+${key}`)]) {
      keybindings.registerKeybinding({ command, keybinding, when: screenFocus });
    }
  }

  /** A screen is on the terminal's alternate buffer. */
  watch(terminal: TerminalWidget, ended: Promise<unknown>): void {
    const term = (terminal as TerminalWidgetImpl)['term'];
    let scope: ScopedValueStore | undefined;
    term.buffer.onBufferChange(({ type }) => {
      scope?.dispose();
      // The widget's own node has Theia's scope already, and an element can have only one.
      scope = type === 'alternate' && term.element ? this.contextKeys.createScoped(term.element) : undefined;
      scope?.setContext(screenFocus, true);
      if (type === 'alternate') this.makeRoom(terminal, ended);
    });
    terminal.onDidDispose(() => scope?.dispose());
  }

  private makeRoom(terminal: TerminalWidget, ended: Promise<unknown>): void {
    const { rows } = terminal.dimensions;
    if (rows >= screenLines || this.shell.getAreaFor(terminal) !== 'bottom') return;
    const missing = ((screenLines - rows) * terminal.node.clientHeight) / rows;
    const height = this.shell.bottomPanel.node.offsetHeight;
    this.shell.resize(height + missing, 'bottom');
    void ended.then(() => this.shell.resize(height, 'bottom'));
  }
}

import { ApplicationShell, KeybindingRegistry, type FrontendApplicationContribution } from '@theia/core/lib/browser';
import { FrontendApplicationConfigProvider } from '@theia/core/lib/browser/frontend-application-config-provider';
import { CommandRegistry } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import logo from './logo.svg';
import './product.css';

const hintedCommands = ['cobol.build', 'cobol.run', 'cobol.debug', 'editor.debug.action.toggleBreakpoint'];

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElement {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

/** Shows the product's name and main keys while no editor is open. */
@injectable()
export class Branding implements FrontendApplicationContribution {
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;
  @inject(CommandRegistry) private readonly commands!: CommandRegistry;
  @inject(KeybindingRegistry) private readonly keybindings!: KeybindingRegistry;

  onDidInitializeLayout(): void {
    const hints = element('dl', {});
    const showHints = () => hints.replaceChildren(...hintedCommands.flatMap(id => this.hintFor(id)));
    showHints();
    this.keybindings.onKeybindingsChanged(showHints);
    this.shell.mainPanel.node.append(
      element(
        'div',
        { className: 'cobol-empty-editor' },
        element('img', { src: logo, alt: '', width: 88 }),
        element('h1', {}, FrontendApplicationConfigProvider.get().applicationName),
        hints,
      ),
    );
  }

  private hintFor(commandId: string): HTMLElement[] {
    const label = this.commands.getCommand(commandId)?.label;
    const [keybinding] = this.keybindings.getKeybindingsForCommand(commandId);
    if (!label || !keybinding) return [];
    const keys = this.keybindings.acceleratorFor(keybinding, '+').join(' ');
    return [element('dt', {}, label), element('dd', {}, element('kbd', {}, keys))];
  }
}

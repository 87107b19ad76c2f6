import {
  ApplicationShell,
  type BoxLayout,
  codicon,
  CommonCommands,
  ContextMenuRenderer,
  type FrontendApplicationContribution,
  KeybindingRegistry,
  ReactWidget,
} from '@theia/core/lib/browser';
import { CommandRegistry, nls } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { newMenu } from '../wizards/wizard-contribution';
import './toolbar.css';

interface Tool {
  label: string;
  icon: string;
  /** Without one, it drops the New menu. */
  command?: string;
  showsLabel?: boolean;
}

const groups: Tool[][] = [
  [
    { label: nls.localize('cobol-studio/toolbar/new', 'New'), icon: 'new-file', showsLabel: true },
    { label: nls.localizeByDefault('Save'), icon: 'save', command: CommonCommands.SAVE.id },
    { label: nls.localizeByDefault('Save All'), icon: 'save-all', command: CommonCommands.SAVE_ALL.id },
  ],
  [
    {
      label: nls.localize('cobol-studio/launch/build', 'Build'),
      icon: 'tools',
      command: 'cobol.build',
      showsLabel: true,
    },
    { label: nls.localize('cobol-studio/launch/run', 'Run'), icon: 'play', command: 'cobol.run', showsLabel: true },
    {
      label: nls.localize('cobol-studio/launch/debug', 'Debug'),
      icon: 'debug-alt',
      command: 'cobol.debug',
      showsLabel: true,
    },
  ],
  [
    {
      label: nls.localize('cobol-studio/toolbar/properties', 'Project Properties'),
      icon: 'settings',
      command: 'cobol.project.properties',
    },
  ],
];

/** A row of its own below the menu bar, since the desktop app may have no menu bar inside its window. */
@injectable()
export class MainToolbar extends ReactWidget implements FrontendApplicationContribution {
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;
  @inject(CommandRegistry) private readonly commands!: CommandRegistry;
  @inject(KeybindingRegistry) private readonly keybindings!: KeybindingRegistry;
  @inject(ContextMenuRenderer) private readonly menus!: ContextMenuRenderer;

  onStart(): void {
    this.id = 'cobol-toolbar';
    this.scrollOptions = undefined;
    const rows = this.shell.layout as BoxLayout;
    rows.insertWidget(rows.widgets.indexOf(this.shell.topPanel) + 1, this);
    this.keybindings.onKeybindingsChanged(() => this.update());
    this.update();
  }

  protected render(): React.ReactNode {
    return (
      // A click leaves the keyboard where it was, so that the tools act on what the user is working in.
      <div
        role="toolbar"
        aria-label={nls.localize('cobol-studio/toolbar/label', 'Main toolbar')}
        onMouseDown={event => event.preventDefault()}
        onKeyDown={moveByArrow}
      >
        {groups.map(tools => (
          <div key={tools[0].icon}>{tools.map(tool => this.renderTool(tool))}</div>
        ))}
      </div>
    );
  }

  private renderTool(tool: Tool): React.ReactNode {
    const { label, icon, command, showsLabel } = tool;
    const [binding] = command ? this.keybindings.getKeybindingsForCommand(command) : [];
    const title = binding ? `${label} (${this.keybindings.acceleratorFor(binding, '+').join(' ')})` : label;
    return (
      <button
        key={icon}
        type="button"
        title={title}
        aria-label={label}
        aria-haspopup={command ? undefined : 'menu'}
        tabIndex={tool === groups[0][0] ? 0 : -1}
        onClick={event => this.use(tool, event.currentTarget)}
      >
        <i className={codicon(icon)} aria-hidden />
        {showsLabel && <span>{label}</span>}
        {!command && <i className={codicon('chevron-down')} aria-hidden />}
      </button>
    );
  }

  private use({ command }: Tool, button: HTMLElement): void {
    if (!command) {
      const { left: x, bottom: y } = button.getBoundingClientRect();
      this.menus.render({ menuPath: newMenu, anchor: { x, y }, context: button, includeAnchorArg: false });
    } else if (this.commands.isEnabled(command)) {
      this.commands.executeCommand(command);
    }
  }
}

function moveByArrow({ key, currentTarget, target }: React.KeyboardEvent<HTMLElement>): void {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (step === undefined) return;
  const buttons = [...currentTarget.querySelectorAll('button')];
  buttons.at((buttons.findIndex(button => button === target) + step) % buttons.length)?.focus();
}

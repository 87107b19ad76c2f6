import { codicon, KeybindingRegistry, type Message, ReactWidget } from '@theia/core/lib/browser';
import { FrontendApplicationConfigProvider } from '@theia/core/lib/browser/frontend-application-config-provider';
import { CommandService, MessageService, nls, URI } from '@theia/core/lib/common';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { type Example, ExampleService } from '../../common/welcome/example-service';
import { noteOf } from '../forms/notes';
import { FolderOpener } from '../wizards/folder-opener';
import { WelcomePage } from './welcome-page';

const recentLimit = 5;

@injectable()
export class WelcomeWidget extends ReactWidget {
  static readonly factoryId = 'cobol-welcome';
  static readonly label = nls.localizeByDefault('Welcome');

  @inject(CommandService) private readonly commands!: CommandService;
  @inject(KeybindingRegistry) private readonly keybindings!: KeybindingRegistry;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;
  @inject(MessageService) private readonly messages!: MessageService;
  @inject(ExampleService) private readonly exampleService!: ExampleService;
  @inject(FolderOpener) private readonly folders!: FolderOpener;

  private recent: URI[] = [];
  private examples: Example[] = [];

  @postConstruct()
  protected init(): void {
    this.id = WelcomeWidget.factoryId;
    this.node.tabIndex = -1;
    this.scrollOptions = undefined;
    Object.assign(this.title, {
      label: WelcomeWidget.label,
      caption: WelcomeWidget.label,
      iconClass: codicon('home'),
      closable: true,
    });
    this.toDispose.push(this.keybindings.onKeybindingsChanged(() => this.update()));
    this.update();
    this.load();
  }

  protected override onActivateRequest(message: Message): void {
    super.onActivateRequest(message);
    this.node.focus();
  }

  protected render(): React.ReactNode {
    return (
      <WelcomePage
        productName={FrontendApplicationConfigProvider.get().applicationName}
        recent={this.recent}
        examples={this.examples}
        keysOf={command => this.keysOf(command)}
        execute={command => this.commands.executeCommand(command)}
        openRecent={uri => this.workspace.open(uri, { preserveWindow: true })}
        openExample={name => this.openExample(name)}
      />
    );
  }

  private async load(): Promise<void> {
    await this.workspace.ready;
    const current = this.workspace.workspace?.resource;
    const recent = (await this.workspace.recentWorkspaces()).map(text => new URI(text));
    this.recent = recent.filter(uri => !current?.isEqual(uri)).slice(0, recentLimit);
    this.update();
    this.examples = await this.exampleService.list();
    this.update();
  }

  private keysOf(command: string): string | undefined {
    // Of several keys, the shortest is the one to learn.
    const keys = this.keybindings
      .getKeybindingsForCommand(command)
      .map(binding => this.keybindings.acceleratorFor(binding, '+').join(' '));
    return keys.sort((one, other) => one.length - other.length).at(0);
  }

  private async openExample(name: string): Promise<void> {
    try {
      const { folder, mainSource } = await this.exampleService.copy(name);
      await this.folders.open(URI.fromFilePath(folder), URI.fromFilePath(mainSource));
    } catch (error) {
      this.messages.error(
        nls.localize(
          'cobol-studio/welcome/copyFailed',
          'Cannot copy the example {0}: {1}',
          name,
          noteOf(error).message,
        ),
      );
    }
  }
}

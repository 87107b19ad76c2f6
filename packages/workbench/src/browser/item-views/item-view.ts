import {
  AbstractViewContribution,
  bindViewContribution,
  codicon,
  createTreeContainer,
  FrontendApplicationContribution,
  open,
  OpenerService,
  WidgetFactory,
  type ApplicationShell,
  type KeybindingRegistry,
} from '@theia/core/lib/browser';
import { ContextKeyService } from '@theia/core/lib/browser/context-key-service';
import { TabBarToolbarContribution, type TabBarToolbarRegistry } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import {
  Emitter,
  MessageService,
  type CommandRegistry,
  type MaybePromise,
  type MenuModelRegistry,
} from '@theia/core/lib/common';
import { inject, injectable, unmanaged, type interfaces } from '@theia/core/shared/inversify';
import type { EditorOpenerOptions } from '@theia/editor/lib/browser';
import { messageOf } from '../../common/message-of';
import type { Item, ItemAction } from './item';
import { ItemTree, itemOf } from './item-tree';
import { ItemTreeWidget } from './item-tree-widget';

export interface ItemViewOptions {
  readonly id: string;
  readonly label: string;
  /** A codicon's name. */
  readonly icon: string;
  readonly area: ApplicationShell.Area;
  readonly rank: number;
  readonly emptyText: string;
  /** Whether the rest of the IDE follows the file that is selected here. */
  readonly sharesSelection?: boolean;
}

const focusedViewKey = 'cobol.focusedView';

/** A view says what its rows and its actions are. This gives it a widget, commands, menus, a toolbar and keys. */
@injectable()
export abstract class ItemView<Subject = never>
  extends AbstractViewContribution<ItemTreeWidget>
  implements FrontendApplicationContribution, TabBarToolbarContribution
{
  @inject(OpenerService) private readonly openers!: OpenerService;
  @inject(ContextKeyService) private readonly contextKeys!: ContextKeyService;
  @inject(MessageService) protected readonly messages!: MessageService;

  private readonly actionsChanged = new Emitter<void>();
  private readonly view: ItemViewOptions;

  constructor(@unmanaged() view: ItemViewOptions) {
    const { id, label, area, rank } = view;
    super({ widgetId: id, widgetName: label, defaultWidgetOptions: { area, rank }, toggleCommandId: `${id}.toggle` });
    this.view = view;
  }

  protected abstract items(): MaybePromise<readonly Item<Subject>[]>;

  protected abstract actions(): readonly ItemAction<Subject>[];

  async initializeLayout(): Promise<void> {
    // The bottom panel ignores ranks, and would put each new tab second.
    const ref = this.shell.getWidgets('bottom').findLast(widget => widget instanceof ItemTreeWidget);
    await this.openView(this.view.area === 'bottom' ? { ref } : {});
  }

  createWidget(container: interfaces.Container): ItemTreeWidget {
    const { id, label, icon, emptyText, sharesSelection } = this.view;
    const props = { contextMenuPath: [id], search: true, globalSelection: sharesSelection };
    const widget = createTreeContainer(container, { tree: ItemTree, widget: ItemTreeWidget, props }).get(
      ItemTreeWidget,
    );
    widget.id = id;
    Object.assign(widget.title, { label, caption: label, iconClass: codicon(icon), closable: true });
    widget.showItemsOf({
      emptyText,
      children: () => this.items(),
      tapped: item => this.tapped(item),
      hasActions: () => this.actions().some(action => this.prepared(action)),
    });
    widget.model.onOpenNode(node => this.openItem(itemOf(node) as Item<Subject>));
    widget.model.onSelectionChanged(() => this.actionsChanged.fire());
    widget.model.onChanged(() => this.actionsChanged.fire());
    const scope = this.contextKeys.createScoped(widget.node);
    scope.setContext(focusedViewKey, id);
    widget.onDidDispose(() => scope.dispose());
    return widget;
  }

  protected refresh(): void {
    void this.tryGetWidget()?.refreshItems();
  }

  protected openItem(item: Item<Subject>): void {
    void this.reportingFailure(() => this.show(item, { mode: 'activate' }));
  }

  private tapped(item: Item): void {
    if (!item.children) void this.reportingFailure(() => this.show(item, { mode: 'reveal', preview: true }));
  }

  private async show({ opens }: Item, options: EditorOpenerOptions): Promise<void> {
    if (!opens) return;
    const { uri, line, column = 1 } = opens;
    const selection = line === undefined ? undefined : { start: { line: line - 1, character: column - 1 } };
    await open(this.openers, uri, { ...options, selection });
  }

  protected async reportingFailure(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      void this.messages.error(messageOf(error));
    }
  }

  private prepared(action: ItemAction<Subject>): ReturnType<ItemAction<Subject>['prepare']> {
    return action.prepare(this.tryGetWidget()?.selectedItem?.subject as Subject | undefined);
  }

  private commandId(action: ItemAction<Subject>): string {
    return `${this.viewId}.${action.id}`;
  }

  override registerCommands(commands: CommandRegistry): void {
    super.registerCommands(commands);
    for (const action of this.actions()) {
      const work = () => this.prepared(action);
      const applies = () => Boolean(work());
      commands.registerCommand(
        { id: this.commandId(action) },
        { isEnabled: applies, isVisible: applies, execute: () => this.reportingFailure(work() || (() => undefined)) },
      );
    }
  }

  override registerMenus(menus: MenuModelRegistry): void {
    super.registerMenus(menus);
    this.actions().forEach((action, position) => {
      const order = String(position).padStart(2, '0');
      menus.registerMenuAction([this.viewId, action.group], {
        commandId: this.commandId(action),
        label: action.label,
        order,
      });
    });
  }

  override registerKeybindings(keybindings: KeybindingRegistry): void {
    super.registerKeybindings(keybindings);
    const when = `${focusedViewKey} == '${this.viewId}'`;
    for (const action of this.actions()) {
      const { keybinding } = action;
      if (keybinding) keybindings.registerKeybinding({ command: this.commandId(action), keybinding, when });
    }
  }

  registerToolbarItems(toolbar: TabBarToolbarRegistry): void {
    this.actions().forEach((action, priority) => {
      if (!action.icon) return;
      toolbar.registerItem({
        id: this.commandId(action),
        command: this.commandId(action),
        icon: codicon(action.icon),
        tooltip: action.label,
        priority,
        isVisible: widget => widget?.id === this.viewId,
        onDidChange: this.actionsChanged.event,
      });
    });
  }
}

export function bindItemView<Subject>(bind: interfaces.Bind, view: interfaces.Newable<ItemView<Subject>>): void {
  bindViewContribution(bind, view);
  bind(FrontendApplicationContribution).toService(view);
  bind(TabBarToolbarContribution).toService(view);
  bind(WidgetFactory)
    .toDynamicValue(({ container }) => {
      const contribution = container.get(view);
      return { id: contribution.viewId, createWidget: () => contribution.createWidget(container) };
    })
    .inSingletonScope();
}

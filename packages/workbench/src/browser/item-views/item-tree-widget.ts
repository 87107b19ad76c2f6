import {
  SelectableTreeNode,
  TreeWidget,
  type Message,
  type NodeProps,
  type TreeModel,
  type TreeNode,
} from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { createElement, type HTMLAttributes, type MouseEvent, type ReactNode } from '@theia/core/shared/react';
import type { Item } from './item';
import { ItemTree, itemOf, type ItemNode } from './item-tree';
import './item-views.css';

const stateVersion = 1;

export interface ItemSource {
  readonly emptyText: string;
  readonly children: NonNullable<Item['children']>;
  /** A single click on a row. */
  tapped(item: Item): void;
  /** Whether any action applies to the selection. Without one, Theia would show an empty menu. */
  hasActions(): boolean;
}

/** Shows a tree of items. While it is hidden it asks for none. */
@injectable()
export class ItemTreeWidget extends TreeWidget {
  @inject(ItemTree) private readonly tree!: ItemTree;

  private source?: ItemSource;
  private isStale = true;
  private isRefreshing = false;
  private hasLoaded = false;
  /** Whether to keep the last row in sight, as a console does. */
  followsEnd = false;

  showItemsOf(source: ItemSource): void {
    this.source = source;
    this.addClass('cobol-item-view');
    this.toDispose.push(this.model.onExpansionChanged(node => this.tree.expansions.set(node.id, node.expanded)));
    const item: Item = { key: '', label: '', children: () => (this.isVisible ? source.children() : []) };
    const root: ItemNode = { id: this.id, parent: undefined, visible: false, selected: false, children: [], item };
    this.model.root = root;
  }

  get selectedItem(): Item | undefined {
    const [node] = this.model.selectedNodes;
    return node && itemOf(node);
  }

  async refreshItems(): Promise<void> {
    this.isStale = true;
    if (this.isRefreshing) return;
    this.isRefreshing = true;
    try {
      while (this.isStale && this.isVisible) {
        this.isStale = false;
        await this.model.refresh();
        this.hasLoaded = true;
        this.update();
      }
    } finally {
      this.isRefreshing = false;
    }
  }

  protected override onAfterShow(message: Message): void {
    super.onAfterShow(message);
    void this.refreshItems();
  }

  protected override onAfterAttach(message: Message): void {
    super.onAfterAttach(message);
    // The Menu key and Shift+F10 aim at the focused element, which is the view and not its row.
    this.addEventListener(this.node, 'contextmenu', event => {
      if (event.target !== this.node || !this.props.contextMenuPath) return;
      event.preventDefault();
      event.stopPropagation();
      if (!this.source?.hasActions()) return;
      const { left, bottom } = (this.node.querySelector('.theia-mod-selected') ?? this.node).getBoundingClientRect();
      const anchor = { x: left, y: bottom };
      this.contextMenuRenderer.render({ menuPath: this.props.contextMenuPath, anchor, context: this.node });
    });
    void this.refreshItems();
  }

  protected override handleContextMenuEvent(node: TreeNode | undefined, event: MouseEvent<HTMLElement>): void {
    if (SelectableTreeNode.is(node)) this.model.selectNode(node);
    if (this.source?.hasActions()) return super.handleContextMenuEvent(node, event);
    event.preventDefault();
    event.stopPropagation();
  }

  protected override getScrollToRow(): number | undefined {
    return this.followsEnd && !this.selectedItem ? Math.max(0, this.rows.size - 1) : super.getScrollToRow();
  }

  protected override doUpdateRows(): void {
    super.doUpdateRows();
    if (this.followsEnd) this.updateScrollToRow();
  }

  protected override tapNode(node?: TreeNode): void {
    super.tapNode(node);
    if (node) this.source?.tapped(itemOf(node));
  }

  protected override renderTree(model: TreeModel): ReactNode {
    if (this.rows.size > 0 || !this.hasLoaded) return super.renderTree(model);
    return createElement('div', { className: 'theia-widget-noInfo' }, this.source?.emptyText);
  }

  protected override createNodeAttributes(node: TreeNode, props: NodeProps): HTMLAttributes<HTMLElement> {
    const attributes = super.createNodeAttributes(node, props);
    const { tone, tooltip, label } = itemOf(node);
    return { ...attributes, title: tooltip ?? label, className: `${attributes.className} cobol-${tone ?? 'plain'}` };
  }

  protected override renderIcon(node: TreeNode): ReactNode {
    const { icon } = itemOf(node);
    return icon && createElement('div', { className: `cobol-item-icon ${icon}` });
  }

  protected override renderCaption(node: TreeNode, props: NodeProps): ReactNode {
    const { description } = itemOf(node);
    const caption = [this.getCaptionChildren(node, props)].flat();
    return createElement(
      'div',
      { className: 'cobol-item-caption' },
      createElement('span', { className: 'cobol-item-label' }, ...caption),
      description && createElement('span', { className: 'cobol-item-description' }, description),
    );
  }

  protected override toNodeName(node: TreeNode): string {
    return itemOf(node).label;
  }

  override storeState(): object {
    return { version: stateVersion, expansions: [...this.tree.expansions] };
  }

  override restoreState({ version, expansions = [] }: { version?: number; expansions?: [string, boolean][] }): void {
    if (version !== stateVersion) return;
    for (const [id, isExpanded] of expansions) this.tree.expansions.set(id, isExpanded);
  }
}

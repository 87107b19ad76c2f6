import {
  codicon,
  type CompositeTreeNode,
  type SelectableTreeNode,
  TreeImpl,
  type TreeNode,
} from '@theia/core/lib/browser';
import type { Mutable, URI } from '@theia/core/lib/common';
import { injectable } from '@theia/core/shared/inversify';
import { messageOf } from '../../common/message-of';
import type { Item } from './item';

export interface ItemNode extends Mutable<SelectableTreeNode> {
  item: Item;
  /** Lets the rest of the IDE see which file is selected. */
  uri?: URI;
  children?: readonly TreeNode[];
  expanded?: boolean;
}

export const itemOf = (node: TreeNode): Item => (node as ItemNode).item;

/** A failure is a row, so that the rest of the view still shows. */
async function childrenOf({ children }: Item): Promise<readonly Item[]> {
  try {
    return (await children?.()) ?? [];
  } catch (error) {
    return [{ key: 'failure', label: messageOf(error), icon: codicon('error'), tone: 'error' }];
  }
}

/** Turns items into Theia's nodes, and keeps each node for as long as its key is there. */
@injectable()
export class ItemTree extends TreeImpl {
  /** By node, what the user chose. */
  readonly expansions = new Map<string, boolean>();

  protected override async resolveChildren(parent: CompositeTreeNode): Promise<TreeNode[]> {
    const items = await childrenOf(itemOf(parent));
    const timesSeen = new Map<string, number>();
    return items.map(item => {
      const repeat = timesSeen.get(item.key) ?? 0;
      timesSeen.set(item.key, repeat + 1);
      return this.nodeFor(item, `${parent.id}/${item.key}#${repeat}`, parent);
    });
  }

  override markAsChecked(node: TreeNode): void {
    itemOf(node).checkbox?.toggle();
  }

  private nodeFor(item: Item, id: string, parent: CompositeTreeNode): ItemNode {
    const node: ItemNode = (this.getNode(id) as ItemNode | undefined) ?? { id, parent, item, selected: false };
    node.item = item;
    node.name = item.label;
    node.uri = item.uri;
    node.checkboxInfo = item.checkbox && {
      checked: item.checkbox.checked,
      accessibilityInformation: { label: item.label },
    };
    if (item.children) {
      node.children ??= [];
      node.expanded = this.expansions.get(id) ?? item.startsExpanded ?? false;
    } else {
      delete node.children;
      delete node.expanded;
    }
    return node;
  }
}

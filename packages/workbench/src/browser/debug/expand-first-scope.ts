import {
  CompositeTreeNode,
  ExpandableTreeNode,
  WidgetManager,
  type FrontendApplicationContribution,
} from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DebugVariablesWidget } from '@theia/debug/lib/browser/view/debug-variables-widget';

/** Shows a stopped program's data at once. Theia would show only the names of its sections. */
@injectable()
export class ExpandFirstScope implements FrontendApplicationContribution {
  @inject(WidgetManager) private readonly widgets!: WidgetManager;

  initialize(): void {
    this.widgets.onDidCreateWidget(({ widget }) => {
      if (!(widget instanceof DebugVariablesWidget)) return;
      const { model } = widget;
      // Each is expanded once, so that the user can still collapse it.
      const expanded = new WeakSet<ExpandableTreeNode>();
      model.onNodeRefreshed(() => {
        const first = CompositeTreeNode.is(model.root) ? model.root.children[0] : undefined;
        if (!ExpandableTreeNode.is(first) || expanded.has(first)) return;
        expanded.add(first);
        void model.expandNode(first);
      });
    });
  }
}

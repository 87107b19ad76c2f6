import { CompositeTreeNode, type TreeNode } from '@theia/core/lib/browser';
import type URI from '@theia/core/lib/common/uri';
import { injectable, type interfaces } from '@theia/core/shared/inversify';
import { type Diagnostic, DiagnosticSeverity } from '@theia/core/shared/vscode-languageserver-protocol';
import { MarkerInfoNode, type MarkerNode } from '@theia/markers/lib/browser/marker-tree';
import { createProblemTreeContainer } from '@theia/markers/lib/browser/problem/problem-container';
import { ProblemTree } from '@theia/markers/lib/browser/problem/problem-tree-model';
import { ProblemWidget } from '@theia/markers/lib/browser/problem/problem-widget';
import type { Marker } from '@theia/markers/lib/common/marker';

/** A hint only fades code in the editor. A large program has hundreds, among which its problems would be lost. */
const isListed = ({ data }: Marker<Diagnostic>) => data.severity !== DiagnosticSeverity.Hint;

@injectable()
class CurrentProblemTree extends ProblemTree {
  protected override async refreshMarkerInfo(uri: URI): Promise<void> {
    // Theia shows a file's problems after a short wait, even when they have gone by then; and so they stay for good.
    this.queuedMarkers.delete(uri.toString());
    if (this.markerManager.findMarkers({ uri }).some(isListed)) return super.refreshMarkerInfo(uri);
    const node = this.getNode(uri.toString());
    if (!MarkerInfoNode.is(node)) return;
    CompositeTreeNode.removeChild(node.parent, node, this);
    this.fireChanged();
  }

  protected override insertNodeWithMarkers(node: MarkerInfoNode, markers: Marker<Diagnostic>[]): void {
    super.insertNodeWithMarkers(node, markers.filter(isListed));
  }

  protected override getMarkerNodes(parent: MarkerInfoNode, markers: Marker<Diagnostic>[]): MarkerNode[] {
    return super.getMarkerNodes(parent, markers.filter(isListed));
  }

  protected override async resolveChildren(parent: CompositeTreeNode): Promise<TreeNode[]> {
    return (await super.resolveChildren(parent)).filter(node => !MarkerInfoNode.is(node) || node.numberOfMarkers > 0);
  }
}

export function createProblemsView(parent: interfaces.Container): ProblemWidget {
  const container = createProblemTreeContainer(parent);
  container.rebind(ProblemTree).to(CurrentProblemTree).inSingletonScope();
  return container.get(ProblemWidget);
}

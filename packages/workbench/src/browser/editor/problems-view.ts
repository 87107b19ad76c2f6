import type URI from '@theia/core/lib/common/uri';
import { injectable, type interfaces } from '@theia/core/shared/inversify';
import { createProblemTreeContainer } from '@theia/markers/lib/browser/problem/problem-container';
import { ProblemTree } from '@theia/markers/lib/browser/problem/problem-tree-model';
import { ProblemWidget } from '@theia/markers/lib/browser/problem/problem-widget';

/** Theia shows a file's problems after a short wait, even when they have gone by then; and so they stay for good. */
@injectable()
class CurrentProblemTree extends ProblemTree {
  protected override refreshMarkerInfo(uri: URI): Promise<void> {
    this.queuedMarkers.delete(uri.toString());
    return super.refreshMarkerInfo(uri);
  }
}

export function createProblemsView(parent: interfaces.Container): ProblemWidget {
  const container = createProblemTreeContainer(parent);
  container.rebind(ProblemTree).to(CurrentProblemTree).inSingletonScope();
  return container.get(ProblemWidget);
}

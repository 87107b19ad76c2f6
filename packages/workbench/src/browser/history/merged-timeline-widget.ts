import type { URI } from '@theia/core/lib/common';
import { injectable } from '@theia/core/shared/inversify';
import { URI as CodeUri } from '@theia/core/shared/vscode-uri';
import { TimelineTreeWidget } from '@theia/timeline/lib/browser/timeline-tree-widget';
import { TimelineWidget } from '@theia/timeline/lib/browser/timeline-widget';
import type { Timeline } from '@theia/timeline/lib/common/timeline-model';

/** Theia shows only the source that answers last. This shows commits and saves together, the latest first. */
@injectable()
export class MergedTimelineWidget extends TimelineWidget {
  private shown = new Map<string, Timeline | undefined>();
  private lastLoad = 0;

  override async loadTimeline(uri: URI, reset: boolean): Promise<void> {
    const load = ++this.lastLoad;
    const timelines = await Promise.all(
      this.timelineService.getSources().map(async ({ id }) => {
        return [id, await this.withNextPage(id, uri, reset ? undefined : this.shown.get(id))] as const;
      }),
    );
    if (load !== this.lastLoad) return;
    this.shown = new Map(timelines);
    const items = timelines.flatMap(([, timeline]) => timeline?.items ?? []);
    const hasMore = timelines.some(([, timeline]) => timeline?.paging?.cursor);
    this.resourceWidget.model.updateTree(
      items.sort((one, other) => other.timestamp - one.timestamp),
      hasMore,
    );
  }

  private async withNextPage(source: string, uri: URI, earlier?: Timeline): Promise<Timeline | undefined> {
    const cursor = earlier?.paging?.cursor;
    if (earlier && !cursor) return earlier;
    const options = { cursor, limit: TimelineTreeWidget.PAGE_SIZE };
    const page = await this.timelineService
      .getTimeline(source, CodeUri.parse(uri.toString()), options, { cacheResults: true, resetCache: !earlier })
      // One source that fails must not hide the others.
      .catch(error => void console.warn(`No timeline from ${source}`, error));
    return page && { ...page, items: [...(earlier?.items ?? []), ...page.items] };
  }
}

// Stands in for @parcel/watcher in the backend's bundle. On Linux that library watches a new folder but not the folders
// already inside it, so after a checkout, a copy or an unzip, changes in those would never be seen.
import { lstat, readdir } from 'node:fs/promises';
import path from 'node:path';
import * as parcel from '@parcel/watcher';
import { isWithin } from '../../common/building/project-graph';

export function subscribe(
  folder: string,
  report: parcel.SubscribeCallback,
  options?: parcel.Options,
): Promise<parcel.AsyncSubscription> {
  if (process.platform !== 'linux') return parcel.subscribe(folder, report, options);
  return new FolderWatcher(folder, report, options).start();
}

class FolderWatcher {
  /** The watched folder, and each that arrived later with folders in it. */
  private readonly subscriptions = new Map<string, parcel.AsyncSubscription>();
  private pending: Promise<unknown> = Promise.resolve();
  private isStopped = false;

  constructor(
    private readonly root: string,
    private readonly report: parcel.SubscribeCallback,
    private readonly options?: parcel.Options,
  ) {}

  async start(): Promise<parcel.AsyncSubscription> {
    await this.watch(this.root);
    return { unsubscribe: () => this.stop() };
  }

  private async stop(): Promise<void> {
    this.isStopped = true;
    await this.pending;
    await this.unwatchWithin(this.root);
  }

  private async watch(folder: string): Promise<void> {
    const receive: parcel.SubscribeCallback = (error, events) => {
      if (error) this.report(error, events);
      else this.pending = this.pending.then(() => this.pass(events, folder));
    };
    this.subscriptions.set(folder, await parcel.subscribe(folder, receive, this.options));
  }

  private async unwatchWithin(outer: string): Promise<void> {
    for (const [folder, subscription] of this.subscriptions) {
      if (!isWithin(outer, folder)) continue;
      this.subscriptions.delete(folder);
      // The system has already dropped the watches of a deleted folder, which the library takes for a failure.
      await subscription.unsubscribe().catch(() => undefined);
    }
  }

  private async pass(events: parcel.Event[], watched: string): Promise<void> {
    if (this.isStopped) return;
    const all = new Map(events.map(event => [event.path, event]));
    let adopted: string | undefined;
    for (const { path: changed, type } of events) {
      if (changed === watched || (adopted !== undefined && isWithin(adopted, changed))) continue;
      await this.unwatchWithin(changed);
      // A folder that was deleted and made again at once is reported as updated.
      const contents = type === 'delete' ? [] : await this.adopt(changed);
      if (contents.length > 0) adopted = changed;
      for (const inner of contents) all.set(inner, { path: inner, type: 'create' });
    }
    this.report(null, [...all.values()]);
  }

  /** Makes sure that all of a new folder is watched, and then lists what it holds, as that may have gone unreported. */
  private async adopt(entry: string): Promise<string[]> {
    try {
      if (!(await lstat(entry)).isDirectory()) return [];
      const children = await readdir(entry, { withFileTypes: true });
      if (children.some(child => child.isDirectory())) await this.watch(entry);
      const contents = await readdir(entry, { withFileTypes: true, recursive: true });
      return contents.map(({ parentPath, name }) => path.join(parentPath, name));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') console.warn(`${entry} cannot be watched.`, error);
      return [];
    }
  }
}

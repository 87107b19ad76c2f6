import { codicon, DiffUris, type FrontendApplicationContribution } from '@theia/core/lib/browser';
import type { TabBarToolbarContribution, TabBarToolbarRegistry } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import {
  Event,
  nls,
  URI,
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  type Resource,
  type ResourceResolver,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorWidget } from '@theia/editor/lib/browser';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { TimelineService } from '@theia/timeline/lib/browser/timeline-service';
import { TIMELINE_ITEM_CONTEXT_MENU } from '@theia/timeline/lib/browser/timeline-tree-widget';
import type { TimelineItem } from '@theia/timeline/lib/common/timeline-model';
import { replaceText } from '../editor/text/small-edits';
import { LocalHistory } from './local-history';

/** The id of the Timeline's source, and the scheme of a version's read-only text. */
const source = 'local-history';

const compare = {
  id: 'cobol.history.compare',
  label: nls.localize('cobol-studio/history/compare', 'Compare with File'),
};
const restore = {
  id: 'cobol.history.restore',
  label: nls.localize('cobol-studio/history/restore', 'Restore This Version'),
};

interface Version {
  readonly file: URI;
  readonly time: number;
}

const uriOf = ({ file, time }: Version) => file.withScheme(source).withQuery(String(time));
const versionAt = (uri: URI): Version => ({ file: uri.withScheme('file').withoutQuery(), time: Number(uri.query) });
const timeLabel = (time: number) => new Date(time).toLocaleString(nls.locale ?? 'en');

/** Shows local history in the Timeline, to compare and to restore. */
@injectable()
export class HistoryContribution
  implements
    FrontendApplicationContribution,
    CommandContribution,
    MenuContribution,
    TabBarToolbarContribution,
    ResourceResolver
{
  @inject(LocalHistory) private readonly history!: LocalHistory;
  @inject(TimelineService) private readonly timeline!: TimelineService;
  @inject(EditorManager) private readonly editors!: EditorManager;

  onStart(): void {
    this.timeline.registerTimelineProvider({
      id: source,
      label: nls.localizeByDefault('Local History'),
      scheme: 'file',
      onDidChange: Event.map(this.history.onDidChange, () => ({ id: source, uri: undefined, reset: true })),
      provideTimeline: async uri => ({ source, items: await this.itemsOf(new URI(uri.toString())) }),
      dispose: () => undefined,
    });
  }

  resolve(uri: URI): Resource {
    if (uri.scheme !== source) throw new Error(`${uri.toString()} is not in the local history.`);
    const { file, time } = versionAt(uri);
    return { uri, readContents: () => this.history.textOf(file, time), dispose: () => undefined };
  }

  registerCommands(commands: CommandRegistry): void {
    const handler = (act: (version: Version) => Promise<unknown>) => ({
      isEnabled: (argument: unknown) => this.versionOf(argument) !== undefined,
      isVisible: (argument: unknown) => this.versionOf(argument) !== undefined,
      execute: (argument: unknown) => {
        const version = this.versionOf(argument);
        return version && act(version);
      },
    });
    commands.registerCommand({ id: compare.id }, handler(this.compare.bind(this)));
    commands.registerCommand(
      { ...restore, category: nls.localizeByDefault('Local History'), iconClass: codicon('discard') },
      handler(this.restore.bind(this)),
    );
  }

  registerMenus(menus: MenuModelRegistry): void {
    for (const { id, label } of [compare, restore]) {
      menus.registerMenuAction([...TIMELINE_ITEM_CONTEXT_MENU, '1_history'], { commandId: id, label });
    }
  }

  registerToolbarItems(toolbar: TabBarToolbarRegistry): void {
    toolbar.registerItem({ id: restore.id, command: restore.id, tooltip: restore.label });
  }

  private async itemsOf(file: URI): Promise<TimelineItem[]> {
    return (await this.history.versionsOf(file)).map(time => {
      const item = { source, uri: file.toString(), handle: `${source}:${time}`, timestamp: time };
      return {
        ...item,
        id: item.handle,
        label: nls.localize('cobol-studio/history/saved', 'Saved'),
        description: timeLabel(time),
        icon: 'history',
        command: { id: compare.id, arguments: [item] },
      };
    });
  }

  /** Of a row of the Timeline, or of a comparison: by default the current editor. */
  private versionOf(argument: unknown = this.editors.currentEditor): Version | undefined {
    if (argument instanceof EditorWidget) {
      const { uri } = argument.editor;
      const [left] = DiffUris.isDiffUri(uri) ? DiffUris.decode(uri) : [];
      return left?.scheme === source ? versionAt(left) : undefined;
    }
    const item = argument as Partial<TimelineItem> | undefined;
    return item?.source === source ? { file: new URI(item.uri), time: Number(item.timestamp) } : undefined;
  }

  private compare(version: Version): Promise<unknown> {
    const { file, time } = version;
    const label = nls.localize('cobol-studio/history/compareTitle', '{0} ({1} ↔ now)', file.path.base, timeLabel(time));
    return this.editors.open(DiffUris.encode(uriOf(version), file, label));
  }

  /** As an edit, so that Undo brings back even what was never saved. */
  private async restore({ file, time }: Version): Promise<void> {
    const text = await this.history.textOf(file, time);
    const editor = await this.editors.open(file);
    const model = MonacoEditor.get(editor)?.document.textEditorModel;
    if (!model) return;
    replaceText(model, text);
    await editor.saveable.save();
  }
}

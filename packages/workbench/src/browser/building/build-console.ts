import { ClipboardService } from '@theia/core/lib/browser/clipboard-service';
import { nls } from '@theia/core/lib/common';
import { inject, injectable, type interfaces } from '@theia/core/shared/inversify';
import debounce from '@theia/core/shared/lodash.debounce';
import type { Item, ItemAction } from '../item-views/item';
import type { ItemTreeWidget } from '../item-views/item-tree-widget';
import { ItemView } from '../item-views/item-view';
import { BuildLog } from './build-log';
import { Builds, cancelBuildCommand } from './builds';

const redrawMs = 100;

@injectable()
export class BuildConsole extends ItemView {
  @inject(BuildLog) private readonly log!: BuildLog;
  @inject(Builds) private readonly builds!: Builds;
  @inject(ClipboardService) private readonly clipboard!: ClipboardService;

  constructor() {
    super({
      id: 'cobol-build',
      label: nls.localize('cobol-studio/build/console', 'Build Console'),
      icon: 'tools',
      area: 'bottom',
      rank: 100,
      emptyText: nls.localize('cobol-studio/build/consoleEmpty', 'The steps and messages of a build appear here.'),
    });
  }

  onStart(): void {
    const refreshSoon = debounce(() => this.refresh(), redrawMs, { leading: true, maxWait: redrawMs });
    this.log.onDidChange(() => refreshSoon());
    this.builds.onDidChange(() => refreshSoon());
  }

  override createWidget(container: interfaces.Container): ItemTreeWidget {
    return Object.assign(super.createWidget(container), { followsEnd: true });
  }

  protected items(): Item<never>[] {
    return this.log.lines;
  }

  protected actions(): ItemAction<never>[] {
    const text = () => this.log.lines.map(({ label, description = '' }) => `${label} ${description}`.trimEnd());
    return [
      {
        id: 'cancel',
        label: cancelBuildCommand.label,
        group: '1_build',
        icon: 'debug-stop',
        prepare: () => this.builds.isRunning && (() => this.builds.cancel()),
      },
      {
        id: 'copy',
        label: nls.localizeByDefault('Copy All'),
        group: '2_text',
        icon: 'copy',
        prepare: () => () => this.clipboard.writeText(text().join('\n')),
      },
      {
        id: 'clear',
        label: nls.localizeByDefault('Clear'),
        group: '2_text',
        icon: 'clear-all',
        prepare: () => () => this.log.clear(),
      },
    ];
  }
}

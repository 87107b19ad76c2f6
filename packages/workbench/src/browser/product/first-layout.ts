import { ApplicationShell, type FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileNavigatorContribution } from '@theia/navigator/lib/browser/navigator-contribution';
import { OutlineViewContribution } from '@theia/outline-view/lib/browser/outline-view-contribution';

const explorerWidth = 320;
const outlineWidth = 260;

/** The plug-in host brings these views along, but nothing in the product fills them. */
const emptyViews = ['scm-view-container', 'test-view-container'];

/** Arranges a workspace that is opened for the first time. After that, Theia restores the user's own layout. */
@injectable()
export class FirstLayout implements FrontendApplicationContribution {
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;
  @inject(FileNavigatorContribution) private readonly explorer!: FileNavigatorContribution;
  @inject(OutlineViewContribution) private readonly outline!: OutlineViewContribution;

  async initializeLayout(): Promise<void> {
    for (const id of emptyViews) this.shell.getWidgetById(id)?.close();
    this.shell.resize(explorerWidth, 'left');
    this.shell.resize(outlineWidth, 'right');
    await this.outline.openView({ reveal: true });
    await this.explorer.openView({ reveal: true });
  }
}

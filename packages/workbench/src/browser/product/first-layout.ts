import { ApplicationShell, WidgetManager, type FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DebugBreakpointsWidget } from '@theia/debug/lib/browser/view/debug-breakpoints-widget';
import { DebugStackFramesWidget } from '@theia/debug/lib/browser/view/debug-stack-frames-widget';
import { DebugThreadsWidget } from '@theia/debug/lib/browser/view/debug-threads-widget';
import { DebugVariablesWidget } from '@theia/debug/lib/browser/view/debug-variables-widget';
import { DebugWatchWidget } from '@theia/debug/lib/browser/view/debug-watch-widget';
import { DebugWidget } from '@theia/debug/lib/browser/view/debug-widget';
import { FileNavigatorContribution } from '@theia/navigator/lib/browser/navigator-contribution';
import { OutlineViewContribution } from '@theia/outline-view/lib/browser/outline-view-contribution';

const explorerWidth = 360;
const outlineWidth = 280;
const terminalHeight = 230;
/** In a narrower window, the Outline would leave too little for the editor. */
const widthForOutline = 1100;

/** A COBOL program has one thread and a great deal of data. */
const debugParts = [
  { id: DebugThreadsWidget.FACTORY_ID, initiallyHidden: true },
  { id: DebugStackFramesWidget.FACTORY_ID, weight: 15 },
  { id: DebugVariablesWidget.FACTORY_ID, weight: 40 },
  { id: DebugWatchWidget.FACTORY_ID, weight: 25 },
  { id: DebugBreakpointsWidget.FACTORY_ID, weight: 20 },
];

/** Arranges a workspace that is opened for the first time. After that, Theia restores the user's own layout. */
@injectable()
export class FirstLayout implements FrontendApplicationContribution {
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;
  @inject(WidgetManager) private readonly widgets!: WidgetManager;
  @inject(FileNavigatorContribution) private readonly explorer!: FileNavigatorContribution;
  @inject(OutlineViewContribution) private readonly outline!: OutlineViewContribution;

  async initializeLayout(): Promise<void> {
    await this.arrangeDebugView();
    this.shell.resize(Math.min(explorerWidth, window.innerWidth / 4), 'left');
    this.shell.resize(outlineWidth, 'right');
    this.shell.resize(terminalHeight, 'bottom');
    await this.outline.openView({ reveal: window.innerWidth >= widthForOutline });
    await this.explorer.openView({ reveal: true });
  }

  private async arrangeDebugView(): Promise<void> {
    const debugView = await this.widgets.getOrCreateWidget<DebugWidget>(DebugWidget.ID);
    const container = debugView['sessionWidget']['viewContainer'];
    for (const { id, ...options } of debugParts) container.addWidget(await this.widgets.getOrCreateWidget(id), options);
    // Parts can be sized only once they are on the screen.
    const firstShowing = debugView.onDidChangeVisibility(isVisible => {
      if (!isVisible) return;
      firstShowing.dispose();
      requestAnimationFrame(() => container.containerLayout.setPartSizes(debugParts.map(part => part.weight)));
    });
  }
}

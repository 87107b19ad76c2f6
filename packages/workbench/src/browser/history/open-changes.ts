import { ViewContainer, WidgetManager, type FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';

/** After a reload, Theia collapses every part of a view that was never shown, and Source Control would look empty. */
@injectable()
export class OpenChanges implements FrontendApplicationContribution {
  @inject(WidgetManager) private readonly widgets!: WidgetManager;

  initialize(): void {
    this.widgets.onDidCreateWidget(({ widget }) => {
      if (widget.id !== 'scm-view-container' || !(widget instanceof ViewContainer)) return;
      widget.onDidChangeVisibility(isVisible => {
        const parts = widget.getParts().filter(part => !part.isHidden);
        const changes = parts.find(part => part.wrapped.id === 'scm-view');
        if (isVisible && changes && parts.every(part => part.collapsed)) changes.collapsed = false;
      });
    });
  }
}

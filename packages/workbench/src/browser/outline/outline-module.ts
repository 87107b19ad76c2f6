import { TabBarToolbarContribution } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { CommandContribution, PreferenceContribution } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { OutlineViewService } from '@theia/outline-view/lib/browser/outline-view-service';
import { ArrangedOutline, outlinePreferences } from './arranged-outline';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
  bind(ArrangedOutline).toSelf().inSingletonScope();
  rebind(OutlineViewService).toService(ArrangedOutline);
  bind(CommandContribution).toService(ArrangedOutline);
  bind(TabBarToolbarContribution).toService(ArrangedOutline);
  bind(PreferenceContribution).toConstantValue({ schema: outlinePreferences });
});

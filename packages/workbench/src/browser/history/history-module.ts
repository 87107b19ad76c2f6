import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { TabBarToolbarContribution } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { CommandContribution, MenuContribution, ResourceResolver } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { TimelineWidget } from '@theia/timeline/lib/browser/timeline-widget';
import { WorkspaceTrustService } from '@theia/workspace/lib/browser';
import { HistoryContribution } from './history-contribution';
import { LocalHistory } from './local-history';
import { MergedTimelineWidget } from './merged-timeline-widget';
import { OpenChanges } from './open-changes';
import { TrustedPluginStarter, TrustWithoutRestart } from './trust-without-restart';
import './timeline.css';

/** VS Code's Git extension calls this after each commit, and reports an error if nothing answers. */
const commitNotice: CommandContribution = {
  registerCommands: commands => commands.registerCommand({ id: '_chat.editSessions.accept' }, { execute: () => {} }),
};

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
  rebind(WorkspaceTrustService).to(TrustWithoutRestart).inSingletonScope();
  bind(FrontendApplicationContribution).to(TrustedPluginStarter).inSingletonScope();
  bind(FrontendApplicationContribution).to(OpenChanges).inSingletonScope();
  rebind(TimelineWidget).to(MergedTimelineWidget);
  bind(CommandContribution).toConstantValue(commitNotice);
  bind(LocalHistory).toSelf().inSingletonScope();
  bind(FrontendApplicationContribution).toService(LocalHistory);
  bind(HistoryContribution).toSelf().inSingletonScope();
  const roles = [FrontendApplicationContribution, CommandContribution, MenuContribution, TabBarToolbarContribution];
  for (const role of [...roles, ResourceResolver]) bind(role).toService(HistoryContribution);
});

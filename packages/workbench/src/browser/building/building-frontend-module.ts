import {
  FrontendApplicationContribution,
  KeybindingContribution,
  RemoteConnectionProvider,
  type ServiceConnectionProvider,
} from '@theia/core/lib/browser';
import { CommandContribution, MenuContribution, PreferenceContribution } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { BuildServer, buildServerPath } from '../../common/building/build-server';
import { bindItemView } from '../item-views/item-view';
import { BuildConsole } from './build-console';
import { BuildContribution } from './build-contribution';
import { BuildLog } from './build-log';
import { BuildOnSave, buildPreferences } from './build-on-save';
import { BuildProblems } from './build-problems';
import { BuildEvents, Builds } from './builds';
import { WorkspaceProjects } from './workspace-projects';

export default new ContainerModule(bind => {
  bind(BuildEvents).toConstantValue(new BuildEvents());
  bind(BuildServer)
    .toDynamicValue(({ container }) =>
      container
        .get<ServiceConnectionProvider>(RemoteConnectionProvider)
        .createProxy(buildServerPath, container.get(BuildEvents)),
    )
    .inSingletonScope();
  bind(PreferenceContribution).toConstantValue({ schema: buildPreferences });

  for (const service of [BuildLog, Builds, BuildContribution, WorkspaceProjects, BuildProblems, BuildOnSave]) {
    bind<object>(service).toSelf().inSingletonScope();
  }
  for (const service of [WorkspaceProjects, BuildProblems, BuildOnSave]) {
    bind(FrontendApplicationContribution).toService(service);
  }
  for (const role of [CommandContribution, MenuContribution, KeybindingContribution]) {
    bind(role).toService(BuildContribution);
  }
  bindItemView(bind, BuildConsole);
});

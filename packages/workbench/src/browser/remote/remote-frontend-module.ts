import { RemoteConnectionProvider, type ServiceConnectionProvider } from '@theia/core/lib/browser';
import { CommandContribution, MenuContribution } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { RemoteService, remoteServicePath } from '../../common/remote/remote-service';
import { RemoteContribution } from './remote-contribution';
import { RemoteLauncher } from './remote-launcher';
import { ServerAccess } from './server-access';

export default new ContainerModule(bind => {
  bind(RemoteService)
    .toDynamicValue(({ container }) =>
      container.get<ServiceConnectionProvider>(RemoteConnectionProvider).createProxy(remoteServicePath),
    )
    .inSingletonScope();
  for (const service of [ServerAccess, RemoteLauncher, RemoteContribution]) bind(service).toSelf().inSingletonScope();
  for (const role of [CommandContribution, MenuContribution]) bind(role).toService(RemoteContribution);
});

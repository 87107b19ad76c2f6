import { CommandContribution, MenuContribution } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { RemoteService, remoteServicePath } from '../../common/remote/remote-service';
import { bindBackendService } from '../bindings';
import { RemoteContribution } from './remote-contribution';
import { RemoteLauncher } from './remote-launcher';
import { ServerAccess } from './server-access';

export default new ContainerModule(bind => {
  bindBackendService(bind, RemoteService, remoteServicePath);
  for (const service of [ServerAccess, RemoteLauncher, RemoteContribution]) bind(service).toSelf().inSingletonScope();
  for (const role of [CommandContribution, MenuContribution]) bind(role).toService(RemoteContribution);
});

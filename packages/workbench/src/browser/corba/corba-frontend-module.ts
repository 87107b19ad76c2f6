import { RemoteConnectionProvider, type ServiceConnectionProvider } from '@theia/core/lib/browser';
import { CommandContribution, MenuContribution } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { CorbaService, corbaServicePath } from '../../common/corba/corba-service';
import { bindItemView } from '../item-views/item-view';
import { NamingView } from './naming-view';
import { ServerStarter } from './server-starter';

export default new ContainerModule(bind => {
  bind(CorbaService)
    .toDynamicValue(({ container }) =>
      container.get<ServiceConnectionProvider>(RemoteConnectionProvider).createProxy(corbaServicePath),
    )
    .inSingletonScope();
  bind(ServerStarter).toSelf().inSingletonScope();
  for (const role of [CommandContribution, MenuContribution]) bind(role).toService(ServerStarter);
  bindItemView(bind, NamingView);
});

import { CommandContribution, MenuContribution } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { CorbaService, corbaServicePath } from '../../common/corba/corba-service';
import { bindBackendService } from '../bindings';
import { bindItemView } from '../item-views/item-view';
import { NamingView } from './naming-view';
import { ServerStarter } from './server-starter';

export default new ContainerModule(bind => {
  bindBackendService(bind, CorbaService, corbaServicePath);
  bind(ServerStarter).toSelf().inSingletonScope();
  for (const role of [CommandContribution, MenuContribution]) bind(role).toService(ServerStarter);
  bindItemView(bind, NamingView);
});

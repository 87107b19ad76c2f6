import { ConnectionHandler, RpcConnectionHandler } from '@theia/core/lib/common/messaging';
import { ContainerModule } from '@theia/core/shared/inversify';
import { corbaServicePath } from '../../common/corba/corba-service';
import { LocalCorbaService } from './local-corba-service';

export default new ContainerModule(bind => {
  bind(ConnectionHandler).toConstantValue(new RpcConnectionHandler(corbaServicePath, () => new LocalCorbaService()));
});

import { ConnectionHandler, RpcConnectionHandler } from '@theia/core/lib/common/messaging';
import { ContainerModule } from '@theia/core/shared/inversify';
import { remoteServicePath } from '../../common/remote/remote-service';
import { WorkerRemoteService } from './worker-remote-service';

export default new ContainerModule(bind => {
  bind(ConnectionHandler).toConstantValue(
    new RpcConnectionHandler(remoteServicePath, window => {
      const service = new WorkerRemoteService();
      window.onDidCloseConnection(() => Promise.all([service.cancel('build'), service.cancel('test')]));
      return service;
    }),
  );
});

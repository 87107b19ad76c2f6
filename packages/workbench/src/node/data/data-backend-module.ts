import { ConnectionHandler, RpcConnectionHandler, type RpcProxy } from '@theia/core/lib/common/messaging';
import { ContainerModule } from '@theia/core/shared/inversify';
import { type DataClient, type DataServer, dataServerPath } from '../../common/data/data-server';
import { dataWorkerScript } from '../product/product-files';
import { DataProcess } from './data-process';

function serverFor(window: RpcProxy<DataClient>): DataServer {
  const sessions = new Map<string, DataProcess>();
  window.onDidCloseConnection(() => sessions.forEach(worker => worker.close()));
  return {
    call(session, folder, call) {
      const worker = sessions.get(session) ?? new DataProcess(dataWorkerScript, folder, window);
      sessions.set(session, worker);
      return worker.call(call);
    },
    cancel: async (session, callId) => sessions.get(session)?.cancel(callId),
    async close(session) {
      sessions.get(session)?.close();
      sessions.delete(session);
    },
  };
}

export default new ContainerModule(bind => {
  bind(ConnectionHandler).toConstantValue(new RpcConnectionHandler<DataClient>(dataServerPath, serverFor));
});

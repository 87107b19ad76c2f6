import { ConnectionHandler, RpcConnectionHandler, type RpcProxy } from '@theia/core/lib/common/messaging';
import { BackendApplicationContribution } from '@theia/core/lib/node/backend-application';
import { ContainerModule } from '@theia/core/shared/inversify';
import { buildServerPath, type BuildClient, type BuildServer } from '../../common/building/build-server';
import { buildWorkerScript } from '../product/product-files';
import { BuildProcess } from './build-process';

function serverFor(window: RpcProxy<BuildClient>, builder: BuildProcess): BuildServer {
  let builds = new AbortController();
  async function cancel(): Promise<void> {
    builds.abort();
    builds = new AbortController();
  }
  window.onDidCloseConnection(cancel);
  return {
    build: order =>
      builder.call('build', [order], { signal: builds.signal, onEvent: each => window.onBuildEvent(each) }),
    cancel,
    clean: paths => builder.call('clean', [paths]),
    projects: folder => builder.call('projects', [folder]),
    edit: (folder, edit) => builder.call('edit', [folder, edit]),
    dependencies: (source, overrides) => builder.call('dependencies', [source, overrides]),
    scan: folder => builder.call('scan', [folder]),
  };
}

export default new ContainerModule(bind => {
  const builder = new BuildProcess(buildWorkerScript);
  bind(BackendApplicationContribution).toConstantValue(builder);
  bind(ConnectionHandler).toConstantValue(
    new RpcConnectionHandler<BuildClient>(buildServerPath, window => serverFor(window, builder)),
  );
});

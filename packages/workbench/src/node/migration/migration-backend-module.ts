import { ConnectionHandler, RpcConnectionHandler } from '@theia/core/lib/common/messaging';
import { ContainerModule } from '@theia/core/shared/inversify';
import { migrationServicePath } from '../../common/migration/migration-service';
import { cobstudioScript } from '../product/product-files';
import { CommandMigrationService } from './command-migration-service';

export default new ContainerModule(bind => {
  bind(ConnectionHandler).toConstantValue(
    new RpcConnectionHandler(migrationServicePath, window => {
      const service = new CommandMigrationService(cobstudioScript);
      window.onDidCloseConnection(() => service.cancel());
      return service;
    }),
  );
});

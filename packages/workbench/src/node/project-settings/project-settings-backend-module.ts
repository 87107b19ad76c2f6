import { ConnectionHandler, RpcConnectionHandler } from '@theia/core/lib/common/messaging';
import { ContainerModule } from '@theia/core/shared/inversify';
import { projectSettingsServicePath } from '../../common/project-settings/project-settings-service';
import { diskProjectSettings } from './disk-project-settings';

export default new ContainerModule(bind => {
  bind(ConnectionHandler).toConstantValue(
    new RpcConnectionHandler(projectSettingsServicePath, () => diskProjectSettings),
  );
});

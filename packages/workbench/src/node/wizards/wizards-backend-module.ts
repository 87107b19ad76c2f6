import { ConnectionHandler, RpcConnectionHandler } from '@theia/core/lib/common/messaging';
import { ContainerModule } from '@theia/core/shared/inversify';
import { wizardServicePath } from '../../common/wizards/wizard-service';
import { DiskWizardService } from './disk-wizard-service';

export default new ContainerModule(bind => {
  bind(ConnectionHandler).toConstantValue(new RpcConnectionHandler(wizardServicePath, () => new DiskWizardService()));
});

import { CommandContribution, MenuContribution, ResourceResolver } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { MigrationService, migrationServicePath } from '../../common/migration/migration-service';
import { bindBackendService } from '../bindings';
import { bindItemView } from '../item-views/item-view';
import { MigrationContribution } from './migration-contribution';
import { MigrationPreview } from './migration-preview';
import { MigrationView } from './migration-view';

export default new ContainerModule(bind => {
  bindBackendService(bind, MigrationService, migrationServicePath);
  bind(MigrationPreview).toSelf().inSingletonScope();
  bind(ResourceResolver).toService(MigrationPreview);
  bindItemView(bind, MigrationView);
  bind(MigrationContribution).toSelf().inSingletonScope();
  for (const role of [CommandContribution, MenuContribution]) bind(role).toService(MigrationContribution);
});

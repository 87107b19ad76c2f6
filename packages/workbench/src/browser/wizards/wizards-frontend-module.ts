import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { CommandContribution, MenuContribution } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { WizardService, wizardServicePath } from '../../common/wizards/wizard-service';
import { bindBackendService } from '../bindings';
import { FolderOpener } from './folder-opener';
import { WizardContribution } from './wizard-contribution';
import { Wizards } from './wizards';

export default new ContainerModule(bind => {
  bindBackendService(bind, WizardService, wizardServicePath);
  bind(FolderOpener).toSelf().inSingletonScope();
  bind(FrontendApplicationContribution).toService(FolderOpener);
  bind(Wizards).toSelf().inSingletonScope();
  bind(WizardContribution).toSelf().inSingletonScope();
  for (const role of [CommandContribution, MenuContribution]) bind(role).toService(WizardContribution);
});

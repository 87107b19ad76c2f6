import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { TeamSignIn } from './team-sign-in';

export default new ContainerModule(bind => {
  bind(FrontendApplicationContribution).to(TeamSignIn).inSingletonScope();
});

import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { MainToolbar } from './main-toolbar';

export default new ContainerModule(bind => {
  bind(FrontendApplicationContribution).to(MainToolbar).inSingletonScope();
});

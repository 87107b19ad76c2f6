import { FrontendApplicationContribution, WidgetFactory } from '@theia/core/lib/browser';
import { CommandContribution, MenuContribution } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { ExampleService, exampleServicePath } from '../../common/welcome/example-service';
import { bindBackendService } from '../bindings';
import { WelcomeContribution } from './welcome-contribution';
import { WelcomeWidget } from './welcome-widget';

export default new ContainerModule(bind => {
  bindBackendService(bind, ExampleService, exampleServicePath);
  bind(WelcomeWidget).toSelf();
  bind(WidgetFactory).toDynamicValue(({ container }) => ({
    id: WelcomeWidget.factoryId,
    createWidget: () => container.get(WelcomeWidget),
  }));
  bind(WelcomeContribution).toSelf().inSingletonScope();
  for (const role of [FrontendApplicationContribution, CommandContribution, MenuContribution])
    bind(role).toService(WelcomeContribution);
});

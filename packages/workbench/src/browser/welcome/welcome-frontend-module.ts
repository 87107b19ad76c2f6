import {
  FrontendApplicationContribution,
  RemoteConnectionProvider,
  type ServiceConnectionProvider,
  WidgetFactory,
} from '@theia/core/lib/browser';
import { CommandContribution, MenuContribution } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { ExampleService, exampleServicePath } from '../../common/welcome/example-service';
import { WelcomeContribution } from './welcome-contribution';
import { WelcomeWidget } from './welcome-widget';

export default new ContainerModule(bind => {
  bind(ExampleService)
    .toDynamicValue(({ container }) =>
      container.get<ServiceConnectionProvider>(RemoteConnectionProvider).createProxy(exampleServicePath),
    )
    .inSingletonScope();
  bind(WelcomeWidget).toSelf();
  bind(WidgetFactory).toDynamicValue(({ container }) => ({
    id: WelcomeWidget.factoryId,
    createWidget: () => container.get(WelcomeWidget),
  }));
  bind(WelcomeContribution).toSelf().inSingletonScope();
  for (const role of [FrontendApplicationContribution, CommandContribution, MenuContribution])
    bind(role).toService(WelcomeContribution);
});

import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { bindItemView } from '../item-views/item-view';
import { TemplateEditing } from './template-editing';
import { TemplateStore } from './template-store';
import { TemplatesView } from './templates-view';

export default new ContainerModule(bind => {
  bind(TemplateStore).toSelf().inSingletonScope();
  bind(TemplateEditing).toSelf().inSingletonScope();
  bind(FrontendApplicationContribution).toService(TemplateEditing);
  bindItemView(bind, TemplatesView);
});

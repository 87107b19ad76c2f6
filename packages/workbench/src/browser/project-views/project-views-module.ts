import { ContainerModule } from '@theia/core/shared/inversify';
import { bindItemView } from '../item-views/item-view';
import { DependencyView } from './dependency-view';
import { ProjectActions } from './project-actions';
import { ProjectItems } from './project-items';
import { PropertiesView } from './properties-view';
import { StructureView } from './structure-view';

export default new ContainerModule(bind => {
  bind(ProjectItems).toSelf().inSingletonScope();
  bind(ProjectActions).toSelf().inSingletonScope();
  bindItemView(bind, DependencyView);
  bindItemView(bind, StructureView);
  bindItemView(bind, PropertiesView);
});

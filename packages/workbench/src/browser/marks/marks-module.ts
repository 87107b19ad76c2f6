import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { bindItemView } from '../item-views/item-view';
import { BookmarksView } from './bookmarks-view';
import { MarkMargin } from './mark-margin';
import { MarkStore } from './mark-store';
import { TasksView } from './tasks-view';

export default new ContainerModule(bind => {
  bind(MarkStore).toSelf().inSingletonScope();
  bind(MarkMargin).toSelf().inSingletonScope();
  bind(FrontendApplicationContribution).toService(MarkMargin);
  bindItemView(bind, TasksView);
  bindItemView(bind, BookmarksView);
});

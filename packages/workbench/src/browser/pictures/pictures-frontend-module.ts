import { FrontendApplicationContribution, WidgetFactory } from '@theia/core/lib/browser';
import { CommandContribution, MenuContribution, ResourceResolver } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { ExpandedSourceOrigins, ExpandedSources } from './expanded-source';
import { PictureCommands } from './picture-commands';
import type { PictureKind } from './picture-content';
import { pictureFactoryId, PictureWidget } from './picture-widget';
import './pictures.css';

export default new ContainerModule(bind => {
  bind(PictureWidget).toSelf();
  bind(WidgetFactory).toDynamicValue(({ container }) => ({
    id: pictureFactoryId,
    createWidget: ({ kind }: { kind: PictureKind }) => container.get(PictureWidget).become(kind),
  }));

  bind(ExpandedSources).toSelf().inSingletonScope();
  bind(ResourceResolver).toService(ExpandedSources);
  bind(FrontendApplicationContribution).to(ExpandedSourceOrigins).inSingletonScope();

  bind(PictureCommands).toSelf().inSingletonScope();
  for (const role of [CommandContribution, MenuContribution, FrontendApplicationContribution]) {
    bind(role).toService(PictureCommands);
  }
});

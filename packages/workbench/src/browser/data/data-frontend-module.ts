import {
  ApplicationShell,
  FrontendApplicationContribution,
  OpenHandler,
  UndoRedoHandler,
  WidgetFactory,
} from '@theia/core/lib/browser';
import { CommandContribution, MenuContribution } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { DataCommands } from './data-commands';
import { DataDialogs } from './data-dialogs';
import { DataSessions } from './data-session';
import { GridCommands } from './editor/grid-commands';
import { RecordEditorOpener } from './editor/record-editor-opener';
import { RecordEditorWidget } from './editor/record-editor-widget';
import { SaveBeforeMove } from './editor/save-before-move';
import { RememberedFiles } from './remembered-files';
import { SourceSettings } from './source-settings';

export default new ContainerModule(bind => {
  for (const service of [
    DataSessions,
    RememberedFiles,
    SourceSettings,
    DataDialogs,
    RecordEditorOpener,
    DataCommands,
  ]) {
    bind<unknown>(service).toSelf().inSingletonScope();
  }
  for (const role of [CommandContribution, MenuContribution, FrontendApplicationContribution])
    bind(role).toService(DataCommands);
  bind(CommandContribution).to(GridCommands).inSingletonScope();
  bind(FrontendApplicationContribution).to(SaveBeforeMove).inSingletonScope();
  bind(OpenHandler).toService(RecordEditorOpener);
  bind<WidgetFactory>(WidgetFactory).toDynamicValue(({ container }) => ({
    id: RecordEditorWidget.factoryId,
    createWidget: options => container.get(RecordEditorOpener).createWidget(options),
  }));
  bind<UndoRedoHandler<RecordEditorWidget>>(UndoRedoHandler).toDynamicValue(({ container }) => ({
    priority: 100,
    select() {
      const { activeWidget } = container.get(ApplicationShell);
      return activeWidget instanceof RecordEditorWidget ? activeWidget : undefined;
    },
    undo: editor => editor.saveable.replay('undo'),
    redo: editor => editor.saveable.replay('redo'),
  }));
});

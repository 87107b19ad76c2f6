import { OpenHandler, WidgetFactory } from '@theia/core/lib/browser';
import { CommandContribution, MenuContribution } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import {
  ProjectSettingsService,
  projectSettingsServicePath,
} from '../../common/project-settings/project-settings-service';
import { bindBackendService } from '../bindings';
import { ProjectProperties } from './project-properties';
import { ProjectSettingsContribution } from './project-settings-contribution';
import { RunConfigurationPicker } from './run-configuration-picker';
import { RuntimeEditor } from './runtime-editor';
import { RuntimeEditorOpener } from './runtime-editor-opener';

export default new ContainerModule(bind => {
  bindBackendService(bind, ProjectSettingsService, projectSettingsServicePath);
  bind(RunConfigurationPicker).toSelf().inSingletonScope();
  bind(ProjectProperties).toSelf().inSingletonScope();
  bind(ProjectSettingsContribution).toSelf().inSingletonScope();
  for (const role of [CommandContribution, MenuContribution]) bind(role).toService(ProjectSettingsContribution);

  bind(RuntimeEditorOpener).toSelf().inSingletonScope();
  bind(OpenHandler).toService(RuntimeEditorOpener);
  bind<WidgetFactory>(WidgetFactory).toDynamicValue(({ container }) => ({
    id: RuntimeEditor.factoryId,
    createWidget: options => container.get(RuntimeEditorOpener).createWidget(options),
  }));
});

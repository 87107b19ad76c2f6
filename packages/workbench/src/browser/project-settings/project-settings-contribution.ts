import {
  Command,
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  SelectionService,
  UriSelection,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { NAVIGATOR_CONTEXT_MENU } from '@theia/navigator/lib/browser/navigator-contribution';
import { cobolMenu } from '../launch/launch-contribution';
import { uriArgument } from '../wizards/wizard-contribution';
import { ProjectProperties } from './project-properties';

const properties = Command.toLocalizedCommand(
  { id: 'cobol.project.properties', category: 'COBOL', label: 'Project Properties...' },
  'cobol-studio/project-settings/properties',
);
const convert = Command.toLocalizedCommand(
  { id: 'cobol.project.convert', category: 'COBOL', label: 'Convert NetCOBOL Studio Project...' },
  'cobol-studio/project-settings/convert',
);
const propertiesInExplorer = { id: `${properties.id}.explorer` };

/** Both commands may be given the URI of a project's folder, or of anything in it. */
@injectable()
export class ProjectSettingsContribution implements CommandContribution, MenuContribution {
  @inject(ProjectProperties) private readonly properties!: ProjectProperties;
  @inject(SelectionService) private readonly selection!: SelectionService;

  registerCommands(commands: CommandRegistry): void {
    commands.registerCommand(properties, { execute: (uri?: unknown) => this.properties.show(uriArgument(uri)) });
    commands.registerCommand(convert, { execute: (uri?: unknown) => this.properties.convert(uriArgument(uri)) });
    commands.registerCommand(propertiesInExplorer, {
      execute: () => this.properties.show(UriSelection.getUri(this.selection.selection)),
    });
  }

  registerMenus(menus: MenuModelRegistry): void {
    menus.registerMenuAction([...cobolMenu, '8_project'], { commandId: properties.id, order: '1' });
    menus.registerMenuAction([...cobolMenu, '8_project'], { commandId: convert.id, order: '2' });
    menus.registerMenuAction([...NAVIGATOR_CONTEXT_MENU, '1_cobol'], {
      commandId: propertiesInExplorer.id,
      label: properties.label,
      order: 'z',
    });
  }
}

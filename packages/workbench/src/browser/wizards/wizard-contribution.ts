import { ApplicationShell, CommonMenus, NavigatableWidget } from '@theia/core/lib/browser';
import {
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  nls,
  SelectionService,
  URI,
  UriSelection,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { NavigatorContextMenu } from '@theia/navigator/lib/browser/navigator-contribution';
import type { WizardRequest } from '../../common/wizards/wizard-service';
import { isFileKind, Wizards } from './wizards';

export const newMenu = [...CommonMenus.FILE_NEW_TEXT, '0_cobol_new'];
const explorerNewMenu = [...NavigatorContextMenu.NAVIGATION, 'cobol_new'];

interface WizardEntry {
  /** Without one, the wizard asks which kind of project. */
  kind?: WizardRequest['kind'];
  title: string;
  menuLabel?: string;
}

const entries: WizardEntry[] = [
  { title: nls.localize('cobol-studio/wizards/newProject', 'New Project') },
  {
    kind: 'executable',
    title: nls.localize('cobol-studio/wizards/newExecutable', 'New Executable Project'),
    menuLabel: nls.localize('cobol-studio/wizards/executableItem', 'Executable Project...'),
  },
  {
    kind: 'library',
    title: nls.localize('cobol-studio/wizards/newLibrary', 'New Library Project'),
    menuLabel: nls.localize('cobol-studio/wizards/libraryItem', 'Library Project...'),
  },
  {
    kind: 'resource',
    title: nls.localize('cobol-studio/wizards/newResource', 'New Resource Project'),
    menuLabel: nls.localize('cobol-studio/wizards/resourceItem', 'Resource Project...'),
  },
  {
    kind: 'solution',
    title: nls.localize('cobol-studio/wizards/newSolution', 'New Solution'),
    menuLabel: nls.localize('cobol-studio/wizards/solutionItem', 'Solution...'),
  },
  {
    kind: 'corba-server',
    title: nls.localize('cobol-studio/wizards/newCorbaServer', 'New CORBA Server Project'),
    menuLabel: nls.localize('cobol-studio/wizards/corbaServerItem', 'CORBA Server Project...'),
  },
  {
    kind: 'corba-client',
    title: nls.localize('cobol-studio/wizards/newCorbaClient', 'New CORBA Client Project'),
    menuLabel: nls.localize('cobol-studio/wizards/corbaClientItem', 'CORBA Client Project...'),
  },
  {
    kind: 'source',
    title: nls.localize('cobol-studio/wizards/newSource', 'New COBOL Source'),
    menuLabel: nls.localize('cobol-studio/wizards/sourceItem', 'COBOL Source...'),
  },
  {
    kind: 'class',
    title: nls.localize('cobol-studio/wizards/newClass', 'New COBOL Class'),
    menuLabel: nls.localize('cobol-studio/wizards/classItem', 'COBOL Class...'),
  },
  {
    kind: 'copybook',
    title: nls.localize('cobol-studio/wizards/newCopybook', 'New Copybook'),
    menuLabel: nls.localize('cobol-studio/wizards/copybookItem', 'Copybook...'),
  },
  {
    kind: 'idl',
    title: nls.localize('cobol-studio/wizards/newIdl', 'New IDL File'),
    menuLabel: nls.localize('cobol-studio/wizards/idlItem', 'IDL File...'),
  },
  {
    kind: 'corba-stubs',
    title: nls.localize('cobol-studio/wizards/newStubs', 'New CORBA Stubs'),
    menuLabel: nls.localize('cobol-studio/wizards/stubsItem', 'CORBA Stubs from IDL...'),
  },
];

const commandId = ({ kind }: WizardEntry) => `cobol.new.${kind ?? 'project'}`;

/** A command's argument may be a URI or its text; menus pass other things. */
export function uriArgument(argument: unknown): URI | undefined {
  if (argument instanceof URI) return argument;
  return typeof argument === 'string' ? new URI(argument) : undefined;
}

/** The commands `cobol.new.*`. Each may be given the URI of the folder to propose. */
@injectable()
export class WizardContribution implements CommandContribution, MenuContribution {
  @inject(Wizards) private readonly wizards!: Wizards;
  @inject(SelectionService) private readonly selection!: SelectionService;
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;

  registerCommands(commands: CommandRegistry): void {
    for (const entry of entries) {
      commands.registerCommand(
        { id: commandId(entry), category: 'COBOL', label: `${entry.title}...` },
        { execute: (near?: unknown) => this.open(entry, uriArgument(near)) },
      );
      commands.registerCommand(
        { id: `${commandId(entry)}.explorer` },
        { execute: () => this.open(entry, this.selectedUri()) },
      );
    }
  }

  registerMenus(menus: MenuModelRegistry): void {
    menus.registerSubmenu(newMenu, nls.localize('cobol-studio/wizards/new', 'New'), { sortString: '0' });
    menus.registerSubmenu(explorerNewMenu, nls.localize('cobol-studio/wizards/new', 'New'), { sortString: '0' });
    entries.forEach((entry, position) => {
      if (!entry.menuLabel) return;
      const group = isFileKind(entry.kind) ? '2_files' : '1_projects';
      const item = { label: entry.menuLabel, order: String(position).padStart(2, '0') };
      menus.registerMenuAction([...newMenu, group], { ...item, commandId: commandId(entry) });
      menus.registerMenuAction([...explorerNewMenu, group], { ...item, commandId: `${commandId(entry)}.explorer` });
    });
  }

  /** A new file goes beside what the user is working on, but a new project does not go inside it. */
  private open({ kind, title }: WizardEntry, near?: URI): Promise<void> {
    if (kind === 'corba-server' || kind === 'corba-client') return this.wizards.newCorbaProject(title, kind, near);
    if (!isFileKind(kind)) return this.wizards.newProject(title, kind, near);
    const edited = NavigatableWidget.getUri(this.shell.getCurrentWidget('main'));
    return this.wizards.newFile(title, kind, near ?? this.selectedUri() ?? edited);
  }

  private selectedUri(): URI | undefined {
    return UriSelection.getUri(this.selection.selection);
  }
}

import type { PathList, Project } from '@cobol-studio/project';
import { QuickInputService } from '@theia/core/lib/browser';
import { CommandRegistry, nls, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileDialogService } from '@theia/filesystem/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { projectAround } from '../../common/building/project-graph';
import { buildActionLabels } from '../building/builds';
import { WorkspaceProjects } from '../building/workspace-projects';
import type { ItemAction } from '../item-views/item';
import { Launcher } from '../launch/launcher';
import type { Part } from './project-items';

type Action = ItemAction<Part>;

const addLabels = {
  sources: nls.localize('cobol-studio/views/addSource', 'Add Source File...'),
  linkingFiles: nls.localize('cobol-studio/views/addLinkingFile', 'Add Linking File...'),
  references: nls.localize('cobol-studio/views/addReference', 'Add Reference...'),
  projects: nls.localize('cobol-studio/views/addProject', 'Add Project...'),
  otherFiles: nls.localize('cobol-studio/views/addOtherFile', 'Add Other File...'),
};
type AddableList = keyof typeof addLabels;

const listsByKind: Record<Project['kind'], readonly PathList[]> = {
  executable: ['sources', 'linkingFiles', 'references', 'otherFiles'],
  library: ['sources', 'linkingFiles', 'references', 'otherFiles'],
  resource: ['references', 'otherFiles'],
  solution: ['projects', 'otherFiles'],
};

/** The context menu of the Dependency and Structure views. No action here deletes a file. */
@injectable()
export class ProjectActions {
  @inject(WorkspaceProjects) private readonly workspace!: WorkspaceProjects;
  @inject(Launcher) private readonly launcher!: Launcher;
  @inject(CommandRegistry) private readonly commands!: CommandRegistry;
  @inject(QuickInputService) private readonly quickInput!: QuickInputService;
  @inject(FileDialogService) private readonly dialogs!: FileDialogService;
  @inject(FileService) private readonly fileService!: FileService;

  all(): Action[] {
    return [...this.launching(), ...this.adding(), ...this.arranging(), ...this.forms()];
  }

  private launching(): Action[] {
    const action = (
      id: Parameters<Launcher['launch']>[0],
      label: string,
      applies: (part: Part) => unknown,
    ): Action => ({
      id,
      label,
      group: '1_launch',
      prepare: part => !!part && !!applies(part) && (() => this.launcher.launch(id, URI.fromFilePath(part.path))),
    });
    const hasCode = ({ project }: Part) => project?.kind !== 'resource';
    const runs = (part: Part) => hasCode(part) && part.project?.kind !== 'library';
    return [
      { ...action('build', buildActionLabels.build, hasCode), icon: 'tools' },
      action('rebuild', buildActionLabels.rebuild, hasCode),
      action('clean', buildActionLabels.clean, hasCode),
      action('compile', buildActionLabels.compile, part => part.isSource),
      action('run', nls.localize('cobol-studio/launch/run', 'Run'), runs),
      action('debug', nls.localize('cobol-studio/launch/debug', 'Debug'), runs),
    ];
  }

  private adding(): Action[] {
    const addToList = (list: AddableList): Action => ({
      id: `add.${list}`,
      label: addLabels[list],
      group: '3_add',
      prepare: part => {
        const project = part?.project;
        if (!project || !listsByKind[project.kind].includes(list)) return false;
        // Within a list, only that list is offered.
        return (part.listing?.owner !== project || part.listing.list === list) && (() => this.add(project, list));
      },
    });
    const addThis: Action = {
      id: 'addToSources',
      label: nls.localize('cobol-studio/views/addToSources', 'Add to Source Files'),
      group: '3_add',
      prepare: part => {
        const project = part?.isSource && !part.listing ? part.project : undefined;
        if (!part || !project || !listsByKind[project.kind].includes('sources')) return false;
        return () => this.workspace.edit(project, { kind: 'add', list: 'sources', path: part.path });
      },
    };
    return [addThis, ...(Object.keys(addLabels) as AddableList[]).map(addToList)];
  }

  private arranging(): Action[] {
    const onEntry =
      (prepare: (owner: Project, list: PathList, index: number, part: Part) => ReturnType<Action['prepare']>) =>
      (part: Part | undefined) =>
        part?.listing?.index !== undefined && prepare(part.listing.owner, part.listing.list, part.listing.index, part);
    const move = (step: number) =>
      onEntry((owner, list, from, { path }) => {
        const index = from + step;
        const isInList = index >= 0 && index < (owner.settings[list]?.length ?? 0);
        return isInList && (() => this.workspace.edit(owner, { kind: 'move', list, path, index }));
      });
    const setMain = (wanted: PathList) =>
      onEntry((owner, list, _index, { path, project }) => {
        const applies = list === wanted && project?.kind === 'executable' && owner.main !== path;
        return applies && (() => this.workspace.edit(owner, { kind: 'set-main', path }));
      });
    const group = '4_arrange';
    return [
      {
        id: 'setMain',
        label: nls.localize('cobol-studio/views/setMain', 'Set as Main Program'),
        group,
        prepare: setMain('sources'),
      },
      {
        id: 'setMainProject',
        label: nls.localize('cobol-studio/views/setMainProject', 'Set as Main Project'),
        group,
        prepare: setMain('projects'),
      },
      {
        id: 'moveUp',
        label: nls.localize('cobol-studio/views/moveUp', 'Move Up'),
        group,
        keybinding: 'alt+up',
        prepare: move(-1),
      },
      {
        id: 'moveDown',
        label: nls.localize('cobol-studio/views/moveDown', 'Move Down'),
        group,
        keybinding: 'alt+down',
        prepare: move(1),
      },
      {
        id: 'remove',
        label: nls.localize('cobol-studio/views/remove', 'Remove from Project'),
        group,
        keybinding: 'delete',
        prepare: onEntry((owner, list, _index, { path }) => {
          return () => this.workspace.edit(owner, { kind: 'remove', list, path });
        }),
      },
    ];
  }

  /** The wizards and the property forms, which take a folder. */
  private forms(): Action[] {
    const form = (id: string, label: string, group: string, folderOf: (part: Part) => string | undefined): Action => ({
      id,
      label,
      group,
      prepare: part => {
        const folder = part && this.commands.getCommand(id) && folderOf(part);
        return !!folder && (() => this.commands.executeCommand(id, URI.fromFilePath(folder)));
      },
    });
    const folderFor =
      (...kinds: Project['kind'][]) =>
      ({ project }: Part) =>
        project && kinds.includes(project.kind) ? project.folder : undefined;
    const newSource = nls.localize('cobol-studio/views/newSource', 'New Source...');
    const newCopybook = nls.localize('cobol-studio/views/newCopybook', 'New Copybook...');
    const properties = nls.localize('cobol-studio/views/projectProperties', 'Project Properties');
    return [
      form('cobol.new.source', newSource, '2_new', folderFor('executable', 'library')),
      form('cobol.new.copybook', newCopybook, '2_new', folderFor('executable', 'library', 'resource')),
      form('cobol.project.properties', properties, '9_properties', ({ project }) => project?.folder),
    ];
  }

  private async add(project: Project, list: AddableList): Promise<void> {
    for (const path of await this.choose(project, list))
      await this.workspace.edit(project, { kind: 'add', list, path });
  }

  private async choose(project: Project, list: AddableList): Promise<string[]> {
    const listed = new Set(project[list].map(each => each.path));
    const candidates = (await this.candidatesFor(project, list)).filter(path => !listed.has(path));
    if (candidates.length > 0) {
      const browse = { label: nls.localizeByDefault('Browse...'), path: undefined };
      const choices = [...candidates.map(path => ({ label: this.workspace.shortPath(path), path })), browse];
      const chosen = await this.quickInput.showQuickPick(choices, { placeholder: addLabels[list] });
      if (chosen !== browse) return chosen?.path === undefined ? [] : [chosen.path];
    }
    const takesFolders = list === 'projects' || list === 'references';
    const uris = await this.dialogs.showOpenDialog(
      { title: addLabels[list], canSelectMany: true, canSelectFiles: !takesFolders, canSelectFolders: takesFolders },
      await this.fileService.resolve(URI.fromFilePath(project.folder)),
    );
    return [uris ?? []].flat().map(uri => uri.path.fsPath());
  }

  private async candidatesFor(project: Project, list: AddableList): Promise<string[]> {
    const projects = await this.workspace.projects();
    const others = projects.filter(other => other.folder !== project.folder && other.kind !== 'solution');
    if (list === 'projects') return others.map(other => other.folder);
    if (list === 'references') return others.filter(other => other.kind !== 'executable').map(other => other.folder);
    if (list !== 'sources') return [];
    return (await this.workspace.files())
      .filter(({ path, defines }) => defines.length > 0 && projectAround(path, projects)?.folder === project.folder)
      .map(file => file.path);
  }
}

import type { PathList, Project } from '@cobol-studio/project';
import { codicon, LabelProvider } from '@theia/core/lib/browser';
import { nls, Path, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import type { ScannedFile } from '../../common/building/build-server';
import { projectAround } from '../../common/building/project-graph';
import { WorkspaceProjects } from '../building/workspace-projects';
import type { Item } from '../item-views/item';
import { kindIcons, kindLabels, listLabels, mainProgramLabel, notFoundLabel } from './project-labels';

/** What a row of the Dependency and Structure views stands for. */
export interface Part {
  readonly path: string;
  /** The project that it is, or lies in. */
  readonly project?: Project;
  readonly isSource?: boolean;
  /** The list that it heads, or is an entry of. */
  readonly listing?: { readonly owner: Project; readonly list: PathList; readonly index?: number };
}

type PartItem = Item<Part>;

/** What a view shows under a source. */
export type SourceDetails = (source: string) => Promise<readonly PartItem[]>;

interface Snapshot {
  readonly projects: readonly Project[];
  readonly files: readonly ScannedFile[];
  readonly details: SourceDetails;
}

/** The rows that both views share: solutions, projects and plain folders, down to their files. */
@injectable()
export class ProjectItems {
  @inject(WorkspaceProjects) private readonly workspace!: WorkspaceProjects;
  @inject(LabelProvider) private readonly labels!: LabelProvider;

  async roots(details: SourceDetails): Promise<PartItem[]> {
    const [projects, files] = await Promise.all([this.workspace.projects(), this.workspace.files()]);
    const snapshot = { projects, files, details };
    const folders = new Set(projects.map(project => project.folder));
    const outermost = projects.filter(({ solution }) => solution === undefined || !folders.has(solution));
    return [...outermost.map(project => this.project(project, snapshot)), ...this.plainFolders(snapshot)];
  }

  file(path: string, part: Partial<Part> = {}): PartItem {
    const uri = URI.fromFilePath(path);
    return {
      key: path,
      label: uri.path.base,
      tooltip: this.workspace.shortPath(path),
      icon: this.labels.getIcon(uri),
      uri,
      opens: { uri },
      subject: { ...part, path },
    };
  }

  private project(project: Project, snapshot: Snapshot, listing?: Part['listing']): PartItem {
    const { folder, name, kind, problems } = project;
    const error = problems.find(problem => problem.severity === 'error');
    const isStartup = listing?.list === 'projects' && listing.owner.main === folder;
    const notes = [kindLabels[kind], project.format === 'netcobol-studio' ? ['NetCOBOL Studio'] : []];
    if (isStartup) notes.push(nls.localize('cobol-studio/views/startup', 'main project'));
    return {
      key: folder,
      label: name,
      description: notes.flat().join(' · '),
      tooltip: error?.message ?? this.workspace.shortPath(folder),
      icon: codicon(error ? 'error' : kindIcons[kind]),
      tone: error ? 'error' : 'strong',
      uri: URI.fromFilePath(folder),
      subject: { path: folder, project, listing },
      startsExpanded: kind === 'solution' || snapshot.projects.length <= 4,
      children: listing?.list === 'references' ? undefined : () => this.contents(project, snapshot),
    };
  }

  private contents(project: Project, snapshot: Snapshot): PartItem[] {
    const otherFiles = this.list(project, 'otherFiles', [
      ...this.entries(project, 'otherFiles', snapshot),
      ...this.unlisted(project, snapshot),
    ]);
    if (project.kind === 'solution') return [...this.entries(project, 'projects', snapshot), otherFiles];
    const list = (name: 'sources' | 'linkingFiles' | 'references') =>
      this.list(project, name, this.entries(project, name, snapshot));
    const references = project.references.length > 0 ? [list('references')] : [];
    if (project.kind === 'resource') return [...references, { ...otherFiles, startsExpanded: true }];
    return [{ ...list('sources'), startsExpanded: true }, list('linkingFiles'), ...references, otherFiles];
  }

  private list(owner: Project, list: keyof typeof listLabels, entries: readonly PartItem[]): PartItem {
    return {
      ...heading(list, entries),
      subject: { path: owner.folder, project: owner, listing: { owner, list } },
    };
  }

  private entries(owner: Project, list: Exclude<PathList, 'copybookFolders'>, snapshot: Snapshot): PartItem[] {
    const main = mainSourceOf(owner, snapshot.files);
    return owner[list].map(({ path, exists, place }, index) => {
      const listing = { owner, list, index };
      const isProjectList = list === 'projects' || list === 'references';
      const member = isProjectList && snapshot.projects.find(project => project.folder === path);
      if (member) return this.project(member, snapshot, listing);
      const item = this.file(path, { project: owner, listing, isSource: exists && list === 'sources' });
      const opensEntry = { opens: { ...place, uri: URI.fromFilePath(place.file) } };
      if (!exists) return { ...item, ...opensEntry, description: notFoundLabel, icon: codicon('error'), tone: 'error' };
      // A project outside the workspace.
      if (isProjectList) return { ...item, ...opensEntry, description: path, icon: codicon('project') };
      if (list !== 'sources') return item;
      return asSource(item, path === main, () => snapshot.details(path));
    });
  }

  /** Copybooks, sources that are not built, and the project's own files. */
  private unlisted(project: Project, { projects, files }: Snapshot): PartItem[] {
    const listed = new Set([...project.sources, ...project.linkingFiles, ...project.otherFiles].map(each => each.path));
    const cobolFiles = files
      .filter(({ path }) => !listed.has(path) && projectAround(path, projects) === project)
      .map(({ path, defines }) => this.file(path, { project, isSource: defines.length > 0 }));
    const own = [project.file, project.runtimeFile ?? []].flat().filter(path => !listed.has(path));
    return [...cobolFiles, ...own.map(path => this.file(path, { project }))];
  }

  private plainFolders({ projects, files, details }: Snapshot): PartItem[] {
    const listed = new Set(projects.flatMap(project => project.sources.map(source => source.path)));
    const byFolder = new Map<string, ScannedFile[]>();
    for (const file of files) {
      if (listed.has(file.path) || projectAround(file.path, projects)) continue;
      const folder = URI.fromFilePath(file.path).parent.path.fsPath();
      if (!byFolder.get(folder)?.push(file)) byFolder.set(folder, [file]);
    }
    return [...byFolder].map(([folder, members]): PartItem => {
      const sources = members
        .filter(({ defines }) => defines.length > 0)
        .map(({ path, isUncalled }) => asSource(this.file(path, { isSource: true }), isUncalled, () => details(path)));
      const copybooks = members.filter(({ defines }) => defines.length === 0).map(({ path }) => this.file(path));
      const shortPath = this.workspace.shortPath(folder);
      // The end of a long path is what tells two folders apart, and is what a narrow view would cut.
      const { base, dir, hasDir } = new Path(shortPath);
      return {
        key: folder,
        label: base,
        description: hasDir ? `${dir.toString()} · ${kindLabels.folder}` : kindLabels.folder,
        tooltip: shortPath,
        icon: codicon('folder'),
        tone: 'strong',
        uri: URI.fromFilePath(folder),
        subject: { path: folder },
        startsExpanded: byFolder.size + projects.length <= 4,
        children: () =>
          [{ ...heading('sources', sources), startsExpanded: true }, heading('otherFiles', copybooks)].filter(
            each => each.children,
          ),
      };
    });
  }
}

function heading(list: keyof typeof listLabels, entries: readonly PartItem[]): PartItem {
  const isEmpty = entries.length === 0;
  return {
    key: list,
    label: listLabels[list],
    icon: codicon(list === 'references' ? 'references' : 'folder'),
    tone: isEmpty ? 'faint' : undefined,
    children: isEmpty ? undefined : () => entries,
  };
}

function asSource(item: PartItem, isMain: boolean, children: PartItem['children']): PartItem {
  return { ...item, children, description: isMain ? mainProgramLabel : undefined };
}

/** The one that the project names, or else its only source that nothing calls. */
export function mainSourceOf(project: Project, files: readonly ScannedFile[]): string | undefined {
  if (project.kind !== 'executable') return undefined;
  if (project.main !== undefined) return project.main;
  const own = new Set(project.sources.map(source => source.path));
  const uncalled = files.filter(({ path, isUncalled }) => isUncalled && own.has(path));
  return uncalled.length === 1 ? uncalled[0].path : undefined;
}

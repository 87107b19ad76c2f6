/** What the paths of a command mean. */
import path from 'node:path';
import { kindOfPath } from '../paths';
import { ProjectError } from '../project-error';
import type { Catalog } from '../projects/catalog';
import { isProjectFile } from '../projects/descriptions';
import type { BuildOrder, Project } from '../types';

/** A source, or a folder of them, that is not asked for as a project. It may still lie in one. */
export interface LoosePath {
  readonly path: string;
  readonly isFolder: boolean;
  /** How far to look for copybooks and callees, outside projects. */
  readonly root: string;
  readonly project?: Project;
  /** Whether projects lie under the folder. They are among the goals too. */
  readonly holdsProjects: boolean;
}

export interface Goals {
  readonly projects: readonly Project[];
  /** Together they make one executable. */
  readonly loose: readonly LoosePath[];
}

export function linksExecutables({ action }: Pick<BuildOrder, 'action'>): boolean {
  return action === 'build' || action === 'rebuild';
}

export function goalsOf(order: Pick<BuildOrder, 'action' | 'paths' | 'root'>, catalog: Catalog): Goals {
  const projects = new Set<Project>();
  const loose: LoosePath[] = [];
  for (const written of order.paths) {
    const kind = kindOfPath(written);
    if (!kind) throw new ProjectError(`Cannot read ${written}: there is no such file or folder.`);
    const absolute = path.resolve(written);
    const isFolder = kind === 'folder';
    const folder = isFolder ? absolute : path.dirname(absolute);
    const project = catalog.around(folder);
    const isWholeProject = project?.folder === folder && (isFolder || isProjectFile(absolute));
    const isMainSource = linksExecutables(order) && order.paths.length === 1 && project?.main === absolute;
    if (project && (isWholeProject || isMainSource)) {
      projects.add(project);
      continue;
    }
    const below = isFolder ? catalog.under(folder) : [];
    for (const each of below) projects.add(each);
    const root = path.resolve(order.root ?? folder);
    loose.push({ path: absolute, isFolder, root, project, holdsProjects: below.length > 0 });
  }
  return { projects: [...projects], loose };
}

/** The executable projects that the goals mean to run. Those that are only referred to do not count. */
export function startupProjects(projects: readonly Project[], catalog: Catalog): Project[] {
  const members = new Set(projects.flatMap(project => project.projects.map(member => member.path)));
  const outermost = projects.filter(project => !members.has(project.folder));
  const candidates = outermost.flatMap(project => {
    if (project.kind !== 'solution') return project;
    const folders = project.main === undefined ? project.projects.map(member => member.path) : [project.main];
    return folders.flatMap(folder => catalog.at(folder) ?? []);
  });
  return [...new Set(candidates)].filter(project => project.kind === 'executable');
}

/** The projects on disk and how they depend on each other. It reads each once, so make a new one when files change. */
import path from 'node:path';
import { say } from '../messages';
import { kindOfPath, upwardsFrom } from '../paths';
import { errorAt } from '../problems';
import type { Problem, Project } from '../types';
import type { Description } from './description';
import { Descriptions } from './descriptions';
import { resolveProject } from './resolve-project';

export class Catalog {
  readonly descriptions = new Descriptions();
  private readonly projects = new Map<string, Project>();

  at(folder: string): Project | undefined {
    const description = this.descriptions.at(folder);
    if (!description) return undefined;
    let project = this.projects.get(folder);
    if (!project) {
      const resolved = resolveProject(description, this.descriptions);
      project = { ...resolved, problems: [...resolved.problems, ...this.cycleProblems(resolved)] };
      this.projects.set(folder, project);
    }
    return project;
  }

  /** The nearest project at or above a folder. */
  around(folder: string): Project | undefined {
    for (const above of upwardsFrom(folder)) if (this.descriptions.at(above)) return this.at(above);
    return undefined;
  }

  under(folder: string): Project[] {
    return this.descriptions.index.folders(folder).flatMap(each => this.at(each) ?? []);
  }

  /** These projects and all that they refer to or hold, each after those that it needs. */
  inBuildOrder(projects: readonly Project[]): Project[] {
    const seen = new Set<Project>();
    const order: Project[] = [];
    const visit = (project: Project | undefined) => {
      if (!project || seen.has(project)) return;
      seen.add(project);
      for (const needed of [...project.references, ...project.projects]) visit(this.at(needed.path));
      order.push(project);
    };
    projects.forEach(visit);
    return order;
  }

  /** The project, then the libraries and resources that it reaches. A reference to an executable only orders builds. */
  withLibraries(project: Project): Project[] {
    const found = new Set([project]);
    for (const { references } of found) {
      for (const other of references.map(reference => this.at(reference.path))) {
        if (other?.kind === 'library' || other?.kind === 'resource') found.add(other);
      }
    }
    return [...found];
  }

  private cycleProblems(project: Project): Problem[] {
    return [...project.references, ...project.projects].flatMap(({ path: first, place }) => {
      const way = this.wayBetween(first, project.folder, new Set());
      if (!way) return [];
      const names = [project.folder, ...way].map(
        each => this.descriptions.at(each)?.settings.name ?? path.basename(each),
      );
      return errorAt(place, 'project-cycle', say('cycle', names.join(' → ')));
    });
  }

  private wayBetween(from: string, to: string, seen: Set<string>): string[] | undefined {
    if (from === to) return [to];
    const description = this.descriptions.at(from);
    if (!description || seen.has(from)) return undefined;
    seen.add(from);
    for (const next of this.neededBy(description)) {
      const way = this.wayBetween(next, to, seen);
      if (way) return [from, ...way];
    }
    return undefined;
  }

  private neededBy({ folder, settings: { references = [], projects = [] } }: Description): string[] {
    return [...references, ...projects].map(written => this.descriptions.locate(folder, written, 'folder').path);
  }
}

/** Broken projects too. */
export function discoverProjects(folder: string): Project[] {
  return new Catalog().under(path.resolve(folder));
}

/** The project that a file or a folder lies in. */
export function projectOf(place: string): Project | undefined {
  const absolute = path.resolve(place);
  return new Catalog().around(kindOfPath(absolute) === 'folder' ? absolute : path.dirname(absolute));
}

/** Changes `cobol-project.json` in place, leaving the user's comments and layout. */
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { say } from '../messages';
import { portablePath } from '../paths';
import { ProjectError } from '../project-error';
import { readText, rewriteText } from '../text-files';
import type { PathList, Project, ProjectEdit, ProjectSettings } from '../types';
import { Catalog } from './catalog';
import { JsonText } from './json-text';
import { parseProjectFile } from './project-file';

const FOLDER_LISTS: readonly PathList[] = ['references', 'projects', 'copybookFolders'];

export function editProject(folder: string, edit: ProjectEdit): Project {
  prepareEdit(folder, edit)();
  return existingProject(new Catalog(), folder);
}

/** Throws now if the edit is refused, and returns the step that writes it. */
export function prepareEdit(folder: string, edit: ProjectEdit): () => void {
  const catalog = new Catalog();
  const project = existingProject(catalog, folder);
  const { file, name } = project;
  if (project.format === 'netcobol-studio') {
    throw new ProjectError(say('convertFirst', name));
  }
  const before = readText(file);
  if (!before) throw new ProjectError(say('noSuchFile', file));
  const [fault] = parseProjectFile(file, before.text).problems;
  if (fault) throw new ProjectError(say('mendFirst', fault.line, file, fault.message));

  const json = new JsonText(before.text);
  new Editor(project, json, catalog).apply(edit);
  const [newFault] = parseProjectFile(file, json.text).problems;
  if (newFault) throw new ProjectError(newFault.message);
  return () => {
    if (json.text !== before.text) rewriteText(file, { ...before, text: json.text });
  };
}

function existingProject(catalog: Catalog, folder: string): Project {
  const project = catalog.at(path.resolve(folder));
  if (!project) throw new ProjectError(say('noProject', folder));
  return project;
}

class Editor {
  constructor(
    private readonly project: Project,
    private readonly json: JsonText,
    private readonly catalog: Catalog,
  ) {}

  apply(edit: ProjectEdit): void {
    switch (edit.kind) {
      case 'add':
        return this.add(edit.list, edit.path);
      case 'remove':
        return this.remove(edit.list, edit.path);
      case 'move':
        return this.json.moveEntry(edit.list, this.listedAt(edit.list, edit.path), edit.index);
      case 'set-main':
        return this.setMain(edit.path);
      case 'set':
        for (const [name, value] of Object.entries(edit.settings)) {
          const isSame = isDeepStrictEqual(value ?? undefined, this.project.settings[name as keyof ProjectSettings]);
          if (value !== undefined && !isSame) this.json.set(name, value ?? undefined);
        }
    }
  }

  private add(list: PathList, entry: string): void {
    if (this.indexOf(list, entry) >= 0) return;
    const other = list === 'references' ? this.catalog.at(this.locate(list, entry)) : undefined;
    if (other && this.catalog.inBuildOrder([other]).includes(this.project)) {
      throw new ProjectError(say('needEachOther', this.project.name, other.name));
    }
    this.json.addEntry(list, portablePath(this.project.folder, entry));
  }

  private remove(list: PathList, entry: string): void {
    this.json.removeEntry(list, this.listedAt(list, entry));
    if (list === this.mainList && this.locate(list, entry) === this.project.main) this.json.set('main', undefined);
  }

  private setMain(entry: string): void {
    const { kind, name, folder } = this.project;
    if (kind === 'library' || kind === 'resource') throw new ProjectError(say('hasNoMain', name, kind));
    this.add(this.mainList, entry);
    this.json.set('main', portablePath(folder, entry));
  }

  private get mainList(): PathList {
    return this.project.kind === 'solution' ? 'projects' : 'sources';
  }

  private listedAt(list: PathList, entry: string): number {
    const index = this.indexOf(list, entry);
    if (index < 0) throw new ProjectError(say('notListed', entry, list, this.project.name));
    return index;
  }

  private indexOf(list: PathList, entry: string): number {
    const wanted = this.locate(list, entry);
    return (this.project.settings[list] ?? []).findIndex(written => this.locate(list, written) === wanted);
  }

  private locate(list: PathList, entry: string): string {
    const { folder } = this.project;
    const kind = FOLDER_LISTS.includes(list) ? 'folder' : 'file';
    return this.catalog.descriptions.locate(folder, portablePath(folder, entry), kind).path;
  }
}

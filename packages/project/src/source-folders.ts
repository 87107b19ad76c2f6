/** Gives each file the settings that apply to it: those of its project, or else those of a plain folder. */
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { CompileOptions } from '@cobol-studio/language';
import { readOptions } from './options';
import { Catalog } from './projects/catalog';
import { compileOptionsOf } from './projects/compile-options';
import { type FolderSettings, SourceFolder } from './source-folder';
import type { Overrides, Project } from './types';

export interface SourceFoldersSettings extends Overrides, Pick<FolderSettings, 'access' | 'rememberSurvey'> {
  /** Outside projects. By default, what the overrides say. */
  readonly options?: CompileOptions;
  /** True for a debug build, which checks bounds where the options do not say, and takes `debugOptions`. */
  readonly checkBounds?: boolean;
}

export class SourceFolders {
  private readonly byProject = new Map<string, SourceFolder>();
  private readonly byRoot = new Map<string, SourceFolder>();

  constructor(
    private readonly settings: SourceFoldersSettings,
    private catalog = new Catalog(),
  ) {}

  /** Lets go of texts and analyses, and of all that is known about a file that has changed. */
  forget(changedFile?: string): void {
    for (const folder of [...this.byProject.values(), ...this.byRoot.values()]) folder.forget(changedFile);
  }

  /** For when files have been created or deleted, or a project has changed. */
  forgetListings(): void {
    this.catalog = new Catalog();
    for (const [root, folder] of this.byProject) {
      const project = this.catalog.at(root);
      const isSame = project && isDeepStrictEqual(this.catalog.withLibraries(project), folder.projects);
      if (!isSame) this.byProject.delete(root);
    }
    for (const folder of [...this.byProject.values(), ...this.byRoot.values()]) folder.forgetListings();
  }

  /** `root` is how far to look when the file lies in no project. */
  ofFile(file: string, root: string): SourceFolder {
    const project = this.catalog.around(path.dirname(file));
    return project ? this.ofProject(project) : this.ofPlainFolder(root);
  }

  ofProject(project: Project): SourceFolder {
    const known = this.byProject.get(project.folder);
    if (known) return known;
    const projects = this.catalog.withLibraries(project);
    // A source has the settings of the first project that lists it, wherever it lies.
    const listers = new Map(projects.toReversed().flatMap(each => each.sources.map(source => [source.path, each])));
    const folderOf = (file: string) => {
      const owner = listers.get(file) ?? this.catalog.around(path.dirname(file));
      return owner && this.ofProject(owner);
    };
    const options = compileOptionsOf(project.effective, this.settings, this.settings.checkBounds);
    const folder = this.create({ root: project.folder, options, projects, folderOf });
    this.byProject.set(project.folder, folder);
    return folder;
  }

  ofPlainFolder(root: string): SourceFolder {
    const { dialect, optionText, options = readOptions(dialect, optionText) } = this.settings;
    const folder = this.byRoot.get(root) ?? this.create({ root, options, folderOf: file => this.ofFile(file, root) });
    this.byRoot.set(root, folder);
    return folder;
  }

  private create(own: FolderSettings): SourceFolder {
    const { includeFolders = [], access, rememberSurvey, checkBounds } = this.settings;
    return new SourceFolder({
      ...own,
      options: { ...own.options, checkBounds: own.options.checkBounds ?? checkBounds },
      includeFolders: includeFolders.map(folder => path.resolve(folder)),
      access,
      rememberSurvey,
    });
  }
}

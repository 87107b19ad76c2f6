/** What the parts of one build share: the projects as they were when it began, and the settings of each source. */
import path from 'node:path';
import type { CompileOptions } from '@cobol-studio/language';
import { ProjectError } from '../project-error';
import { Catalog } from '../projects/catalog';
import { SourceFolders } from '../source-folders';
import type { BuildMode, Overrides, Project } from '../types';
import type { LoosePath } from './goals';
import { type CompilerSettings, type Source, SourceCompiler } from './source-compiler';

export interface ContextSettings extends Overrides, CompilerSettings {
  /** Outside projects. By default, what the overrides say. */
  readonly options?: CompileOptions;
}

export class BuildContext {
  readonly catalog = new Catalog();
  readonly compiler: SourceCompiler;
  private readonly folders: Record<BuildMode, SourceFolders>;

  constructor(readonly settings: ContextSettings) {
    this.compiler = new SourceCompiler(settings);
    const { access, rememberSurvey } = this.compiler;
    const foldersThat = (checkBounds: boolean) =>
      new SourceFolders({ ...settings, access, rememberSurvey, checkBounds }, this.catalog);
    this.folders = { debug: foldersThat(true), release: foldersThat(false) };
  }

  /** Those that exist. The others are among the project's problems. */
  sourcesOfProject(project: Project, mode: BuildMode): Source[] {
    const folder = this.folders[mode].ofProject(project);
    return project.sources.filter(source => source.exists).map(source => ({ file: source.path, folder }));
  }

  /** Each once, in the order of the paths. */
  looseSources(paths: readonly LoosePath[], mode: BuildMode): Source[] {
    const sources = new Map<string, Source>();
    for (const { path: place, isFolder, root, project, holdsProjects } of paths) {
      const folder = project ? this.folders[mode].ofProject(project) : this.folders[mode].ofPlainFolder(root);
      const files = isFolder
        ? folder.programs.sourcesUnder(place, each => this.catalog.around(each) === project)
        : [place];
      if (files.length === 0 && !holdsProjects) {
        const name = path.relative('.', place) || '.';
        throw new ProjectError(`${name} holds no COBOL source: no .cob, .cbl or .cobol file with a PROGRAM-ID.`);
      }
      for (const file of files) if (!sources.has(file)) sources.set(file, { file, folder });
    }
    return [...sources.values()];
  }
}

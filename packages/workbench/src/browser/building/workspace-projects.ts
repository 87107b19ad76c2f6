import type { Overrides, Project, ProjectEdit } from '@cobol-studio/project';
import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { Emitter, Path, PreferenceService, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import debounce from '@theia/core/shared/lodash.debounce';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { BuildServer, type ScannedFile } from '../../common/building/build-server';
import { isWithin } from '../../common/building/project-graph';

/** Long enough for the events of one save or one checkout to come together. */
const settlingMs = 150;

/** Sources, copybooks, project files, and names without an extension. A program's data files change far more often. */
const mayBeRead = /\.(cob|cbl|cobol|cpy|pco|inc|json|prefs)$|\/\.?[^./]+$/i;

/** The projects and the COBOL files of the workspace, as they are on disk now. */
@injectable()
export class WorkspaceProjects implements FrontendApplicationContribution {
  @inject(BuildServer) private readonly server!: BuildServer;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;
  @inject(FileService) private readonly fileService!: FileService;
  @inject(PreferenceService) private readonly preferences!: PreferenceService;

  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.event;

  private knownProjects?: Promise<Project[]>;
  private knownFiles?: Promise<ScannedFile[]>;

  onStart(): void {
    const forgetSoon = debounce(() => this.forget(), settlingMs, { maxWait: 10 * settlingMs });
    this.workspace.onWorkspaceChanged(() => forgetSoon());
    this.preferences.onPreferenceChanged(({ preferenceName }) => {
      if (preferenceName === 'cobol.copybookFolders') forgetSoon();
    });
    this.fileService.onDidFilesChange(event => {
      const paths = event.changes
        .filter(({ resource }) => this.workspace.getWorkspaceRootUri(resource))
        .map(({ resource }) => resource.path.toString())
        .filter(path => !/\/\.git(\/|$)/.test(path));
      if (paths.some(path => mayBeRead.test(path) || event.gotAdded() || event.gotDeleted())) forgetSoon();
    });
    forgetSoon();
  }

  projects(): Promise<Project[]> {
    return (this.knownProjects ??= this.fromEachRoot(root => this.server.projects(root)));
  }

  files(): Promise<ScannedFile[]> {
    return (this.knownFiles ??= this.fromEachRoot(root => this.server.scan(root)));
  }

  async edit(project: Project, edit: ProjectEdit): Promise<void> {
    await this.server.edit(project.folder, edit);
    this.forget();
  }

  /** The user's settings for building these paths. Projects have a dialect and options of their own. */
  async overridesFor(paths: readonly string[]): Promise<Overrides> {
    const root = this.workspace.getWorkspaceRootUri(URI.fromFilePath(paths[0]));
    const includeFolders = this.preferences
      .get<string[]>('cobol.copybookFolders', [])
      .map(folder => (root && !new Path(folder).isAbsolute ? root.resolve(folder).path.fsPath() : folder));
    const hasProjects = (await this.projects()).some(({ folder }) =>
      paths.some(path => isWithin(folder, path) || isWithin(path, folder)),
    );
    const common = { root: root?.path.fsPath(), includeFolders };
    if (hasProjects) return common;
    const setting = (name: string) => this.preferences.get<string>(name) || undefined;
    return { ...common, dialect: setting('cobol.dialect'), optionText: setting('cobol.compileOptions') };
  }

  /** From the workspace folder, for showing. */
  shortPath(path: string): string {
    const uri = URI.fromFilePath(path);
    const root = this.workspace.getWorkspaceRootUri(uri);
    return root ? root.relative(uri)?.toString() || root.path.base : path;
  }

  forget(): void {
    this.knownProjects = undefined;
    this.knownFiles = undefined;
    this.changed.fire();
  }

  private async fromEachRoot<Found>(find: (root: string) => Promise<Found[]>): Promise<Found[]> {
    const roots = [...new Set((await this.workspace.roots).map(root => root.resource.path.fsPath()))];
    const outermost = roots.filter(root => !roots.some(other => other !== root && isWithin(other, root)));
    return (await Promise.all(outermost.map(find))).flat();
  }
}

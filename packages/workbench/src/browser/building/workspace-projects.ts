import { COBOL_EXTENSIONS, hasExtension } from '@cobol-studio/language/source-text';
import type { Overrides, Project, ProjectEdit } from '@cobol-studio/project';
import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { Emitter, Path, PreferenceService, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import debounce from '@theia/core/shared/lodash.debounce';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { BuildServer, type ScannedFile } from '../../common/building/build-server';
import { isWithin } from '../../common/building/project-graph';
import { KeptAnswer } from '../../common/kept-answer';

/** Long enough for the events of one save or one checkout to come together. */
const settlingMs = 150;

/** COBOL, IDL, project files, and names without an extension. A program's data files change far more often. */
const readExtensions = [...COBOL_EXTENSIONS, '.inc', '.idl', '.json', '.prefs', ''];
const readPreferences = ['cobol.copybookFolders', 'cobol.dialect', 'cobol.compileOptions'];

/** The projects and the COBOL files of the workspace, as they are on disk now. */
@injectable()
export class WorkspaceProjects implements FrontendApplicationContribution {
  @inject(BuildServer) private readonly server!: BuildServer;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;
  @inject(FileService) private readonly fileService!: FileService;
  @inject(PreferenceService) private readonly preferences!: PreferenceService;

  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.event;

  private readonly knownProjects = new KeptAnswer(() => this.fromEachRoot(root => this.server.projects(root)));
  private readonly knownFiles = new KeptAnswer(() => this.fromEachRoot(root => this.server.scan(root)));

  onStart(): void {
    const forgetSoon = debounce(() => this.forget(), settlingMs, { maxWait: 10 * settlingMs });
    this.workspace.onWorkspaceChanged(() => forgetSoon());
    this.preferences.onPreferenceChanged(({ preferenceName }) => {
      if (readPreferences.includes(preferenceName)) forgetSoon();
    });
    this.fileService.onDidFilesChange(event => {
      const paths = event.changes
        .filter(({ resource }) => this.workspace.getWorkspaceRootUri(resource))
        .map(({ resource }) => resource.path.toString())
        .filter(path => !/\/\.git(\/|$)/.test(path));
      if (paths.some(path => hasExtension(path, readExtensions) || event.gotAdded() || event.gotDeleted()))
        forgetSoon();
    });
    forgetSoon();
  }

  projects(): Promise<Project[]> {
    return this.knownProjects.get();
  }

  files(): Promise<ScannedFile[]> {
    return this.knownFiles.get();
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
    this.knownProjects.forget();
    this.knownFiles.forget();
    this.changed.fire();
  }

  private async fromEachRoot<Found>(find: (root: string) => Promise<Found[]>): Promise<Found[]> {
    const roots = [...new Set((await this.workspace.roots).map(root => root.resource.path.fsPath()))];
    const outermost = roots.filter(root => !roots.some(other => other !== root && isWithin(other, root)));
    return (await Promise.all(outermost.map(find))).flat();
  }
}

import type { LayoutSource, SelectDescription } from '@cobol-studio/data-tools';
import type { Project } from '@cobol-studio/project';
import { Path, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { BuildServer } from '../../common/building/build-server';
import { ProjectSettingsService } from '../../common/project-settings/project-settings-service';

export function resolvePath(folder: URI, path: string): URI {
  return (new Path(path).isAbsolute ? URI.fromFilePath(path) : folder.resolve(path)).normalizePath();
}

/** What a source's project says about the layout of its records and the whereabouts of its files. */
@injectable()
export class SourceSettings {
  @inject(ProjectSettingsService) private readonly projects!: ProjectSettingsService;
  @inject(BuildServer) private readonly builds!: BuildServer;
  @inject(FileService) private readonly files!: FileService;

  /** With these, a layout is the one that a build gives it. */
  async of(source: string, isProgram: boolean): Promise<Pick<LayoutSource, 'dialect' | 'options' | 'includeFolders'>> {
    const { dialect, options = [], copybookFolders = [] } = (await this.projects.projectOf(source))?.effective ?? {};
    const faults = await Promise.all(options.map(option => this.projects.checkCompileOptions([option])));
    const own = URI.fromFilePath(source).parent.path.fsPath();
    const found = isProgram ? await this.foldersOfCopybooks(source) : [];
    return {
      dialect,
      options: options.filter((_, index) => faults[index].length === 0).join(',') || undefined,
      includeFolders: [...new Set([...copybookFolders, ...found.filter(folder => folder !== own)])],
    };
  }

  /** The file that a run would open, if that can be told without one and it exists. */
  async assignedFile(program: string, { assignment }: SelectDescription): Promise<URI | undefined> {
    if (!assignment) return undefined;
    const project = await this.projects.projectOf(program);
    const beside = URI.fromFilePath(program).parent;
    const home = project ? URI.fromFilePath(project.folder) : beside;
    const folder = resolvePath(home, project?.settings.runConfigurations?.[0]?.workingFolder ?? '.');
    const written =
      assignment.kind === 'literal' ? assignment.path : await this.variable(assignment.name, project, beside);
    // After a comma come suffixes such as MOD.
    for (const path of [written.trim(), written.split(',')[0].trim()]) {
      const file = resolvePath(folder, path.replaceAll('\\', '/'));
      if (path && (await this.files.resolve(file).catch(() => undefined))?.isFile) return file;
    }
    return undefined;
  }

  /** A word that names no variable is taken for the file's name. */
  private async variable(word: string, project: Project | undefined, beside: URI): Promise<string> {
    const file = project?.runtimeFile ? URI.fromFilePath(project.runtimeFile) : beside.resolve('COBOL85.CBR');
    const text = (await this.files.read(file).catch(() => undefined))?.value ?? '';
    const { sections } = await this.projects.parseRuntimeText(text, file.toString());
    const variables = [
      ...sections.flatMap(section => section.variables.map(({ name, value }) => [name, value])),
      ...Object.entries(project?.settings.runConfigurations?.[0]?.environment ?? {}),
    ];
    const values = new Set(
      variables.filter(([name]) => name.toUpperCase() === word.toUpperCase()).map(each => each[1]),
    );
    // Where they disagree, the user is asked.
    return values.size > 1 ? '' : ([...values][0] ?? word);
  }

  private async foldersOfCopybooks(program: string): Promise<string[]> {
    // A source that cannot be read is reported when its layout is.
    const sources = await this.builds.dependencies(program, {}).catch(() => []);
    const copybooks = sources.flatMap(source => source.copybooks.flatMap(({ file }) => file ?? []));
    return copybooks.map(file => URI.fromFilePath(file).parent.path.fsPath());
  }
}

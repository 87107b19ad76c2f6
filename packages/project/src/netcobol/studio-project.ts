/** Reads a NetCOBOL Studio project into our own settings. It writes nothing. */
import path from 'node:path';
import { say } from '../messages';
import { folded, type FolderListings } from '../searching/folder-listings';
import { isAbsoluteAnywhere, portablePath } from '../paths';
import { errorAt, startOf, warningAt } from '../problems';
import { splitOptions } from '../projects/compile-options';
import type { Description } from '../projects/description';
import { localFolder } from '../running/windows-paths';
import { readText } from '../text-files';
import type { Place, Problem, ProjectEncoding, ProjectKind, ProjectSettings } from '../types';
import { CobolOptions } from './cobol-options';
import {
  type EclipseProject,
  PREFERENCES_FILE,
  readEclipseProject,
  readEncodings,
  readSolutionMembers,
  type Written,
} from './eclipse-files';

export const STUDIO_FILES = ['.CobolOptions', '.project', '.CobSolution', PREFERENCES_FILE];

const KNOWN_TOOLS = ['cobol_buildtool', 'link_buildtool'];

/** Undefined for an Eclipse project of another language. */
export function readStudioProject(folder: string, listings: FolderListings): Description | undefined {
  const problems: Problem[] = [];
  const options = new CobolOptions(folder);
  const eclipse = readEclipseProject(folder, problems);
  if (!options.exists && !eclipse.kind) return undefined;
  return new StudioProject(folder, options, eclipse, listings, problems).describe();
}

class StudioProject {
  private readonly places = new Map<string, Place>();

  constructor(
    private readonly folder: string,
    private readonly options: CobolOptions,
    private readonly eclipse: EclipseProject,
    private readonly listings: FolderListings,
    private readonly problems: Problem[],
  ) {}

  describe(): Description {
    const { folder, options, eclipse, problems } = this;
    const file = options.exists ? options.file : path.join(folder, '.project');
    const kind = this.kind();
    const { '.': stated, ...fileEncodings } = readEncodings(folder, problems) as Partial<Record<'.', ProjectEncoding>>;
    const sources = options.numbered('CobolSourceFile').map(each => this.pathOf(each));
    const encoding = stated ?? apparentEncoding(sources.map(({ value }) => path.resolve(folder, value)));
    const main = this.mainSource(sources);
    const settings: ProjectSettings = {
      version: 1,
      kind,
      name: this.fileName({ value: eclipse.name ?? path.basename(folder), place: startOf(file) }),
      target: this.fileName(options.entry('TargetName')),
      sources: this.list('sources', sources),
      main: kind === 'executable' ? main : undefined,
      ...this.links(kind),
      mode: options.entry('BuildMode')?.value.toUpperCase() === 'RELEASE' ? 'release' : 'debug',
      useSolutionSettings:
        options.entry('ProjectCompilerOptionsCheck')?.value.toUpperCase() === 'ON' ? false : undefined,
      ...this.compileOptions(encoding),
      encoding,
      columns: 'bytes',
    };
    for (const { value, place } of eclipse.buildTools.filter(tool => !KNOWN_TOOLS.includes(tool.value))) {
      problems.push(warningAt(place, 'unsupported-setting', say('toolNotRun', value)));
    }
    problems.push(...options.leftovers());
    const placeOf: Description['placeOf'] = (...setting) => this.places.get(setting.join('/')) ?? startOf(file);
    return { folder, file, format: 'netcobol-studio', settings, fileEncodings, problems, placeOf };
  }

  private kind(): ProjectKind {
    const isLibrary = this.options.entry('TargetType')?.value.toUpperCase() === 'DLL';
    if (this.options.entry('IsCobolSolution')?.value.toUpperCase() === 'TRUE') return 'solution';
    const { kind = 'executable' } = this.eclipse;
    return kind === 'executable' && isLibrary ? 'library' : kind;
  }

  /** It is written from the workspace: the project's name comes first. */
  private mainSource(sources: readonly Written[]): string | undefined {
    const main = this.options.entry('MainFile');
    if (!main) return undefined;
    this.places.set('main', main.place);
    const whole = main.value.replaceAll('\\', '/');
    const spellings = [whole.replace(/^\/?[^/]*\//, ''), whole];
    const listed = spellings.flatMap(spelling => sources.filter(({ value }) => folded(value) === folded(spelling)));
    return listed.at(0)?.value ?? spellings[0];
  }

  private links(kind: ProjectKind): Pick<ProjectSettings, 'references' | 'linkingFiles' | 'projects'> {
    if (kind === 'solution') {
      const members = readSolutionMembers(this.folder, this.problems).map(member => this.projectNamed(member));
      return { projects: this.list('projects', members) };
    }
    const references = this.eclipse.references.map(reference => this.projectNamed(reference));
    const linkingFiles: Written[] = [];
    for (const link of [...this.options.numbered('LinkingFile'), ...this.options.numbered('LibraryFile')]) {
      const file = this.pathOf(link);
      const builder = this.builderOf(file.value);
      if (builder === undefined) linkingFiles.push(file);
      else if (references.every(({ value }) => value !== builder)) references.push({ ...link, value: builder });
    }
    return { references: this.list('references', references), linkingFiles: this.list('linkingFiles', linkingFiles) };
  }

  /** The project whose target an import library is. The library itself need not have been built. */
  private builderOf(file: string): string | undefined {
    const { dir, name } = path.posix.parse(file);
    const folder = isAbsoluteAnywhere(dir) ? undefined : this.listings.find(this.folder, dir, 'folders');
    if (folder === undefined || folder === this.folder) return undefined;
    const target = new CobolOptions(folder).entry('TargetName')?.value;
    return target !== undefined && folded(target) === folded(name) ? portablePath(this.folder, folder) : undefined;
  }

  /** Projects name each other by the name in `.project`, which is usually that of a folder in the same workspace. */
  private projectNamed({ value: name, place }: Written): Written {
    const workspace = path.dirname(this.folder);
    const hasName = (folder: string) => folded(readEclipseProject(folder, []).name ?? '') === folded(name);
    const found =
      this.listings.find(workspace, name, 'folders') ??
      [...this.listings.foldersIn(workspace), ...this.listings.foldersIn(this.folder)].find(hasName);
    return { value: portablePath(this.folder, found ?? path.join(workspace, name)), place };
  }

  private compileOptions(
    encoding?: ProjectEncoding,
  ): Pick<ProjectSettings, 'options' | 'debugOptions' | 'copybookFolders'> {
    const debugCheck =
      this.options.entry('ForceCheckAllInDebugMode')?.value === 'false' ? undefined : this.options.entry('D-CHECK');
    const options: Written[] = [];
    const folders: Written[] = [];
    for (const { value: text, place } of this.options.restOf('CobolCompilerOptions')) {
      // A folder's name may hold parentheses and commas, so an entry that is one list of folders is not split.
      for (const value of /^(LIB|REP|REPIN|FORMLIB)\(.*\)$/i.test(text) ? [text] : splitOptions(text)) {
        const library = /^LIB\((.*)\)$/i.exec(value)?.[1].split(';');
        if (library) folders.push(...library.filter(Boolean).map(each => this.folderOf({ value: each, place })));
        else if (!holdsAnyway(value, encoding)) options.push({ value, place });
      }
    }
    return {
      options: this.list('options', options),
      debugOptions: this.list('debugOptions', debugCheck ? [debugCheck] : []),
      copybookFolders: this.list('copybookFolders', folders),
    };
  }

  private folderOf({ value, place }: Written): Written {
    const written = value.trim().replace(/^"(.*)"$/, '$1');
    const found = localFolder(written, this.folder, this.listings);
    return { value: found ? portablePath(this.folder, found) : written.replaceAll('\\', '/'), place };
  }

  private pathOf({ value, place }: Written): Written {
    const { dir, base } = path.win32.parse(value);
    const folder = isAbsoluteAnywhere(value) ? localFolder(dir, this.folder, this.listings) : undefined;
    return { value: folder ? portablePath(this.folder, path.join(folder, base)) : value.replaceAll('\\', '/'), place };
  }

  /** It becomes the name of the built file, and must not lead out of the build folder. */
  private fileName(written?: Written): string | undefined {
    if (!written || !/[\\/]|^\.+$/.test(written.value)) return written?.value;
    this.problems.push(errorAt(written.place, 'invalid-project', say('notAFileName', written.value)));
    return undefined;
  }

  private list(setting: string, entries: readonly Written[]): string[] | undefined {
    entries.forEach(({ place }, index) => this.places.set(`${setting}/${index}`, place));
    return entries.length > 0 ? entries.map(({ value }) => value) : undefined;
  }
}

/** MAIN only chooses a kind of console window, and SCS repeats the project's encoding. */
function holdsAnyway(option: string, encoding?: ProjectEncoding): boolean {
  return /^MAIN\b/i.test(option) || (encoding === 'utf8' && /^SCS\(UTF8\)$/i.test(option));
}

/**
 * A project that states no encoding has that of Windows. Where one source shows this to be Shift_JIS, those that are
 * all ASCII must have their data in it too.
 */
function apparentEncoding(sources: readonly string[]): ProjectEncoding | undefined {
  return sources.some(source => readText(source)?.encoding === 'shift_jis') ? 'shift_jis' : undefined;
}

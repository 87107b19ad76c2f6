/**
 * A project or a plain folder: its settings, its texts, and the searches and analyses that share them. It remembers what
 * it has read, until told to forget.
 */
import type {
  CompileOptions,
  CopybookRequest,
  CopybookResolver,
  SourceFile,
  SourceSurvey,
} from '@cobol-studio/language';
import { diskAccess, type FileAccess } from './file-access';
import { isIdlFile } from './idl/compile-idl';
import { GeneratedSources } from './idl/generated-sources';
import { upwardsFrom } from './paths';
import { copybookFoldersOf, CopybookSearch } from './searching/copybook-search';
import { FolderIndex } from './searching/folder-index';
import { ProgramSearch } from './searching/program-search';
import { SourceAnalyses } from './source-analyses';
import type { Project, ProjectEncoding } from './types';

export interface FolderSettings {
  readonly root: string;
  readonly options: CompileOptions;
  /** Searched for copybooks before anything else. */
  readonly includeFolders?: readonly string[];
  readonly access?: FileAccess;
  /** The project at `root`, then the libraries and resources that it reaches. */
  readonly projects?: readonly Project[];
  /** Where a called program or function has other settings than its caller. */
  readonly folderOf?: (file: string) => SourceFolder | undefined;
  /** Lets a survey outlive this object. */
  readonly rememberSurvey?: (file: string, folder: SourceFolder, survey: () => SourceSurvey) => SourceSurvey;
}

export class SourceFolder implements CopybookResolver {
  readonly root: string;
  readonly options: CompileOptions;
  readonly projects: readonly Project[];
  readonly project?: Project;
  /** Searched for copybooks before anything else. */
  readonly includeFolders: readonly string[];
  readonly copybooks = new CopybookSearch(this);
  readonly programs: ProgramSearch;
  readonly analyses = new SourceAnalyses(this);
  /** What the IDL files stand for. Any real file of the same name comes first. */
  readonly generated: GeneratedSources;
  index: FolderIndex;
  private readonly access: FileAccess;
  private readonly files = new Map<string, SourceFile | undefined>();
  private readonly originals = new Map<string, string>();

  constructor(private readonly settings: FolderSettings) {
    const { root, options, includeFolders = [], access = diskAccess, projects = [], rememberSurvey } = settings;
    this.root = root;
    this.options = options;
    this.projects = projects;
    this.project = projects.at(0);
    this.access = access;
    this.index = new FolderIndex(root, access);
    this.includeFolders = [
      ...includeFolders,
      ...(this.project?.effective.copybookFolders ?? []),
      ...copybookFoldersOf(options, this.project?.folder ?? '.'),
    ];
    const listsSources = this.project?.kind === 'executable' || this.project?.kind === 'library';
    const listed = listsSources ? projects.flatMap(existingSourcesOf) : undefined;
    const listedCobol = listed?.filter(file => !isIdlFile(file));
    this.programs = new ProgramSearch(this, listedCobol, rememberSurvey);
    const allFiles = () => this.index.folders().flatMap(folder => this.index.filesIn(folder));
    this.generated = new GeneratedSources({
      root,
      encoding: this.project?.effective.encoding,
      includeFolders: this.includeFolders,
      read: file => this.read(file)?.text,
      decoded: file => this.read(file),
      listIdlFiles: () => (listed ?? allFiles()).filter(isIdlFile),
    });
  }

  read(file: string): SourceFile | undefined {
    if (!this.files.has(file)) this.files.set(file, this.access.readSource(file, this.encodingOf(file)));
    return this.files.get(file);
  }

  resolve(request: CopybookRequest): SourceFile | undefined {
    const file = this.copybooks.locate(request);
    return file === undefined ? undefined : this.read(file);
  }

  /** What the project says, if anything. */
  encodingOf(file: string): ProjectEncoding | undefined {
    const { encoding, fileEncodings = {} } = this.project?.effective ?? {};
    return [...upwardsFrom(file)].map(place => fileEncodings[place]).find(Boolean) ?? encoding;
  }

  /** The folder whose settings apply to a source that this one's programs call. */
  folderOf(file: string): SourceFolder {
    return this.settings.folderOf?.(file) ?? this;
  }

  /** Copybooks and classes of a precompiler's output are looked for from the file that it was made of. */
  noteGenerated(file: string, original: string): void {
    this.originals.set(file, original);
  }

  originalOf(file: string): string {
    return this.originals.get(file) ?? file;
  }

  /** Lets go of one source's text and analysis, unless others may need them. */
  release(file: string): void {
    if (this.analyses.release(file)) this.files.delete(file);
  }

  /** Lets go of texts and analyses, and of all that is known about a file that has changed. */
  forget(changedFile?: string): void {
    this.files.clear();
    this.analyses.forget();
    this.copybooks.forget();
    this.generated.forget();
    if (changedFile !== undefined) this.programs.forget(changedFile);
  }

  /** For when files have been created or deleted. */
  forgetListings(): void {
    this.copybooks.forget();
    this.generated.forget();
    this.index = new FolderIndex(this.root, this.access);
  }
}

function existingSourcesOf({ sources }: Project): string[] {
  return sources.filter(source => source.exists).map(source => source.path);
}

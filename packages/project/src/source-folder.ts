/** A project or a plain folder: where its copybooks and programs are. It remembers what it has read, until told to forget. */
import path from 'node:path';
import {
  type Analysis,
  analyse,
  type Callee,
  type ClassDeclarations,
  type CompileOptions,
  COPYBOOK_EXTENSIONS,
  type CopybookRequest,
  type CopybookResolver,
  declareClasses,
  type DeclaredClass,
  entryPoints,
  hasExtension,
  type ParseCache,
  type Program,
  SOURCE_EXTENSIONS,
  type SourceFile,
  type SourceSurvey,
  surveySource,
  withNestedPrograms,
} from '@cobol-studio/language';
import { diskAccess, type FileAccess } from './file-access';
import { FolderIndex } from './folder-index';
import { isIdlFile } from './idl/compile-idl';
import { GeneratedSources } from './idl/generated-sources';
import { upwardsFrom } from './paths';
import { ProjectError } from './project-error';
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

/** Those of LIB, which count from `base`, and then those of COB_COBCOPY. */
export function copybookFoldersOf({ copybookFolders = [] }: CompileOptions, base: string): string[] {
  const listed = process.env.COB_COBCOPY?.split(path.delimiter === ':' ? /[:;]/ : ';').filter(Boolean) ?? [];
  return [
    ...copybookFolders.map(folder => path.resolve(base, folder.replaceAll('\\', '/'))),
    ...listed.map(folder => path.resolve(folder)),
  ];
}

/** COB_LIBSUFFIX lists extensions to try before the usual ones. `None` stands for no extension. */
function copybookExtensions(): string[] {
  const listed = process.env.COB_LIBSUFFIX?.split(',').filter(Boolean) ?? [];
  return [...listed.map(each => (/^none$/i.test(each) ? '' : `.${each}`)), ...COPYBOOK_EXTENSIONS];
}

export class SourceFolder implements CopybookResolver {
  readonly root: string;
  readonly options: CompileOptions;
  readonly projects: readonly Project[];
  readonly project?: Project;
  /** What the IDL files stand for. Any real file of the same name comes first. */
  readonly generated: GeneratedSources;
  /** Absent where any source under the root may be called. */
  private readonly listedSources?: readonly string[];
  private readonly access: FileAccess;
  private index: FolderIndex;
  private readonly includeFolders: readonly string[];
  private readonly files = new Map<string, SourceFile | undefined>();
  private readonly surveys = new Map<string, SourceSurvey>();
  /** Undefined while an analysis is under way, which stops two functions that use each other from looping. */
  private readonly analyses = new Map<string, Analysis | undefined>();
  private readonly functionSearches = new Map<string, Map<string, string | undefined>>();
  private readonly declarations = new Map<string, ClassDeclarations>();
  private readonly classSearches = new Map<string, Map<string, string | undefined>>();
  private readonly originals = new Map<string, string>();
  private readonly copybookPaths = new Map<string, string | undefined>();

  constructor(private readonly settings: FolderSettings) {
    const { root, options, includeFolders = [], access = diskAccess, projects = [] } = settings;
    this.root = root;
    this.projects = projects;
    this.project = projects.at(0);
    const listsSources = this.project?.kind === 'executable' || this.project?.kind === 'library';
    const listed = projects.flatMap(({ sources }) => sources.flatMap(each => (each.exists ? each.path : [])));
    if (listsSources) this.listedSources = listed.filter(file => !isIdlFile(file));
    this.options = options;
    this.access = access;
    this.includeFolders = [
      ...includeFolders,
      ...(this.project?.effective.copybookFolders ?? []),
      ...copybookFoldersOf(options, this.project?.folder ?? '.'),
    ];
    this.index = new FolderIndex(root, access);
    const unlisted = () => this.index.folders().flatMap(folder => this.index.filesIn(folder));
    this.generated = new GeneratedSources({
      root,
      encoding: this.project?.effective.encoding,
      includeFolders: this.includeFolders,
      read: file => this.read(file)?.text,
      decoded: file => this.read(file),
      listIdlFiles: () => (listsSources ? listed : unlisted()).filter(isIdlFile),
    });
  }

  /** Lets go of texts and analyses, and of all that is known about a file that has changed. */
  forget(changedFile?: string): void {
    this.files.clear();
    this.analyses.clear();
    this.functionSearches.clear();
    this.declarations.clear();
    this.classSearches.clear();
    this.copybookPaths.clear();
    this.generated.forget();
    if (changedFile !== undefined) this.surveys.delete(changedFile);
  }

  /** Lets go of one source's analysis, unless others may need it. */
  release(file: string): void {
    if (this.analyses.get(file)?.programs.some(program => program.isFunction)) return;
    this.analyses.delete(file);
    this.files.delete(file);
  }

  /** Copybooks and callees of a generated file are looked for from the file that it was made of. */
  noteGenerated(file: string, original: string): void {
    this.originals.set(file, original);
  }

  /** The folder whose settings apply to a source that this one's programs call. */
  folderOf(file: string): SourceFolder {
    return this.settings.folderOf?.(file) ?? this;
  }

  /** The functions and callees that the analysis or check of a source asked for, and where they were found. */
  functionsSoughtBy(file: string): ReadonlyMap<string, string | undefined> {
    return this.functionSearches.get(file) ?? new Map<string, string | undefined>();
  }

  /** Likewise for classes, of which only the declarations were read. */
  classesSoughtBy(file: string): ReadonlyMap<string, string | undefined> {
    return this.classSearches.get(file) ?? new Map<string, string | undefined>();
  }

  declarationsOf(file: string): ClassDeclarations {
    const known =
      this.declarations.get(file) ?? declareClasses(this.read(file) ?? { path: file, text: '' }, this.options, this);
    this.declarations.set(file, known);
    return known;
  }

  /** For when files have been created or deleted. */
  forgetListings(): void {
    this.copybookPaths.clear();
    this.generated.forget();
    this.index = new FolderIndex(this.index.root, this.access);
  }

  /** The sources and copybooks that are known by their extension, nearest to `from` first. */
  *cobolFilesNear(from: string): Generator<string> {
    for (const folder of new Set(this.copybookOrder(from))) {
      for (const file of this.index.filesIn(folder)) {
        const extension = path.extname(file).toLowerCase();
        if (extension !== '' && COPYBOOK_EXTENSIONS.includes(extension)) yield file;
      }
    }
  }

  read(file: string): SourceFile | undefined {
    if (!this.files.has(file)) this.files.set(file, this.access.readSource(file, this.encodingOf(file)));
    return this.files.get(file);
  }

  analyse(file: string, cache?: ParseCache): Analysis {
    const known = this.analyses.get(file);
    if (known) return known;
    const source = this.read(file);
    if (!source) throw new ProjectError(`Cannot read ${file}: there is no such file.`);
    this.analyses.set(file, undefined);
    const findFunction = (name: string) => this.findFunction(name, file);
    const findSource = (name: string) => {
      const found = this.findSource(name, file);
      return found === undefined ? undefined : this.read(found);
    };
    const findClass = (name: string) => this.findClass(name, file);
    const analysis = analyse(source, this.options, { copybooks: this, findFunction, findClass, findSource }, cache);
    this.analyses.set(file, analysis);
    return analysis;
  }

  /** The files under a folder that hold a program, a function or a class. */
  sourcesUnder(folder: string, isWanted: (folder: string) => boolean = () => true): string[] {
    return this.index
      .folders(folder)
      .filter(isWanted)
      .flatMap(each => this.sourcesIn(each));
  }

  /** All sources, nearest to `from` first. */
  sourcesNear(from: string): readonly string[] {
    return this.listedSources ?? [...this.searchOrder(from)].flatMap(folder => this.sourcesIn(folder));
  }

  /** The source nearest to `from` that defines the name. */
  findSource(name: string, from: string): string | undefined {
    for (const file of this.placesToLookFor(name, from)) if (this.defines(file, name)) return file;
    return this.generated.findSource(name);
  }

  /** The files that may define a program, in the order in which they are tried. */
  *placesToLookFor(name: string, from: string): Generator<string> {
    const wanted = name.toUpperCase();
    for (const group of this.candidateGroups(from)) {
      const candidates = group.filter(file => file !== from);
      yield* candidates.filter(file => path.parse(file).name.toUpperCase() === wanted);
      yield* candidates;
    }
  }

  defines(file: string, name: string): boolean {
    const wanted = name.toUpperCase();
    return this.folderOf(file)
      .survey(file)
      .units.some(unit => !unit.isNested && (unit.externalName ?? unit.name).toUpperCase() === wanted);
  }

  resolve(request: CopybookRequest): SourceFile | undefined {
    const file = this.locateCopybook(request);
    return file === undefined ? undefined : this.read(file);
  }

  /** It reads as little as it can, since a build asks again for every COPY of every source that it reuses. */
  locateCopybook({ name, library, from }: CopybookRequest): string | undefined {
    // A listing holds only ordinary files. Reading a pipe or a device might never end.
    if (path.isAbsolute(name)) return this.index.find(path.resolve(path.dirname(name)), path.basename(name));
    const origin = this.originals.get(from) ?? from;
    const key = [name, library, path.dirname(origin)].join('\0');
    if (!this.copybookPaths.has(key)) this.copybookPaths.set(key, this.searchCopybook(name, library, origin, false));
    const file = this.copybookPaths.get(key);
    // A program often shares its name with its copybook.
    return file === origin && this.isSource(file) ? this.searchCopybook(name, library, origin, true) : file;
  }

  private searchCopybook(name: string, library: string | undefined, from: string, skipsSelf: boolean) {
    const extensions = path.extname(name) === '' ? copybookExtensions() : ['', ...copybookExtensions()];
    for (const [folder, stem] of this.copybookPlaces(name, library, from)) {
      for (const extension of extensions) {
        const file = this.index.find(folder, stem + extension);
        if (file && !(skipsSelf && file === from) && !this.isNativeExecutable(file)) return file;
      }
    }
    return this.generated.findCopybook(name);
  }

  private *copybookPlaces(name: string, library: string | undefined, from: string): Generator<[string, string]> {
    const libraries = new Map(Object.entries(this.project?.effective.copybookLibraries ?? {}));
    const declared = library === undefined ? undefined : libraries.get(library.toUpperCase());
    if (declared !== undefined) return yield [declared, name];
    const variable = library && process.env[`COB_${library.toUpperCase()}`];
    if (variable) return yield [path.resolve(variable), name];
    // A library names a folder. Where there is none, it was a data set on another system, and the name alone counts.
    for (const stem of library === undefined ? [name] : [`${library}/${name}`, name]) {
      for (const folder of this.copybookOrder(from)) yield [folder, stem];
    }
  }

  private isNativeExecutable(file: string): boolean {
    return path.extname(file) === '' && this.read(file)?.text.includes('\0') === true;
  }

  private *copybookOrder(from: string): Generator<string> {
    yield* this.includeFolders;
    yield* this.searchOrder(from);
    for (const { folder, effective } of this.projects.slice(1)) {
      yield* this.index.folders(folder);
      yield* effective.copybookFolders;
    }
  }

  private *searchOrder(from: string): Generator<string> {
    const beside = path.dirname(from);
    yield beside;
    yield* this.index.foldersNear(beside).filter(folder => folder !== beside);
  }

  private *candidateGroups(from: string): Generator<readonly string[]> {
    if (this.listedSources) yield this.listedSources;
    else for (const folder of this.searchOrder(from)) yield this.candidatesIn(folder);
  }

  /** What the project says, if anything. */
  encodingOf(file: string): ProjectEncoding | undefined {
    const { encoding, fileEncodings = {} } = this.project?.effective ?? {};
    return [...upwardsFrom(file)].map(place => fileEncodings[place]).find(Boolean) ?? encoding;
  }

  private candidatesIn(folder: string): string[] {
    return this.index.filesIn(folder).filter(file => hasExtension(file, SOURCE_EXTENSIONS));
  }

  private sourcesIn(folder: string): string[] {
    return this.candidatesIn(folder).filter(file => this.isSource(file));
  }

  private isSource(file: string): boolean {
    const { units, isRefused = false } = this.survey(file);
    return isRefused || units.some(unit => unit.kind !== 'entry');
  }

  survey(file: string): SourceSurvey {
    const known = this.surveys.get(file);
    if (known) return known;
    // A name is a slice of its source, and would keep all of that in memory unless it were copied.
    const take = () => structuredClone(surveySource(this.read(file) ?? { path: file, text: '' }, this.options));
    const survey = this.settings.rememberSurvey?.(file, this, take) ?? take();
    this.surveys.set(file, survey);
    return survey;
  }

  /** What a CALL reaches, unless errors there may have hidden some of its parameters. */
  findCallee(name: string, from: string): Callee | undefined {
    const calleeIn = (analysis: Analysis | undefined, programs = analysis?.programs ?? []) =>
      analysis?.diagnostics.some(({ severity }) => severity === 'error')
        ? undefined
        : programs.flatMap(entryPoints).find(({ callee }) => callee.name === name)?.callee;
    const own = this.analyse(from);
    const isOwn = this.survey(from).units.some(
      unit => (unit.externalName ?? unit.name).toUpperCase() === name.toUpperCase(),
    );
    return isOwn ? calleeIn(own, withNestedPrograms(own.programs)) : calleeIn(this.analysisDefining(name, from));
  }

  private findFunction(name: string, from: string): Program | undefined {
    return this.analysisDefining(name, from)?.programs.find(
      program => program.isFunction && program.name.toUpperCase() === name.toUpperCase(),
    );
  }

  private findClass(name: string, from: string): DeclaredClass | undefined {
    const file = this.findSource(name, this.originals.get(from) ?? from);
    this.classSearches.set(from, new Map(this.classesSoughtBy(from)).set(name, file));
    const classes = file === undefined ? [] : this.folderOf(file).declarationsOf(file).classes;
    return classes.find(({ program }) => program.name === name);
  }

  private analysisDefining(name: string, from: string): Analysis | undefined {
    const file = this.findSource(name, from);
    this.functionSearches.set(from, new Map(this.functionsSoughtBy(from)).set(name, file));
    if (!file) return undefined;
    const folder = this.folderOf(file);
    if (folder.analyses.has(file) && !folder.analyses.get(file)) return undefined;
    return folder.analyse(file);
  }
}
